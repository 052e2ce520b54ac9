package medusa.tracking.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.work.Progress;
import medusa.work.Workers;

/** Finds the {@link ChannelRoles}. {@code docs/detection.md} gives the method. */
final class ChannelJudge {
  /** Several markers give the types only if this share of the nuclei has exactly one of them. */
  private static final double EXCLUSIVE = 0.9;

  private final FrameSource movie;
  private final int[] frames;
  private final RawFinder finder;
  private final List<ChannelBlobs> channels = new ArrayList<>();

  ChannelJudge(FrameSource movie, SearchSettings search, int threads, Progress progress) {
    this.movie = movie;
    frames = IntStream.of(0, movie.frames() / 2, movie.frames() - 1).distinct().toArray();
    SearchSettings forBlobs =
        new SearchSettings(
            search.method() == DetectionMethod.GRAINS ? DetectionMethod.BLOBS : search.method(),
            search.diameter(),
            search.dark(),
            search.channels(),
            search.method() == DetectionMethod.GRAINS ? Double.NaN : search.threshold(),
            search.separation());
    finder = new RawFinder(movie, forBlobs, new WorkerPool(threads, Workers.silent(progress)));
    List<List<List<Blob>>> byFrame = IntStream.of(frames).mapToObj(finder::blobs).toList();
    for (int channel : search.channels()) {
      int place = channels.size();
      channels.add(new ChannelBlobs(channel, byFrame.stream().map(f -> f.get(place)).toList()));
    }
    if (search.method() == DetectionMethod.RINGS || search.method() == DetectionMethod.AUTO) {
      takeHollowNuclei(search.method() == DetectionMethod.RINGS);
    }
  }

  /**
   * Lets rings stand for a channel that has them. Unless they were asked for, those around the
   * filled nuclei of another channel are left as the membranes or the cytoplasm that they may be.
   */
  private void takeHollowNuclei(boolean asked) {
    Map<Integer, ChannelBlobs> hollow = new TreeMap<>();
    for (int place = 0; place < channels.size(); place++) {
      List<List<Blob>> found = new ArrayList<>();
      for (int frame : frames) {
        found.add(finder.rings(place, frame).orElse(List.of()));
      }
      ChannelBlobs rings = new ChannelBlobs(channels.get(place).channel(), found);
      if (rings.all().stream().anyMatch(Blob::isRing)) {
        hollow.put(place, rings);
      }
    }
    List<ChannelBlobs> filled =
        IntStream.range(0, channels.size())
            .filter(place -> !hollow.containsKey(place))
            .mapToObj(channels::get)
            .toList();
    hollow.forEach(
        (place, rings) -> {
          if (asked || !rings.surround(filled)) {
            channels.set(place, rings);
          }
        });
  }

  ChannelRoles roles() {
    List<ChannelBlobs> stains = new ArrayList<>();
    List<ChannelBlobs> blank = new ArrayList<>();
    List<ChannelBlobs> nuclei = new ArrayList<>();
    for (ChannelBlobs own : channels) {
      boolean stain = channels.stream().anyMatch(own::isStainBeside);
      (stain ? stains : own.all().isEmpty() ? blank : nuclei).add(own);
    }
    if (nuclei.isEmpty()) {
      return ChannelRoles.oneTypeEach(numbers(channels));
    }
    List<ChannelBlobs> markers = takeMarkers(nuclei);
    // A blank channel may be that of a type which this specimen lacks.
    boolean harmless =
        stains.isEmpty()
            && markers.isEmpty()
            && blank.stream().noneMatch(own -> nuclei.stream().anyMatch(n -> outshines(own, n)));
    (harmless ? nuclei : stains).addAll(blank);
    return new ChannelRoles(
        numbers(nuclei),
        numbers(markers),
        numbers(stains),
        nuclei.size() > 1 ? numbers(nuclei) : typesOf(nuclei.get(0), markers));
  }

  /** Moves out the channels that add no nuclei, starting with the one that shows the fewest. */
  private static List<ChannelBlobs> takeMarkers(List<ChannelBlobs> nuclei) {
    List<ChannelBlobs> markers = new ArrayList<>();
    for (ChannelBlobs own :
        nuclei.stream().sorted(Comparator.comparingDouble(ChannelBlobs::fullness)).toList()) {
      if (own.liesWithin(nuclei.stream().filter(other -> other != own).toList())) {
        nuclei.remove(own);
        markers.add(own);
      }
    }
    return markers;
  }

  /** Whether a diffuse light would pass for the type of some of the nuclei. */
  private boolean outshines(ChannelBlobs diffuse, ChannelBlobs nuclei) {
    double[] other = levels(nuclei, diffuse.channel());
    double[] own = levels(nuclei, nuclei.channel());
    return IntStream.range(0, own.length).anyMatch(i -> other[i] > own[i]);
  }

  /** The markers that part the nuclei clearly, unless they disagree on the types. */
  private List<Integer> typesOf(ChannelBlobs nuclei, List<ChannelBlobs> markers) {
    List<Integer> clear = new ArrayList<>();
    int[] marks = new int[nuclei.all().size()];
    for (int marker : numbers(markers)) {
      double[] levels = levels(nuclei, marker);
      TypeAssigner.cutoffInGap(levels)
          .ifPresent(
              cutoff -> {
                clear.add(marker);
                Arrays.setAll(marks, i -> marks[i] + (levels[i] > cutoff ? 1 : 0));
              });
    }
    long single = Arrays.stream(marks).filter(count -> count == 1).count();
    return clear.size() == 1 || single >= EXCLUSIVE * marks.length ? clear : List.of();
  }

  /** The nuclei's means in a channel, above its background. */
  private double[] levels(ChannelBlobs nuclei, int channel) {
    return IntStream.range(0, frames.length)
        .boxed()
        .flatMapToDouble(
            i -> {
              var particles = nuclei.frames().get(i).stream().map(Blob::unblurred).toList();
              double background = TypeAssigner.background(movie, channel, frames[i]);
              return Arrays.stream(finder.means(particles, channel, frames[i]))
                  .map(mean -> mean - background);
            })
        .toArray();
  }

  private static List<Integer> numbers(List<ChannelBlobs> channels) {
    return channels.stream().map(ChannelBlobs::channel).sorted().toList();
  }
}
