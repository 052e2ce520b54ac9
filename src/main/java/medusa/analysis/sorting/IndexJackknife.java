package medusa.analysis.sorting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import medusa.analysis.Jackknife;
import medusa.work.Indices;

/**
 * The errors of the segregation index at a movie's end, and of its change since the start. Contacts
 * near each other are not independent, so whole blocks of the specimen are left out in turn. A
 * lineage lies in one block in both frames.
 */
final class IndexJackknife {
  private static final int MOST_BLOCKS = 16;
  private static final int FEWEST_BLOCKS = 8;
  private static final int LINEAGES_PER_BLOCK = 2;

  /** By the number of each lineage that has a type. */
  private final int[] blocks;

  private final int blockCount;
  private final int[] typeNumbers;
  private final int typeCount;
  private final double[] starts;
  private final double[] ends;

  IndexJackknife(
      FrameGeometry start,
      FrameGeometry end,
      int[] typeNumbers,
      int typeCount,
      boolean withRelatives) {
    this.typeNumbers = typeNumbers;
    this.typeCount = typeCount;
    blocks = new int[1 + Math.max(latestLineage(start), latestLineage(end))];
    double[] places = new double[3 * blocks.length];
    BitSet placed = new BitSet();
    for (FrameGeometry frame : List.of(end, start)) {
      double[] centers = frame.lattice().wrap(frame.centers());
      for (int cell = 0; cell < frame.size(); cell++) {
        int lineage = frame.lineages()[cell];
        if (typeNumbers[frame.cells()[cell]] >= 0 && !placed.get(lineage)) {
          placed.set(lineage);
          System.arraycopy(centers, 3 * cell, places, 3 * lineage, 3);
        }
      }
    }
    int[] lineages = placed.stream().toArray();
    blockCount =
        Math.min(
            MOST_BLOCKS, Integer.highestOneBit(Math.max(1, lineages.length / LINEAGES_PER_BLOCK)));
    int[] found = Jackknife.blocks(Indices.selectPoints(places, lineages), blockCount, 0);
    for (int i = 0; i < lineages.length; i++) {
      blocks[lineages[i]] = found[i];
    }
    starts = without(start, withRelatives);
    ends = without(end, withRelatives);
  }

  private static int latestLineage(FrameGeometry frame) {
    return Arrays.stream(frame.lineages()).max().orElse(0);
  }

  /** For each block, the index without it. A contact goes with the block of its older lineage. */
  private double[] without(FrameGeometry frame, boolean withRelatives) {
    int[] types = frame.types(typeNumbers);
    int[] all = frame.edgeEnds();

    long[][] ofTypes = new long[blockCount + 1][typeCount];
    long[] mixed = new long[blockCount + 1];
    for (int end = 0; end < all.length; end++) {
      int one = all[end];
      int other = all[end ^ 1];
      if (types[one] >= 0
          && types[other] >= 0
          && (withRelatives || frame.lineages()[one] != frame.lineages()[other])) {
        int block = blocks[Math.min(frame.lineages()[one], frame.lineages()[other])];
        int differs = types[one] == types[other] ? 0 : 1;
        ofTypes[block][types[one]]++;
        ofTypes[blockCount][types[one]]++;
        mixed[block] += differs;
        mixed[blockCount] += differs;
      }
    }
    return IntStream.range(0, blockCount)
        .mapToDouble(
            block -> {
              long[] left =
                  IntStream.range(0, typeCount)
                      .mapToLong(type -> ofTypes[blockCount][type] - ofTypes[block][type])
                      .toArray();
              return ContactGraph.segregation(
                  mixed[blockCount] - mixed[block], left, LongStream.of(left).sum());
            })
        .toArray();
  }

  /** Half the width of an interval that misses so often, or NaN if there are too few lineages. */
  double marginAtEnd(double level) {
    return margin(ends, level);
  }

  double marginOfChange(double level) {
    return margin(
        IntStream.range(0, blockCount).mapToDouble(i -> ends[i] - starts[i]).toArray(), level);
  }

  private double margin(double[] values, double level) {
    return blockCount < FEWEST_BLOCKS ? Double.NaN : Jackknife.margin(values, level);
  }
}
