package medusa.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Plot;
import medusa.work.Internal;

/** The active image, but for plots, which ImageJ counts as images and which results open. */
@Internal
public final class ActiveImage {
  private static final String DRAWN = "medusa.drawn";

  private static volatile int lastId;

  private ActiveImage() {}

  /** Behind a plot, the image that was used last, or else the newest. Null if there is none. */
  public static ImagePlus find() {
    ImagePlus image = WindowManager.getCurrentImage();
    if (isPlot(image)) {
      image = WindowManager.getImage(lastId);
      for (int number = WindowManager.getImageCount(); number > 0 && image == null; number--) {
        ImagePlus other = WindowManager.getImage(number);
        image = isPlot(other) ? null : other;
      }
    }
    if (image != null) {
      lastId = image.getID();
    }
    return image;
  }

  static boolean isPlot(ImagePlus image) {
    return image != null
        && (image.getProperty(Plot.PROPERTY_KEY) != null || image.getProperty(DRAWN) != null);
  }

  /** Opens a picture of results, which like a plot is never taken for the next input. */
  public static void showAsPlot(ImagePlus picture) {
    picture.setProperty(DRAWN, true);
    picture.setTitle(WindowManager.makeUniqueName(picture.getTitle()));
    picture.show();
  }
}
