package medusa.tracking.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.work.BadInputException;
import medusa.work.Words;

/** Finds particles in gray values. One that shows in several channels is kept once. */
final class RawFinder implements ParticleFinder {
  /** The voxels that a particle must span along x and y, and is taken to span along z. */
  private static final double LEAST_ACROSS = 2;

  /** The most times that a particle may be as wide as the image. */
  private static final double OVERSIZE = 2;

  private final FrameSource movie;
  private final SearchSettings search;
  private final WorkerPool pool;
  private final double[] across = new double[3];
  private final double[] lengths = new double[3];
  private final Separation separation;
  private final DetectionWarnings warnings = new DetectionWarnings();
  private final List<ChannelSearch> channels = new ArrayList<>();

  RawFinder(FrameSource movie, SearchSettings search, WorkerPool pool) {
    this.movie = movie;
    this.search = search;
    this.pool = pool;
    Arrays.setAll(across, axis -> search.diameter()[axis] / movie.voxel()[axis]);
    if (Math.min(across[0], across[1]) < LEAST_ACROSS) {
      throw misfit(search, Math.min(across[0], across[1]), "a particle must span at least 2");
    }
    across[2] = Math.max(across[2], LEAST_ACROSS);
    Arrays.setAll(lengths, axis -> across[axis] * movie.voxel()[axis]);
    separation = Separation.of(search.separation() / lengths[0]);
    var setup = new ChannelSearch.Setup(movie, search, across, separation, warnings, pool);
    search.channels().forEach(channel -> channels.add(new ChannelSearch(setup, channel)));
  }

  /** Refuses particles that are far wider than the image. */
  static void checkFit(SearchSettings search, double[] across, int[] size) {
    if (across[0] > OVERSIZE * size[0] && across[1] > OVERSIZE * size[1]) {
      throw misfit(search, across[0], "the image has only " + size[0] + " x " + size[1]);
    }
  }

  private static BadInputException misfit(SearchSettings search, double pixels, String reason) {
    return new BadInputException(
        ("--diameter is %s, or %s pixels, but %s. The diameter is in the unit of the voxel size:"
                + " check both.")
            .formatted(Words.rounded(search.diameter()[0]), Words.rounded(pixels), reason));
  }

  @Override
  public List<MeasuredParticle> find(int frame) {
    List<MeasuredParticle> all = new ArrayList<>();
    channels.forEach(channel -> all.addAll(channel.find(frame)));
    List<MeasuredParticle> particles = channels.size() == 1 ? all : separation.thin(all, p -> p);
    warnings.addParticles(particles);
    return particles;
  }

  /** The blobs of each searched channel, before those of several are merged. */
  List<List<Blob>> blobs(int frame) {
    return channels.stream().map(channel -> channel.blobs(frame)).toList();
  }

  /** The nuclei in the channel that has this place among the searched ones, if they are hollow. */
  Optional<List<Blob>> rings(int place, int frame) {
    return channels.get(place).rings(frame);
  }

  @Override
  public double[] means(List<MeasuredParticle> found, int channel, int frame) {
    var image = movie.frame(channel, frame);
    int searched = search.channels().indexOf(channel);
    boolean rims = searched >= 0 && channels.get(searched).hollow() > 0;
    double[] means =
        Brightness.of(
            found,
            rims ? Brightness.WITH_RIM : Brightness.CORE,
            image,
            across,
            pool.fitting(RowReader.size(image)));
    Arrays.setAll(means, i -> means[i] + movie.offset());
    return means;
  }

  @Override
  public double[] lengths() {
    return lengths;
  }

  @Override
  public void explain(DetectionNotes notes) {
    String methods =
        channels.stream()
            .map(
                channel ->
                    channel.method() == DetectionMethod.AUTO
                        ? DetectionMethod.BLOBS
                        : channel.method())
            .map(method -> method.name().toLowerCase(Locale.ROOT))
            .distinct()
            .collect(Collectors.joining(" and "));
    notes.set("method", methods);
    notes.set("threshold", search.threshold());
    notes.set("separation", search.separation());
    notes.note("Looked for %s %s.", search.dark() ? "dark" : "bright", methods);
    IntStream.range(0, channels.size())
        .filter(place -> channels.get(place).method() == DetectionMethod.RINGS)
        .forEach(place -> tellOfRings(place, notes));
    warnings.tell(search, notes);
  }

  private void tellOfRings(int place, DetectionNotes notes) {
    long hollow = channels.get(place).hollow();
    long filled = channels.get(place).filled();
    notes.note(
        "%s%s %s a rim around a hollow, as if stained at the envelope%s.%s",
        movie.channels() > 1 ? "In channel " + (search.channels().get(place) + 1) + ", " : "",
        Words.count(hollow, "particle"),
        hollow == 1 ? "has" : "have",
        filled == 0 ? "" : ", beside " + Words.count(filled, "filled one"),
        search.method() == DetectionMethod.AUTO
            ? " To look only for filled ones, give --method blobs."
            : "");
  }
}
