package medusa.analysis.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.kinetic.Trajectories;
import medusa.persistence.Bar;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.work.Words;

/** Says in plain sentences which cavities are a lumen, and which are filled by other cells. */
final class VoidFindings {
  private static final int MOST_SHELLS = 2;

  /** A shell that holds less empty room than this is called filled. */
  private static final double FILLED = 0.1;

  private final Medusa medusa;
  private final List<Feature> voids;
  private final boolean flat;

  VoidFindings(Medusa medusa, List<Feature> features) {
    this.medusa = medusa;
    flat = medusa.dimension() == 2;
    voids =
        features.stream()
            .filter(f -> f.bar().dimension() == medusa.dimension() - 1 && f.shape() != null)
            .filter(f -> !Double.isNaN(f.shape().emptyShare()))
            .toList();
  }

  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    largest(this::mayBeLumen, f -> f.shape().cells().length)
        .limit(1)
        .forEach(lumen -> findings.add(lumen(lumen)));
    List<String> named = new ArrayList<>();
    for (Feature shell : largest(f -> others(f).length > 0, f -> others(f).length).toList()) {
      if (named.size() < MOST_SHELLS && !named.contains(shell.type())) {
        named.add(shell.type());
        findings.add(shell(shell));
      }
    }
    return findings;
  }

  /** Gaps between loosely packed cells come and go, and few cells line them. */
  private boolean mayBeLumen(Feature cavity) {
    Trajectories movie = medusa.trajectories();
    double duration = (double) movie.frameNumber(movie.frameCount() - 1) - movie.frameNumber(0);
    double lining = cavity.shape().cells().length / (flat ? 10.0 : 20.0);
    return cavity.type().equals(Spot.ALL_TYPES)
        && (lining >= 3 || lining >= 1 && cavity.bar().length() >= duration / 10);
  }

  private Stream<Feature> largest(Predicate<Feature> fits, ToDoubleFunction<Feature> size) {
    return voids.stream()
        .filter(fits)
        .sorted(Comparator.comparingDouble(f -> -size.applyAsDouble(f) * f.bar().length()));
  }

  /** The cells of other types in a type's shell. */
  private int[] others(Feature shell) {
    return Arrays.stream(shell.shape().inner())
        .filter(cell -> !shell.type().equals(Spot.ALL_TYPES) && !shell.type().equals(typeOf(cell)))
        .toArray();
  }

  private Finding lumen(Feature lumen) {
    String sentence =
        "The cells surround an empty %s%s, such as a lumen. %s is lined by %s."
            .formatted(
                flat ? "hole" : "cavity",
                during(lumen),
                subject(lumen),
                countByType(lumen.shape().cells()));
    return finding(FindingKind.LUMEN, sentence, lumen, lumen.shape().cells());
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

  private static String during(Feature feature) {
    Bar bar = feature.bar();
    return bar.length() == 0 ? "" : " from frame " + time(bar.birth()) + " to " + time(bar.death());
  }

  private static String subject(Feature feature) {
    return feature.bar().length() == 0 ? "It" : "In frame " + feature.shape().frame() + " it";
  }

  private static String time(double time) {
    return Words.exact(Math.round(10 * time) / 10.0);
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
