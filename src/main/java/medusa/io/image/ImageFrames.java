package medusa.io.image;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import medusa.work.Internal;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/**
 * An ImageJ image as imglib2 images that share its pixels. A virtual stack loads only the planes
 * that are asked for. Channels, slices and frames count from 0, and values are raw, so those of a
 * signed 16-bit image are 32,768 too high. The image must not be RGB.
 */
@Internal
public final class ImageFrames {
  private final ImagePlus image;

  public ImageFrames(ImagePlus image) {
    if (image.getBitDepth() == 24) {
      throw new IllegalArgumentException("An RGB image has no single value per pixel.");
    }
    this.image = image;
  }

  /** One channel of one frame, with the axes x, y and z. */
  public RandomAccessibleInterval<? extends RealType<?>> frame(int channel, int frame) {
    int width = image.getWidth();
    int height = image.getHeight();
    return switch (image.getBitDepth()) {
      case 8 -> stack(channel, frame, p -> ArrayImgs.unsignedBytes((byte[]) p, width, height));
      case 16 -> stack(channel, frame, p -> ArrayImgs.unsignedShorts((short[]) p, width, height));
      default -> stack(channel, frame, p -> ArrayImgs.floats((float[]) p, width, height));
    };
  }

  private <T> RandomAccessibleInterval<T> stack(
      int channel, int frame, Function<Object, RandomAccessibleInterval<T>> wrap) {
    List<RandomAccessibleInterval<T>> planes = new ArrayList<>();
    for (int slice = 0; slice < image.getNSlices(); slice++) {
      int index = image.getStackIndex(channel + 1, slice + 1, frame + 1);
      planes.add(wrap.apply(image.getStack().getPixels(index)));
    }
    return Views.stack(planes);
  }
}
