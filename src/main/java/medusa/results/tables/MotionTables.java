package medusa.results.tables;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import medusa.analysis.motion.CellMotion;
import medusa.analysis.motion.LagCurves;
import medusa.analysis.motion.PairSurvival;
import medusa.analysis.motion.StepMeans;
import medusa.analysis.motion.Survival;
import medusa.analysis.motion.TypeMotion;
import medusa.analysis.motion.Walk;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/** The tables of the cells' motion, whose columns are described in {@code docs/motion.md}. */
@Internal
public final class MotionTables {
  private static final String MEANS =
      "speed steps speed_in_image toward_center toward_same_type toward_other_types persistence";

  private final CellMotion motion;
  private final MovieTime time;

  private MotionTables(CellMotion motion) {
    this.motion = motion;
    time = motion.time();
  }

  public static List<Table> of(CellMotion motion) {
    MotionTables tables = new MotionTables(motion);
    return List.of(
        table("motion", "frame type " + MEANS + " time", tables::addFrames),
        table(
            "motion_types",
            "type "
                + MEANS
                + " kind jitter_share exponent exponent_low exponent_high diffusion_coefficient"
                + " persistence_time",
            tables::addTypes),
        table(
            "motion_lags",
            "type lag lag_time msd displacements direction_correlation step_pairs",
            tables::addLags),
        table(
            "contact_lifetimes",
            "type other origin contacts ended median_lifetime",
            rows -> tables.addContacts(rows, false)),
        table(
            "contact_survival",
            "type other origin duration survival at_risk",
            rows -> tables.addContacts(rows, true)));
  }

  private static Table table(String name, String columns, Consumer<Rows> content) {
    return new Table(name, List.of(columns.split(" ")), content);
  }

  private Rows add(StepMeans means, Rows rows) {
    rows.measured(time.rate(means.speed())).count(means.steps());
    rows.measured(time.rate(means.speedInImage())).measured(time.rate(means.towardCenter()));
    rows.measured(time.rate(means.towardSameType())).measured(time.rate(means.towardOtherTypes()));
    return rows.measured(means.persistence());
  }

  private void addFrames(Rows rows) {
    for (int frame = 0; frame < motion.frames().length; frame++) {
      int number = motion.frames()[frame];
      for (TypeMotion type : motion.types()) {
        add(type.frames().get(frame), rows.count(number).text(type.type()));
        rows.time(time.isKnown() ? time.at(number) : Double.NaN).endRow();
      }
    }
  }

  private void addTypes(Rows rows) {
    for (TypeMotion type : motion.types()) {
      Walk walk = type.walk();
      add(type.overall(), rows.text(type.type())).text(walk.kind().label());
      rows.measured(walk.jitter()).measured(walk.exponent());
      rows.measured(walk.exponent() - walk.margin()).measured(walk.exponent() + walk.margin());
      rows.measured(time.rate(walk.diffusion())).measured(time.duration(walk.persistenceTime()));
      rows.endRow();
    }
  }

  private void addLags(Rows rows) {
    for (TypeMotion type : motion.types()) {
      LagCurves curves = type.walk().curves();
      for (int i = 0; i < curves.lags().length; i++) {
        if (curves.pairs()[i] > 0) {
          double lag = curves.lags()[i];
          rows.text(type.type()).count((long) lag);
          rows.measured(time.isKnown() ? time.duration(lag) : Double.NaN);
          rows.measured(curves.msd()[i]).count((long) curves.pairs()[i]);
          rows.measured(curves.correlation()[i]).count((long) curves.angles()[i]).endRow();
        }
      }
    }
  }

  private void addContacts(Rows rows, boolean curves) {
    for (PairSurvival pair : motion.contacts()) {
      for (Survival survival : List.of(pair.formed(), pair.initial())) {
        Supplier<Rows> row =
            () ->
                rows.text(pair.type())
                    .text(pair.other())
                    .text(survival == pair.formed() ? "formed" : "initial");
        if (curves) {
          addCurve(survival, row);
        } else if (survival.contacts() > 0) {
          row.get()
              .count(survival.contacts())
              .count(survival.ended())
              .measured(time.duration(survival.median()))
              .endRow();
        }
      }
    }
  }

  /** It ends with the first duration that no contact reaches, if all were seen to end by then. */
  private void addCurve(Survival survival, Supplier<Rows> row) {
    for (int i = 0; i < motion.durations().length; i++) {
      if (survival.share(i) >= 0 && survival.atRisk(Math.max(0, i - 1)) > 0) {
        row.get()
            .measured(time.duration(motion.durations()[i]))
            .measured(survival.share(i))
            .count(survival.atRisk(i))
            .endRow();
      }
    }
  }
}
