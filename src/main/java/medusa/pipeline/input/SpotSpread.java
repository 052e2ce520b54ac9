package medusa.pipeline.input;

import gnu.trove.map.hash.TIntIntHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.StatedBox;

/** Where a movie's spots lie, as far as that bears on its box. */
record SpotSpread(BoundingBox extent, int[] frames, boolean crowded) {
  static SpotSpread of(Stream<Spot> spots) {
    double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    TIntIntHashMap counts = new TIntIntHashMap();
    spots.forEach(
        spot -> {
          counts.adjustOrPutValue(spot.frame(), 1, 1);
          double[] place = spot.place();
          Arrays.setAll(low, axis -> Math.min(low[axis], place[axis]));
          Arrays.setAll(high, axis -> Math.max(high[axis], place[axis]));
        });
    return new SpotSpread(
        new BoundingBox(low, high),
        Arrays.stream(counts.keys()).sorted().toArray(),
        Arrays.stream(counts.values()).anyMatch(count -> count > 2));
  }

  /** The last axis along which no spot differs from another, or -1. */
  int flatAxis() {
    return extent.flatAxis();
  }

  /** One or two balls, or a row of them along an axis, are flat only by accident. */
  boolean fillsPlane() {
    return crowded && extent.spansTwoAxes();
  }

  /**
   * A box that starts at 0 is moved to lie around 0, if the spots do. That changes only pictures.
   */
  StatedBox placed(StatedBox box) {
    Vector3 corner = box.move(Vector3.ZERO, new Vector3(-0.5, -0.5, -0.5));
    double[] low = corner.toArray();
    boolean centered =
        IntStream.range(0, 3)
            .allMatch(
                axis ->
                    low[axis] == 0
                        || Math.abs(extent.low()[axis] + extent.high()[axis])
                                < Math.abs(low[axis]) / 2
                            && extent.side(axis) > 0);
    return centered ? new StatedBox(corner, box.edges(), box.periodic()) : box;
  }
}
