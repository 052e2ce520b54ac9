package medusa.detection;

import gnu.trove.map.hash.TLongFloatHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Parts a solid into grains at its necks, by a watershed of the distance to the background. */
final class Grains {
  /** Two basins are one grain unless the neck between them is thinner than this share of each. */
  private static final double NECK = 0.86;

  /** The highest voxel pair at which two basins meet. */
  private record Pass(int basin, int other, float height) {}

  private final Volume heights;
  private final Watershed watershed;
  private final Regions regions;

  private Grains(Volume heights, Crew crew) {
    this.heights = heights;
    watershed = new Watershed(heights, crew);
    regions = new Regions(heights.grid);
    for (int basin = 0; basin < watershed.basins(); basin++) {
      regions.create();
    }
  }

  /** The grains of the positive voxels, which are overwritten. */
  static List<Particle> of(Volume solid, double separation, Crew crew) {
    DistanceMap.apply(solid, crew);
    Grains grains = new Grains(solid, crew);
    grains.measure();
    grains.join(crew.collect(solid.rows.length, grains::passes), separation);
    List<Particle> particles = new ArrayList<>();
    for (int basin = 0; basin < grains.regions.count(); basin++) {
      if (grains.regions.root(basin) == basin) {
        particles.add(grains.regions.particle(basin, Double.NaN, 0));
      }
    }
    particles.removeIf(particle -> particle.radius() < Blobs.LEAST_RADIUS);
    return particles;
  }

  private void measure() {
    int width = heights.width;
    for (int i = 0; i < heights.rows.length; i++) {
      int start = 0;
      while (start < width) {
        int basin = watershed.basin(i * width + start);
        int end = start + 1;
        while (end < width && watershed.basin(i * width + end) == basin) {
          end++;
        }
        if (basin != Watershed.NONE) {
          regions.add(basin, start, end, i % heights.height, i / heights.height);
        }
        start = end;
      }
    }
  }

  private List<Pass> passes(int from, int to) {
    TLongFloatHashMap highest = new TLongFloatHashMap();
    for (int i = from; i < to; i++) {
      meet(i, i, 1, highest);
      if (i % heights.height > 0) {
        meet(i, i - 1, 0, highest);
      }
      if (i >= heights.height) {
        meet(i, i - heights.height, 0, highest);
      }
    }
    List<Pass> passes = new ArrayList<>();
    highest.forEachEntry(
        (pair, height) -> passes.add(new Pass((int) (pair >> 32), (int) pair, height)));
    return passes;
  }

  private void meet(int row, int otherRow, int shift, TLongFloatHashMap highest) {
    int width = heights.width;
    for (int x = shift; x < width; x++) {
      int basin = watershed.basin(row * width + x);
      int other = watershed.basin(otherRow * width + x - shift);
      if (basin != other && (basin | other) >= 0) {
        float height = (heights.rows[row][x] + heights.rows[otherRow][x - shift]) / 2;
        long pair = (long) Math.min(basin, other) << 32 | Math.max(basin, other);
        if (height > highest.get(pair)) {
          highest.put(pair, height);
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
          || Neighbors.distance(watershed.summitPlace(one), watershed.summitPlace(other))
              < separation) {
        regions.join(high, low);
      }
    }
  }
}
