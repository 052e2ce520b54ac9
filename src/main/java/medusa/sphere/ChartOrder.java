package medusa.sphere;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.work.Indices;
import medusa.work.RadixSort;

/** The sites along Morton's curve in each chart, which also brings duplicates together. */
final class ChartOrder {
  private final Directions directions;
  private final long[] keys;
  private final int[] sorted;

  ChartOrder(Directions directions) {
    this.directions = directions;
    keys = new long[directions.siteCount()];
    Arrays.setAll(keys, this::key);
    sorted = RadixSort.sort(keys);
  }

  int[] sorted() {
    return sorted;
  }

  private long key(int site) {
    long half = directions.isSouthern(site) ? 1L << 62 : 0;
    return half | spread(directions.chart(site, 0)) << 1 | spread(directions.chart(site, 1));
  }

  /** The leading 31 bits of a coordinate, with a zero between each two. */
  private static long spread(double coordinate) {
    long bits = (long) ((coordinate + 1) / 2 * Integer.MAX_VALUE);
    bits = (bits | bits << 16) & 0x0000FFFF0000FFFFL;
    bits = (bits | bits << 8) & 0x00FF00FF00FF00FFL;
    bits = (bits | bits << 4) & 0x0F0F0F0F0F0F0F0FL;
    bits = (bits | bits << 2) & 0x3333333333333333L;
    return (bits | bits << 1) & 0x5555555555555555L;
  }

  /** For each point, the first one that has its direction. */
  int[] originals() {
    int[] originals = Indices.upTo(directions.size());
    int start = 0;
    for (int end = 1; end <= keys.length; end++) {
      if (end == keys.length || keys[end] != keys[start]) {
        if (end - start > 1) {
          compare(start, end, originals);
        }
        start = end;
      }
    }
    return originals;
  }

  /** The sort is stable, so the first of equal sites comes first. */
  private void compare(int start, int end, int[] originals) {
    Map<List<Double>, Integer> firsts = new HashMap<>();
    for (int site : Arrays.copyOfRange(sorted, start, end)) {
      int point = directions.point(site);
      List<Double> place = List.of(directions.chart(site, 0), directions.chart(site, 1));
      originals[point] = firsts.computeIfAbsent(place, unseen -> point);
    }
  }
}
