package medusa.report;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.grains.GrainMeasure;
import medusa.analysis.grains.GrainMotion;
import medusa.analysis.grains.Pores;
import medusa.analysis.grains.SampleState;
import medusa.report.Figure.Key;

/** The sections on particles in motion: their strain, their contacts and their pores. */
final class GrainSections {
  private static final double HEIGHT = 170;

  private record Curve(String label, double[] values) {}

  private final GrainMotion motion;
  private final TimelineSeries timelines;
  private final GrainMap map;
  private final double[] frames;

  GrainSections(GrainMotion motion, TimelineSeries timelines) {
    this.motion = motion;
    this.timelines = timelines;
    map = new GrainMap(motion, timelines.time());
    frames = motion.states().stream().mapToDouble(SampleState::frame).toArray();
  }

  void addTo(Page page) {
    if (motion.end() != motion.states().get(0)) {
      addStrain(page.section("strain", "Strain"));
    }
    addContacts(page.section("contacts", motion.tellsContacts() ? "Contacts" : "Near neighbors"));
    if (frames.length > 1 && IntStream.of(motion.pores().counts()).anyMatch(count -> count > 0)) {
      addPores(page.section("pores", "Pores"));
    }
  }

  private Curve curve(String label, ToDoubleFunction<SampleState> value) {
    return new Curve(label, motion.states().stream().mapToDouble(value).toArray());
  }

  /** The first frame ends no step. */
  private static Curve ofSteps(Curve curve) {
    curve.values[0] = Double.NaN;
    return curve;
  }

  private static Curve counted(String label, int[] counts) {
    return new Curve(label, IntStream.of(counts).asDoubleStream().toArray());
  }

  private void addStrain(PageSection section) {
    section.paragraph(
        "The shear strain is the change of shape: a simple shear by 0.1 has a shear strain of 0.1."
            + " The volumetric strain is the relative change of volume, or in the plane of area. A"
            + " rigid rotation adds to neither. A particle has no value where the image's border"
            + " cuts it, and none since the start if it came into view later.");
    map.of(GrainMeasure.SHEAR, "Each is fitted to its neighbors of the first frame.")
        .ifPresent(section::figure);
    motion.band().map(this::profile).ifPresent(section::figure);
    overTime(
            new Figure(
                "sample-strain", "Strain of the sample", "Since the first frame.", Figure.NARROW),
            "Strain",
            curve(
                "shear",
                state ->
                    state.total() == null ? Double.NaN : state.total().shear(motion.dimension())),
            curve(
                "volumetric",
                state -> state.total() == null ? Double.NaN : state.total().volumetric()))
        .ifPresent(section::figure);
    if (frames.length > 2) {
      map.of(GrainMeasure.STEP_SHEAR, "The step is the last one.").ifPresent(section::figure);
    }
    map.of(GrainMeasure.VOLUME, "Above 0, the neighbors have moved apart.")
        .ifPresent(section::figure);
    map.of(
            GrainMeasure.D2MIN,
            "D²min is the mean square by which the neighbors miss the places that the local strain"
                + " gives them.")
        .ifPresent(section::figure);
    String unit = timelines.unit().isEmpty() ? "" : " (" + timelines.unit() + "²)";
    overTime(
            new Figure(
                "d2min",
                "Non-affine motion",
                "D²min in the step that leads to each frame. Noise in the centers adds to it.",
                Figure.NARROW),
            "D²min" + unit,
            curve("median", state -> state.particles().quantile(GrainMeasure.STEP_D2MIN, 0.5)),
            curve(
                "90th percentile",
                state -> state.particles().quantile(GrainMeasure.STEP_D2MIN, 0.9)))
        .ifPresent(section::figure);
  }

  private Figure profile(GrainMotion.MainBand main) {
    Figure figure =
        new Figure(
            "band-profile",
            "Across the band",
            "The median local shear strain of each layer, %s. It spreads beyond the band, since it is fitted to neighbors."
                .formatted(timelines.time().span(main.from(), main.to())),
            Figure.NARROW);
    figure.key(Key.BAND, Palette.NEUTRAL, "the band");
    String unit = timelines.unit().isEmpty() ? "" : " (" + timelines.unit() + ")";
    double half = main.band().width() / 2;
    Axis distance =
        Axis.covering(
            "Distance from its middle" + unit,
            DoubleStream.concat(DoubleStream.of(main.distances()), DoubleStream.of(-half, half)));
    Axis shear = fromZero("Shear strain", DoubleStream.of(main.shears()));
    PlotArea plot = figure.plot(distance, shear, HEIGHT);
    plot.band(
        Palette.NEUTRAL,
        new double[] {-half, half},
        new double[2],
        new double[] {shear.to(), shear.to()});
    plot.line(Palette.ALL, main.distances(), main.shears());
    figure.data(distance.label(), shear.label()).add(main.distances(), main.shears());
    return figure;
  }

  private void addContacts(PageSection section) {
    section.paragraph(
        "Two particles count as %s if the gap between their spheres is at most %s. A pair counts as lost or gained only if it passes between that and three times that gap, so that noise alone makes and breaks none."
            .formatted(
                motion.tellsContacts() ? "touching" : "near",
                (PageText.number(motion.gap()) + " " + timelines.unit()).strip()));
    map.of(GrainMeasure.COORDINATION, "Those at the surface have fewer neighbors in sight.")
        .ifPresent(section::figure);
    overTime(
            new Figure(
                "coordination",
                "Coordination",
                "The mean over the particles inside the sample. The two lines differ by how much"
                    + " the count rests on the gap.",
                Figure.NARROW),
            "Coordination",
            curve("with the gap allowed", SampleState::coordination),
            curve("with half of it", SampleState::narrow))
        .ifPresent(section::figure);
    overTime(
            new Figure(
                "turnover",
                "Gained and lost",
                "In the step that leads to each frame.",
                Figure.NARROW),
            "Pairs",
            ofSteps(curve("gained", SampleState::gained)),
            ofSteps(curve("lost", SampleState::lost)))
        .ifPresent(section::figure);
  }

  private void addPores(PageSection section) {
    Pores pores = motion.pores();
    overTime(
            new Figure(
                "pores",
                "Closed pores",
                "The findings say how wide a pore is at least.",
                Figure.NARROW),
            "Pores",
            counted("pores", pores.counts()))
        .ifPresent(section::figure);
    overTime(
            new Figure(
                "pore-events",
                "Pores that open and close",
                "In the step that leads to each frame. A pore is sealed off when its last throat"
                    + " narrows, and joined to another void when one widens.",
                Figure.NARROW),
            "Pores",
            ofSteps(counted("open", pores.byStep(Pores.Change.OPENS))),
            ofSteps(counted("close", pores.byStep(Pores.Change.CLOSES))),
            ofSteps(counted("sealed off", pores.byStep(Pores.Change.SEALED))),
            ofSteps(counted("joined", pores.byStep(Pores.Change.UNSEALED))))
        .ifPresent(section::figure);
  }

  private static Axis fromZero(String label, DoubleStream values) {
    return Axis.covering(label, DoubleStream.concat(values, DoubleStream.of(0)));
  }

  /** Empty for a single frame. */
  private Optional<Figure> overTime(Figure figure, String label, Curve... curves) {
    if (frames.length == 1) {
      return Optional.empty();
    }
    for (int i = 0; i < curves.length; i++) {
      figure.key(Key.LINE, Palette.of(i), curves[i].label);
    }
    Axis time = timelines.timeAxis();
    Axis values =
        fromZero(label, Stream.of(curves).flatMapToDouble(curve -> DoubleStream.of(curve.values)));
    PlotArea plot = figure.plot(time, values, HEIGHT);
    FigureData data = figure.data("Curve", time.label(), label);
    for (int i = 0; i < curves.length; i++) {
      plot.line(Palette.of(i), frames, curves[i].values);
      data.add(curves[i].label, time.shown(frames), curves[i].values);
    }
    return Optional.of(figure);
  }
}
