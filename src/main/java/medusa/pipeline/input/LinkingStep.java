package medusa.pipeline.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import medusa.io.image.LabelTracks;
import medusa.io.lineage.MarkerTypes;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.tracking.linking.LabelMovie;
import medusa.tracking.linking.LinkOptions;
import medusa.tracking.linking.LinkResult;
import medusa.tracking.linking.Linker;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Progress;

/** The step from centers to tracks, which {@code link} and {@code sorting} share. */
@Internal
public record LinkingStep(LinkOptions options, int threads) {
  /** From the options of these names. */
  public static LinkingStep parse(
      String distance, String gap, boolean divisions, boolean drift, int threads) {
    int missed =
        OptionValues.isGiven(gap)
            ? (int) OptionValues.whole("gap", gap, 0, Integer.MAX_VALUE)
            : LinkOptions.DEFAULTS.gap();
    return new LinkingStep(
        new LinkOptions(OptionValues.length("distance", distance), missed, divisions, drift),
        threads);
  }

  public ChosenOptions chosen() {
    return ChosenOptions.of("distance", !Double.isNaN(options.distance()))
        .and("gap", options.gap() != LinkOptions.DEFAULTS.gap())
        .and("divisions", !options.divisions())
        .and("drift", !options.drift());
  }

  /** Whether no spot is linked to another. */
  public static boolean isBare(Tracks tracks) {
    return tracks.list().stream().allMatch(tracks::isLone);
  }

  /** Links the spots of these tracks anew. They keep all that goes with them. */
  public LinkResult run(Tracks tracks, RunLog log) {
    return run(tracks, null, log);
  }

  /** The same for the centroids of a segmentation. The labels are null if there is none. */
  public LinkResult run(Tracks tracks, LabelMovie labels, RunLog log) {
    LinkResult linked = quietly(tracks, labels, log);
    log.tell(linked.understood(), linked.warnings());
    return linked;
  }

  /** Tells nothing. It is for a single frame, whose spots only get their names. */
  LinkResult quietly(Tracks tracks, Progress progress) {
    return quietly(tracks, null, progress);
  }

  private LinkResult quietly(Tracks tracks, LabelMovie labels, Progress progress) {
    LinkResult linked =
        tracks.boxes().changes()
            ? FirstBoxLinking.link(tracks, options, threads, progress)
            : Linker.link(tracks, labels, options, threads, progress);
    ReadLog account = new ReadLog("", "line");
    Tracks typed = MarkerTypes.cutAgain(linked.tracks(), account);
    List<String> understood =
        Stream.concat(linked.understood().stream(), account.understood().stream()).toList();
    return new LinkResult(typed, linked.settings(), understood, linked.warnings());
  }

  /**
   * What is to be linked.
   *
   * @param labels null unless the spots are the centroids of a label image
   */
  @Internal
  public record Source(Imported imported, LabelMovie labels) {
    /** Reads as {@link Input#readTracks} does. */
    public static Source read(Input input, ReadOptions reading, RunLog log) {
      Optional<Imported> spots = input.readUnlessImage(reading, log);
      if (spots.isPresent()) {
        return new Source(spots.get(), null);
      }
      Imported centroids = input.readLabels(reading, log);
      // That the labels are no tracks is why they are linked.
      List<String> moot = LabelTracks.doubts(centroids.tracks().in(reading.box()));
      log.tell(
          centroids.understood(),
          centroids.warnings().stream().filter(text -> !moot.contains(text)).toList());
      DetectionOptions usual = DetectionOptions.of(DetectionOptions.Appearance.USUAL);
      return new Source(
          centroids, new DetectionStep(input, reading, usual, 1, log).labelsIn(List.of(0)));
    }
  }
}
