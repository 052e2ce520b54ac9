package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;
import static medusa.io.table.TextColumn.EMPTY;
import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.text.FieldText;
import medusa.tracks.Spot;

/** Follows a parent column to the tracks, or the spots, that it names. */
final class ParentResolver {
  /** Many programs write these for "no parent", and others use them as names. */
  private static final List<String> MARKERS = List.of("0", "-1", "[]");

  private final SpotTable table;
  private final IntFunction<Spot> spots;
  private final RowGroups groups;
  private final TextColumn names;
  private final TextColumn column;
  private final String noun;
  private final ReadLog log;
  private final List<String> merging = new ArrayList<>();

  /** The noun is "track" or "spot": what each of the groups is. */
  ParentResolver(
      SpotTable table,
      IntFunction<Spot> spots,
      RowGroups groups,
      TextColumn column,
      String noun,
      ReadLog log) {
    this.table = table;
    this.spots = spots;
    this.groups = groups;
    this.names = groups.names();
    this.column = column;
    this.noun = noun;
    this.log = log;
  }

  /** For each name's code, the code of its parent or {@link TextColumn#EMPTY}. */
  int[] resolve() {
    boolean[] meansNone = new boolean[column.codeCount()];
    meansNone[EMPTY] = true;
    for (String marker : MARKERS) {
      int code = column.find(marker);
      meansNone[code] = code == EMPTY || meansNone(marker);
    }
    int[] parents = new int[names.codeCount()];
    int own = 0;
    int orphans = 0;
    int firstOrphan = table.size();
    for (int code = 1; code < parents.length; code++) {
      int row = statingRow(code, meansNone);
      if (row >= 0) {
        parents[code] = names.find(column.at(row));
        parents[code] = parents[code] == EMPTY ? nearestListed(code, row) : parents[code];
        if (parents[code] == EMPTY) {
          orphans++;
          firstOrphan = Math.min(firstOrphan, row);
        }
      } else {
        int first = groups.row(code, 0);
        own += !meansNone[column.code(first)] ? 1 : 0;
      }
    }
    if (!merging.isEmpty()) {
      log.warn(
          "Several parents merge into %s, such as %s. Cells do not fuse here, so the nearest goes"
              + " on and the others end.",
          count(merging.size(), noun), quote(Collections.min(merging)));
    }
    // In btrack's tables it is normal that a track without a parent names itself.
    if (own > 0 && table.columns().dialect() != TableDialect.BTRACK) {
      log.warn("Being one's own parent was read as having none, for %s.", count(own, noun));
    }
    if (orphans > 0) {
      log.warn(
          "The parent is not in the table for %s, first on %s (parent %s). Each starts a lineage"
              + " of its own.",
          count(orphans, noun), log.place(table.line(firstOrphan)), quote(column.at(firstOrphan)));
    }
    return parents;
  }

  /** A marker is a real parent only if that exists and starts before all that name it. */
  private boolean meansNone(String marker) {
    int real = names.find(marker);
    if (real == EMPTY) {
      return true;
    }
    int written = column.find(marker);
    var starts =
        IntStream.range(0, table.size())
            .filter(row -> column.code(row) == written)
            .map(names::code)
            .filter(code -> code != real && code != EMPTY)
            .map(groups::firstFrame)
            .summaryStatistics();
    if (starts.getCount() == 0) {
      return true;
    }
    boolean none = starts.getMin() <= groups.firstFrame(real);
    if (none && starts.getMax() > groups.lastFrame(real)) {
      log.warn(
          "The parent %1$s was read as \"no parent\", although there is a %2$s %1$s, since it is"
              + " also given where that cannot be the parent. If %2$s %1$s has successors, leave"
              + " the parent empty where there is none.",
          marker, noun);
    }
    return none;
  }

  /** A row that states a parent other than the group itself, or -1. */
  private int statingRow(int code, boolean[] meansNone) {
    int self = column.find(names.name(code));
    int stating = -1;
    for (int i = 0; i < groups.size(code); i++) {
      int row = groups.row(code, i);
      int parent = column.code(row);
      if (meansNone[parent] || parent == self) {
        continue;
      }
      if (stating < 0) {
        stating = row;
      } else if (parent != column.code(stating)) {
        throw log.errorAt(
            table.line(row),
            "%s %s has the parent %s here and %s on %s. Cells may divide but not merge: keep one"
                + " parent.",
            noun,
            quote(names.at(row)),
            quote(column.at(row)),
            quote(column.at(stating)),
            log.place(table.line(stating)));
      }
    }
    return stating;
  }

  /** The codes of the names in a list such as "[1, 2]" or "1;2". */
  static int[] listed(String field, TextColumn names) {
    return Stream.of(field.split("[\\s,;|\\[\\]()]+"))
        .mapToInt(part -> names.find(FieldText.read(part)))
        .filter(code -> code != EMPTY)
        .distinct()
        .toArray();
  }

  /** Of the parents that a row lists, the nearest. Those that have ended by then are preferred. */
  private int nearestListed(int code, int row) {
    int[] parents = listed(column.at(row), names);
    if (parents.length > 1) {
      merging.add(names.name(code));
    } else if (!column.at(row).matches("[\\[(].*")) {
      return EMPTY;
    }
    Spot first = spots.apply(groups.row(code, 0));
    return IntStream.of(parents)
        .filter(parent -> parent != code)
        .boxed()
        .min(
            Comparator.comparing((Integer parent) -> groups.lastFrame(parent) >= first.frame())
                .thenComparingDouble(parent -> lastSpot(parent).squaredDistance(first))
                .thenComparing(names::name))
        .orElse(EMPTY);
  }

  private Spot lastSpot(int code) {
    return spots.apply(groups.row(code, groups.size(code) - 1));
  }
}
