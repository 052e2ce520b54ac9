package medusa.analysis.features;

/**
 * How far the search for features goes. Work is counted, never timed, so that results repeat.
 *
 * @param barsKept the long bars of one type and dimension
 * @param barsAtOnce the living bars of one type and dimension that are matched with shapes
 * @param sampledSpots in the frames in which shapes are found
 * @param numbersKept by a trace, for one purpose
 * @param imageCofaces in all passes for image barcodes together
 * @param probedSpots in all triangulations that look for enclosed cells
 */
record FeatureLimits(
    int barsKept,
    int barsAtOnce,
    long sampledSpots,
    long numbersKept,
    long imageCofaces,
    long probedSpots) {
  static final FeatureLimits USUAL =
      new FeatureLimits(1000, 10_000, 120_000, 16_000_000, 10_000_000, 250_000);
  static final FeatureLimits NONE =
      new FeatureLimits(
          Integer.MAX_VALUE,
          Integer.MAX_VALUE,
          Long.MAX_VALUE,
          Long.MAX_VALUE,
          Long.MAX_VALUE,
          Long.MAX_VALUE);

  /** The least step between frames that keeps an amount of work within a limit. */
  static int stride(long work, long limit) {
    return (int) (1 + Math.max(0, work - 1) / limit);
  }
}
