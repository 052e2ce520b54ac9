package medusa.analysis.features;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.analysis.features.Feature.Shape;
import medusa.kinetic.StaticComplex;
import medusa.persistence.ReductionCheckpoint.Cycle;
import medusa.spacetime.Medusa;
import medusa.work.Progress;

/** Finds the clusters, loops and shells of bars in one frame. */
final class FrameShapes {
  private static final int[] NO_CELLS = {};

  private final Medusa medusa;
  private final int[] types;
  private final int frame;
  private final Progress progress;
  private StaticComplex staticComplex;

  /** Takes each trajectory's type, and the input's own frame number. */
  FrameShapes(Medusa medusa, int[] types, int frame, Progress progress) {
    this.medusa = medusa;
    this.types = types;
    this.frame = frame;
    this.progress = progress;
  }

  /** By the keys of the bars, for the wanted ones at least. */
  Map<Integer, Shape> of(FrameComplex complex, int type, int dimension, Set<Integer> wanted) {
    progress.checkCanceled();
    Map<Integer, Shape> shapes = new HashMap<>();
    if (dimension == medusa.dimension() - 1) {
      staticComplex = staticComplex == null ? medusa.staticComplex(frame) : staticComplex;
      shapes.putAll(
          VoidShells.of(
              medusa,
              complex,
              new VoidPartition(staticComplex, types, type),
              frame,
              wanted)); // What is left surrounds no void: it winds around a periodic box.
      complex.cycles(dimension).stream()
          .filter(cycle -> wanted.contains(cycle.key()))
          .forEach(cycle -> shapes.computeIfAbsent(cycle.key(), key -> shapeOf(cycle)));
      return shapes;
    }
    (dimension == 0 ? clusters(complex) : ShortestLoops.of(complex, wanted, progress))
        .forEach((key, cells) -> shapes.put(key, new Shape(frame, cells, NO_CELLS, Double.NaN)));
    return shapes;
  }

  private Shape shapeOf(Cycle cycle) {
    int[] cells =
        Arrays.stream(cycle.simplices())
            .flatMap(simplex -> Arrays.stream(medusa.corners(cycle.dimension(), simplex)))
            .distinct()
            .sorted()
            .toArray();
    return new Shape(frame, cells, NO_CELLS, Double.NaN);
  }

  /**
   * The cycle of a bar that began with a split joins two clusters, and ranks below that of a bar
   * with a closed birth. So the largest clusters choose first, and the small ones get the bars of
   * the splits.
   */
  private static Map<Integer, int[]> clusters(FrameComplex complex) {
    int[][] clusters = complex.clusters();
    BarMatcher bars =
        new BarMatcher(
            complex.cycles(0),
            clusters.length,
            List.of(),
            vertices ->
                Arrays.stream(complex.numbers(0, vertices)).map(complex::cluster).toArray());
    Map<Integer, int[]> matched = new HashMap<>();
    IntStream.range(0, clusters.length)
        .boxed()
        .sorted(Comparator.comparingInt(cluster -> -clusters[cluster].length))
        .forEach(cluster -> matched.put(bars.claim(cluster), clusters[cluster]));
    return matched;
  }
}
