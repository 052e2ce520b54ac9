package medusa.tracking.detection;

import medusa.space.Lattice;
import medusa.work.Internal;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** A time series of stacks, which is read one channel of one frame at a time. All count from 0. */
@Internal
public interface FrameSource {
  int frames();

  int channels();

  /**
   * The voxels along x, y and z, starting at 0,0,0. A flat image has one slice. Array and planar
   * images are read fastest.
   */
  RandomAccessibleInterval<? extends RealType<?>> frame(int channel, int frame);

  /** The size of a voxel along x, y and z. */
  double[] voxel();

  /** The space that the image lies in. */
  default Lattice box() {
    return Lattice.NONE;
  }

  /** What to add to a stored value to get the one that the user sees. */
  default double offset() {
    return 0;
  }
}
