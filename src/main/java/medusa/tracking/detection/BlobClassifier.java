package medusa.tracking.detection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import medusa.tracking.detection.PeakFinder.Peak;
import medusa.work.Quantile;

/** Decides which peaks are particles. */
final class BlobClassifier {

  /** In diameters. Anything smaller is a speck, such as dust or a hot pixel. */
  static final double LEAST_RADIUS = 0.15;

  /**
   * The least slope at a particle's surface, in contrasts per diameter. Uneven shading is flatter.
   */
  private static final double LEAST_SHARPNESS = 1.4;

  /** The unroundness of machined spheres, which no nucleus reaches, and that of a wall. */
  private static final double BEAD = 0.04;

  private static final double SHAPELESS = 0.3;
  private static final int FEWEST_BEADS = 20;

  /** Neighbors in this order read the same voxels, which are then in the cache. */
  private static final Comparator<Peak> IN_COLUMNS =
      Comparator.<Peak>comparingInt(peak -> (int) (peak.place()[2] / 3))
          .thenComparingInt(peak -> (int) (peak.place()[1] / 3))
          .thenComparingDouble(peak -> peak.place()[0]);

  /** A peak, and what the rays from it show. */
  record Candidate(Peak peak, Blob blob) {}

  private final FloatVolume image;
  private final DetectionWarnings warnings;
  private final WorkerPool pool;

  BlobClassifier(FloatVolume image, DetectionWarnings warnings, WorkerPool pool) {
    this.image = image;
    this.warnings = warnings;
    this.pool = pool;
  }

  /** The blobs at all peaks that have a surface and are larger than specks. */
  List<Blob> measure(List<Peak> peaks) {
    return candidates(peaks).stream().map(Candidate::blob).toList();
  }

  /** Those of them that are not noise, mottles or a wall. */
  List<Blob> significant(List<Peak> peaks) {
    double level =
        NoisePeakCount.level(peaks.stream().mapToDouble(Peak::overNoise).toArray(), image.grid);
    MottleFilter mottles =
        new MottleFilter(
            candidates(peaks.stream().filter(peak -> peak.overNoise() >= level).toList()),
            image.grid);
    warnings.addMottles(mottles.suspects());
    return withoutWalls(mottles.particles());
  }

  /** Drops the peaks on the container of a bead pack, which are far less round than its beads. */
  private static List<Blob> withoutWalls(List<Blob> blobs) {
    double typical = Quantile.upperMedian(blobs.stream().mapToDouble(Blob::unroundness).toArray());
    if (blobs.size() < FEWEST_BEADS || typical > BEAD) {
      return blobs;
    }
    double quality =
        Quantile.upperMedian(
            blobs.stream().mapToDouble(blob -> blob.particle().quality()).toArray());
    return blobs.stream()
        .filter(blob -> blob.unroundness() < SHAPELESS || blob.particle().quality() >= quality)
        .toList();
  }

  private List<Candidate> candidates(List<Peak> given) {
    List<Peak> peaks = given.stream().sorted(IN_COLUMNS).toList();
    List<Candidate> all =
        pool.collect(
            peaks.size(),
            (from, to) -> {
              SurfaceFit outline = new SurfaceFit(image);
              List<Candidate> found = new ArrayList<>();
              for (Peak peak : peaks.subList(from, to)) {
                Blob blob = outline.around(peak.place(), peak.quality());
                if (blob != null
                    && blob.slope() > LEAST_SHARPNESS * (blob.inside() - blob.outside())) {
                  found.add(new Candidate(peak, blob));
                }
              }
              return found;
            });
    List<Candidate> large =
        all.stream().filter(c -> c.blob.particle().radius() >= LEAST_RADIUS).toList();
    warnings.addSpecks(all.size() - large.size());
    return large;
  }
}
