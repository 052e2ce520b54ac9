package medusa.results.tables;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.grains.Gradient;
import medusa.analysis.grains.GrainFrame;
import medusa.analysis.grains.GrainMeasure;
import medusa.analysis.grains.GrainMotion;
import medusa.analysis.grains.Pores;
import medusa.analysis.grains.SampleState;
import medusa.analysis.grains.ShearBand;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/** The tables of particles in motion, whose columns are described in {@code docs/grains.md}. */
@Internal
public final class GrainTables {
  public static final String PARTICLES = "particles";
  public static final String STRAIN = "strain";

  /** Those that the views need. */
  public static final List<String> PARTICLE_COLUMNS =
      Stream.concat(
              Stream.of("track", "frame", "x", "y", "z", "radius"),
              Stream.of(GrainMeasure.values()).map(GrainMeasure::column))
          .toList();

  private final GrainMotion motion;
  private final MovieTime time;

  private GrainTables(GrainMotion motion, MovieTime time) {
    this.motion = motion;
    this.time = time;
  }

  static List<Table> of(GrainMotion motion, MovieTime time) {
    GrainTables tables = new GrainTables(motion, time);
    List<String> ofSample =
        MeasureTables.columns(
            "frame,time,particles,shear_strain,volumetric_strain,rotation,step_shear_strain,"
                + "step_volumetric_strain,step_rotation,median_step_d2min,coordination,contacts,"
                + "contacts_gained,contacts_lost,pores,pores_opened,pores_closed,pores_sealed,"
                + "pores_unsealed");
    return List.of(
        new Table(STRAIN, joined(ofSample, gradient("f_"), ShearBand.NAMES), tables::addSample),
        new Table(
            PARTICLES,
            joined(PARTICLE_COLUMNS, gradient("step_f_"), List.of()),
            tables::addParticles),
        new Table("pores", List.of("frame", "time", "event"), tables::addPores));
  }

  private static List<String> joined(List<String> first, List<String> second, List<String> third) {
    return Stream.of(first, second, third).flatMap(List::stream).toList();
  }

  private static List<String> gradient(String prefix) {
    return IntStream.range(0, 9)
        .mapToObj(at -> prefix + "xyz".charAt(at / 3) + "xyz".charAt(at % 3))
        .toList();
  }

  private static void addGradient(Gradient map, Rows rows) {
    for (int at = 0; at < 9; at++) {
      rows.measured(map == null ? Double.NaN : map.at(at / 3, at % 3));
    }
  }

  private void addStrain(Gradient map, Rows rows) {
    rows.measured(map == null ? Double.NaN : map.shear(motion.dimension()));
    rows.measured(map == null ? Double.NaN : map.volumetric());
    rows.measured(map == null ? Double.NaN : map.degrees());
  }

  private double realTime(double frame) {
    return time.isKnown() ? time.at(frame) : Double.NaN;
  }

  private void addSample(Rows rows) {
    List<int[]> changes = Stream.of(Pores.Change.values()).map(motion.pores()::byStep).toList();
    for (int f = 0; f < motion.states().size(); f++) {
      SampleState state = motion.states().get(f);
      rows.count(state.frame())
          .time(realTime(state.frame()))
          .count(state.particles().tracks().size());
      addStrain(state.total(), rows);
      addStrain(state.step(), rows);
      rows.measured(state.particles().quantile(GrainMeasure.STEP_D2MIN, 0.5));
      rows.measured(state.coordination()).count(state.contacts());
      rows.count(state.gained()).count(state.lost()).count(motion.pores().counts()[f]);
      for (int[] steps : changes) {
        rows.count(steps[f]);
      }
      addGradient(state.total(), rows);
      DoubleStream.of(ShearBand.numbers(state.band(), motion.dimension())).forEach(rows::measured);
      rows.endRow();
    }
  }

  private void addParticles(Rows rows) {
    for (int f = 0; f < motion.states().size(); f++) {
      SampleState state = motion.states().get(f);
      GrainFrame frame = state.particles();
      for (int i = 0; i < frame.tracks().size(); i++) {
        rows.text(frame.tracks().get(i)).count(frame.frame());
        DoubleStream.of(motion.center(f, i).toArray()).forEach(rows::measured);
        rows.measured(frame.radii()[i]);
        for (double[] values : frame.values()) {
          rows.measured(values[i]);
        }
        addGradient(state.gradients()[i], rows);
        rows.endRow();
      }
    }
  }

  private void addPores(Rows rows) {
    for (Pores.Event event : motion.pores().events()) {
      rows.time(event.time()).time(realTime(event.time()));
      rows.text(event.change().name().toLowerCase(Locale.ROOT)).endRow();
    }
  }
}
