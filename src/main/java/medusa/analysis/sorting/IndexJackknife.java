package medusa.analysis.sorting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The errors of the segregation index at a movie's end, and of its change since the start. Contacts
 * near each other are not independent, so whole blocks of the specimen are left out in turn. A
 * lineage lies in one block in both frames.
 */
final class IndexJackknife {
  private static final int MOST_BLOCKS = 16;
  private static final int FEWEST_BLOCKS = 8;
  private static final int LINEAGES_PER_BLOCK = 2;

  private final Map<Integer, Integer> blocks = new HashMap<>();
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
    Map<Integer, Vector3> places = new TreeMap<>();
    for (FrameGeometry frame : List.of(end, start)) {
      double[] centers = frame.lattice().wrap(frame.centers());
      for (int cell = 0; cell < frame.size(); cell++) {
        if (typeNumbers[frame.cells()[cell]] >= 0) {
          places.putIfAbsent(frame.lineages()[cell], Vector3.of(centers, cell));
        }
      }
    }
    blockCount =
        Math.min(
            MOST_BLOCKS, Integer.highestOneBit(Math.max(1, places.size() / LINEAGES_PER_BLOCK)));
    split(new ArrayList<>(places.entrySet()), 0, blockCount);
    starts = without(start, withRelatives);
    ends = without(end, withRelatives);
  }

  /** Halves the lineages across their longest extent, until each block has its own. */
  private void split(List<Map.Entry<Integer, Vector3>> lineages, int first, int count) {
    if (count == 1) {
      lineages.forEach(lineage -> blocks.put(lineage.getKey(), first));
      return;
    }
    BoundingBox box =
        BoundingBox.of(lineages.stream().map(lineage -> lineage.getValue().toArray()).toList());
    int axis =
        IntStream.range(0, 3).boxed().max(Comparator.comparingDouble(box::side)).orElseThrow();
    lineages.sort(Comparator.comparingDouble(lineage -> lineage.getValue().along(axis)));
    split(lineages.subList(0, lineages.size() / 2), first, count / 2);
    split(lineages.subList(lineages.size() / 2, lineages.size()), first + count / 2, count / 2);
  }

  /** For each block, the index without it. A contact goes with the block of its older lineage. */
  private double[] without(FrameGeometry frame, boolean withRelatives) {
    int[] types = frame.types(typeNumbers);
    int[] all = frame.edgeEnds();
    int[] ofCells =
        Arrays.stream(frame.lineages()).map(lineage -> blocks.getOrDefault(lineage, -1)).toArray();
    long[][] ofTypes = new long[blockCount + 1][typeCount];
    long[] mixed = new long[blockCount + 1];
    for (int end = 0; end < all.length; end++) {
      int one = all[end];
      int other = all[end ^ 1];
      if (types[one] >= 0
          && types[other] >= 0
          && (withRelatives || frame.lineages()[one] != frame.lineages()[other])) {
        for (int row :
            new int[] {
              ofCells[frame.lineages()[one] < frame.lineages()[other] ? one : other], blockCount
            }) {
          ofTypes[row][types[one]]++;
          mixed[row] += types[one] == types[other] ? 0 : 1;
        }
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
    if (blockCount < FEWEST_BLOCKS) {
      return Double.NaN;
    }
    double error = Math.sqrt((blockCount - 1) * StatUtils.populationVariance(values));
    return error
        * new TDistribution(null, blockCount - 1).inverseCumulativeProbability(1 - level / 2);
  }
}
