package medusa.imagej.viewer;

import java.util.Locale;
import medusa.work.Internal;

/** What the 3D Viewer can show of a movie. */
@Internal
public enum Layer {
  CENTERS,
  TRACKS,
  COMPLEX,
  CELLS,
  IMAGE;

  /** As a macro writes it. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
