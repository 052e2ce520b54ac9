package medusa.io.lineage;

import gnu.trove.map.TObjectIntMap;
import gnu.trove.map.custom_hash.TObjectIntCustomHashMap;
import gnu.trove.strategy.IdentityHashingStrategy;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadLog;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * What an input's rows say of its spots besides their places, until the spots are in tracks: their
 * markers' levels, and which of them {@code --where} leaves out. A spot is looked up by identity,
 * since equal ones may differ in these.
 */
@Internal
public final class SpotColumns {
  private final TObjectIntMap<Spot> rows =
      new TObjectIntCustomHashMap<>(IdentityHashingStrategy.INSTANCE);
  private final BitSet unwanted = new BitSet();

  private final Map<String, LevelColumn> markers = new LinkedHashMap<>();

  /** Null unless the types are the levels of one of the markers. */
  private String typing;

  /**
   * Settles on the markers, once so many rows are read.
   *
   * @param named those of {@code --marker}
   * @param saved those that Medusa wrote, which are dropped unless they hold numbers
   * @param ofTypes the column of {@code --types}, or null
   */
  public void setMarkers(
      List<LevelColumn> named,
      List<LevelColumn> saved,
      LevelColumn ofTypes,
      int count,
      MarkerChoice choice,
      ReadLog log) {
    saved.stream()
        .filter(LevelColumn::holdsNumbers)
        .forEach(column -> markers.put(column.name(), column));
    typing = ofTypes != null && ofTypes.holdsLevels(choice) ? ofTypes.name() : null;
    Map<String, LevelColumn> asked = new LinkedHashMap<>();
    Stream.concat(Stream.ofNullable(typing == null ? null : ofTypes), named.stream())
        .forEach(column -> asked.put(column.name(), column));
    asked.values().forEach(column -> column.check(count, log));
    markers.putAll(asked);
  }

  /** Whether the types are to be cut from levels, so that the spots get none as they are read. */
  public boolean cutsTypes() {
    return typing != null;
  }

  /** The specimens, to which this was attached, with any types that are cut from levels. */
  public List<Tracks> typed(List<Tracks> specimens, MarkerChoice choice, ReadLog log) {
    return typing == null ? specimens : MarkerTypes.cut(specimens, typing, choice, log);
  }

  public void exclude(int row) {
    unwanted.set(row);
  }

  public boolean isWanted(int row) {
    return !unwanted.get(row);
  }

  /** Says which row a spot is from, once all rows are read. */
  public void enter(Spot spot, int row) {
    if (!unwanted.isEmpty() || !markers.isEmpty()) {
      rows.put(spot, row);
    }
  }

  /** Tracks of spots that were entered, with what their rows say. */
  public Tracks attachTo(Tracks tracks) {
    Tracks marked = tracks;
    for (LevelColumn column : markers.values()) {
      marked = marked.withMarker(column.name(), spot -> column.at(rows.get(spot)));
    }
    return unwanted.isEmpty() ? marked : marked.excluding(spot -> unwanted.get(rows.get(spot)));
  }

  /** The error where each condition is met by some row, but none meets all. */
  public static BadInputException noneWanted(ReadLog log) {
    return log.error("no spot meets all conditions of --where at once. Leave one out.");
  }
}
