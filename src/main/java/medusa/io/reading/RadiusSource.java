package medusa.io.reading;

import medusa.work.Internal;

/**
 * Where the radii of imported tracks come from. It decides whether the commands on point sets use
 * them unasked.
 *
 * @param flaw a sentence on the place and the fault of the input's first bad radius, or empty
 */
@Internal
public record RadiusSource(Origin origin, String flaw) {
  public static final RadiusSource ESTIMATED = new RadiusSource(Origin.ESTIMATED, "");
  public static final RadiusSource DERIVED = new RadiusSource(Origin.DERIVED, "");

  /** How directly the input gives the radii. */
  @Internal
  public enum Origin {
    /** As the radii or diameters of balls. */
    STATED,
    /** As a detector's estimates. */
    ESTIMATED,
    /** Only through areas, volumes or labels, which need not be those of balls; or not at all. */
    DERIVED
  }
}
