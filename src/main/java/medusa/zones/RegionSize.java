package medusa.zones;

import medusa.work.Internal;

/**
 * The measures of a cell, a piece or a zone. Those of an unbounded one are infinite, but for the
 * area on walls, which is then not known.
 *
 * @param surface all of it, with the parts on balls and on walls
 */
@Internal
public record RegionSize(double volume, double surface, double freeSurface, double wallSurface) {
  static final RegionSize EMPTY = new RegionSize(0, 0, 0, 0);
  static final RegionSize UNBOUNDED =
      new RegionSize(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, Double.NaN);

  RegionSize plus(RegionSize other) {
    return new RegionSize(
        volume + other.volume,
        surface + other.surface,
        freeSurface + other.freeSurface,
        wallSurface + other.wallSurface);
  }

  public boolean isBounded() {
    return Double.isFinite(volume);
  }
}
