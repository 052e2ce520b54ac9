package medusa.imagej.windows;

import ij.ImagePlus;
import java.awt.Rectangle;
import java.util.concurrent.atomic.AtomicBoolean;
import medusa.imagej.viewer.Focus;
import medusa.imagej.viewer.ViewOptions;
import medusa.imagej.viewer.Viewer3D;
import medusa.work.Progress;

/** The one 3D Viewer of a result, which can be closed and opened again. */
final class ViewerLink {
  private final ShownResult result;
  private final Focus focus;
  private final AtomicBoolean opening = new AtomicBoolean();
  private volatile ViewOptions options = ViewOptions.DEFAULT;
  private volatile Viewer3D viewer;
  private volatile boolean closed;

  ViewerLink(ShownResult result, Focus focus) {
    this.result = result;
    this.focus = focus;
  }

  ViewOptions options() {
    return options;
  }

  boolean isOpen() {
    return viewer != null && viewer.isOpen();
  }

  void use(ViewOptions next) {
    options = next;
  }

  /** Opens it, or brings it to the front. Not for the event thread. */
  Viewer3D show(ImagePlus imageOrNull, Rectangle bounds, Progress progress) {
    if (opening.getAndSet(true)) {
      return null;
    }
    try {
      if (isOpen()) {
        viewer.toFront();
        return viewer;
      }
      String title = "Medusa: " + result.analysis().title();
      viewer =
          Viewer3D.show(
              title,
              result.analysis().replay(),
              imageOrNull,
              result.voxel(),
              focus,
              options,
              progress);
      if (closed) {
        viewer.close();
      } else {
        viewer.setBounds(bounds);
      }
      return viewer;
    } finally {
      opening.set(false);
    }
  }

  void close() {
    closed = true;
    if (viewer != null) {
      viewer.close();
    }
  }
}
