package medusa.tracks;

import gnu.trove.map.custom_hash.TObjectDoubleCustomHashMap;
import gnu.trove.strategy.IdentityHashingStrategy;
import medusa.work.Internal;

/**
 * Collects the radii of spots that are not yet in tracks. A spot is looked up by identity, since
 * two equal spots may differ in radius.
 */
@Internal
public final class SpotRadii {
  private final TObjectDoubleCustomHashMap<Spot> radii =
      new TObjectDoubleCustomHashMap<>(IdentityHashingStrategy.INSTANCE, 10, 0.5f, Double.NaN);

  public static boolean isRadius(double value) {
    return value >= 0 && value <= Tracks.LARGEST_RADIUS;
  }

  /** Makes room for so many more spots. */
  public void reserve(int spots) {
    radii.ensureCapacity(spots);
  }

  /** A value that is no radius counts as unknown. */
  public void put(Spot spot, double radius) {
    if (isRadius(radius)) {
      radii.put(spot, radius);
    }
  }

  /** The tracks with the radii of their spots, or without any if none is known. */
  public Tracks attachTo(Tracks tracks, boolean ofSpots) {
    return radii.isEmpty() ? tracks : tracks.withRadii(radii::get, ofSpots);
  }
}
