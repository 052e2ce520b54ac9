package medusa.tracking.detection;

/** Filters a volume in place along y or z, a whole row at a time. */
final class RowFilter {
  /** Rows are cut to this length, so that a filter's inputs stay in the cache. */
  private static final int PIECE = 512;

  /** Computes one row from those that lie before and behind it along the axis. */
  @FunctionalInterface
  interface Filter {
    void apply(float[][] line, int at, float[] result);
  }

  private RowFilter() {}

  static void filter(FloatVolume volume, int axis, WorkerPool pool, Filter filter) {
    int length = axis == 1 ? volume.height : volume.depth;
    int stride = axis == 1 ? volume.width : volume.width * volume.height;
    int pieces = (volume.width + PIECE - 1) / PIECE;
    int piece = (volume.width + pieces - 1) / pieces;
    pool.run(
        volume.rows() / length * pieces,
        (from, to) -> {
          float[][] line = new float[length][piece];
          float[] result = new float[piece];
          for (int task = from; task < to; task++) {
            int left = task % pieces * piece;
            int first = task / pieces * (axis == 1 ? length : 1) * volume.width + left;
            int width = Math.min(piece, volume.width - left);
            for (int at = 0; at < length; at++) {
              System.arraycopy(volume.values, first + at * stride, line[at], 0, width);
            }
            for (int at = 0; at < length; at++) {
              filter.apply(line, at, result);
              System.arraycopy(result, 0, volume.values, first + at * stride, width);
            }
          }
        });
  }
}
