package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;
import static medusa.io.table.TextColumn.EMPTY;
import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import medusa.io.lineage.TrackNames;
import medusa.io.reading.ReadLog;
import medusa.tracks.Spot;
import medusa.tracks.Track;

/** Builds tracks from rows that name their track, and perhaps its parent, once in a frame. */
final class NamedTracks {
  private final SpotTable table;
  private final IntFunction<Spot> spots;
  private final RowGroups groups;
  private final TextColumn column;
  private final ReadLog log;

  /** For each track, 1 if its first row only repeats a spot of its mother, else 0. */
  private final int[] skipped;

  /** For each mother that outlasts a division, the names of her later pieces by first frame. */
  private final Map<Integer, NavigableMap<Integer, String>> cuts = new HashMap<>();

  NamedTracks(SpotTable table, IntFunction<Spot> spots, RowGroups groups, ReadLog log) {
    this.table = table;
    this.spots = spots;
    this.groups = groups;
    this.column = groups.names();
    this.log = log;
    skipped = new int[column.codeCount()];
  }

  /** The parent column may be null. Rows without a name are left out. */
  List<Track> build(TextColumn parentColumn) {
    int[] codes = groups.codesByName();
    TrackNames trackNames = new TrackNames(column.names());
    int[] mothers =
        parentColumn == null
            ? new int[column.codeCount()]
            : new ParentResolver(table, spots, groups, parentColumn, "track", log).resolve();
    skipCopies(codes, mothers);
    findCuts(codes, mothers);
    String[] names = new String[column.codeCount()];
    for (int code : codes) {
      names[code] = trackNames.keep(column.name(code));
      if (cuts.containsKey(code)) {
        cuts.get(code).replaceAll((frame, unnamed) -> trackNames.unused(names[code]));
      }
    }
    List<Track> tracks = new ArrayList<>();
    for (int code : codes) {
      int mother = mothers[code];
      String parent = mother == EMPTY ? "" : pieceAt(mother, start(code) - 1, names);
      addPieces(code, parent, names, tracks);
    }
    return tracks;
  }

  /** Some programs begin a daughter with the very spot at which she leaves her mother. */
  private void skipCopies(int[] codes, int[] mothers) {
    int copies = 0;
    for (int code : codes) {
      int mother = mothers[code];
      if (mother != EMPTY && groups.size(code) > 1 && passesThrough(mother, spot(code, 0))) {
        skipped[code] = 1;
        copies++;
      }
    }
    if (copies > 0) {
      log.warn(
          "The first spot of %s repeats a spot of the mother, and was counted once.",
          count(copies, "daughter track"));
    }
  }

  private boolean passesThrough(int code, Spot place) {
    for (int i = groups.size(code) - 1; i >= 0 && spot(code, i).frame() >= place.frame(); i--) {
      Spot spot = spot(code, i);
      if (spot.equals(new Spot(place.frame(), place.x(), place.y(), place.z(), spot.type()))) {
        return true;
      }
    }
    return false;
  }

  private void findCuts(int[] codes, int[] mothers) {
    String example = null;
    for (int code : codes) {
      int mother = mothers[code];
      if (mother == EMPTY || groups.lastFrame(mother) < start(code)) {
        continue;
      }
      if (start(mother) >= start(code)) {
        throw log.errorAt(
            table.line(groups.row(code, 0)),
            "track %s starts in frame %d, and its parent %s not until frame %d. A parent must"
                + " start first, and parents cannot form a cycle. Correct or clear the parent.",
            quote(column.name(code)),
            start(code),
            quote(column.name(mother)),
            start(mother));
      }
      int index = skipped[mother];
      while (spot(mother, index).frame() < start(code)) {
        index++;
      }
      cuts.computeIfAbsent(mother, key -> new TreeMap<>()).put(spot(mother, index).frame(), "");
      example = example == null ? quote(column.name(mother)) + " in frame " + start(code) : example;
    }
    if (example != null) {
      log.warn(
          "In %s, such as %s, the mother goes on after her daughter starts. Each was split there,"
              + " and its rest is a second daughter, named with _2, _3 and so on.",
          count(cuts.size(), "track"), example);
    }
  }

  private String pieceAt(int code, int frame, String[] names) {
    var piece = cuts.containsKey(code) ? cuts.get(code).floorEntry(frame) : null;
    return piece == null ? names[code] : piece.getValue();
  }

  private void addPieces(int code, String firstParent, String[] names, List<Track> tracks) {
    Map<Integer, String> later = cuts.get(code);
    String parent = firstParent;
    String name = names[code];
    List<Spot> piece = new ArrayList<>(groups.size(code));
    for (int i = skipped[code]; i < groups.size(code); i++) {
      Spot spot = spot(code, i);
      if (later != null && later.containsKey(spot.frame())) {
        tracks.add(new Track(name, parent, piece));
        parent = name;
        name = later.get(spot.frame());
        piece.clear();
      }
      piece.add(spot);
    }
    tracks.add(new Track(name, parent, piece));
  }

  private int start(int code) {
    return spot(code, skipped[code]).frame();
  }

  private Spot spot(int code, int index) {
    return spots.apply(groups.row(code, index));
  }
}
