package medusa.io.image;

import ij.ImagePlus;
import ij.ImageStack;
import java.util.List;
import java.util.function.Function;
import medusa.work.Progress;
import medusa.work.Workers;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Fraction;

/**
 * An ImageJ image as imglib2 images that share its pixels. A virtual stack loads only the planes
 * that are asked for. Channels, slices and frames count from 0, and values are raw, so those of a
 * signed 16-bit image are 32,768 too high. The image must not be RGB.
 */
final class ImageFrames {
  private final ImageStack stack;
  private final int bits;
  private final int channels;
  private final int slices;
  private final int threads;
  private final Progress progress;

  ImageFrames(ImagePlus image) {
    this(image, 1, Progress.NONE);
  }

  ImageFrames(ImagePlus image, int threads, Progress progress) {
    if (image.getBitDepth() == 24) {
      throw new IllegalArgumentException("An RGB image has no single value per pixel.");
    }
    stack = image.getStack();
    bits = image.getBitDepth();
    channels = image.getNChannels();
    slices = image.getNSlices();
    this.threads = stack instanceof StoredImage.Stack ? threads : 1;
    this.progress = progress;
  }

  /** One channel of one frame, with the axes x, y and z. */
  RandomAccessibleInterval<? extends RealType<?>> frame(int channel, int frame) {
    List<Object> planes =
        Workers.map(
            slices,
            threads,
            progress,
            (slice, shared) -> stack.getPixels(1 + channel + channels * (slice + slices * frame)));
    if (bits == 8) {
      PlanarImg<UnsignedByteType, ByteArray> bytes = planar(planes, p -> new ByteArray((byte[]) p));
      bytes.setLinkedType(new UnsignedByteType(bytes));
      return bytes;
    }
    if (bits == 16) {
      PlanarImg<UnsignedShortType, ShortArray> shorts =
          planar(planes, p -> new ShortArray((short[]) p));
      shorts.setLinkedType(new UnsignedShortType(shorts));
      return shorts;
    }
    PlanarImg<FloatType, FloatArray> floats = planar(planes, p -> new FloatArray((float[]) p));
    floats.setLinkedType(new FloatType(floats));
    return floats;
  }

  private <T extends NativeType<T>, A extends ArrayDataAccess<A>> PlanarImg<T, A> planar(
      List<Object> planes, Function<Object, A> access) {
    long[] size = {stack.getWidth(), stack.getHeight(), slices};
    return new PlanarImg<>(planes.stream().map(access).toList(), size, new Fraction());
  }
}
