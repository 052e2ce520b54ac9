package medusa.detection;

import java.util.Arrays;
import java.util.List;
import medusa.detection.Peaks.Peak;

/** Finds the particles of one channel, frame after frame. The first to show any sets the method. */
final class ChannelSearch {
  /** The least number of voxels across a particle in the copies for peaks and for surfaces. */
  private static final double COARSE = 5;

  private static final double FINE = 12;

  /** In diameters: quiets the noise, and leaves the gap between two beads open. */
  private static final double SMOOTHING = 0.065;

  /** A grain is placed at the center of a sphere that fits its surface at least this well. */
  private static final double ROUND = 0.1;

  /**
   * What the searches in all channels share.
   *
   * @param across the voxels that a particle spans along each axis
   */
  record Setup(
      Movie movie,
      Search search,
      double[] across,
      Separation separation,
      Doubts doubts,
      Crew crew) {}

  /** What is taken from a frame, whose own voxels can then leave the memory. */
  private record Copy(Volume image, List<Peak> peaks, double surface) {}

  private final Setup setup;
  private final int channel;
  private final double threshold;
  private Method method;

  ChannelSearch(Setup setup, int channel) {
    this.setup = setup;
    this.channel = channel;
    threshold = setup.search.threshold();
    method = setup.search.method();
    if (method == Method.AUTO && !Double.isNaN(threshold)) {
      method = Method.BLOBS;
    }
  }

  /** {@link Method#AUTO} as long as no particle was seen. */
  Method method() {
    return method;
  }

  List<Particle> find(int frame) {
    Copy copy = copy(frame);
    Blur.apply(copy.image, SMOOTHING, setup.crew);
    Blobs search = new Blobs(copy.image, setup.doubts, setup.crew);
    List<Blob> blobs =
        setup.separation.thin(
            hasLeastQuality() ? search.measure(copy.peaks) : search.significant(copy.peaks),
            Blob::particle);
    if (method == Method.GRAINS && !Double.isNaN(threshold)) {
      Surface.at(copy.surface, copy.image.grid).subtractFrom(copy.image, setup.crew);
      return grains(copy.image, blobs);
    }
    if (method == Method.AUTO && !blobs.isEmpty() && Packing.suitsBlobs(blobs, copy.image.grid)) {
      method = Method.BLOBS;
    }
    if (method != Method.BLOBS && !blobs.isEmpty()) {
      Surface surface = Surface.between(blobs, copy.image.grid, setup.crew);
      if (method == Method.AUTO) {
        method = Packing.isSolid(blobs, surface, copy.image) ? Method.GRAINS : Method.BLOBS;
      }
      if (method == Method.GRAINS) {
        surface.subtractFrom(copy.image, setup.crew);
        return grains(copy.image, blobs);
      }
    }
    return blobs.stream().map(Blob::unblurred).toList();
  }

  private boolean hasLeastQuality() {
    return method == Method.BLOBS && !Double.isNaN(threshold);
  }

  private Copy copy(int frame) {
    var image = setup.movie.frame(channel, frame);
    int[] size = RowReader.size(image);
    RawFinder.checkFit(setup.search, setup.across, size);
    Binning binning = Binning.of(image, setup.search.dark(), setup.across[0]);
    Volume coarse = binning.fill(new Volume(Grid.of(size, setup.across, COARSE)), setup.crew);
    List<Peak> peaks = peaks(coarse);
    Grid grid = Grid.of(size, setup.across, FINE);
    Volume fine = Arrays.equals(grid.bin(), coarse.grid.bin()) ? coarse : new Volume(grid);
    return new Copy(
        binning.fill(fine, setup.crew), peaks, binning.fromImage(threshold - setup.movie.offset()));
  }

  private List<Peak> peaks(Volume image) {
    Peaks peaks = new Peaks(image, setup.crew);
    setup.doubts.addSkew(peaks.skew());
    return hasLeastQuality()
        ? peaks.find(0, threshold, setup.crew)
        : peaks.find(Chance.LEAST, 0, setup.crew);
  }

  /** A sphere's center is more precise than a centroid, and right where the border cuts. */
  private List<Particle> grains(Volume solid, List<Blob> blobs) {
    Neighbors<Particle> spheres = new Neighbors<>(0.5, Particle::place);
    blobs.stream().filter(b -> b.unroundness() < ROUND).map(Blob::unblurred).forEach(spheres::add);
    return Grains.of(solid, setup.separation.least(), setup.crew).stream()
        .map(
            grain ->
                spheres.around(grain.place()).stream()
                    .filter(sphere -> isSame(grain, sphere))
                    .map(grain::movedTo)
                    .findFirst()
                    .orElse(grain))
        .toList();
  }

  private static boolean isSame(Particle grain, Particle sphere) {
    double distance = Neighbors.distance(grain.place(), sphere.place());
    return distance < (grain.border() ? 0.8 : 0.2) * Math.min(grain.radius(), sphere.radius());
  }
}
