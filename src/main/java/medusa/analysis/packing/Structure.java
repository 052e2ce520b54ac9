package medusa.analysis.packing;

import java.util.Locale;
import medusa.work.Internal;

/** What surrounds a particle. */
@Internal
public enum Structure {
  FCC("FCC", 0x009E73),
  HCP("HCP", 0xD55E00),
  OTHER("other", 0xA8A8A8),

  /** Not judged, since some of its surroundings are missing. */
  SURFACE("surface", 0xD5DEEA);

  private final String label;
  private final int rgb;

  Structure(String label, int rgb) {
    this.label = label;
    this.rgb = rgb;
  }

  /** As a legend gives it. */
  public String label() {
    return label;
  }

  /** As a table gives it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public int rgb() {
    return rgb;
  }
}
