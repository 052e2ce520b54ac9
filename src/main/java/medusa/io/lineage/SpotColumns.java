package medusa.io.lineage;

import gnu.trove.map.TObjectIntMap;
import gnu.trove.map.custom_hash.TObjectIntCustomHashMap;
import gnu.trove.strategy.IdentityHashingStrategy;
import java.util.BitSet;
import medusa.io.reading.ReadLog;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * What an input's rows say of its spots besides their places, until the spots are in tracks: which
 * of them {@code --where} leaves out. A spot is looked up by identity, since equal ones may differ.
 */
@Internal
public final class SpotColumns {
  private final TObjectIntMap<Spot> rows =
      new TObjectIntCustomHashMap<>(IdentityHashingStrategy.INSTANCE);
  private final BitSet unwanted = new BitSet();

  public void exclude(int row) {
    unwanted.set(row);
  }

  public boolean isWanted(int row) {
    return !unwanted.get(row);
  }

  /** Says which row a spot is from, once all rows are read. */
  public void enter(Spot spot, int row) {
    if (!unwanted.isEmpty()) {
      rows.put(spot, row);
    }
  }

  /** Tracks of spots that were entered, with what their rows say. */
  public Tracks attachTo(Tracks tracks) {
    return unwanted.isEmpty() ? tracks : tracks.excluding(spot -> unwanted.get(rows.get(spot)));
  }

  /** The error where each condition is met by some row, but none meets all. */
  public static BadInputException noneWanted(ReadLog log) {
    return log.error("no spot meets all conditions of --where at once. Leave one out.");
  }
}
