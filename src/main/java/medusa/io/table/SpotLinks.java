package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;
import static medusa.io.table.TextColumn.EMPTY;

import gnu.trove.list.array.TIntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import medusa.io.lineage.SpotGraph;
import medusa.io.reading.ReadLog;
import medusa.tracks.Spot;
import medusa.tracks.Track;

/** Links between single rows of a table, from which tracks are built. */
final class SpotLinks {
  private final SpotTable table;
  private final TIntArrayList ends = new TIntArrayList();
  private final BitSet earlierEnds = new BitSet();
  private final BitSet laterEnds = new BitSet();

  SpotLinks(SpotTable table) {
    this.table = table;
  }

  /** From rows that each have an id, which may not repeat, and name the spot before them. */
  static SpotLinks toParents(
      SpotTable table, IntFunction<Spot> spots, TextColumn ids, TextColumn column, ReadLog log) {
    SpotLinks links = new SpotLinks(table);
    RowGroups groups = new RowGroups(table, ids);
    int[] parents = new ParentResolver(table, spots, groups, column, "spot", log).resolve();
    for (int id = 1; id < parents.length; id++) {
      int parent = parents[id];
      if (parent == EMPTY) {
        continue;
      }
      if (groups.firstFrame(parent) >= groups.firstFrame(id)) {
        throw log.errorAt(
            table.line(groups.row(id, 0)),
            "spot %s is in frame %d, and its parent %s in frame %d. A parent must be in an earlier"
                + " frame, and parents cannot form a cycle. Correct or clear the parent.",
            quote(ids.name(id)),
            groups.firstFrame(id),
            quote(ids.name(parent)),
            groups.firstFrame(parent));
      }
      links.add(groups.row(parent, 0), groups.row(id, 0));
    }
    return links;
  }

  /** Links two rows, in either order. */
  void add(int row, int other) {
    boolean forward = table.frame(row) <= table.frame(other);
    ends.add(forward ? row : other);
    ends.add(forward ? other : row);
    earlierEnds.set(forward ? row : other);
    laterEnds.set(forward ? other : row);
  }

  int size() {
    return ends.size() / 2;
  }

  int earlier(int link) {
    return ends.getQuick(2 * link);
  }

  int later(int link) {
    return ends.getQuick(2 * link + 1);
  }

  boolean touches(int row) {
    return goesOn(row) || laterEnds.get(row);
  }

  boolean goesOn(int row) {
    return earlierEnds.get(row);
  }

  /**
   * The tracks of the rows that are taken, which must include all that are linked.
   *
   * @param nameAt the name for a track that starts in a row
   */
  List<Track> build(
      IntFunction<Spot> spots, IntPredicate taken, IntFunction<String> nameAt, ReadLog log) {
    long[] ids = ids();
    BitSet continuing = continuations();
    SpotGraph graph = new SpotGraph();
    for (int row = 0; row < table.size(); row++) {
      if (taken.test(row)) {
        graph.addSpot(ids[row], spots.apply(row), continuing.get(row) ? "" : nameAt.apply(row));
      }
    }
    for (int link = 0; link < size(); link++) {
      graph.addLink(ids[earlier(link)], ids[later(link)]);
    }
    return graph.build("", log).list();
  }

  /** The table's own ids, so that warnings name them, if they are distinct numbers; else rows. */
  private long[] ids() {
    TextColumn own = table.text(ColumnRole.SPOT);
    boolean usable =
        own != null
            && own.names().size() == table.size()
            && IntStream.range(0, table.size()).allMatch(row -> own.numberAt(row) >= 0);
    return IntStream.range(0, table.size())
        .mapToLong(row -> usable ? own.numberAt(row) : row)
        .toArray();
  }

  /** The rows that surely start no track, and so need no name. */
  private BitSet continuations() {
    int[] successors = new int[table.size()];
    IntStream.range(0, size()).forEach(link -> successors[earlier(link)]++);
    BitSet continuing = new BitSet();
    BitSet doubtful = new BitSet();
    for (int link = 0; link < size(); link++) {
      boolean only =
          successors[earlier(link)] == 1 && table.frame(earlier(link)) < table.frame(later(link));
      (only ? continuing : doubtful).set(later(link));
    }
    continuing.andNot(doubtful);
    return continuing;
  }
}
