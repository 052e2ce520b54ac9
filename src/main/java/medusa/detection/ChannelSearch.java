package medusa.detection;

import java.util.List;
import medusa.detection.Outline.Blob;
import medusa.detection.Peaks.Peak;

/**
 * Finds the particles of one channel, frame after frame. The first that shows any sets the method.
 */
final class ChannelSearch {
  /** The least number of voxels across a particle in the copies for peaks and for surfaces. */
  private static final double COARSE = 5;

  private static final double FINE = 12;

  /** In diameters: quiets the noise, and leaves the gap between two beads open. */
  private static final double SMOOTHING = 0.065;

  private final Movie movie;
  private final int channel;
  private final Search search;
  private final double[] across;
  private final double separation;
  private final Crew crew;
  private Method method;

  /** What is taken from the image before its memory is let go. */
  private record Copies(Volume fine, List<Peak> peaks, double threshold) {}

  ChannelSearch(
      Movie movie, int channel, Search search, double[] across, double separation, Crew crew) {
    this.movie = movie;
    this.channel = channel;
    this.search = search;
    this.across = across;
    this.separation = separation;
    this.crew = crew;
    method = search.method();
  }

  /** {@link Method#AUTO} as long as no particle was seen. */
  Method method() {
    return method;
  }

  List<Particle> find(int frame) {
    Copies copies = copies(frame);
    Volume fine = copies.fine;
    Blur.apply(fine, SMOOTHING, crew);
    List<Blob> blobs = Blobs.measure(copies.peaks, fine, separation, crew);
    if (blobs.isEmpty() || method == Method.BLOBS) {
      return blobs.stream().map(Blob::particle).toList();
    }
    Surface surface = new Surface(blobs, fine.grid, crew);
    if (method == Method.AUTO) {
      method = Method.BLOBS;
    }
    if (method == Method.BLOBS) {
      return blobs.stream().map(Blob::particle).toList();
    }
    surface.subtractFrom(fine, crew);
    return Grains.of(fine, separation, crew);
  }

  private Copies copies(int frame) {
    var image = movie.frame(channel, frame);
    int[] size = RowReader.size(image);
    Binning binning = new Binning(image, search.dark());
    List<Peak> peaks =
        Blobs.distinct(
            Peaks.find(binning.copy(Grid.of(size, across, COARSE), crew), Blobs.SIGNIFICANT, crew));
    return new Copies(
        binning.copy(Grid.of(size, across, FINE), crew),
        peaks,
        binning.fromImage(search.threshold() - movie.offset()));
  }
}
