package medusa.io.image;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import ij.process.LUT;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import medusa.io.image.StoredImage.Channels;
import medusa.io.reading.ReadLog;
import medusa.io.tiff.PixelType;
import medusa.work.Internal;

/**
 * A view of an image, with its colors as channels and under the axes that the user names. The
 * original is not changed.
 */
@Internal
public final class ImageView {
  private final ImagePlus image;
  private final ImageAxes axes;
  private final int samples;

  private ImageView(ImagePlus image, ImageAxes axes, int samples) {
    this.image = image;
    this.axes = axes;
    this.samples = samples;
  }

  /** Opens a file or folder, as {@link #of} takes an open image. */
  public static ImageView open(Path path, String text, ReadLog log) {
    return open(path, text, null, log);
  }

  /** The same for the series that {@code --series} names, or the first if that is blank. */
  public static ImageView open(Path path, String text, String series, ReadLog log) {
    ReadLog opening = new ReadLog(path.toString(), "line");
    ImagePlus image = ImageFiles.open(path, series, opening);
    if (!text.isBlank()) {
      opening.forgetGuessedAxes();
    }
    log.merge(opening);
    return of(image, text, log);
  }

  /** The text is that of {@code --axes}, or blank for the image's own axes. */
  public static ImageView of(ImagePlus original, String text, ReadLog log) {
    ImageAxes own =
        ImageAxes.standard(original.getNFrames(), original.getNSlices(), original.getNChannels());
    boolean color = original.getBitDepth() == 24;
    if (!color && text.isBlank()) {
      return new ImageView(original, own, 1);
    }
    PageSource pages = pages(original);
    StoredImage stored =
        new StoredImage(
                pages,
                own.then(ImageAxes.CHANNEL, pages.samples()),
                original.getCalibration(),
                color ? Channels.PLAIN : channels(original),
                color)
            .withColorsAsChannels(log);
    ImageAxes axes = text.isBlank() ? stored.axes() : stored.axes().renamed(text, log);
    boolean same = axes.size(ImageAxes.CHANNEL) == stored.axes().size(ImageAxes.CHANNEL);
    Channels channels = same ? stored.channels() : Channels.PLAIN;
    ImagePlus view =
        new StoredImage(stored.pages(), axes, stored.calibration(), channels, false)
            .toImagePlus(original.getTitle());
    view.setProperty(ImageFiles.SERIES, original.getProperty(ImageFiles.SERIES));
    return new ImageView(view, axes, stored.pages().samples());
  }

  private static Channels channels(ImagePlus image) {
    List<LUT> colors =
        image instanceof CompositeImage composite
            ? List.of(composite.getLuts())
            : List.of(image.getProcessor().getLut());
    return new Channels(ChannelNames.of(image), colors);
  }

  private static PageSource pages(ImagePlus image) {
    int width = image.getWidth();
    int height = image.getHeight();
    int count = image.getStackSize();
    IntFunction<Object> planes = planes(image.getStack());
    if (image.getBitDepth() == 24) {
      IntFunction<Object[]> colors =
          page -> {
            byte[][] rgb = new byte[3][width * height];
            int[] packed = (int[]) planes.apply(page);
            new ColorProcessor(width, height, packed).getRGB(rgb[0], rgb[1], rgb[2]);
            return rgb;
          };
      return new PageSource(width, height, PixelType.BYTE, count, 3, colors);
    }
    PixelType type =
        switch (image.getBitDepth()) {
          case 8 -> PixelType.BYTE;
          case 16 -> PixelType.SHORT;
          default -> PixelType.FLOAT;
        };
    return new PageSource(width, height, type, count, 1, page -> new Object[] {planes.apply(page)});
  }

  private static IntFunction<Object> planes(ImageStack stack) {
    if (stack instanceof StoredImage.Stack) {
      return plane -> stack.getPixels(plane + 1);
    }
    if (stack.isVirtual()) {
      return plane -> {
        synchronized (stack) {
          return stack.getPixels(plane + 1);
        }
      };
    }
    // The arrays are held here, since closing an image's window empties its stack.
    Object[] arrays = Arrays.copyOf(stack.getImageArray(), stack.size());
    return plane -> arrays[plane];
  }

  /** The view as an image of 8, 16 or 32 bits. */
  public ImagePlus image() {
    return image;
  }

  /** The frame, from 0, in which the original's plane of this number, from 1, lies. */
  public int frameOf(int plane) {
    return axes.position(ImageAxes.TIME, (plane - 1) * samples);
  }

  /** As {@link #frameOf}, for the slice. */
  public int sliceOf(int plane) {
    return axes.position(ImageAxes.DEPTH, (plane - 1) * samples);
  }
}
