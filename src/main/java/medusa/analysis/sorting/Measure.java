package medusa.analysis.sorting;

import java.util.Locale;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/** What the timeline tells of a type in a frame. The formulas are in {@code docs/measures.md}. */
@Internal
public enum Measure {
  CLUSTERS("Clusters", Unit.NONE),
  MIXED_CONTACTS("Contacts between types", Unit.NONE),
  SEGREGATION_INDEX("Segregation index", Unit.NONE),
  SEGREGATION_BETWEEN_LINEAGES("Segregation index between lineages", Unit.NONE),
  SAME_TYPE_SHARE("Share of neighbors of the same type", Unit.NONE),
  CONTACT_AREA("Contact area", Unit.AREA),
  MIXED_AREA("Contact area between types", Unit.AREA),
  LARGEST_CLUSTER("Largest cluster", Unit.CELLS),
  MEAN_CLUSTER_SIZE("Mean cluster size", Unit.CELLS),
  VOLUME("Volume", Unit.VOLUME),
  DOMAIN_SIZE("Domain size", Unit.LENGTH),
  FREE_SURFACE("Free surface", Unit.AREA),
  FREE_SURFACE_SHARE("Share of the free surface", Unit.NONE),
  RADIAL_POSITION("Radial position", Unit.NONE),
  CENTROID_OFFSET("Offset of the centroid", Unit.NONE),
  CONTACTS_GAINED("Contacts gained", Unit.NONE),
  CONTACTS_LOST("Contacts lost", Unit.NONE),
  EXCHANGE_RATE("Neighbor exchanges", Unit.RATE),
  /** In the unit of the movie's time, and undefined if that is unknown. */
  TIME("Time", Unit.NONE),
  /** For each unit of the movie's time, and undefined if that is unknown. */
  EXCHANGE_RATE_PER_TIME("Neighbor exchanges", Unit.RATE_IN_TIME);

  private enum Unit {
    NONE,
    CELLS,
    LENGTH,
    AREA,
    VOLUME,
    RATE,
    RATE_IN_TIME
  }

  private final String label;
  private final Unit unit;

  Measure(String label, Unit unit) {
    this.label = label;
    this.unit = unit;
  }

  /** The one of the two rates that plots show. */
  public static Measure exchangeRate(MovieTime time) {
    return time.isKnown() ? EXCHANGE_RATE_PER_TIME : EXCHANGE_RATE;
  }

  /** Its name in the tables. */
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name on an axis, without the unit. */
  public String label() {
    return label;
  }

  /**
   * As in "µm²", or the empty string for a pure number. In the plane, an area is a length and a
   * volume an area.
   *
   * @param length the unit of length, or the empty string if the input states none
   */
  public String unit(String length, int dimension) {
    return unit(length, dimension, MovieTime.FRAMES);
  }

  /** The same for a movie whose times may be known. */
  public String unit(String length, int dimension, MovieTime time) {
    String base = length.isEmpty() ? "units" : length;
    return switch (unit) {
      case NONE -> "";
      case CELLS -> "cells";
      case LENGTH -> base;
      case AREA -> dimension == 2 ? base : base + "²";
      case VOLUME -> base + (dimension == 2 ? "²" : "³");
      case RATE -> "per cell and frame";
      case RATE_IN_TIME -> "per cell and " + time.singular();
    };
  }
}
