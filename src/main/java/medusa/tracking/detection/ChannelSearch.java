package medusa.tracking.detection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import medusa.space.Lattice;
import medusa.space.NeighborSearch;
import medusa.tracking.detection.PeakFinder.Peak;
import medusa.work.Quantile;

/**
 * Finds the particles of one channel, frame after frame. If the method is automatic, the first
 * frame with particles decides it.
 */
final class ChannelSearch {
  /** The least number of voxels across a particle in the copies for peaks and for surfaces. */
  private static final double COARSE = 5;

  private static final double FINE = 12;

  /** In diameters: quiets the noise, and leaves the gap between two beads open. */
  private static final double SMOOTHING = 0.065;

  /** A grain is placed at the center of a sphere that fits its surface at least this well. */
  private static final double ROUND = 0.1;

  /** By cubes one diameter wide. Of two spheres that fit a grain, the first is taken. */
  private static final Comparator<MeasuredParticle> IN_READING_ORDER =
      Comparator.<MeasuredParticle>comparingDouble(sphere -> Math.floor(sphere.place()[2]))
          .thenComparingDouble(sphere -> Math.floor(sphere.place()[1]))
          .thenComparingDouble(sphere -> Math.floor(sphere.place()[0]));

  /**
   * What the searches in all channels share.
   *
   * @param across the voxels that a particle spans along each axis
   */
  record Setup(
      FrameSource movie,
      SearchSettings search,
      double[] across,
      Separation separation,
      DetectionWarnings warnings,
      WorkerPool pool) {}

  /** The working copy and the peaks of a frame, whose own voxels can then be freed. */
  private record WorkingCopy(FloatVolume image, List<Peak> peaks, double skew, double surface) {}

  private final Setup setup;
  private final int channel;
  private final double threshold;
  private DetectionMethod method;

  /** How many of the particles so far were hollow, and how many filled ones lay beside them. */
  private long hollow;

  private long filled;

  /** For the frame that is searched. */
  private WorkerPool pool;

  ChannelSearch(Setup setup, int channel) {
    this.setup = setup;
    this.channel = channel;
    threshold = setup.search.threshold();
    method = setup.search.method();
    if (method == DetectionMethod.AUTO && !Double.isNaN(threshold)) {
      method = DetectionMethod.BLOBS;
    }
  }

  /** {@link DetectionMethod#AUTO} as long as no particle was seen. */
  DetectionMethod method() {
    return method;
  }

  long hollow() {
    return hollow;
  }

  long filled() {
    return filled;
  }

  /** The peaks that pass for particles, whatever the method. */
  List<Blob> blobs(int frame) {
    return blobs(copy(frame));
  }

  /** The nuclei, if hollow ones are asked for or seem to be there. */
  Optional<List<Blob>> rings(int frame) {
    WorkingCopy copy = copy(frame);
    return isHollow(copy) ? Optional.of(rings(copy)) : Optional.empty();
  }

  private List<Blob> blobs(WorkingCopy copy) {
    setup.warnings.addSkew(copy.skew);
    return setup.separation.thin(candidates(copy, setup.warnings), Blob::particle);
  }

  private List<Blob> candidates(WorkingCopy copy, DetectionWarnings warnings) {
    GaussianSmoothing.apply(copy.image, SMOOTHING, pool);
    BlobClassifier search = new BlobClassifier(copy.image, warnings, pool);
    return hasLeastQuality() ? search.measure(copy.peaks) : search.significant(copy.peaks);
  }

  /** Packed bright beads would pass for dark rims, so those are sought only on request. */
  private boolean isHollow(WorkingCopy copy) {
    return method == DetectionMethod.RINGS
        || method == DetectionMethod.AUTO
            && !setup.search.dark()
            && RingCriterion.suits(copy.image, copy.peaks, pool);
  }

  /** The hollow nuclei, and the filled ones among them. */
  private List<Blob> rings(WorkingCopy copy) {
    List<Ring> rings = RingSearch.find(copy.image, pool);
    // The knots on the rims are no cause for a warning.
    List<Blob> solid = RingSearch.filledBeside(rings, candidates(copy, new DetectionWarnings()));
    double ascent = Quantile.lower(rings.stream().mapToDouble(Ring::ascent).toArray(), 0.3);
    List<Blob> kept =
        rings.stream()
            .map(ring -> ring.filled(ascent))
            .filter(ring -> !(ring.particle().quality() < threshold))
            .toList();
    List<Blob> all =
        setup.separation.thin(
            Stream.concat(kept.stream(), solid.stream()).toList(), Blob::particle);
    long rims = all.stream().filter(Blob::isRing).count();
    hollow += rims;
    filled += all.size() - rims;
    return all;
  }

  List<MeasuredParticle> find(int frame) {
    WorkingCopy copy = copy(frame);
    if (isHollow(copy)) {
      method = DetectionMethod.RINGS;
      return rings(copy).stream().map(Blob::unblurred).toList();
    }
    List<Blob> blobs = blobs(copy);
    if (method == DetectionMethod.GRAINS && !Double.isNaN(threshold)) {
      GrainThreshold.at(copy.surface, copy.image.grid).subtractFrom(copy.image, pool);
      return grains(copy.image, blobs);
    }
    if (method == DetectionMethod.AUTO
        && !blobs.isEmpty()
        && GrainCriterion.suitsBlobs(blobs, copy.image.grid)) {
      method = DetectionMethod.BLOBS;
    }
    if (method != DetectionMethod.BLOBS && !blobs.isEmpty()) {
      GrainThreshold surface = GrainThreshold.between(blobs, copy.image.grid, pool);
      if (method == DetectionMethod.AUTO) {
        method =
            GrainCriterion.isSolid(blobs, surface, copy.image)
                ? DetectionMethod.GRAINS
                : DetectionMethod.BLOBS;
      }
      if (method == DetectionMethod.GRAINS) {
        surface.subtractFrom(copy.image, pool);
        return grains(copy.image, blobs);
      }
    }
    return blobs.stream().map(Blob::unblurred).toList();
  }

  private boolean hasLeastQuality() {
    return method != DetectionMethod.GRAINS && !Double.isNaN(threshold);
  }

  private WorkingCopy copy(int frame) {
    var image = setup.movie.frame(channel, frame);
    int[] size = RowReader.size(image);
    pool = setup.pool.fitting(size);
    RawFinder.checkFit(setup.search, setup.across, size);
    Binning binning = Binning.of(image, setup.search.dark(), setup.across[0]);
    FloatVolume coarse =
        binning.fill(new FloatVolume(WorkingGrid.of(size, setup.across, COARSE)), pool);
    PeakFinder finder = new PeakFinder(coarse, pool);
    List<Peak> peaks =
        hasLeastQuality()
            ? finder.find(0, threshold, pool)
            : finder.find(NoisePeakCount.LEAST, 0, pool);
    WorkingGrid grid = WorkingGrid.of(size, setup.across, FINE);
    FloatVolume fine =
        Arrays.equals(grid.bin(), coarse.grid.bin()) ? coarse : new FloatVolume(grid);
    return new WorkingCopy(
        binning.fill(fine, pool),
        peaks,
        finder.skew(),
        binning.fromImage(threshold - setup.movie.offset()));
  }

  /** A sphere's center is more precise than a centroid, and right where the border cuts. */
  private List<MeasuredParticle> grains(FloatVolume solid, List<Blob> blobs) {
    List<MeasuredParticle> spheres =
        blobs.stream()
            .filter(b -> b.unroundness() < ROUND)
            .map(Blob::unblurred)
            .sorted(IN_READING_ORDER)
            .toList();
    NeighborSearch search = new NeighborSearch(Lattice.NONE, Math.nextDown(0.5));
    spheres.forEach(sphere -> search.add(sphere.place()));
    return GrainSplitter.of(solid, setup.separation.least(), pool).stream()
        .map(
            grain ->
                Arrays.stream(search.near(grain.place()))
                    .sorted()
                    .mapToObj(spheres::get)
                    .filter(sphere -> isSame(grain, sphere))
                    .map(grain::movedTo)
                    .findFirst()
                    .orElse(grain))
        .toList();
  }

  private static boolean isSame(MeasuredParticle grain, MeasuredParticle sphere) {
    double distance = WorkingGrid.distance(grain.place(), sphere.place());
    return distance < (grain.border() ? 0.8 : 0.2) * Math.min(grain.radius(), sphere.radius());
  }
}
