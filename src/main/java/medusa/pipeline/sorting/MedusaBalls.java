package medusa.pipeline.sorting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.spacetime.Medusa;
import medusa.voronoi.Balls;

/** The cells of a medusa's frames: without lone spots, and with the gaps of tracks filled in. */
final class MedusaBalls {
  private MedusaBalls() {}

  static List<Balls> of(Medusa medusa) {
    Trajectories all = medusa.trajectories();
    int flatAxis = medusa.triangulator().flatAxis();
    List<Balls> frames = new ArrayList<>();
    for (int frame = 0; frame < all.frameCount(); frame++) {
      int index = frame;
      int number = all.frameNumber(frame);
      int[] cells = medusa.triangulator().cells(number);
      List<Trajectory> present = Arrays.stream(cells).mapToObj(all::get).toList();
      double[] centers = new double[3 * cells.length];
      Arrays.setAll(centers, i -> present.get(i / 3).coordinate(index, 0, i % 3));
      frames.add(
          new Balls(
              number,
              flatAxis,
              medusa.radius(number),
              centers,
              present.stream().map(Trajectory::track).toList(),
              present.stream().map(Trajectory::type).toList(),
              all.radii(cells, frame),
              all.lattice()));
    }
    return frames;
  }
}
