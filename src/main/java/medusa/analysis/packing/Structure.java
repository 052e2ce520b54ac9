package medusa.analysis.packing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import medusa.work.Internal;

/** What surrounds a particle. */
@Internal
public enum Structure {
  FCC("FCC", "face-centered cubic (FCC)", 0x009E73),
  HCP("HCP", "hexagonal close-packed (HCP)", 0xD55E00),
  BCC("BCC", "body-centered cubic (BCC)", 0x0072B2),

  /** Of disks in a plane. */
  HEXAGONAL("hexagonal", "hexagonal", 0x009E73),
  OTHER("other", "other", 0xA8A8A8),

  /** Not judged, since some of its surroundings are missing. */
  SURFACE("surface", "surface", 0xD5DEEA);

  private final String label;
  private final String term;
  private final int rgb;

  Structure(String label, String term, int rgb) {
    this.label = label;
    this.term = term;
    this.rgb = rgb;
  }

  /** The crystals that are looked for. */
  public static List<Structure> crystals(int dimension) {
    return dimension == 2 ? List.of(HEXAGONAL) : List.of(FCC, HCP, BCC);
  }

  /** Those, and then the rest. */
  public static List<Structure> all(int dimension) {
    return Stream.concat(crystals(dimension).stream(), Stream.of(OTHER, SURFACE)).toList();
  }

  public boolean isCrystal() {
    return this != OTHER && this != SURFACE;
  }

  /** Spelled out, as a sentence first gives it. */
  public String term() {
    return term;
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
