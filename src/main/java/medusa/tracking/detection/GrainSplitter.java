package medusa.tracking.detection;

import gnu.trove.map.hash.TLongObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Splits a solid into grains at its necks, by a watershed of the distance to the background. The
 * watershed runs on a coarser grid, which is faster and evens out the steps of the surface.
 */
final class GrainSplitter {
  /** Two basins are one grain unless the neck between them is thinner than this share of each. */
  private static final double NECK = 0.86;

  /** The least number of the watershed's voxels across a particle. */
  private static final double COARSE = 6;

  /** The highest voxel pair at which two basins meet. */
  private record Pass(int basin, int other, float height) {}

  private final FloatVolume heights;
  private final Watershed watershed;
  private final VoxelRegions regions;

  private GrainSplitter(FloatVolume distances, WorkerPool pool) {
    int[] size = {distances.width, distances.height, distances.depth};
    double[] across = new double[3];
    Arrays.setAll(across, axis -> 1 / distances.grid.step(axis));
    WorkingGrid coarse = WorkingGrid.of(size, across, COARSE);
    heights = coarse.isUnbinned() ? distances : Binning.shrunk(distances, coarse, pool);
    watershed = new Watershed(heights, pool);
    regions = new VoxelRegions(distances.grid);
    for (int basin = 0; basin < watershed.basins(); basin++) {
      regions.create();
    }
    measure(distances, coarse.bin());
  }

  /** The grains of the positive voxels, which are overwritten. */
  static List<MeasuredParticle> of(FloatVolume solid, double separation, WorkerPool pool) {
    DistanceMap.apply(solid, pool);
    GrainSplitter grains = new GrainSplitter(solid, pool);
    grains.join(pool.collect(grains.heights.rows(), grains::passes), separation);
    List<MeasuredParticle> particles = new ArrayList<>();
    for (int basin = 0; basin < grains.regions.count(); basin++) {
      if (grains.regions.root(basin) == basin) {
        particles.add(grains.regions.particle(basin, Double.NaN, 0));
      }
    }
    particles.removeIf(particle -> particle.radius() < BlobClassifier.LEAST_RADIUS);
    return particles;
  }

  private void measure(FloatVolume distances, int[] bin) {
    int[] coarseX = new int[distances.width];
    Arrays.setAll(coarseX, x -> x / bin[0]);
    for (int row = 0; row < distances.rows(); row++) {
      int y = row % distances.height;
      int z = row / distances.height;
      int coarseRow = heights.start(y / bin[1], z / bin[2]);
      int start = 0;
      int current = Watershed.NONE;
      for (int x = 0; x <= coarseX.length; x++) {
        int basin =
            x < coarseX.length && distances.values[row * coarseX.length + x] > 0
                ? watershed.basin(coarseRow + coarseX[x])
                : Watershed.NONE;
        if (basin != current) {
          if (current != Watershed.NONE) {
            regions.add(current, start, x, y, z);
          }
          current = basin;
          start = x;
        }
      }
    }
  }

  private List<Pass> passes(int from, int to) {
    TLongObjectHashMap<Pass> highest = new TLongObjectHashMap<>();
    int width = heights.width;
    for (int row = from; row < to; row++) {
      int end = (row + 1) * width;
      meet(row * width + 1, end, 1, highest);
      if (row % heights.height > 0) {
        meet(row * width, end, width, highest);
      }
      if (row >= heights.height) {
        meet(row * width, end, width * heights.height, highest);
      }
    }
    return new ArrayList<>(highest.valueCollection());
  }

  private void meet(int from, int to, int back, TLongObjectHashMap<Pass> highest) {
    for (int voxel = from; voxel < to; voxel++) {
      int basin = watershed.basin(voxel);
      int other = watershed.basin(voxel - back);
      if (basin != other && (basin | other) >= 0) {
        float height = (heights.values[voxel] + heights.values[voxel - back]) / 2;
        int first = Math.min(basin, other);
        int second = Math.max(basin, other);
        // Trove's hash of a long only folds its halves together. An odd factor scatters them.
        long key = ((long) first << 32 | second) * 0x9E3779B97F4A7C15L;
        Pass known = highest.get(key);
        if (known == null || height > known.height) {
          highest.put(key, new Pass(first, second, height));
        }
      }
    }
  }

  /** From the highest pass down, so that each grain is compared by its highest summit. */
  private void join(List<Pass> passes, double separation) {
    List<Pass> sorted = new ArrayList<>(passes);
    sorted.sort(
        Comparator.comparingDouble((Pass pass) -> -pass.height)
            .thenComparingInt(Pass::basin)
            .thenComparingInt(Pass::other));
    for (Pass pass : sorted) {
      int one = regions.root(pass.basin);
      int other = regions.root(pass.other);
      int high = watershed.summitHeight(one) >= watershed.summitHeight(other) ? one : other;
      int low = one + other - high;
      if (pass.height > NECK * watershed.summitHeight(low)
          || WorkingGrid.distance(watershed.summitPlace(one), watershed.summitPlace(other))
              < separation) {
        regions.join(high, low);
      }
    }
  }
}
