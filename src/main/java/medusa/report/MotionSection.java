package medusa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.motion.CellMotion;
import medusa.analysis.motion.LagCurves;
import medusa.analysis.motion.PairSurvival;
import medusa.analysis.motion.StepMeans;
import medusa.analysis.motion.Survival;
import medusa.analysis.motion.TypeMotion;
import medusa.analysis.motion.Walk;
import medusa.analysis.sorting.SortingResult;
import medusa.report.Figure.Key;
import medusa.tracks.MovieTime;

/** How the cells of each type move, and how long their contacts last. */
final class MotionSection {
  private static final int MOST_CURVES = 6;

  /** A curve of survival ends where fewer contacts are left. */
  private static final int FEWEST_CONTACTS = 5;

  private static final double HEIGHT = 170;
  private static final double ROW_HEIGHT = 15;

  private record Curve(String label, SeriesStyle style, double[] xs, double[] ys) {}

  private final CellMotion motion;
  private final TimelineSeries timelines;
  private final MovieTime time;
  private final String length;
  private final Map<String, TypeMotion> types = new HashMap<>();
  private final PageSection section;

  private MotionSection(PageSection section, CellMotion motion, TimelineSeries timelines) {
    this.section = section;
    this.motion = motion;
    this.timelines = timelines;
    time = motion.time();
    length = timelines.unit().isEmpty() ? "units" : timelines.unit();
    motion.types().forEach(type -> types.put(type.type(), type));
  }

  /** Nothing, if no cell takes a step. */
  static void addTo(Page page, CellMotion motion, TimelineSeries timelines) {
    if (motion.types().get(0).overall().steps() > 0) {
      new MotionSection(page.section("motion", "Motion"), motion, timelines).fill();
    }
  }

  private void fill() {
    section.paragraph(
        "A drift or a turn that the cells have in common is taken out. Steps across a gap in a"
            + " track and from a mother to her daughters do not count.");
    if (motion.types().get(0).walk().kind() == Walk.Kind.STILL) {
      section.aside("Without that, the cells do not move.");
      return;
    }
    addThroughTime(
        "speed",
        "Speed",
        "The mean length of the steps that start at each time, over their duration. Noise in the"
            + " centers adds to it.",
        StepMeans::speed);
    addLags();
    addThroughTime(
        "toward-center",
        "Velocity toward the center",
        "How fast the cells come closer to the middle of all cells. Below 0, they move outward.",
        StepMeans::towardCenter);
    if (timelines.typeCount() > 1) {
      addThroughTime(
          "toward-same-type",
          "Velocity toward neighbors of the same type",
          "Half of how fast two touching cells of one type come closer, without relatives. A tissue"
              + " that compacts raises it for all neighbors, so compare it with the velocity toward"
              + " other types in the table.",
          StepMeans::towardSameType);
    }
    addSurvival(
        "contacts-formed",
        "Survival of new contacts",
        "Time since forming",
        "Share of new contacts that hold",
        "Contacts that form during the movie.",
        PairSurvival::formed);
    addSurvival(
        "contacts-initial",
        "Survival of the first contacts",
        "Time since the start",
        "Share of first contacts that hold",
        "Contacts that are there when the movie starts.",
        PairSurvival::initial);
    addTable();
  }

  private String perTime(String unit) {
    return " (" + unit + "/" + time.singular() + ")";
  }

  private void addThroughTime(
      String name, String title, String caption, ToDoubleFunction<StepMeans> value) {
    Chart chart =
        new Chart(
            name,
            title,
            title + perTime(length),
            caption,
            Chart.Scale.AMOUNT,
            row ->
                time.rate(
                    value.applyAsDouble(
                        types
                            .get(row.type())
                            .frames()
                            .get(Arrays.binarySearch(motion.frames(), row.frame())))),
            null);
    new ChartFigures(timelines).ofAllAndByType(chart).forEach(section::figure);
    if (timelines.typeCount() > ChartFigures.MOST_BESIDE_ALL) {
      addByType(chart, type -> time.rate(value.applyAsDouble(type.overall())));
    }
  }

  /** Many types get a row each, with their mean over the movie. */
  private void addByType(Chart chart, ToDoubleFunction<TypeMotion> mean) {
    List<TypeMotion> rows =
        shown(ChartFigures.MOST_ROWS).stream()
            .filter(type -> Double.isFinite(mean.applyAsDouble(type)))
            .toList();
    if (rows.isEmpty()) {
      return;
    }
    Figure figure =
        new Figure(
            chart.name() + "-by-type",
            chart.title() + ", by type",
            "The mean over the movie." + timelines.beyond(ChartFigures.MOST_ROWS),
            Figure.NARROW);
    PlotArea plot =
        figure.plot(
            chart.axis(rows.stream().mapToDouble(mean)),
            Axis.rows(rows.stream().map(type -> TimelineSeries.label(type.type())).toList()),
            ROW_HEIGHT * (rows.size() + 1));
    PlotArea.dotted(plot.segment(0, -0.5, 0, rows.size() - 0.5));
    FigureData data = figure.data("Type", chart.label());
    for (int row = 0; row < rows.size(); row++) {
      data.add(TimelineSeries.label(rows.get(row).type()), mean.applyAsDouble(rows.get(row)));
      plot.point(timelines.style(rows.get(row).type()), mean.applyAsDouble(rows.get(row)), row);
    }
    section.figure(figure);
  }

  /** All cells, and the commonest types if there are any to tell apart. */
  private List<TypeMotion> shown(int most) {
    Stream<String> names =
        timelines.hasTypesToCompare() ? timelines.largest(most).stream() : Stream.empty();
    return Stream.concat(Stream.of(SortingResult.ALL), names).map(types::get).toList();
  }

  private List<Curve> overLags(Function<LagCurves, double[]> values) {
    List<Curve> curves = new ArrayList<>();
    for (TypeMotion type : shown(MOST_CURVES)) {
      LagCurves own = type.walk().curves();
      curves.add(
          new Curve(
              TimelineSeries.label(type.type()),
              timelines.style(type.type()),
              Arrays.stream(own.lags(), 0, own.reliable()).map(time::duration).toArray(),
              Arrays.copyOf(values.apply(own), own.reliable())));
    }
    return curves;
  }

  private static DoubleStream all(List<Curve> curves, Function<Curve, double[]> values) {
    return curves.stream().map(values).flatMapToDouble(Arrays::stream);
  }

  private void addLags() {
    if (motion.types().get(0).walk().curves().reliable() < 2) {
      return;
    }
    String lag = "Lag (" + time.plural() + ")";
    String beyond = timelines.beyond(MOST_CURVES);
    List<Curve> squares = overLags(LagCurves::msd);
    add(
        new Figure(
            "msd",
            "Mean squared displacement",
            "On these logarithmic axes, its slope is 2 for straight motion, 1 for a random walk,"
                + " and 0 for resting cells with noise."
                + beyond,
            Figure.NARROW),
        squares,
        Axis.logarithmic(lag, all(squares, Curve::xs)),
        Axis.logarithmic("Mean square (" + length + "²)", all(squares, Curve::ys)));
    List<Curve> cosines = overLags(LagCurves::correlation);
    add(
        new Figure(
            "persistence",
            "Persistence",
            "The mean cosine of the angle between two steps of a cell: 1 if it goes straight, and 0"
                + " for a random walk. Noise in the centers lowers the first point, down to about"
                + " −0.45."
                + beyond,
            Figure.NARROW),
        cosines,
        Axis.covering(lag, DoubleStream.concat(DoubleStream.of(0), all(cosines, Curve::xs))),
        Axis.covering(
            "Correlation of directions",
            DoubleStream.concat(DoubleStream.of(0, 1), all(cosines, Curve::ys))));
  }

  private void addSurvival(
      String name,
      String title,
      String axis,
      String share,
      String caption,
      Function<PairSurvival, Survival> cohort) {
    List<PairSurvival> pairs =
        motion.contacts().stream()
            .filter(pair -> cohort.apply(pair).contacts() >= FEWEST_CONTACTS)
            .toList();
    List<PairSurvival> ofTypes =
        timelines.typeCount() > 1 && pairs.size() > 1
            ? pairs.subList(1, pairs.size())
            : pairs.stream().limit(1).toList();
    Set<Survival> commonest =
        ofTypes.stream()
            .map(cohort)
            .sorted(Comparator.comparingInt(survival -> -survival.contacts()))
            .limit(MOST_CURVES)
            .collect(Collectors.toSet());
    List<Curve> curves = new ArrayList<>();

    for (PairSurvival pair :
        ofTypes.stream().filter(each -> commonest.contains(cohort.apply(each))).toList()) {
      Survival survival = cohort.apply(pair);
      int[] known =
          IntStream.range(0, motion.durations().length)
              .filter(i -> survival.atRisk(i) >= FEWEST_CONTACTS)
              .toArray();
      boolean ofAll = pair.type().equals(SortingResult.ALL);
      boolean alike = pair.type().equals(pair.other());
      curves.add(
          new Curve(
              ofAll ? "all contacts" : pair.type() + " with " + (alike ? "itself" : pair.other()),
              alike ? timelines.style(pair.type()) : mixed(pair, curves.size()),
              Arrays.stream(known).mapToDouble(i -> time.duration(motion.durations()[i])).toArray(),
              Arrays.stream(known).mapToDouble(survival::share).toArray()));
    }
    String beyond =
        ofTypes.size() > MOST_CURVES
            ? " Shown are the %s pairs of types with the most contacts.".formatted(MOST_CURVES)
            : "";
    add(
        new Figure(
            name,
            title,
            caption
                + " One that is cut off by a division, a track's end or the movie's counts for as"
                + " long as it is seen (Kaplan-Meier)."
                + beyond,
            Figure.NARROW),
        curves,
        Axis.covering(axis + " (" + time.plural() + ")", all(curves, Curve::xs)),
        Axis.linear(share, 0, 1));
  }

  /**
   * Gray if there is no other such pair. Else the line is of one type, and its markers of the
   * other.
   */
  private SeriesStyle mixed(PairSurvival pair, int index) {
    return timelines.typeCount() <= 2
        ? Palette.NEUTRAL
        : new SeriesStyle(
            timelines.style(pair.other()).color(),
            timelines.style(pair.type()).ink(),
            SeriesStyle.Marker.values()[index],
            "3 2");
  }

  /** Nothing, if no curve has a point. */
  private void add(Figure figure, List<Curve> curves, Axis horizontal, Axis vertical) {
    List<Curve> drawn =
        curves.stream()
            .filter(
                curve -> Arrays.stream(curve.ys).map(vertical::share).anyMatch(Double::isFinite))
            .toList();
    if (!drawn.isEmpty()) {
      drawn.forEach(curve -> figure.key(Key.LINE, curve.style, curve.label));
      PlotArea plot = figure.plot(horizontal, vertical, HEIGHT);
      drawn.forEach(curve -> plot.line(curve.style, curve.xs, curve.ys));
      FigureData data = figure.data("Curve", horizontal.label(), vertical.label());
      drawn.forEach(curve -> data.add(curve.label, curve.xs, curve.ys));
      section.figure(figure);
    }
  }

  private void addTable() {
    List<List<String>> rows = new ArrayList<>();
    for (TypeMotion type : shown(ChartFigures.MOST_ROWS)) {
      StepMeans means = type.overall();
      Walk walk = type.walk();
      rows.add(
          List.of(
              TimelineSeries.label(type.type()),
              PageText.number(time.rate(means.speed())),
              walk.kind().label(),
              PageText.hundredths(walk.exponent()),
              PageText.number(time.rate(walk.diffusion())),
              PageText.number(time.duration(walk.persistenceTime())),
              PageText.number(time.rate(means.towardCenter())),
              PageText.number(time.rate(means.towardSameType())),
              PageText.number(time.rate(means.towardOtherTypes()))));
    }
    section.heading("The motion over the whole movie");
    section.table(
        List.of(
            "Type",
            "Speed" + perTime(length),
            "Kind",
            "Exponent",
            "Diffusion" + perTime(length + "²"),
            "Persistence (" + time.plural() + ")",
            "Toward the center",
            "Toward its own type",
            "Toward other types"),
        rows);
    section.aside(
        "The three velocities are in the unit of the speed. A persistence of ∞ outlasts the tracks."
            + " Only the findings say which differences are more than chance."
            + timelines.beyond(ChartFigures.MOST_ROWS));
  }
}
