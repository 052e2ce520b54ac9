package medusa.io.image;

import java.util.function.IntFunction;
import medusa.io.tiff.PixelType;

/**
 * The pages of an image file or folder. All have one size, and each is decoded when it is asked
 * for, on any thread.
 *
 * @param samples the planes in a page, such as 3 for red, green and blue
 * @param reader gives the planes of a page, counted from 0, as arrays of the pixel type
 */
record PageSource(
    int width, int height, PixelType type, int count, int samples, IntFunction<Object[]> reader) {
  /** The same arrays, read as another pixel type. */
  PageSource as(PixelType other) {
    return new PageSource(width, height, other, count, samples, reader);
  }

  /** Planes count from 0, through the samples of one page after another. */
  Object plane(int number) {
    return reader.apply(number / samples)[number % samples];
  }
}
