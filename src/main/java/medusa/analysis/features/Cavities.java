package medusa.analysis.features;

import java.util.stream.IntStream;
import medusa.spacetime.Medusa;
import medusa.work.Internal;

/** Counts the voids that the balls close in. */
@Internal
public final class Cavities {
  private Cavities() {}

  /** Unlike a Betti number, this leaves out what winds around a periodic box. */
  public static int count(Medusa medusa, int frame) {
    if (!medusa.lattice().isPeriodic()) {
      return medusa.homology().betti(medusa.dimension() - 1, medusa.trajectories().frameAt(frame));
    }
    VoidPartition voids = new VoidPartition(medusa.staticComplex(frame), null, FrameComplex.ALL);
    return (int) IntStream.range(0, voids.count()).filter(voids::isBounded).count();
  }
}
