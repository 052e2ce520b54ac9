package medusa.io.tiff;

import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.ColorModel;
import medusa.work.Internal;

/** How ImageJ holds a plane of gray values. */
@Internal
public enum PixelType {
  BYTE(8),
  SHORT(16),
  /** Each value is held 32,768 too high. */
  SIGNED_SHORT(16),
  FLOAT(32);

  public final int bits;

  PixelType(int bits) {
    this.bits = bits;
  }

  public Object newPlane(int pixels) {
    return switch (this) {
      case BYTE -> new byte[pixels];
      case SHORT, SIGNED_SHORT -> new short[pixels];
      case FLOAT -> new float[pixels];
    };
  }

  /** The least type that holds the values of both. */
  public PixelType with(PixelType other) {
    if (this == other) {
      return this;
    }
    return ordinal() <= SHORT.ordinal() && other.ordinal() <= SHORT.ordinal() ? SHORT : FLOAT;
  }

  /** Converts a plane of this type to a wider type, as {@link #with} gives it. */
  public Object widen(Object plane, int width, int height, PixelType wider) {
    if (wider == this) {
      return plane;
    }
    ImageProcessor values = processor(plane, width, height, null);
    if (wider == SHORT) {
      return values.convertToShort(false).getPixels();
    }
    values = values.convertToFloat();
    values.add(this == SIGNED_SHORT ? Short.MIN_VALUE : 0);
    return values.getPixels();
  }

  public ImageProcessor processor(Object plane, int width, int height, ColorModel colors) {
    return switch (this) {
      case BYTE -> new ByteProcessor(width, height, (byte[]) plane, colors);
      case SHORT, SIGNED_SHORT -> new ShortProcessor(width, height, (short[]) plane, colors);
      case FLOAT -> new FloatProcessor(width, height, (float[]) plane, colors);
    };
  }
}
