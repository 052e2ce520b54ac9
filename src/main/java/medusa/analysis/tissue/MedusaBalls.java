package medusa.analysis.tissue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.kinetic.StaticTriangulator;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.voronoi.Balls;
import medusa.work.Internal;

/** The cells of a medusa's frames: without lone spots, and with the gaps of tracks filled in. */
@Internal
public final class MedusaBalls {
  private MedusaBalls() {}

  public static List<Balls> of(StaticTriangulator movie) {
    return IntStream.range(0, movie.trajectories().frameCount())
        .mapToObj(frame -> in(movie, frame))
        .toList();
  }

  /** In the order of their trajectories. The frame is counted among those that hold a spot. */
  public static Balls in(StaticTriangulator movie, int frame) {
    Trajectories all = movie.trajectories();
    int number = all.frameNumber(frame);
    int[] cells = movie.cells(number);
    List<Trajectory> present = Arrays.stream(cells).mapToObj(all::get).toList();
    double[] centers = new double[3 * cells.length];
    Arrays.setAll(centers, i -> present.get(i / 3).coordinate(frame, 0, i % 3));
    return new Balls(
        number,
        movie.flatAxis(),
        movie.radius(number),
        centers,
        present.stream().map(Trajectory::track).toList(),
        present.stream().map(Trajectory::type).toList(),
        all.radii(cells, frame),
        all.lattice());
  }
}
