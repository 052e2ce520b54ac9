package medusa.detection;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The gray value at which grains end: halfway between the inside and the outside of the blobs
 * nearby, so that it follows uneven brightness.
 */
final class Surface {
  /** In diameters. */
  private static final double SPACING = 2;

  private static final double REACH = 2.5;
  private static final int FEWEST = 3;

  private final Volume inside;
  private final Volume outside;

  private Surface(Volume inside, Volume outside) {
    this.inside = inside;
    this.outside = outside;
  }

  /** The same everywhere. */
  static Surface at(double level, Grid grid) {
    Volume node = new Volume(new Grid(grid.image(), grid.across(), grid.image()));
    node.values[0] = (float) level;
    return new Surface(node, node);
  }

  /** There is at least one blob. */
  static Surface between(List<Blob> blobs, Grid grid, Crew crew) {
    int[] bin = new int[3];
    Arrays.setAll(
        bin, axis -> (int) Math.min(grid.image()[axis], Math.ceil(SPACING * grid.across()[axis])));
    Grid nodes = new Grid(grid.image(), grid.across(), bin);
    Neighbors<Blob> near = new Neighbors<>(REACH, blob -> blob.particle().place());
    blobs.forEach(near::add);
    Volume inside = new Volume(nodes);
    Volume outside = new Volume(nodes);
    float bright = median(blobs, Blob::inside);
    float dim = median(blobs, Blob::outside);
    crew.run(
        inside.rows(),
        (from, to) -> {
          for (int i = from; i < to; i++) {
            for (int x = 0; x < inside.width; x++) {
              List<Blob> around = near.around(nodes.place(x, i % inside.height, i / inside.height));
              inside.values[i * inside.width + x] =
                  around.size() < FEWEST ? bright : median(around, Blob::inside);
              outside.values[i * inside.width + x] =
                  around.size() < FEWEST ? dim : median(around, Blob::outside);
            }
          }
        });
    return new Surface(inside, outside);
  }

  private static float median(List<Blob> blobs, ToDoubleFunction<Blob> value) {
    return (float) Statistics.median(blobs.stream().mapToDouble(value).toArray());
  }

  /** Where a gray value lies between the outside, at 0, and the inside, at 1. */
  double share(double[] place, double value) {
    float low = at(outside, place);
    return (value - low) / (at(inside, place) - low);
  }

  private static float at(Volume nodes, double[] place) {
    Grid grid = nodes.grid;
    return nodes.between(grid.index(0, place[0]), grid.index(1, place[1]), grid.index(2, place[2]));
  }

  /** Leaves the voxels within grains positive. */
  void subtractFrom(Volume image, Crew crew) {
    Grid nodes = inside.grid;
    int[] before = new int[image.width];
    float[] shares = new float[image.width];
    for (int x = 0; x < image.width; x++) {
      double index =
          Math.max(0, Math.min(inside.width - 1, nodes.index(0, image.grid.place(0, x))));
      before[x] = (int) index;
      shares[x] = (float) (index - before[x]);
    }
    crew.run(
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
