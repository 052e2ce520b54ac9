package medusa.io.image;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.io.FileInfo;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.util.List;
import java.util.Objects;
import medusa.io.reading.ReadLog;
import medusa.io.tiff.PixelType;

/**
 * An image of which only the header has been read.
 *
 * @param axes of the pages and their samples together
 * @param calibration with a depth of NaN where the file does not state one
 * @param color whether the samples of a page are red, green and blue
 */
record StoredImage(
    PageSource pages, ImageAxes axes, Calibration calibration, Channels channels, boolean color) {
  static final int MOST_PLANES = 2_000_000;

  private static final List<String> COLORS = List.of("red", "green", "blue");

  /** Each list is either empty or has an entry for every channel. */
  record Channels(List<String> names, List<LUT> colors) {
    static final Channels PLAIN = new Channels(List.of(), List.of());
  }

  static void checkPlaneCount(double planes, ReadLog log) {
    if (planes > MOST_PLANES) {
      throw log.error(
          "it has more than the limit of %,d planes. Split the movie in time.", MOST_PLANES);
    }
  }

  /**
   * Turns red, green and blue into channels of those names, or into one channel if all three are
   * equal.
   */
  StoredImage withColorsAsChannels(ReadLog log) {
    if (!color) {
      return this;
    }
    if (!isGray()) {
      boolean named = channels.names.isEmpty() && axes.size(ImageAxes.CHANNEL) == COLORS.size();
      Channels colors = named ? new Channels(COLORS, List.of()) : channels;
      return new StoredImage(pages, axes, calibration, colors, false);
    }
    log.note("The image is gray though saved in color, so it counts as one channel.");
    PageSource gray =
        new PageSource(
            pages.width(), pages.height(), pages.type(), pages.count(), 1, pages.reader());
    ImageAxes ofPages = new ImageAxes(axes.list().subList(0, axes.list().size() - 1));
    return new StoredImage(gray, ofPages, calibration, Channels.PLAIN, false);
  }

  private boolean isGray() {
    for (int page = 0; page < pages.count(); page++) {
      Object[] planes = pages.reader().apply(page);
      if (!Objects.deepEquals(planes[0], planes[1]) || !Objects.deepEquals(planes[0], planes[2])) {
        return false;
      }
    }
    return true;
  }

  /** A virtual hyperstack, whose slice labels are the names of its channels. */
  ImagePlus toImagePlus(String title) {
    int count = axes.size(ImageAxes.CHANNEL);
    ImagePlus image = new ImagePlus(title, new Stack(this));
    image.setDimensions(count, axes.size(ImageAxes.DEPTH), axes.size(ImageAxes.TIME));
    Calibration scale = VoxelSize.inOneUnit(calibration, image.getNSlices() > 1);
    if (pages.type() == PixelType.SIGNED_SHORT) {
      scale.setSigned16BitCalibration();
    }
    image.setCalibration(scale);
    if (count == 1) {
      return image;
    }
    if (channels.colors.size() == count) {
      FileInfo info = new FileInfo();
      info.channelLuts = channels.colors.stream().map(LUT::getBytes).toArray(byte[][]::new);
      image.setFileInfo(info);
    }
    return new CompositeImage(image, IJ.COMPOSITE);
  }

  /**
   * Unlike ImageJ's own virtual stacks, it opens no dialog, gives no blank plane for a damaged one,
   * and may be read by several threads.
   */
  static final class Stack extends VirtualStack {
    private final PageSource pages;
    private final ImageAxes axes;
    private final Channels channels;

    private Stack(StoredImage image) {
      super(image.pages.width(), image.pages.height());
      pages = image.pages;
      axes = image.axes;
      channels = image.channels;
      setBitDepth(pages.type().bits);
    }

    @Override
    public int getSize() {
      return pages.count() * pages.samples();
    }

    @Override
    public int size() {
      return getSize();
    }

    @Override
    public String getSliceLabel(int n) {
      List<String> names = channels.names;
      return names.size() == axes.size(ImageAxes.CHANNEL)
          ? names.get((n - 1) % names.size())
          : null;
    }

    @Override
    public Object getPixels(int n) {
      return pages.plane(axes.stored(n - 1));
    }

    @Override
    public ImageProcessor getProcessor(int n) {
      LUT colors = channels.colors.size() == 1 ? channels.colors.get(0) : null;
      return pages.type().processor(getPixels(n), getWidth(), getHeight(), colors);
    }
  }
}
