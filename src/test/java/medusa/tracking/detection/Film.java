package medusa.tracking.detection;

import java.util.function.BiFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** A movie of cubic voxels whose images come from a function of the channel and the frame. */
record Film(
    int channels,
    int frames,
    BiFunction<Integer, Integer, RandomAccessibleInterval<? extends RealType<?>>> images)
    implements FrameSource {

  static Film ofChannels(Scene... scenes) {
    return new Film(scenes.length, 1, (channel, frame) -> scenes[channel].frame(0, 0));
  }

  static Film ofFrames(Scene... scenes) {
    return new Film(1, scenes.length, (channel, frame) -> scenes[frame].frame(0, 0));
  }

  @Override
  public RandomAccessibleInterval<? extends RealType<?>> frame(int channel, int frame) {
    return images.apply(channel, frame);
  }

  @Override
  public double[] voxel() {
    return new double[] {1, 1, 1};
  }
}
