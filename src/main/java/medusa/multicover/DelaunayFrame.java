package medusa.multicover;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import medusa.delaunay.DelaunayTriangulation;
import medusa.delaunay.ParticleFrame;
import medusa.delaunay.Sharing;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * The triangulation of one frame.
 *
 * @param counts those of the simplices of dimensions 0 to 3
 * @param leftOut the particles that are no vertices of the triangulation
 * @param span the dimension of the convex hull
 * @param seconds what the triangulation took, without counting or listing its simplices
 * @param simplices the points of those of a dimension, or null unless they are to be listed
 * @param sides for the same simplices, as {@link DelaunayTriangulation#sides} gives them
 */
@Internal
public record DelaunayFrame(
    ParticleFrame particles,
    int[] counts,
    int[] leftOut,
    int span,
    double seconds,
    IntFunction<int[]> simplices,
    IntFunction<double[]> sides) {
  public static final int DIMENSIONS = 4;

  public static DelaunayFrame of(
      ParticleFrame particles, boolean listed, int threads, Progress progress) {
    long start = System.nanoTime();
    DelaunayTriangulation triangulation =
        DelaunayTriangulation.of(particles.cloud(), Sharing.among(threads), progress);
    double seconds = 1e-9 * (System.nanoTime() - start);
    int[] counts =
        Workers.map(DIMENSIONS, threads, progress, (d, own) -> triangulation.count(d)).stream()
            .mapToInt(Integer::intValue)
            .toArray();
    return new DelaunayFrame(
        particles,
        counts,
        triangulation.leftOut().stream().toArray(),
        (int) Arrays.stream(counts).filter(count -> count > 0).count() - 1,
        seconds,
        listed ? triangulation::simplices : null,
        listed ? triangulation::sides : null);
  }

  /** The alpha complex of a radius, which is the mosaic of order 1 up to it. */
  public DelaunayFrame within(double radius, int threads, Progress progress) {
    Mosaic alpha =
        Mosaic.ofOrder(RhomboidTiling.of(particles.cloud(), 1, radius, threads, progress), 1);
    int[] sizes = IntStream.range(0, DIMENSIONS).map(alpha::size).toArray();
    IntFunction<int[]> points =
        d ->
            IntStream.range(0, sizes[d])
                .flatMap(cell -> Arrays.stream(d == 0 ? alpha.inside(0, cell) : alpha.on(d, cell)))
                .toArray();
    int space = particles.cloud().dimension();
    IntFunction<double[]> vectors =
        d ->
            IntStream.range(0, sizes[d])
                .mapToObj(cell -> alpha.sides(d, cell))
                .flatMapToDouble(
                    own ->
                        IntStream.range(0, own.length)
                            .filter(i -> i % 3 < space)
                            .mapToDouble(i -> own[i]))
                .toArray();
    boolean listed = simplices != null;
    return new DelaunayFrame(
        particles, sizes, leftOut, span, seconds, listed ? points : null, listed ? vectors : null);
  }
}
