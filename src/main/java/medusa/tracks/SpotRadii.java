package medusa.tracks;

import gnu.trove.map.TObjectDoubleMap;
import gnu.trove.map.custom_hash.TObjectDoubleCustomHashMap;
import gnu.trove.strategy.IdentityHashingStrategy;
import medusa.work.Internal;

/**
 * The radii that an input gives its spots. They go by the very object, since two equal spots may
 * differ in radius.
 */
@Internal
public final class SpotRadii {
  private final TObjectDoubleMap<Spot> radii =
      new TObjectDoubleCustomHashMap<>(IdentityHashingStrategy.INSTANCE, 10, 0.5f, Double.NaN);
  private final boolean estimated;

  /**
   * Holds none yet.
   *
   * @param estimated whether they are a detector's
   */
  public SpotRadii(boolean estimated) {
    this.estimated = estimated;
  }

  public static SpotRadii none() {
    return new SpotRadii(false);
  }

  public void put(Spot spot, double radius) {
    radii.put(spot, radius);
  }

  /** In calibrated units, or NaN if the spot has none. */
  public double of(Spot spot) {
    return radii.get(spot);
  }

  public boolean isEmpty() {
    return radii.isEmpty();
  }

  public boolean estimated() {
    return estimated;
  }
}
