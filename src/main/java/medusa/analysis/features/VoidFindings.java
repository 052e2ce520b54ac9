package medusa.analysis.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import medusa.analysis.CheckedClaim;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.TimeWords;
import medusa.analysis.features.Lumens.Lumen;
import medusa.analysis.features.WideVoids.Sighting;
import medusa.kinetic.StaticComplex;
import medusa.persistence.Bar;
import medusa.spacetime.Medusa;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import medusa.work.Words;

/** Says in plain sentences which cavities are a lumen, and which are filled by other cells. */
final class VoidFindings {
  private static final int MOST_SHELLS = 2;

  /** Of each type, so many of the largest shells are checked at other radii. */
  private static final int MOST_TRIED = 3;

  private static final int MOST_TRIED_IN_ALL = 8;

  /** A shell that holds less empty room than this is called filled. */
  private static final double FILLED = 0.1;

  private final Medusa medusa;
  private final MovieTime time;
  private final List<Feature> voids;
  private final boolean flat;
  private final Features.Witness witness;
  private final List<Lumen> lumens;
  private final List<Finding> findings = new ArrayList<>();
  private final List<CheckedClaim> claims = new ArrayList<>();

  VoidFindings(
      Medusa medusa,
      Tracks tracks,
      List<Feature> features,
      Features.Witness witness,
      int threads,
      Progress progress) {
    this.medusa = medusa;
    this.witness = witness;
    time = tracks.time();
    flat = medusa.dimension() == 2;
    voids =
        features.stream()
            .filter(f -> f.bar().dimension() == medusa.dimension() - 1 && f.shape() != null)
            .filter(f -> !Double.isNaN(f.shape().emptyShare()))
            .toList();
    lumens =
        Lumens.of(medusa, tracks, cavities().toList(), threads, progress).stream()
            .filter(lumen -> witness.confirms(medusa, Spot.ALL_TYPES, lumen.widest().frame()))
            .toList();
    if (!lumens.isEmpty()) {
      addLumen(lumens.get(0));
    }
    addShells();
  }

  List<Finding> findings() {
    return findings;
  }

  /** One for each finding. */
  List<CheckedClaim> claims() {
    return claims;
  }

  int lumens() {
    return lumens.size();
  }

  private Stream<Feature> cavities() {
    return voids.stream().filter(f -> f.type().equals(Spot.ALL_TYPES));
  }

  private void addShells() {
    List<String> named = new ArrayList<>();
    List<String> tried = new ArrayList<>();
    for (Feature shell :
        voids.stream()
            .filter(f -> others(f).length > 0)
            .sorted(
                Comparator.comparingDouble(f -> -others(f).length * Math.max(1, f.bar().length())))
            .toList()) {
      if (named.size() < MOST_SHELLS
          && !named.contains(shell.type())
          && tried.size() < MOST_TRIED_IN_ALL
          && Collections.frequency(tried, shell.type()) < MOST_TRIED) {
        tried.add(shell.type());
        checked(shell)
            .ifPresent(
                claim -> {
                  named.add(shell.type());
                  findings.add(shell(shell));
                  claims.add(claim);
                });
      }
    }
  }

  /** A shell holds at a radius if most of its cells are enclosed there too. */
  private Optional<CheckedClaim> checked(Feature shell) {
    if (!witness.confirms(medusa, shell.type(), shell.shape().frame())) {
      return Optional.empty();
    }
    StaticComplex complex = medusa.staticComplex(shell.shape().frame());
    int[] types = medusa.typeNumbers();
    int[] held = others(shell);
    return CheckedClaim.of(
        "%s of type %s".formatted(flat ? "ring" : "shell", shell.type()),
        factor -> {
          int[] enclosed =
              new VoidPartition(complex, factor, types, medusa.types().indexOf(shell.type()))
                  .enclosed();
          return 2
                  * Arrays.stream(held)
                      .filter(cell -> Arrays.binarySearch(enclosed, cell) >= 0)
                      .count()
              > held.length;
        },
        medusa.triangulator().largestFactor());
  }

  /** The cells of other types in a type's shell. */
  private int[] others(Feature shell) {
    return Arrays.stream(shell.shape().inner())
        .filter(cell -> !shell.type().equals(Spot.ALL_TYPES) && !shell.type().equals(typeOf(cell)))
        .toArray();
  }

  /** Tells of the widest, and counts the others. */
  private void addLumen(Lumen lumen) {
    Finding finding =
        cavities()
            .filter(
                cavity ->
                    cavity.bar().birth() <= lumen.first().frame()
                        && lumen.last().frame() <= cavity.bar().death())
            .filter(
                cavity ->
                    lumen.sightings().stream().anyMatch(sighting -> isShapeOf(cavity, sighting)))
            .max(Comparator.comparingInt(cavity -> cavity.shape().cells().length))
            .map(this::unbroken)
            .orElseGet(() -> sighted(lumen));
    findings.add(
        lumens.size() == 1
            ? finding
            : finding
                .with("lumens", lumens.size())
                .followedBy(
                    "It is the widest of %s."
                        .formatted(
                            Words.count(
                                lumens.size(),
                                flat ? "such hole" : "such cavity",
                                flat ? "such holes" : "such cavities"))));
    CheckedClaim claim = lumen.widest().claim();
    claims.add(
        lumens.size() == 1
            ? claim
            : new CheckedClaim("widest lumen", claim.smallest(), claim.largest()));
  }

  private static boolean isShapeOf(Feature cavity, Sighting sighting) {
    int[] cells = cavity.shape().cells();
    return cavity.shape().frame() == sighting.frame()
        && 2 * cells.length > sighting.lining().length
        && Arrays.stream(cells).allMatch(cell -> Arrays.binarySearch(sighting.lining(), cell) >= 0);
  }

  private Finding unbroken(Feature lumen) {
    int[] lining = lumen.shape().cells();
    return finding(
        FindingKind.LUMEN, lumenSentence(during(lumen), subject(lumen), lining), lumen, lining);
  }

  /** No one bar gives the times of a lumen that leaks. */
  private Finding sighted(Lumen lumen) {
    Sighting widest = lumen.widest();
    boolean once = lumen.sightings().size() == 1;
    int first = lumen.first().frame();
    int last = lumen.last().frame();
    String when =
        once
            ? " " + time.when(widest.frame())
            : " in %s of the %s frames checked %s"
                .formatted(
                    lumen.sightings().size(),
                    lumen.checked(),
                    time.isKnown() ? time.span(first, last) : "from " + first + " to " + last);
    boolean still = medusa.trajectories().frameCount() == 1;
    return Finding.of(
            FindingKind.LUMEN,
            lumenSentence(
                still ? "" : when,
                once ? "It" : TimeWords.opening(time, widest.frame()) + " it",
                widest.lining()))
        .with("cells", widest.lining().length)
        .with("frame", still ? Double.NaN : widest.frame());
  }

  private String lumenSentence(String when, String subject, int[] lining) {
    return "The cells surround an empty %s%s, such as a lumen. %s is lined by %s."
        .formatted(flat ? "hole" : "cavity", when, subject, countByType(lining));
  }

  private Finding shell(Feature shell) {
    double empty = shell.shape().emptyShare();
    String sentence =
        "Cells of type %s form a closed %s%s. %s holds %s, and %s."
            .formatted(
                shell.type(),
                flat ? "ring" : "shell",
                during(shell),
                subject(shell),
                countByType(others(shell)),
                empty < FILLED
                    ? "is filled, not a lumen"
                    : Math.round(100 * empty) + " % of it is empty");
    return finding(FindingKind.SHELL, sentence, shell, others(shell))
        .with("empty_percent", empty < FILLED ? Double.NaN : 100 * empty);
  }

  private static Finding finding(FindingKind kind, String sentence, Feature feature, int[] cells) {
    Finding finding = Finding.of(kind, sentence).with("cells", cells.length);
    Bar bar = feature.bar();
    return bar.length() == 0
        ? finding
        : finding
            .with("birth", bar.birth())
            .with("death", bar.death())
            .with("frame", feature.shape().frame());
  }

  private String during(Feature feature) {
    Bar bar = feature.bar();
    return bar.length() == 0 ? "" : " " + time.span(rounded(bar.birth()), rounded(bar.death()));
  }

  private String subject(Feature feature) {
    return feature.bar().length() == 0
        ? "It"
        : TimeWords.opening(time, feature.shape().frame()) + " it";
  }

  /** Real times stay exact, so that they are those that other findings give for the bar. */
  private double rounded(double frame) {
    return time.isKnown() ? frame : Math.round(10 * frame) / 10.0;
  }

  /** As in "12 cells of type A" or "12 cells, 9 of them of type A". */
  private String countByType(int[] cells) {
    Map<String, Integer> counts = new TreeMap<>();
    Arrays.stream(cells).forEach(cell -> counts.merge(typeOf(cell), 1, Integer::sum));
    Map.Entry<String, Integer> most =
        counts.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow();
    String all = Words.count(cells.length, "cell");
    if (most.getKey().isEmpty()) {
      return all;
    }
    return counts.size() == 1
        ? all + " of type " + most.getKey()
        : "%s, %d of them of type %s".formatted(all, most.getValue(), most.getKey());
  }

  private String typeOf(int cell) {
    return medusa.trajectories().get(cell).type();
  }
}
