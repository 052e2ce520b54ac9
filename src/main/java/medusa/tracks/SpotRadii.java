package medusa.tracks;

import gnu.trove.map.custom_hash.TObjectDoubleCustomHashMap;
import gnu.trove.strategy.IdentityHashingStrategy;
import medusa.work.Internal;

/**
 * The radii that an input gives its spots. A spot is looked up by identity, since two equal spots
 * may differ in radius.
 */
@Internal
public final class SpotRadii {
  /** As for coordinates, so that products of lengths stay within the range of a double. */
  private static final double LARGEST = 1e50;

  private final TObjectDoubleCustomHashMap<Spot> radii =
      new TObjectDoubleCustomHashMap<>(IdentityHashingStrategy.INSTANCE, 10, 0.5f, Double.NaN);
  private final boolean estimated;
  private final String flaw;

  /**
   * Starts empty.
   *
   * @param estimated whether a detector estimated the radii
   * @param flaw a sentence on the place and the fault of the input's first bad radius, or empty
   */
  public SpotRadii(boolean estimated, String flaw) {
    this.estimated = estimated;
    this.flaw = flaw;
  }

  public static SpotRadii none() {
    return new SpotRadii(false, "");
  }

  public static boolean isRadius(double value) {
    return value >= 0 && value <= LARGEST;
  }

  /** Makes room for so many more spots. */
  public void reserve(int spots) {
    radii.ensureCapacity(spots);
  }

  public void put(Spot spot, double radius) {
    radii.put(spot, radius);
  }

  /** In calibrated units, or NaN if the spot has none. It may fail {@link #isRadius}. */
  public double of(Spot spot) {
    return radii.get(spot);
  }

  public boolean isEmpty() {
    return radii.isEmpty();
  }

  public boolean estimated() {
    return estimated;
  }

  public String flaw() {
    return flaw;
  }
}
