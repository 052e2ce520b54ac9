package medusa.analysis.tissue;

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
    double[] centers = new double[3 * cells.length];
    String[] tracks = new String[cells.length];
    String[] types = new String[cells.length];
    for (int i = 0; i < cells.length; i++) {
      Trajectory cell = all.get(cells[i]);
      System.arraycopy(cell.place(frame, 0), 0, centers, 3 * i, 3);
      tracks[i] = cell.track();
      types[i] = cell.type();
    }
    return new Balls(
        number,
        movie.flatAxis(),
        movie.radius(number),
        centers,
        List.of(tracks),
        List.of(types),
        all.radii(cells, frame),
        all.lattice(frame));
  }
}
