package medusa.tracking.detection;

import java.util.Arrays;
import java.util.List;
import medusa.work.Quantile;

/**
 * Decides whether {@link DetectionMethod#GRAINS} or {@link DetectionMethod#BLOBS} suits an image.
 */
final class GrainCriterion {
  private static final int SAMPLES = 20_000;

  /** A packing fills at least this share of its image. */
  private static final double FILLED = 0.25;

  /** Fewer loose particles are too few to judge how even their brightness is. */
  private static final int FEWEST = 10;

  /** The most voxels with gray values near the threshold, as a share of the solid's voxels. */
  private static final double UNCLEAR = 0.55;

  /** In a packing, four of five particles must be within this share of the local brightness. */
  private static final double UNEVEN = 0.18;

  /** Particles count as spheres if three of four have a lower unroundness than this. */
  private static final double UNROUND = 0.15;

  /** The blob search misses small spheres among others that are this many times as large. */
  private static final double MIXED = 1.3;

  /** It may find a sphere twice whose radius, in diameters, is above this. */
  private static final double LARGE = 0.6;

  /**
   * A particle of fewer voxels across looks unround from its voxels alone, and has a coarse
   * centroid.
   */
  private static final double RESOLVED = 8;

  private GrainCriterion() {}

  /** Whether the particles are small, or spheres of one size. */
  static boolean suitsBlobs(List<Blob> blobs, WorkingGrid grid) {
    if (Arrays.stream(grid.across(), 0, grid.dimension()).min().orElseThrow() < RESOLVED) {
      return true;
    }
    double[] unround = blobs.stream().mapToDouble(Blob::unroundness).toArray();
    double[] radii = blobs.stream().mapToDouble(blob -> blob.particle().radius()).toArray();
    double large = Quantile.select(radii, 0.9);
    return Quantile.select(unround, 0.75) < UNROUND
        && large < MIXED * Quantile.select(radii, 0.1)
        && large < LARGE;
  }

  /**
   * Whether the image is a solid of one brightness, which a threshold separates from the
   * background.
   */
  static boolean isSolid(List<Blob> blobs, GrainThreshold surface, FloatVolume image) {
    WorkingGrid grid = image.grid;
    double[] uneven =
        blobs.stream()
            .mapToDouble(blob -> surface.share(blob.particle().place(), blob.inside()))
            .map(share -> Math.abs(1 - share))
            .toArray();
    double[] shares =
        image.sample(SAMPLES, (x, y, z) -> surface.share(grid.place(x, y, z), image.at(x, y, z)));
    int solid = 0;
    int unclear = 0;
    for (double share : shares) {
      solid += share > 0.5 ? 1 : 0;
      unclear += Math.abs(share - 0.5) < 0.15 ? 1 : 0;
    }
    // Where there is room, a few dim particles are to be expected, and a threshold would lose them.
    boolean packed = solid > FILLED * SAMPLES;
    return (packed || blobs.size() >= FEWEST)
        && unclear < UNCLEAR * solid
        && Quantile.select(uneven, packed ? 0.8 : 0.99) < UNEVEN;
  }
}
