package medusa.io.table;

import static medusa.io.table.TextColumn.EMPTY;
import static medusa.work.Words.count;

import gnu.trove.list.array.TIntArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;

/**
 * Looks for the tracks of a table in which no column has a known name for them. A column is taken
 * if its name and its values both speak for it. If only the values do, a warning names it.
 */
final class TrackSearch {
  private enum Evidence {
    NONE,
    DOUBTFUL,
    PLAIN
  }

  private final SpotTable table;
  private final ColumnRoles columns;
  private final FrameRows frames;
  private final ReadLog log;

  private TrackSearch(SpotTable table, ReadLog log) {
    this.table = table;
    this.log = log;
    columns = table.columns();
    frames = new FrameRows(table);
  }

  /**
   * Tells whether it gave the table's roles to other columns.
   *
   * @param present the rows by a column such as id or label, or null
   */
  static boolean revise(SpotTable table, RowGroups present, ReadLog log) {
    ColumnRoles columns = table.columns();
    if (table.text(ColumnRole.TRACK) != null && !mayCountParticles(columns)
        || !columns.has(ColumnRole.FRAME)
        || columns.choices().forbids(ColumnRole.TRACK)) {
      return false;
    }
    TrackSearch search = new TrackSearch(table, log);
    return search.frames.frameCount() > 1
        && search.revise(present != null && present.names().repeats() ? present : null);
  }

  /** A particle's number is its track to trackpy, but only its row to those who count particles. */
  private static boolean mayCountParticles(ColumnRoles columns) {
    return columns.dialect() == TableDialect.PLAIN
        && !columns.choices().names().containsKey(ColumnRole.TRACK)
        && columns.get(ColumnRole.TRACK).key().startsWith("particle");
  }

  private boolean revise(RowGroups present) {
    List<RowGroups> lasting =
        SpareColumns.forTracks(columns).stream()
            .map(table::ownText)
            .filter(this::lasts)
            .map(this::withoutMarkers)
            .filter(groups -> lasts(groups.names()))
            .toList();
    for (RowGroups groups : lasting) {
      if (SpareColumns.saysTracks(groups.names().heading())
          && groups.hasOneRowPerFrame()
          && steps(groups).areLocal()) {
        return take(groups);
      }
    }
    boolean dropped = present != null && dropIfRenumbered(present);
    if (present != null && !dropped && (lasting.isEmpty() || steps(present).areLocal())) {
      return false;
    }
    return byValues(lasting, present == null || dropped) || dropped;
  }

  private boolean byValues(List<RowGroups> lasting, boolean bare) {
    RowGroups doubtful = null;
    for (RowGroups groups : lasting) {
      Evidence evidence = evidence(groups);
      if (evidence == Evidence.PLAIN) {
        return take(groups);
      }
      doubtful = doubtful == null && evidence == Evidence.DOUBTFUL ? groups : doubtful;
    }
    if (doubtful != null) {
      TextColumn names = doubtful.names();
      boolean single = doubtful.hasOneRowPerFrame() || ChannelTracks.areOnePerType(table, names);
      log.warn(
          "The column %s looks like %s, but was not used. If it names them, give %s.",
          names.title(),
          single ? "tracks" : "lineages",
          columns.hint(single ? "track" : "lineage", names.heading()));
      return false;
    }
    return bare && takeBlocks();
  }

  private Evidence evidence(RowGroups groups) {
    ColumnHeading heading = groups.names().heading();
    if (groups.names().names().size() < 2 || repeatsTypes(groups.names())) {
      return Evidence.NONE;
    }
    if (!groups.hasOneRowPerFrame()) {
      // Types repeat within a frame too, so only the name tells of lineages.
      return SpareColumns.saysTracks(heading) && steps(groups).arePlausible()
          ? Evidence.DOUBTFUL
          : Evidence.NONE;
    }
    ColumnSteps steps = steps(groups);
    boolean counter = countsRows(groups.names());
    if (counter && steps.showRenumbering()) {
      return Evidence.NONE;
    }
    if (SpareColumns.saysNames(heading) && steps.areShort() && (!counter || steps.leaps() == 0)) {
      return Evidence.PLAIN;
    }
    return steps.arePlausible() || SpareColumns.saysTracks(heading)
        ? Evidence.DOUBTFUL
        : Evidence.NONE;
  }

  /** A copy of the column of types, as that of ImageJ's counters is. */
  private boolean repeatsTypes(TextColumn names) {
    TextColumn types = table.text(ColumnRole.TYPE);
    return types != null
        && IntStream.range(0, table.size()).allMatch(row -> types.at(row).equals(names.at(row)));
  }

  /** Whether a third of the rows would continue a track. */
  private boolean lasts(TextColumn names) {
    return names != null && 3L * (names.filled() - names.names().size()) >= table.size();
  }

  /** Trackers give 0 or -1 to all spots that are in no track. */
  private RowGroups withoutMarkers(TextColumn names) {
    RowGroups groups = new RowGroups(table, names);
    List<String> markers =
        Stream.of("0", "-1")
            .filter(
                name -> names.find(name) != EMPTY && groups.repeatedFrame(names.find(name)) >= 0)
            .toList();
    if (markers.isEmpty()) {
      return groups;
    }
    RowGroups rest = new RowGroups(table, names.map(name -> markers.contains(name) ? "" : name));
    return rest.hasOneRowPerFrame() ? rest : groups;
  }

  private ColumnSteps steps(RowGroups groups) {
    return ColumnSteps.of(table, frames, groups);
  }

  private boolean take(RowGroups groups) {
    table.set(ColumnRole.TRACK, groups.names());
    log.note(
        "The column %s names the tracks, since its values follow the cells from frame to frame.",
        groups.names().title());
    return true;
  }

  /** Whether each frame has the numbers from 0 or 1 up to its count of rows, and no others. */
  private boolean countsRows(TextColumn names) {
    for (TIntArrayList rows : frames.frames()) {
      LongSummaryStatistics numbers =
          IntStream.of(rows.toArray()).mapToLong(names::numberAt).summaryStatistics();
      if (numbers.getMin() < 0
          || numbers.getMin() > 1
          || numbers.getMax() - numbers.getMin() + 1 != rows.size()) {
        return false;
      }
    }
    return true;
  }

  private boolean dropIfRenumbered(RowGroups present) {
    TextColumn names = present.names();
    if (columns.choices().gives("id")
        || !countsRows(names)
        || !present.hasOneRowPerFrame()
        || keepsTypes(present)
        || !steps(present).showRenumbering()) {
      return false;
    }
    Stream.of(ColumnRole.TRACK, ColumnRole.CELL, ColumnRole.SPOT, ColumnRole.LABEL)
        .forEach(role -> table.set(role, null));
    log.warn(
        "The column %s does not follow the cells, but seems to count the rows of each frame, so it"
            + " was not used. If it does name the tracks, give %s.",
        names.title(), columns.hint("track", names.heading()));
    return true;
  }

  /** Names that were given anew would not stay with one of several types. */
  private boolean keepsTypes(RowGroups groups) {
    TextColumn types = table.text(ColumnRole.TYPE);
    return types != null
        && types.names().size() > 1
        && IntStream.range(0, table.size())
            .allMatch(
                row -> types.code(row) == types.code(groups.row(groups.names().code(row), 0)));
  }

  /** Some programs name no tracks, and put an empty line between them. */
  private boolean takeBlocks() {
    int[] blocks = new int[table.size()];
    for (int row = 1; row < blocks.length; row++) {
      blocks[row] = blocks[row - 1] + (table.line(row) > table.line(row - 1) + 1 ? 1 : 0);
    }
    int count = blocks[blocks.length - 1] + 1;
    if (count < 2 || 2 * count > table.size() || table.size() == frames.frameCount()) {
      return false;
    }
    ColumnHeading heading = ColumnHeading.of(-1, "empty lines");
    RowGroups groups =
        new RowGroups(
            table, TextColumn.of(heading, table.size(), row -> Integer.toString(blocks[row] + 1)));
    if (!groups.hasOneRowPerFrame() || !steps(groups).areLocal()) {
      return false;
    }
    table.set(ColumnRole.TRACK, groups.names());
    log.note("Empty lines divide the rows into %s.", count(count, "track"));
    return true;
  }
}
