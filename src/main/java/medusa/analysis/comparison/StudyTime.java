package medusa.analysis.comparison;

import java.util.Comparator;
import java.util.List;
import medusa.analysis.comparison.Outcome.Quantity;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.TimelineRow;
import medusa.tracks.MovieTime;

/** Puts movies of different intervals and units on one clock. */
final class StudyTime {
  /** A microscope's clock gives intervals that differ by less than this factor. */
  private static final double UNLIKE = 1.05;

  private StudyTime() {}

  /** The shortest interval that a movie states, in that movie's unit. Frames, if none does. */
  static MovieTime of(List<Specimen> specimens) {
    return specimens.stream()
        .filter(specimen -> !specimen.isStill() && specimen.time().isKnown())
        .map(specimen -> specimen.time().withOrigin(0))
        .min(
            Comparator.<MovieTime>comparingDouble(time -> time.in("ms").interval())
                .thenComparing(MovieTime::unit))
        .orElse(MovieTime.FRAMES);
  }

  /** Whether some of these aligned movies have a longer interval than the clock. */
  static boolean hasLongerIntervals(List<Specimen> specimens, MovieTime clock) {
    return specimens.stream()
        .filter(specimen -> !specimen.isStill() && specimen.time().isKnown())
        .anyMatch(specimen -> specimen.time().interval() > UNLIKE * clock.interval());
  }

  /** Whether its times can be compared with those of the study. */
  static boolean isOn(MovieTime clock, Specimen specimen) {
    return specimen.time().isKnown() == clock.isKnown();
  }

  /**
   * With its times and rates in the clock's unit, and its outcome per frame for a frame of the
   * clock. A movie whose interval alone is unknown loses its rates.
   */
  static Specimen aligned(Specimen specimen, MovieTime clock) {
    if (!clock.isKnown()) {
      return specimen;
    }
    MovieTime own = specimen.time();
    MovieTime time = own.isKnown() ? own.in(clock.unit()) : own;
    double stretch = own.isKnown() ? time.interval() / own.interval() : Double.NaN;
    double rate =
        own.isKnown() ? time.rate(specimen.number(Quantity.EXCHANGE_RATE.column())) : Double.NaN;
    List<TimelineRow> timeline =
        specimen.timeline().stream().map(row -> stretched(row, stretch)).toList();
    return new Specimen(
            specimen.name(),
            specimen.condition(),
            specimen.block(),
            specimen.folder(),
            specimen.summary(),
            specimen.numbers(),
            timeline,
            time)
        .with(Quantity.EXCHANGE_RATE_PER_TIME.column(), rate)
        .with(Quantity.EXCHANGE_RATE.column(), rate * clock.interval())
        .with(Quantity.SPEED.column(), specimen.number(Quantity.SPEED.column()) / stretch);
  }

  private static TimelineRow stretched(TimelineRow row, double stretch) {
    double[] measures = row.measures().clone();
    measures[Measure.TIME.ordinal()] *= stretch;
    measures[Measure.EXCHANGE_RATE_PER_TIME.ordinal()] /= stretch;
    return new TimelineRow(
        row.frame(),
        row.type(),
        row.radius(),
        row.cells(),
        row.tunnels(),
        row.cavities(),
        row.contacts(),
        measures);
  }
}
