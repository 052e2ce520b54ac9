package medusa.imagej.windows;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.List;
import medusa.imagej.viewer.DrawnShape;

/** Draws on an image beside whatever else its overlay holds. For the event thread. */
final class OwnOverlay {
  private final ImagePlus image;
  private List<Roi> drawn = List.of();
  private Overlay host;
  private boolean touched;
  private boolean wasHidden;

  OwnOverlay(ImagePlus image) {
    this.image = image;
  }

  /** Replaces what was drawn before. */
  void draw(List<Roi> rois) {
    if (rois.isEmpty() && !touched) {
      return;
    }
    // At first the drawing must show. Later it stays hidden if the user hides it.
    boolean hidden = touched && image.getHideOverlay();
    wasHidden |= !touched && image.getHideOverlay();
    touched = true;
    removeOwn();
    host = image.getOverlay() == null ? new Overlay() : image.getOverlay();
    drawn = rois;
    rois.forEach(host::add);
    image.setOverlay(host);
    image.setHideOverlay(hidden);
  }

  /** Leaves the overlay as it was, with what the user has added meanwhile. */
  void clear() {
    if (touched) {
      removeOwn();
      Overlay overlay = image.getOverlay();
      image.setOverlay(overlay == host && host.size() == 0 ? null : overlay);
      image.setHideOverlay(wasHidden);
    }
    drawn = List.of();
    touched = false;
    wasHidden = false;
  }

  private void removeOwn() {
    DrawnShape.deselect(image);
    for (int i = host == null ? -1 : host.size() - 1; i >= 0; i--) {
      Roi roi = host.get(i);
      // Roi.equals compares only bounds and length.
      if (drawn.stream().anyMatch(own -> own == roi)) {
        host.remove(i);
      }
    }
  }
}
