package medusa.delaunay;

import medusa.work.Internal;

/**
 * How threads share the insertion of many vertices.
 *
 * @param smallestBlock the fewest vertices of one round that make a {@link Block}
 */
@Internal
public record Sharing(int threads, int smallestBlock) {
  /** The vertices are inserted in their order, however many they are. */
  public static final Sharing NONE = new Sharing(1, Integer.MAX_VALUE);

  /** In smaller blocks, too many vertices would lie near the boundary. */
  private static final int SMALLEST_BLOCK = 50_000;

  /** The triangulation is the same for any number of threads, down to its numbering. */
  public static Sharing among(int threads) {
    return new Sharing(threads, SMALLEST_BLOCK);
  }
}
