package medusa.tracking.detection;

/** A row of a volume, and beside each of its voxels the six neighbors, or itself at a border. */
final class SixNeighborRow {
  final float[] row;

  /** Along x, y and z. */
  final float[][] before;

  final float[][] after;
  private final FloatVolume volume;

  SixNeighborRow(FloatVolume volume) {
    this.volume = volume;
    row = new float[volume.width];
    before = new float[3][row.length];
    after = new float[3][row.length];
  }

  void moveTo(int y, int z) {
    load(y, z, row);
    shift(row, before[0], after[0]);
    load(y - 1, z, before[1]);
    load(y + 1, z, after[1]);
    load(y, z - 1, before[2]);
    load(y, z + 1, after[2]);
  }

  private void load(int y, int z, float[] into) {
    System.arraycopy(volume.values, volume.start(y, z), into, 0, into.length);
  }

  /** Each voxel's neighbors within its row. */
  static void shift(float[] row, float[] left, float[] right) {
    int last = row.length - 1;
    System.arraycopy(row, 0, left, 1, last);
    System.arraycopy(row, 1, right, 0, last);
    left[0] = row[0];
    right[last] = row[last];
  }
}
