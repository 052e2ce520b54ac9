package medusa.analysis.causes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.tracks.Spot;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Counts what becomes of the cells of each frame. Row 0 is for all cells, and the others for the
 * types.
 */
final class FateCensus {
  private static final class Row {
    private final long[] fates = new long[Fate.values().length];
    private final Misplacement.Tally dying = new Misplacement.Tally();
    private final Misplacement.Tally switching = new Misplacement.Tally();
    private long cellFrames;
    private long switches;
    private long arrivals;

    private long count(Fate fate) {
      return fates[fate.ordinal()];
    }
  }

  private final CellFates fates;
  private final List<String> types;
  private final List<Row> rows;

  FateCensus(CellFates fates, List<String> types) {
    this.fates = fates;
    this.types = types;
    rows = Stream.generate(Row::new).limit(1 + types.size()).toList();
  }

  /** The later frame's number is so much higher. */
  void add(FrameContacts before, FrameContacts after, int frames) {
    BitSet dying = new BitSet();
    BitSet switching = new BitSet();
    for (int i = 0; i < before.cells().length; i++) {
      int type = before.types()[i];
      Fate fate = fates.after(before.cells()[i], before.frame());
      boolean switches = type >= 0 && fates.switchesAfter(before.cells()[i], before.frame());
      dying.set(i, fate == Fate.DIES);
      switching.set(i, switches);
      inRowsOf(
          type,
          row -> {
            row.cellFrames += frames;
            row.fates[fate.ordinal()]++;
            row.switches += switches ? 1 : 0;
          });
    }
    for (int i = 0; i < after.cells().length; i++) {
      if (fates.arrives(after.cells()[i])
          && Arrays.binarySearch(before.cells(), after.cells()[i]) < 0) {
        inRowsOf(after.types()[i], row -> row.arrivals++);
      }
    }
    if (!dying.isEmpty() || !switching.isEmpty()) {
      double[] unlike = unlikeShares(before);
      SummaryStatistics[] all = byType(before, unlike, IntStream.range(0, unlike.length));
      SummaryStatistics[] dead = byType(before, unlike, dying.stream());
      SummaryStatistics[] switched = byType(before, unlike, switching.stream());
      IntStream.range(0, types.size())
          .forEach(
              type ->
                  inRowsOf(
                      type,
                      row -> {
                        row.dying.add(all[type], dead[type]);
                        row.switching.add(all[type], switched[type]);
                      }));
    }
  }

  private void inRowsOf(int type, Consumer<Row> action) {
    action.accept(rows.get(0));
    if (type >= 0) {
      action.accept(rows.get(1 + type));
    }
  }

  /** NaN for a cell without a type, or without a neighbor that has one. */
  private static double[] unlikeShares(FrameContacts frame) {
    double[] unlike = new double[frame.cells().length];
    int[] typed = new int[unlike.length];
    int[] ends = frame.edgeEnds();
    for (int end = 0; end < ends.length; end++) {
      int own = frame.types()[ends[end]];
      int other = frame.types()[ends[end ^ 1]];
      if (own >= 0 && other >= 0) {
        typed[ends[end]]++;
        unlike[ends[end]] += own == other ? 0 : 1;
      }
    }
    Arrays.setAll(unlike, cell -> unlike[cell] / typed[cell]);
    return unlike;
  }

  private SummaryStatistics[] byType(FrameContacts frame, double[] unlike, IntStream cells) {
    SummaryStatistics[] shares =
        Stream.generate(SummaryStatistics::new)
            .limit(types.size())
            .toArray(SummaryStatistics[]::new);
    cells
        .filter(cell -> !Double.isNaN(unlike[cell]))
        .forEach(cell -> shares[frame.types()[cell]].addValue(unlike[cell]));
    return shares;
  }

  List<FateRow> rows() {
    return IntStream.range(0, rows.size())
        .mapToObj(
            i -> {
              Row row = rows.get(i);
              return new FateRow(
                  i == 0 ? Spot.ALL_TYPES : types.get(i - 1),
                  row.cellFrames,
                  row.count(Fate.DIVIDES),
                  row.count(Fate.DIES),
                  row.switches,
                  row.count(Fate.LEAVES),
                  row.count(Fate.BREAKS),
                  row.arrivals,
                  row.dying.result(),
                  row.switching.result());
            })
        .toList();
  }
}
