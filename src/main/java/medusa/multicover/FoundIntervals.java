package medusa.multicover;

import java.util.Arrays;

/** The intervals that one task has found, until it is their turn to join the tiling. */
final class FoundIntervals {
  private static final int RECORD = 7;

  // For each interval: its anchor, the sizes of its rim and of the inner part, and the rim.
  private int[] records = new int[256 * RECORD];
  private double[] radii = new double[256];
  private int count;

  /** Puts the inner sites of the rim first, given a bit for each. */
  void add(int anchor, int[] rim, int size, int innerBits, double radius) {
    if (count == radii.length) {
      records = Arrays.copyOf(records, 2 * count * RECORD);
      radii = Arrays.copyOf(radii, 2 * count);
    }
    int at = RECORD * count;
    int inner = 0;
    for (int i = 0; i < size; i++) {
      records[at + 3 + i] = rim[i];
      if ((innerBits >> i & 1) != 0) {
        records[at + 3 + i] = records[at + 3 + inner];
        records[at + 3 + inner++] = rim[i];
      }
    }
    records[at] = anchor;
    records[at + 1] = size;
    records[at + 2] = inner;
    radii[count++] = radius;
  }

  void addTo(RadiusIntervals intervals) {
    for (int i = 0, at = 0; i < count; i++, at += RECORD) {
      intervals.add(records[at], records, at + 3, records[at + 1], records[at + 2], radii[i]);
    }
  }
}
