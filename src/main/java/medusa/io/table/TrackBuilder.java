package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;
import static medusa.io.table.TextColumn.EMPTY;
import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.io.lineage.RenumberingCheck;
import medusa.io.lineage.TrackNames;
import medusa.io.reading.ReadLog;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;

/** Builds one specimen's tracks from the best evidence there is: links, parents, or track names. */
final class TrackBuilder {
  private final SpotTable table;
  private final ColumnRoles columns;
  private final IntFunction<Spot> spots;
  private final TextColumn specimenColumn;
  private final boolean namedByRow;
  private final ReadLog log;
  private final Progress progress;
  private final Map<String, ColumnHeading> columnsUsed = new HashMap<>();

  /**
   * The specimen column is one that seems to name several specimens though the table is not split,
   * or null.
   */
  TrackBuilder(
      SpotTable table,
      IntFunction<Spot> spots,
      TextColumn specimenColumn,
      boolean namedByRow,
      ReadLog log,
      Progress progress) {
    this.table = table;
    this.columns = table.columns();
    this.spots = spots;
    this.specimenColumn = specimenColumn;
    this.namedByRow = namedByRow;
    this.log = log;
    this.progress = progress;
  }

  /** The columns that linked the rows, by the role in words. */
  Map<String, ColumnHeading> columnsUsed() {
    return columnsUsed;
  }

  Tracks build(CompanionFiles companions, String unit) {
    if (specimenColumn == null) {
      ChannelTracks.separate(table, log);
    }
    ReadLog byNames = log.draft();
    LinkColumns linking = LinkColumns.of(table, byNames);
    boolean seeksLinks = linking.parents() == null && columns.takesOtherLinks();
    SpotLinks saved = seeksLinks ? LinkTable.find(table, companions, log) : null;
    if (saved != null) {
      log.merge(byNames);
      return Tracks.of(fromSavedLinks(saved), unit);
    }
    if (companions.required()) {
      throw log.error(
          "the links cannot be used, since the spots have no distinct ids, or have parents of their"
              + " own. Name this file instead.");
    }
    boolean open = linking.parents() == null && specimenColumn == null && !namedByRow;
    if (open && TrackSearch.revise(table, linking.tracks(), log)) {
      linking = LinkColumns.of(table, log);
      seeksLinks &= linking.parents() == null;
    } else {
      log.merge(byNames);
    }
    // Cells of several fixed specimens are numbered from 1 in each.
    if (linking.tracks() == null
        || specimenColumn != null
            && !columns.has(ColumnRole.FRAME)
            && !linking.tracks().hasOneRowPerFrame()) {
      return Tracks.of(withLoneSpots(List.of(), row -> true, ""), unit);
    }
    return fromNames(seeksLinks ? withOtherParents(linking.tracks(), companions) : linking, unit);
  }

  /** Parents that no column names: those in AceTree's names, Cell-ACDC's buds or napari's graph. */
  private LinkColumns withOtherParents(RowGroups groups, CompanionFiles companions) {
    if (AceTreeNames.describes(table)) {
      return new LinkColumns(groups, null, AceTreeNames.mothers(groups));
    }
    if (columns.dialect() == TableDialect.ACDC) {
      return new LinkColumns(groups, null, YeastBuds.mothers(table, groups));
    }
    boolean stated = columns.has(ColumnRole.PARENT) || columns.has(ColumnRole.PARENT_TRACK);
    return new LinkColumns(groups, null, stated ? null : NapariGraph.find(groups, companions, log));
  }

  private Tracks fromNames(LinkColumns linking, String unit) {
    RowGroups groups = linking.tracks();
    if (columns.dialect() == TableDialect.NAPARI_TRACKS) {
      checkNapariArray(linking);
    }
    Tracks tracks = Tracks.of(fromColumns(linking), unit);
    boolean mayBeNumberedAnew = table.text(ColumnRole.TRACK) == null || !columns.isHeaded();
    if (linking.parents() == null && mayBeNumberedAnew && groups.names().repeats()) {
      RenumberingCheck.check(
          tracks,
          "The column " + groups.names().title(),
          "give " + columns.choices().with("track", "none") + " to have the spots linked anew",
          log);
    }
    return tracks;
  }

  private void checkNapariArray(LinkColumns linking) {
    if (!columns.choices().names().containsKey(ColumnRole.TRACK)
        && (!linking.tracks().names().repeats() || !linking.tracks().hasOneRowPerFrame())) {
      throw columns.noHeader();
    }
    if (linking.parents() == null) {
      log.warn(
          "The table has no header, and was read in napari's order: track, frame, %sy, x. If that"
              + " is wrong, number the columns, as in --columns track:1,frame:2,x:3,y:4%s.",
          columns.has(ColumnRole.Z) ? "z, " : "", columns.has(ColumnRole.Z) ? ",z:5" : "");
    }
  }

  private List<Track> fromSavedLinks(SpotLinks links) {
    TextColumn ids = table.text(ColumnRole.SPOT);
    TextColumn names = table.text(ColumnRole.TRACK) == null ? ids : table.text(ColumnRole.TRACK);
    columnsUsed.put("spot", ids.heading());
    columnsUsed.put("track", names == ids ? null : names.heading());
    IntPredicate taken = row -> links.touches(row) || names.code(row) != EMPTY;
    List<Track> tracks = links.build(spots, taken, row -> nameAt(row, names, ids), log);
    return withUnnamed(tracks, taken.negate(), names);
  }

  private static String nameAt(int row, TextColumn names, TextColumn ids) {
    return names.code(row) == EMPTY ? ids.at(row) : names.at(row);
  }

  private List<Track> fromColumns(LinkColumns linking) {
    RowGroups groups = linking.tracks();
    TextColumn names = groups.names();
    TextColumn key = linking.ids() == null ? names : linking.ids();
    IntPredicate taken = row -> key.code(row) != EMPTY;
    columnsUsed.put("track", names == linking.ids() ? null : names.heading());
    columnsUsed.put("spot", linking.ids() == null ? null : key.heading());
    if (linking.parents() != null && !linking.parents().heading().equals(names.heading())) {
      columnsUsed.put(
          linking.ids() == null ? "parent track" : "parent spot", linking.parents().heading());
    }
    List<Track> tracks;
    if (linking.ids() != null) {
      tracks =
          SpotLinks.toParents(table, spots, key, linking.parents(), log)
              .build(spots, taken, row -> nameAt(row, names, key), log);
    } else if (groups.hasOneRowPerFrame()) {
      tracks = new NamedTracks(table, spots, groups, log).build(linking.parents());
    } else if (holdsLineages(linking)) {
      tracks =
          LineageUntangler.untangle(table, spots, groups, log, progress)
              .build(spots, taken, names::at, log);
    } else {
      throw twoSpotsAtOnce(groups, linking.parents() != null);
    }
    return withUnnamed(tracks, taken.negate(), key);
  }

  /** Ids that repeat show rows that were pasted twice, or movies that were pasted together. */
  private boolean holdsLineages(LinkColumns linking) {
    TextColumn ids = table.text(ColumnRole.SPOT);
    boolean pasted = specimenColumn != null || ids != null && ids.repeats();
    return columns.tracksAreLineages()
        && columns.has(ColumnRole.FRAME)
        && linking.parents() == null
        && (columns.choices().gives("lineage") || !pasted);
  }

  private BadInputException twoSpotsAtOnce(RowGroups groups, boolean hasParents) {
    int code =
        IntStream.of(groups.codesByName())
            .filter(each -> groups.repeatedFrame(each) >= 0)
            .findFirst()
            .orElseThrow();
    int index = groups.repeatedFrame(code);
    int row = groups.row(code, index);
    TextColumn column = groups.names();
    String name = quote(column.name(code));
    String other = log.place(table.line(groups.row(code, index - 1)));
    if (!columns.has(ColumnRole.FRAME)) {
      return log.errorAt(
          table.line(row),
          "the column %s holds %s here and on %s, and no column tells their frames apart. Add a"
              + " column named frame, name it with --columns frame:NAME, or give each spot its own"
              + " name.",
          column.title(),
          name,
          other);
    }
    return log.errorAt(
        table.line(row),
        "track %s has two spots in frame %d, here and on %s. %s",
        name,
        table.frame(row),
        other,
        specimenColumn != null
            ? SpecimenColumn.advice(specimenColumn)
            : (hasParents
                    ? "Remove one, or give each daughter a track of its own"
                    : "Remove one or, if daughters keep their mother's track, give "
                        + columns.hint("lineage", column.heading()))
                + ". If the table holds several movies, give --split the column that names them.");
  }

  private List<Track> withUnnamed(List<Track> tracks, IntPredicate unnamed, TextColumn key) {
    int[] rows = IntStream.range(0, table.size()).filter(unnamed).toArray();
    if (rows.length == 0) {
      return tracks;
    }
    String sentence = "The column %s names nothing in %s, first on %s. Each is a lone spot.";
    Object[] parts = {key.title(), count(rows.length, "row"), log.place(table.line(rows[0]))};
    if (columns.dialect() == TableDialect.PLAIN) {
      log.warn(sentence, parts);
    } else {
      log.note(sentence, parts);
    }
    return withLoneSpots(tracks, unnamed, "spot");
  }

  private List<Track> withLoneSpots(List<Track> tracks, IntPredicate lone, String prefix) {
    TrackNames names = new TrackNames(tracks.stream().map(Track::name).toList());
    List<Track> all = new ArrayList<>(tracks);
    if (namedByRow) {
      for (int row : IntStream.range(0, table.size()).filter(lone).toArray()) {
        all.add(new Track(names.unused(String.valueOf(row)), "", List.of(spots.apply(row))));
      }
      return all;
    }
    IntStream.range(0, table.size())
        .filter(lone)
        .mapToObj(spots)
        .sorted(Spot.ORDER)
        .forEachOrdered(
            spot -> {
              String preferred = prefix + (all.size() - tracks.size());
              all.add(
                  new Track(
                      tracks.isEmpty() ? preferred : names.unused(preferred), "", List.of(spot)));
            });
    return all;
  }
}
