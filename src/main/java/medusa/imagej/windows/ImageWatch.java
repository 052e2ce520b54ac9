package medusa.imagej.windows;

import ij.ImageListener;
import ij.ImagePlus;
import java.awt.EventQueue;

/** Tells on the event thread when one image is drawn anew, and when it is closed. */
record ImageWatch(ImagePlus image, Runnable updated, Runnable closed) implements ImageListener {
  ImageWatch start() {
    ImagePlus.addImageListener(this);
    return this;
  }

  void stop() {
    ImagePlus.removeImageListener(this);
  }

  @Override
  public void imageOpened(ImagePlus other) {}

  @Override
  public void imageUpdated(ImagePlus other) {
    if (other == image) {
      updated.run();
    }
  }

  @Override
  public void imageClosed(ImagePlus other) {
    if (other == image) {
      // A listener that removed itself during this call would make ImageJ skip the next one.
      EventQueue.invokeLater(closed);
    }
  }
}
