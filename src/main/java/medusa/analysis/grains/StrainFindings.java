package medusa.analysis.grains;

import static medusa.analysis.grains.GrainMeasure.SHEAR;
import static medusa.analysis.grains.GrainMeasure.STEP_D2MIN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.TimeWords;
import medusa.analysis.grains.GrainMotion.MainBand;
import medusa.work.Words;

/** Says how a sample of particles deforms, and where. */
final class StrainFindings {
  /** In standard errors. A smaller strain is not told from none. */
  private static final double SURE = 5;

  /** Where the strain is uneven, its mean is not surer than this share of the shear. */
  private static final double SHARE_OF_SHEAR = 0.02;

  /** Coordinates that were rounded give a strain up to this. */
  private static final double SLIGHTEST = 1e-5;

  /** In spacings. Particles that slide farther against their neighbors are easily confused. */
  private static final double FAR = 0.35;

  private final GrainMotion motion;
  private final GrainWords words;
  private final int dimension;
  private final SampleState end;
  private final String span;
  private final double least;

  StrainFindings(GrainMotion motion) {
    this.motion = motion;
    words = new GrainWords(motion);
    dimension = motion.dimension();
    end = motion.end();
    span = words.time().span(motion.states().get(0).frame(), end.frame());
    double shear = end.total().shear(dimension);
    boolean exact = SURE * motion.error() < SLIGHTEST;
    least = exact ? SLIGHTEST : Math.max(SURE * motion.error(), SHARE_OF_SHEAR * shear);
  }

  List<Finding> findings() {
    if (end == motion.states().get(0)) {
      String cause =
          motion.states().size() == 1
              ? "One frame shows no strain."
              : "The strain cannot be measured, since too few particles are followed together with"
                  + " neighbors on all sides.";
      return List.of(Finding.of(FindingKind.SAMPLE_STRAIN, cause).asAnswer());
    }
    List<Finding> findings = new ArrayList<>(List.of(sample().asAnswer()));
    findings.add(motion.band().map(this::band).orElseGet(this::noBand).asAnswer());
    motion.band().map(this::slip).ifPresent(findings::add);
    stretches().ifPresent(findings::add);
    local().ifPresent(findings::add);
    nonAffine().ifPresent(findings::add);
    return findings;
  }

  private Finding sample() {
    double shear = end.total().shear(dimension);
    double volume = end.total().volumetric();
    String shape =
        shear > least
            ? "takes a shear strain of " + Words.rounded(shear) + simpleShear(end.total())
            : "keeps its shape";
    String size =
        Math.abs(volume) > least
            ? "its %s %s by %s"
                .formatted(
                    words.room(), volume > 0 ? "grows" : "shrinks", GrainWords.percent(volume))
            : "it keeps its " + words.room();
    boolean unsure = least > SLIGHTEST && Math.min(shear, Math.abs(volume)) <= least;
    String sentence =
        "%s, the sample of particles %s, and %s%s."
            .formatted(
                TimeWords.capitalized(span),
                shape,
                size,
                unsure ? " to within " + GrainWords.percent(least) : "");
    SampleState peak =
        motion.states().stream()
            .filter(state -> state.total() != null)
            .max(Comparator.comparingDouble(state -> state.total().shear(dimension)))
            .orElseThrow();
    double most = peak.total().shear(dimension);
    if (most > 1.2 * shear + least) {
      sentence +=
          " On the way, the shear strain reaches %s %s."
              .formatted(Words.rounded(most), words.time().when(peak.frame()));
    }
    return Finding.of(FindingKind.SAMPLE_STRAIN, sentence + doubt())
        .with("shear_strain", shear > least ? shear : Double.NaN);
  }

  /** Empty unless one coordinate moves in proportion to another, and hardly anything else does. */
  private static String simpleShear(Gradient map) {
    Gradient change = map.plus(Gradient.IDENTITY.times(-1));
    List<Integer> bySize =
        IntStream.range(0, 9)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> -Math.abs(change.at(at / 3, at % 3))))
            .toList();
    int row = bySize.get(0) / 3;
    int column = bySize.get(0) % 3;
    double next = Math.abs(change.at(bySize.get(1) / 3, bySize.get(1) % 3));
    return row != column && next < 0.1 * Math.abs(change.at(row, column))
        ? " (a simple shear along %s, across %s)"
            .formatted(DirectionWords.name(row), DirectionWords.name(column))
        : "";
  }

  /** Wrong links give a wrong strain, unless a periodic box tells it. */
  private String doubt() {
    double far = Math.pow(FAR * motion.scans().spacing(), 2);
    return IntStream.range(1, motion.states().size())
        .filter(f -> !motion.scans().openAxes().isEmpty())
        .filter(f -> motion.states().get(f).particles().quantile(STEP_D2MIN, 0.6) > far)
        .mapToObj(
            f ->
                " This holds only if the links do: %s, many particles slide far against their neighbors."
                    .formatted(words.step(f)))
        .findFirst()
        .orElse("");
  }

  private Finding band(MainBand main) {
    ShearBand band = main.band();
    String kind =
        !band.isNormal() ? "shear" : band.slip().dot(band.normal()) > 0 ? "dilation" : "compaction";
    String width =
        band.width() < motion.diameter()
            ? "no wider than one particle"
            : words.withDiameters(band.width()) + " wide";
    boolean throughout = motion.overall().band() != null;
    String sentence =
        "%s is localized in a %s band, %s, %s. The shear strain is %s inside it and %s outside."
            .formatted(
                throughout
                    ? "The strain"
                    : "In the step " + words.time().span(main.from(), main.to()) + ", the strain",
                kind,
                width,
                where(band),
                GrainWords.twoDigits(band.inside().shear(dimension)),
                GrainWords.twoDigits(band.outside().shear(dimension)));
    return Finding.of(
            FindingKind.SHEAR_BAND,
            band.alone() ? sentence : sentence + " The rest of the strain is uneven too.")
        .with("width", band.width() < motion.diameter() ? Double.NaN : band.width());
  }

  private String where(ShearBand band) {
    int axis = DirectionWords.mainAxis(band.normal());
    String name = DirectionWords.name(axis);
    if (DirectionWords.isAxis(band.normal())) {
      return "across %s at %s = %s".formatted(name, name, words.length(band.middle().along(axis)));
    }
    String others =
        IntStream.range(0, 3)
            .filter(other -> other != axis && other != motion.flatAxis())
            .mapToObj(DirectionWords::name)
            .collect(Collectors.joining());
    return "at %d° to the %s %s, with the normal %s and through %s"
        .formatted(
            Math.round(Math.toDegrees(Math.acos(Math.abs(band.normal().along(axis))))),
            others,
            dimension == 3 ? "plane" : "axis",
            words.direction(band.normal()),
            DirectionWords.listed(motion.flatAxis(), i -> Words.rounded(band.middle().along(i))));
  }

  private Finding slip(MainBand main) {
    int[] active =
        IntStream.range(1, motion.states().size())
            .filter(f -> motion.states().get(f).band() != null)
            .toArray();
    int steps = motion.states().size() - 1;
    String when =
        steps == 1
            ? ""
            : active.length == 0
                ? " No single step shows it."
                : " A band shows in %d of the %d steps, first %s."
                    .formatted(active.length, steps, words.step(active[0]));
    String sentence =
        "The band's two sides move against each other by %s along %s, beyond the strain outside it. Its place is that %s.%s"
            .formatted(
                words.withDiameters(main.band().slip().length()),
                words.direction(main.band().slip()),
                words.time().when(main.from()),
                when);
    return Finding.of(FindingKind.SHEAR_BAND, sentence).with("slip", main.band().slip().length());
  }

  private Finding noBand() {
    double stray = motion.overall().stray();
    String sentence =
        Double.isNaN(stray)
            ? "Too few particles are followed from start to end to rule out a shear band."
            : stray == 0
                ? "No shear band is found."
                : "No single shear band is found, but the motion is uneven: groups of particles stray from an even strain by %s."
                    .formatted(words.withDiameters(stray));
    return Finding.of(FindingKind.NO_SHEAR_BAND, sentence);
  }

  private Optional<Finding> stretches() {
    List<String> parts = new ArrayList<>();
    List<Gradient.Stretch> all = end.total().stretches();
    // Equal stretches have no directions of their own.
    for (int i = 0; i < 3 && end.total().shear(dimension) > least; i++) {
      double change = all.get(i).factor() - 1;
      if (Math.abs(change) > least) {
        parts.add(
            "%s by %s along %s"
                .formatted(
                    change > 0 ? "lengthens" : "shortens",
                    GrainWords.percent(change),
                    words.direction(all.get(i).direction())));
      }
    }
    double degrees = end.total().degrees();
    if (Math.toRadians(degrees) > least) {
      parts.add("turns by %s°, which is no strain".formatted(GrainWords.twoDigits(degrees)));
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.of(
                FindingKind.SAMPLE_STRAIN, "The sample " + String.join(", and ", parts) + "."));
  }

  private Optional<Finding> local() {
    GrainFrame last = end.particles();
    if (!(last.quantile(SHEAR, 0.9) > SLIGHTEST)) {
      return Optional.empty();
    }
    String sentence =
        "%s, the particles' local shear strain has a median of %s, and one in ten exceeds %s. It is fitted to the %d nearest neighbors, and noise in the centers adds to it."
            .formatted(
                TimeWords.capitalized(span),
                GrainWords.twoDigits(last.quantile(SHEAR, 0.5)),
                GrainWords.twoDigits(last.quantile(SHEAR, 0.9)),
                motion.neighbors());
    return Optional.of(Finding.of(FindingKind.LOCAL_STRAIN, sentence));
  }

  private Optional<Finding> nonAffine() {
    IntToDoubleFunction tenth = f -> motion.states().get(f).particles().quantile(STEP_D2MIN, 0.9);
    return IntStream.range(1, motion.states().size())
        .filter(f -> tenth.applyAsDouble(f) >= 0)
        .boxed()
        .max(Comparator.comparingDouble(tenth::applyAsDouble))
        .map(
            f ->
                "The non-affine motion (the root of D²min), which includes noise in the centers, %s a median of %s diameters, and one particle in ten exceeds %s."
                    .formatted(
                        motion.states().size() == 2
                            ? "has"
                            : "is largest " + words.step(f) + ". It then has",
                        diameters(motion.states().get(f).particles().quantile(STEP_D2MIN, 0.5)),
                        diameters(tenth.applyAsDouble(f))))
        .map(sentence -> Finding.of(FindingKind.NON_AFFINE, sentence));
  }

  private String diameters(double d2min) {
    double root = Math.sqrt(d2min) / motion.diameter();
    return GrainWords.twoDigits(root < SLIGHTEST ? 0 : root);
  }
}
