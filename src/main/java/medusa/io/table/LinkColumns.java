package medusa.io.table;

import static medusa.io.table.TextColumn.EMPTY;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;

/**
 * The columns that link a table's rows, told from their names and their content.
 *
 * @param tracks the rows by the name of their track, or null if no column links them
 * @param ids the spots' own ids if the parents are spots, else null
 * @param parents null if there are none
 */
record LinkColumns(RowGroups tracks, TextColumn ids, TextColumn parents) {
  static LinkColumns of(SpotTable table, ReadLog log) {
    if (table.text(ColumnRole.PARENT_FRAME) != null
        && table.text(ColumnRole.PARENT) != null
        && table.text(ColumnRole.SPOT) != null) {
      return byFrameAndNumber(table);
    }
    return byNames(table, log);
  }

  /** CellProfiler numbers each image's objects from 1, and names a parent by image and number. */
  private static LinkColumns byFrameAndNumber(SpotTable table) {
    TextColumn numbers = table.text(ColumnRole.SPOT);
    TextColumn parents = table.text(ColumnRole.PARENT);
    TextColumn frames = table.text(ColumnRole.PARENT_FRAME);
    TextColumn ids =
        TextColumn.of(
            numbers.heading(), table.size(), row -> table.frame(row) + "_" + numbers.at(row));
    RowGroups tracks = new RowGroups(table, first(table.text(ColumnRole.TRACK), ids));
    IntFunction<String> parentAt =
        row -> parents.at(row).matches("0?") ? "" : frames.at(row) + "_" + parents.at(row);
    return ids.repeats()
        ? new LinkColumns(new RowGroups(table, ids), null, null)
        : new LinkColumns(tracks, ids, TextColumn.of(parents.heading(), table.size(), parentAt));
  }

  private static LinkColumns byNames(SpotTable table, ReadLog log) {
    TextColumn track = table.text(ColumnRole.TRACK);
    TextColumn parentTracks = table.text(ColumnRole.PARENT_TRACK);
    TextColumn parents = first(parentTracks, table.text(ColumnRole.PARENT));
    TextColumn spot = table.text(ColumnRole.SPOT);
    TextColumn label = table.text(ColumnRole.LABEL);
    TextColumn names = first(track, table.text(ColumnRole.CELL));
    if (names == null) {
      names = parents == null ? bestOf(table, spot, label, log) : first(spot, label);
    }
    if (names == null) {
      if (parents != null) {
        log.warn(
            "The column %s is not used, since no column names the tracks or spots. Name that"
                + " column track or id.",
            parents.title());
      }
      return new LinkColumns(null, null, null);
    }
    RowGroups tracks = grouped(table, names);
    if (parents == null || parentTracks != null) {
      return new LinkColumns(tracks, null, parents);
    }
    if (track == null && !names.repeats() && (spot == null || spot == names)) {
      return new LinkColumns(tracks, tracks.names(), parents);
    }
    TextColumn ids = first(spot, label);
    return ids == null || ids.repeats()
        ? new LinkColumns(tracks, null, parents)
        : byContent(table, tracks, ids, parents);
  }

  private static TextColumn first(TextColumn best, TextColumn other) {
    return best == null ? other : best;
  }

  /**
   * Chooses between the ids and the labels as the names of tracks. A label may be a cell's number,
   * but ImageJ also puts an image's title there.
   */
  private static TextColumn bestOf(SpotTable table, TextColumn ids, TextColumn label, ReadLog log) {
    if (label == null || ids != null && (ids.repeats() || !label.repeats())) {
      return ids;
    }
    if (new RowGroups(table, label).hasOneRowPerFrame()) {
      return label;
    }
    log.note("The column %s repeats within a frame, so it names no tracks.", label.title());
    return ids;
  }

  /**
   * Groups the rows by track. Track -1 means "no track" in ilastik's tables, and in any table where
   * it has several spots in one frame.
   */
  private static RowGroups grouped(SpotTable table, TextColumn names) {
    RowGroups groups = new RowGroups(table, names);
    int untracked = names.find("-1");
    boolean marks = table.columns().dialect() == TableDialect.ILASTIK;
    return untracked == EMPTY || !marks && groups.repeatedFrame(untracked) < 0
        ? groups
        : new RowGroups(table, names.map(name -> name.equals("-1") ? "" : name));
  }

  /**
   * Decides whether the parent column names spots or tracks. A small number may be either, so this
   * counts for which reading the parents come earlier than their daughters.
   */
  private static LinkColumns byContent(
      SpotTable table, RowGroups tracks, TextColumn ids, TextColumn parents) {
    RowGroups spots = new RowGroups(table, ids);
    TextColumn names = tracks.names();
    BitSet continued = new BitSet();
    int asSpots = 0;
    int asTracks = 0;
    for (int row = 0; row < table.size(); row++) {
      int own = names.code(row);
      int spot = ids.find(parents.at(row));
      if (spot != EMPTY && spots.firstFrame(spot) < table.frame(row)) {
        asSpots++;
        if (names.code(spots.row(spot, 0)) == own) {
          continued.set(spot);
        }
      }
      int track = names.find(parents.at(row));
      asTracks += track != EMPTY && tracks.firstFrame(track) < tracks.firstFrame(own) ? 1 : 0;
    }
    int steps = names.filled() - names.names().size();
    boolean mostlySpots = asSpots > asTracks;
    if (2 * continued.cardinality() > steps || mostlySpots && !tracks.hasOneRowPerFrame()) {
      return new LinkColumns(tracks, ids, parents);
    }
    if (!mostlySpots || isMarkerOnly(parents)) {
      return new LinkColumns(tracks, null, parents);
    }
    // Only daughters name a spot: the one at which they leave their mother's track.
    return new LinkColumns(
        tracks,
        null,
        parents.map(id -> ids.find(id) == EMPTY ? id : names.at(spots.row(ids.find(id), 0))));
  }

  private static boolean isMarkerOnly(TextColumn parents) {
    return parents.names().stream().allMatch(name -> Stream.of("0", "-1").anyMatch(name::equals));
  }
}
