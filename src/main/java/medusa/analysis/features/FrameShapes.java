package medusa.analysis.features;

import java.util.Arrays;
import java.util.BitSet;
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
  private StaticComplex still;

  /** Takes each trajectory's type, and the input's own frame number. */
  FrameShapes(Medusa medusa, int[] types, int frame, Progress progress) {
    this.medusa = medusa;
    this.types = types;
    this.frame = frame;
    this.progress = progress;
  }

  /** By the keys of the bars, for the wanted ones at least. */
  Map<Integer, Shape> of(FrameComplex slice, int type, int dimension, Set<Integer> wanted) {
    progress.checkCanceled();
    Map<Integer, Shape> shapes = new HashMap<>();
    if (dimension == medusa.dimension() - 1) {
      still = still == null ? medusa.staticComplex(frame) : still;
      shapes.putAll(
          VoidShells.of(
              medusa,
              slice,
              new VoidPartition(still, types, type),
              frame,
              wanted)); // What is left surrounds no void: it winds around a periodic box.
      slice.cycles(dimension).stream()
          .filter(cycle -> wanted.contains(cycle.key()))
          .forEach(cycle -> shapes.computeIfAbsent(cycle.key(), key -> shapeOf(cycle)));
      return shapes;
    }
    (dimension == 0 ? clusters(slice) : ShortestLoops.of(slice, wanted, progress))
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
   * The bar of a cluster that split off is a pair of clusters, and the one that began closed is
   * ranked above it. So the largest choose first, and the small ones get the bars of the splits.
   */
  private static Map<Integer, int[]> clusters(FrameComplex slice) {
    int[][] clusters = slice.clusters();
    BarMatcher bars =
        new BarMatcher(
            slice.cycles(0),
            clusters.length,
            List.of(),
            vertices ->
                parities(Arrays.stream(vertices).map(v -> slice.cluster(slice.number(0, v)))));
    Map<Integer, int[]> matched = new HashMap<>();
    IntStream.range(0, clusters.length)
        .boxed()
        .sorted(Comparator.comparingInt(cluster -> -clusters[cluster].length))
        .forEach(
            cluster -> matched.put(bars.claim(parities(IntStream.of(cluster))), clusters[cluster]));
    return matched;
  }

  private static BitSet parities(IntStream numbers) {
    BitSet odd = new BitSet();
    numbers.forEach(odd::flip);
    return odd;
  }
}
