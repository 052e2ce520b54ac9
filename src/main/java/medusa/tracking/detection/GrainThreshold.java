package medusa.tracking.detection;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import medusa.space.Lattice;
import medusa.space.NeighborSearch;
import medusa.work.Quantile;

/**
 * The gray value at which grains end: halfway between the inside and the outside of the blobs
 * nearby, so that it follows uneven brightness.
 */
final class GrainThreshold {
  /** In diameters. */
  private static final double SPACING = 2;

  private static final double REACH = 2.5;
  private static final int FEWEST = 3;

  private final FloatVolume inside;
  private final FloatVolume outside;

  private GrainThreshold(FloatVolume inside, FloatVolume outside) {
    this.inside = inside;
    this.outside = outside;
  }

  /** The same everywhere. */
  static GrainThreshold at(double level, WorkingGrid grid) {
    FloatVolume node = new FloatVolume(new WorkingGrid(grid.image(), grid.across(), grid.image()));
    node.values[0] = (float) level;
    return new GrainThreshold(node, node);
  }

  /** There is at least one blob. */
  static GrainThreshold between(List<Blob> blobs, WorkingGrid grid, WorkerPool pool) {
    int[] bin = new int[3];
    Arrays.setAll(
        bin, axis -> (int) Math.min(grid.image()[axis], Math.ceil(SPACING * grid.across()[axis])));
    WorkingGrid nodes = new WorkingGrid(grid.image(), grid.across(), bin);
    // Blobs at exactly the reach are left out.
    NeighborSearch search = new NeighborSearch(Lattice.NONE, Math.nextDown(REACH));
    blobs.forEach(blob -> search.add(blob.particle().place()));
    FloatVolume inside = new FloatVolume(nodes);
    FloatVolume outside = new FloatVolume(nodes);
    float bright = median(blobs, Blob::inside);
    float dim = median(blobs, Blob::outside);
    pool.run(
        inside.rows(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            for (int x = 0; x < inside.width; x++) {
              int[] near = search.near(nodes.place(x, i % inside.height, i / inside.height));
              List<Blob> around = Arrays.stream(near).mapToObj(blobs::get).toList();
              inside.values[i * inside.width + x] =
                  around.size() < FEWEST ? bright : median(around, Blob::inside);
              outside.values[i * inside.width + x] =
                  around.size() < FEWEST ? dim : median(around, Blob::outside);
            }
          }
        });
    return new GrainThreshold(inside, outside);
  }

  private static float median(List<Blob> blobs, ToDoubleFunction<Blob> value) {
    return (float) Quantile.upperMedian(blobs.stream().mapToDouble(value).toArray());
  }

  /** Where a gray value lies between the outside, at 0, and the inside, at 1. */
  double share(double[] place, double value) {
    float low = at(outside, place);
    return (value - low) / (at(inside, place) - low);
  }

  private static float at(FloatVolume nodes, double[] place) {
    WorkingGrid grid = nodes.grid;
    return nodes.between(grid.index(0, place[0]), grid.index(1, place[1]), grid.index(2, place[2]));
  }

  /** Leaves the voxels within grains positive. */
  void subtractFrom(FloatVolume image, WorkerPool pool) {
    WorkingGrid nodes = inside.grid;
    int[] before = new int[image.width];
    float[] shares = new float[image.width];
    for (int x = 0; x < image.width; x++) {
      double index =
          Math.max(0, Math.min(inside.width - 1, nodes.index(0, image.grid.place(0, x))));
      before[x] = (int) index;
      shares[x] = (float) (index - before[x]);
    }
    pool.run(
        image.rows(),
        (from, to) -> {
          float[] levels = new float[inside.width + 1];
          for (int i = from; i < to; i++) {
            double y = nodes.index(1, image.grid.place(1, i % image.height));
            double z = nodes.index(2, image.grid.place(2, i / image.height));
            for (int x = 0; x < inside.width; x++) {
              levels[x] = (inside.between(x, y, z) + outside.between(x, y, z)) / 2;
            }
            for (int x = 0; x < image.width; x++) {
              image.values[i * image.width + x] -=
                  levels[before[x]] + shares[x] * (levels[before[x] + 1] - levels[before[x]]);
            }
          }
        });
  }
}
