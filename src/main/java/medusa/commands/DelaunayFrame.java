package medusa.commands;

import java.util.Arrays;
import java.util.stream.IntStream;
import medusa.delaunay.DelaunayTriangulation;
import medusa.delaunay.ParticleFrame;
import medusa.work.Progress;

/**
 * The triangulation of one frame.
 *
 * @param counts those of the simplices of dimensions 0 to 3
 * @param leftOut the particles that are no vertices of the triangulation
 * @param span the dimension of the convex hull
 * @param seconds what the triangulation took, without counting or listing its simplices
 * @param simplices null unless they are to be listed
 */
record DelaunayFrame(
    ParticleFrame particles,
    int[] counts,
    int[] leftOut,
    int span,
    double seconds,
    DelaunayTriangulation simplices) {
  static final int DIMENSIONS = 4;

  static DelaunayFrame of(ParticleFrame particles, boolean listed, Progress progress) {
    long start = System.nanoTime();
    DelaunayTriangulation triangulation = DelaunayTriangulation.of(particles.cloud(), progress);
    double seconds = 1e-9 * (System.nanoTime() - start);
    int[] counts = new int[DIMENSIONS];
    for (int dimension = 0; dimension <= particles.cloud().dimension(); dimension++) {
      progress.checkCanceled();
      counts[dimension] = triangulation.count(dimension);
    }
    return new DelaunayFrame(
        particles,
        counts,
        IntStream.range(0, particles.size()).filter(i -> !triangulation.isVertex(i)).toArray(),
        (int) Arrays.stream(counts).filter(count -> count > 0).count() - 1,
        seconds,
        listed ? triangulation : null);
  }
}
