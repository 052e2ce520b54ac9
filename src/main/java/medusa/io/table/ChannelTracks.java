package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;
import static medusa.io.table.TextColumn.EMPTY;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;

/**
 * Tells tracks apart whose numbers start anew in each type, channel or cluster, as they do where
 * those were tracked one by one.
 */
final class ChannelTracks {
  private static final int SAMPLE = 100;

  /** With fewer spots between them, two that share a name may be sisters. */
  private static final int APART = 3;

  private static final List<ColumnRole> KEYS =
      List.of(ColumnRole.TRACK, ColumnRole.CELL, ColumnRole.SPOT);

  private ChannelTracks() {}

  /** The columns other than the chosen types within which tracks may be numbered. */
  static Stream<ColumnHeading> candidates(ColumnRoles columns) {
    return columns.headings().stream()
        .filter(
            heading -> ColumnRole.TYPE.rank(heading) >= 0 || ColumnRole.CHANNEL.rank(heading) >= 0);
  }

  private static TextColumn key(SpotTable table) {
    return KEYS.stream().map(table::text).filter(Objects::nonNull).findFirst().orElse(null);
  }

  /** MTrackJ's clusters, or null unless there are several. */
  private static TextColumn clusters(SpotTable table) {
    TextColumn clusters =
        table.columns().dialect() == TableDialect.MTRACKJ
            ? table.ownText(table.columns().withKey("cid"))
            : null;
    return clusters != null && clusters.names().size() > 1 ? clusters : null;
  }

  /** The channels that were tracked apart, to serve as types in a table that has none; or null. */
  static TextColumn asTypes(SpotTable table) {
    TextColumn key = key(table);
    if (key == null || table.columns().choices().forbids(ColumnRole.TYPE)) {
      return null;
    }
    TextColumn clusters = clusters(table);
    if (clusters != null) {
      boolean grouped = joined(table, clusters, key, "_").names().size() > clusters.names().size();
      return grouped ? clusters.map(name -> name.isEmpty() ? "" : "cluster" + name) : null;
    }
    return table.columns().ranked(ColumnRole.CHANNEL).stream()
        .map(table::text)
        .filter(channels -> channels != null && channels.names().size() > 1)
        .filter(channels -> sharesNames(table, channels, key))
        .findFirst()
        .orElse(null);
  }

  /** Whether two channels have a spot of one name at one time. Frames are not known yet. */
  private static boolean sharesNames(SpotTable table, TextColumn channels, TextColumn key) {
    int[] first = new int[key.codeCount()];
    Arrays.fill(first, -1);
    for (int row = 0; row < table.size(); row++) {
      int other = first[key.code(row)];
      if (other < 0 || table.time(row) < table.time(other)) {
        first[key.code(row)] = row;
      } else if (key.code(row) != EMPTY
          && table.time(row) == table.time(other)
          && channels.code(row) != channels.code(other)) {
        return true;
      }
    }
    return false;
  }

  /** Whether these names occur once in a frame within each type. */
  static boolean areOnePerType(SpotTable table, TextColumn names) {
    TextColumn types = table.text(ColumnRole.TYPE);
    return types != null
        && new RowGroups(table, joined(table, types, names, "_")).hasOneRowPerFrame();
  }

  /**
   * Puts the channel before each name that links the rows, if the tracks are numbered within it.
   */
  static void separate(SpotTable table, ReadLog log) {
    TextColumn key = key(table);
    if (key == null) {
      return;
    }
    TextColumn clusters = clusters(table);
    if (clusters != null) {
      table.set(ColumnRole.TRACK, joined(table, clusters.map(name -> "c" + name), key, "t"));
      log.note("Each cluster in %s numbers its own tracks.", clusters.title());
      return;
    }
    // Imaris numbers all tracks at once, and its types are labels that sisters need not share.
    boolean typed = table.columns().dialect() != TableDialect.IMARIS;
    List<TextColumn> candidates =
        Stream.concat(
                Stream.of(typed ? table.text(ColumnRole.TYPE) : null),
                candidates(table.columns()).map(table::ownText))
            .filter(channels -> channels != null && channels.names().size() > 1)
            .toList();
    RowGroups groups = candidates.isEmpty() || !key.repeats() ? null : new RowGroups(table, key);
    if (groups == null || groups.hasOneRowPerFrame()) {
      return;
    }
    FrameRows frames = new FrameRows(table);
    for (TextColumn channels : candidates) {
      int shared = sharedNames(table, frames, groups, channels);
      if (shared > 0 && (table.columns().tracksAreLineages() || isUnique(table, channels, key))) {
        rename(table, channels, key);
        String sentence =
            "The names in %s start anew for each value of %s, which was put before them, as in %s.";
        Object[] parts = {
          key.title(), channels.title(), quote(Collections.min(key(table).names()))
        };
        if (shared > 1) {
          log.note(sentence, parts);
        } else {
          log.warn(sentence, parts);
        }
        return;
      }
    }
  }

  private static boolean isUnique(SpotTable table, TextColumn channels, TextColumn key) {
    RowGroups groups = new RowGroups(table, joined(table, channels, key, "_"));
    int untracked = groups.names().find("-1");
    return IntStream.range(1, groups.names().codeCount())
        .allMatch(code -> code == untracked || groups.repeatedFrame(code) < 0);
  }

  /**
   * By how many the names that unrelated cells of two channels share outnumber those of one cell or
   * of sisters, in a sample.
   */
  private static int sharedNames(
      SpotTable table, FrameRows frames, RowGroups groups, TextColumn channels) {
    int balance = 0;
    int sampled = 0;
    boolean atOnce = false;
    for (int code : groups.codesByName()) {
      int i = 1;
      while (i < groups.size(code)
          && channels.code(groups.row(code, i)) == channels.code(groups.row(code, 0))) {
        i++;
      }
      if (i == groups.size(code) || groups.names().name(code).equals("-1")) {
        continue;
      }
      int repeat = groups.repeatedFrame(code);
      atOnce |= repeat >= 0;
      if (sampled++ < SAMPLE) {
        int from = groups.row(code, i - 1);
        int to = groups.row(code, i);
        boolean fromTheStart = table.frame(to) == groups.firstFrame(code);
        boolean apart =
            frames.squaredDistance(from, to) > 0
                && (fromTheStart || frames.nearer(from, to) >= APART);
        balance += apart ? 1 : -1;
      }
    }
    return atOnce ? balance : 0;
  }

  private static void rename(SpotTable table, TextColumn channels, TextColumn key) {
    boolean hasParents = false;
    for (ColumnRole role : List.of(ColumnRole.PARENT, ColumnRole.PARENT_TRACK)) {
      TextColumn parents = table.text(role);
      if (parents != null) {
        hasParents = true;
        boolean zeroIsNone = isZeroNoParent(table, parents, key);
        table.set(
            role,
            joined(
                table,
                channels,
                parents.map(name -> zeroIsNone && name.equals("0") ? "" : name),
                "_"));
      }
    }
    for (ColumnRole role : KEYS) {
      TextColumn names = table.text(role);
      // Ids that are distinct already stay as a file of links has them.
      if (names != null && (hasParents || names.repeats())) {
        table.set(role, joined(table, channels, names, "_"));
      }
    }
  }

  /** A cell of the first frame has no parent, whatever it names. */
  private static boolean isZeroNoParent(SpotTable table, TextColumn parents, TextColumn key) {
    int start = IntStream.range(0, table.size()).map(table::frame).min().orElseThrow();
    return IntStream.range(0, table.size())
        .anyMatch(
            row ->
                table.frame(row) == start
                    && parents.at(row).equals("0")
                    && !key.at(row).equals("0"));
  }

  private static TextColumn joined(
      SpotTable table, TextColumn channels, TextColumn names, String between) {
    return TextColumn.of(
        names.heading(),
        table.size(),
        row ->
            names.code(row) == EMPTY || names.at(row).equals("-1")
                ? names.at(row)
                : channels.at(row) + between + names.at(row));
  }
}
