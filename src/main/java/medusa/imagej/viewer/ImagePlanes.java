package medusa.imagej.viewer;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** Reads the visible channels of any image, and leaves the image as it is. */
final class ImagePlanes {
  private static final List<Color> RGB = List.of(Color.RED, Color.GREEN, Color.BLUE);

  /** A channel of the image, or one of the three components of a color image. */
  private record Source(int channel, int component, LUT colors) {}

  private final ImageStack stack;
  private final int stackChannels;
  private final int slices;
  private final List<Source> sources = new ArrayList<>();

  ImagePlanes(ImagePlus image, boolean slicesAreTime) {
    stack = detached(image.getStack());
    stackChannels = image.getNChannels();
    slices = slicesAreTime ? 1 : image.getNSlices();
    for (int channel = 0; channel < stackChannels; channel++) {
      if (image.getBitDepth() == 24) {
        for (int component = 0; component < RGB.size(); component++) {
          sources.add(new Source(channel, component, LUT.createLutFromColor(RGB.get(component))));
        }
      } else if (!(image instanceof CompositeImage composite)) {
        sources.add(new Source(channel, 0, image.getProcessor().getLut()));
      } else if (!isSwitchedOff(composite, channel)) {
        sources.add(new Source(channel, 0, composite.getChannelLut(channel + 1)));
      }
    }
  }

  private static boolean isSwitchedOff(CompositeImage image, int channel) {
    boolean[] active = image.getActiveChannels();
    return image.getMode() == IJ.COMPOSITE && channel < active.length && !active[channel];
  }

  /** Closing an image empties its stack, so this one holds on to the pixels, without a copy. */
  private static ImageStack detached(ImageStack stack) {
    if (stack.isVirtual()) {
      return stack;
    }
    ImageStack own = new ImageStack(stack.getWidth(), stack.getHeight());
    for (int plane = 1; plane <= stack.size(); plane++) {
      own.addSlice(null, stack.getPixels(plane));
    }
    return own;
  }

  int width() {
    return stack.getWidth();
  }

  int height() {
    return stack.getHeight();
  }

  int slices() {
    return slices;
  }

  int timePoints() {
    return stack.size() / stackChannels / slices;
  }

  int channels() {
    return sources.size();
  }

  LUT colors(int channel) {
    return sources.get(channel).colors();
  }

  /** The values of a plane, row by row, not to be changed. All indices count from 0. */
  synchronized float[] read(int channel, int slice, int timePoint) {
    Source source = sources.get(channel);
    int index = source.channel() + stackChannels * (slice + slices * timePoint);
    ImageProcessor plane = stack.getProcessor(index + 1);
    return (float[]) plane.toFloat(source.component(), null).getPixels();
  }
}
