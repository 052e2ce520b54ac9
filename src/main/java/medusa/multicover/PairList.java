package medusa.multicover;

import java.util.List;
import java.util.stream.IntStream;
import medusa.work.Internal;

/**
 * The pairs of a {@link CoverDiagram}, without its tiling.
 *
 * @param birthSpheres null unless the pairs were placed
 * @param deathSpheres likewise, and with null for a pair that never dies
 */
@Internal
public record PairList(
    int[] dimensions,
    double[] births,
    double[] deaths,
    List<IntervalSphere> birthSpheres,
    List<IntervalSphere> deathSpheres) {
  public static PairList of(CoverDiagram diagram, boolean placed) {
    int size = diagram.size();
    return new PairList(
        IntStream.range(0, size).map(diagram::dimension).toArray(),
        IntStream.range(0, size).mapToDouble(diagram::birth).toArray(),
        IntStream.range(0, size).mapToDouble(diagram::death).toArray(),
        placed ? IntStream.range(0, size).mapToObj(diagram::birthSphere).toList() : null,
        placed ? IntStream.range(0, size).mapToObj(diagram::deathSphere).toList() : null);
  }

  public int size() {
    return dimensions.length;
  }

  public double[] births(int dimension) {
    return ofDimension(dimension).mapToDouble(pair -> births[pair]).toArray();
  }

  public double[] deaths(int dimension) {
    return ofDimension(dimension).mapToDouble(pair -> deaths[pair]).toArray();
  }

  /** What the classes of a dimension are called, in the plural. */
  public static String kind(int dimension, int space) {
    return List.of("components", space == 2 ? "holes" : "tunnels", "cavities", "fillings")
        .get(dimension == space ? 3 : dimension);
  }

  private IntStream ofDimension(int dimension) {
    return IntStream.range(0, size()).filter(pair -> dimensions[pair] == dimension);
  }
}
