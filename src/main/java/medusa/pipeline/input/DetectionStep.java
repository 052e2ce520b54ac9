package medusa.pipeline.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import medusa.io.image.ImageMovie;
import medusa.io.image.ImageView;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.DetectionOptions.Appearance;
import medusa.space.Lattice;
import medusa.tracking.detection.CellRuns;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.ChannelRoles;
import medusa.tracking.detection.DetectionMethod;
import medusa.tracking.detection.Detections;
import medusa.tracking.detection.Detector;
import medusa.tracking.detection.Detector.Kind;
import medusa.tracking.detection.FrameSource;
import medusa.tracking.detection.SearchSettings;
import medusa.tracking.detection.TypeRule;
import medusa.tracking.linking.LabelMovie;
import medusa.tracks.AxialScale;
import medusa.tracks.Spot;
import medusa.work.BadInputException;
import medusa.work.Internal;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** The step from an image to its particles, which {@code detect} and {@code sorting} share. */
@Internal
public final class DetectionStep {
  private final DetectionOptions options;
  private final Appearance appearance;
  private final boolean hasVoxel;
  private final Lattice box;
  private final int threads;
  private final RunLog log;
  private final ReadLog readLog;
  private final ImageView view;
  private final ImageMovie movie;
  private final ChannelChoice channels;
  private final Map<Integer, Kind> kinds = new HashMap<>();

  /** The channels that the latest search took as they are. */
  private List<Integer> segmented = List.of();

  /** Null until the channels are judged. */
  private ChannelRoles seen;

  /** Opens the image, and tells nothing yet. */
  public DetectionStep(
      Input input, ReadOptions reading, DetectionOptions options, int threads, RunLog log) {
    this.options = options;
    this.threads = threads;
    this.log = log;
    appearance = options.appearance();
    hasVoxel = reading.voxel() != null;
    box = reading.box();
    readLog = input.newLog();
    view = input.openImage(reading, readLog);
    movie = new ImageMovie(view.image(), reading.voxel(), threads, readLog, log);
    channels =
        new ChannelChoice(
            appearance.channels(),
            OptionValues.orEmpty(reading.typeColumn()),
            options.cutoff(),
            movie.channelNames());
  }

  public ImageView view() {
    return view;
  }

  public ImageMovie movie() {
    return movie;
  }

  /** What the values of a channel, counted from 0, stand for. */
  Kind kind(int channel) {
    return kinds.computeIfAbsent(
        channel, c -> Detector.describe(new Part(movie, c, 1, 0, movie.frames(), box)));
  }

  /** Finds the particles of all frames and tells how. To find none is an error. */
  public Detections run() {
    Detections found = find(new Part(movie, 0, movie.channels(), 0, movie.frames(), box));
    if (found.centers().isEmpty()) {
      throw readLog.error("no particle was found. %s", String.join(" ", found.warnings()));
    }
    log.tell(found.understood(), found.warnings());
    List<Spot> spots = found.centers().stream().map(Center::spot).toList();
    // The center of a cut particle is drawn into the stack, so a thin stack looks flattened.
    boolean cut = 2 * found.centers().stream().filter(Center::border).count() > spots.size();
    String caveat = cut ? " But the border cuts most particles, which can also be the cause." : "";
    AxialScale.doubt(List.of(spots), movie.voxel()).ifPresent(doubt -> log.warn(doubt + caveat));
    return found;
  }

  /** After {@link #run}: the channels, counted from 0, that were taken as labels or as a mask. */
  List<Integer> segmentedChannels() {
    return segmented;
  }

  /** After {@link #run}: the channels, counted from 0, if they held labels. Else none. */
  List<Integer> labelChannels() {
    return segmented.stream().anyMatch(channel -> kind(channel) == Kind.LABELS)
        ? segmented
        : List.of();
  }

  /** After {@link #run}: the segmentation that the particles are those of, or null. */
  LabelMovie labels() {
    return segmented.isEmpty() ? null : labelsIn(segmented);
  }

  LabelMovie labelsIn(List<Integer> drawn) {
    FrameSource whole = new Part(movie, 0, movie.channels(), 0, movie.frames(), box);
    IntFunction<List<CellRuns>> runs = CellRuns.of(whole, drawn, appearance.dark(), log);
    return new LabelMovie(
        movie.voxel(),
        frame ->
            runs.apply(frame).stream()
                .map(own -> new LabelMovie.Channel(own.size(), own.rows(), own.places()))
                .toList());
  }

  /** What the channels seem to show, as far as the options leave that open. */
  public ChannelRoles roles() {
    return roles(search());
  }

  private ChannelRoles roles(SearchSettings search) {
    if (seen == null) {
      seen =
          search.method() != DetectionMethod.LABELS && channels.needsRoles()
              ? ChannelRoles.of(movie, search, threads, log)
              : ChannelRoles.oneTypeEach(search.channels());
    }
    return seen;
  }

  /** What is done about channels that show no type's nuclei, if there are any. */
  public Optional<String> accountOf(ChannelRoles roles) {
    return channels.account(roles);
  }

  /** How the particles get their types. */
  public TypeRule typing(ChannelRoles roles) {
    return channels.typing(roles.isOneTypeEach() ? roles : channels.obeyed(roles));
  }

  /**
   * The particles of one frame, as if the movie had no other.
   *
   * @param roles the {@link #roles} of the whole movie
   */
  public Detections runOn(int frame, ChannelRoles roles) {
    seen = roles;
    return find(new Part(movie, 0, movie.channels(), frame, 1, box));
  }

  /** The searched channels, counted from 0, if a diameter is needed for them. Else none. */
  public List<Integer> rawChannels() {
    List<Integer> searched = channels.searched();
    return appearance.labels() || searched.stream().anyMatch(c -> kind(c) != Kind.RAW)
        ? List.of()
        : searched;
  }

  private Detections find(FrameSource frames) {
    SearchSettings asked = search();
    log.tell(readLog.understood(), readLog.warnings());
    ChannelRoles roles = roles(asked);
    accountOf(roles).ifPresent(log::warn);
    SearchSettings search =
        roles.isOneTypeEach() ? asked : asked.in(channels.obeyed(roles).nuclei());
    segmented = search.method() == DetectionMethod.LABELS ? search.channels() : List.of();
    TypeRule typing = typing(roles);
    warnOfOptions(search, typing);
    Detections found = Detector.run(frames, search, typing, threads, log);
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("voxel", OptionValues.text(movie.voxel()));
    settings.put("types", ChannelChoice.text(typing));
    settings.put("diameter", search.diameter() == null ? "" : OptionValues.text(search.diameter()));
    settings.put("channel", ChannelChoice.numbers(search.channels()));
    settings.put("dark", String.valueOf(search.dark()));
    settings.put("labels", String.valueOf(search.method() == DetectionMethod.LABELS));
    settings.put("cutoff", OptionValues.AUTO);
    settings.putAll(found.settings());
    return new Detections(found.centers(), settings, found.understood(), found.warnings());
  }

  private SearchSettings search() {
    List<Integer> searched = channels.searched();
    boolean dark = appearance.dark();
    double[] diameter = options.diameter();
    if (diameter == null || appearance.labels()) {
      List<Integer> segmented = segmented(searched);
      return new SearchSettings(
          DetectionMethod.LABELS, null, dark, segmented, Double.NaN, Double.NaN);
    }
    if (!options.hasMethod() && searched.stream().allMatch(c -> kind(c) == Kind.LABELS)) {
      readLog.note("To search a label image as if it were raw, give --method.");
      return new SearchSettings(
          DetectionMethod.LABELS, null, dark, searched, Double.NaN, Double.NaN);
    }
    return new SearchSettings(
        options.method(), diameter, dark, searched, options.threshold(), options.separation());
  }

  /** Unless the user names them, the channels that hold a segmentation beside raw ones. */
  private List<Integer> segmented(List<Integer> searched) {
    if (appearance.labels() && (!appearance.channels().isEmpty() || searched.size() == 1)) {
      return searched;
    }
    List<Integer> found = searched.stream().filter(c -> kind(c) != Kind.RAW).toList();
    if (!appearance.labels()
        && (found.isEmpty() || !appearance.channels().isEmpty() && !found.equals(searched))) {
      throw missingDiameter();
    }
    if (!found.isEmpty() && !found.equals(searched)) {
      readLog.note("The segmentation is in channel %s.", ChannelChoice.numbers(found));
    }
    return found.isEmpty() ? searched : found;
  }

  private BadInputException missingDiameter() {
    String unit =
        hasVoxel ? "the unit of --voxel" : movie.unit().isEmpty() ? "pixels" : movie.unit();
    return readLog.error(
        "give --diameter, the width of a nucleus or particle in %s. A raw image needs it; for a"
            + " segmentation that was not recognized, give --labels true.",
        unit);
  }

  private void warnOfOptions(SearchSettings search, TypeRule typing) {
    if (search.method() == DetectionMethod.LABELS) {
      ChosenOptions.of("diameter", options.hasDiameter())
          .and(options.chosenSearch())
          .warnUnused(log, "A segmentation is taken as it is");
    } else if (view.image().isInvertedLut() && kind(search.channels().get(0)) != Kind.MASK) {
      log.warn(
          "The image has an inverting LUT. Bright and --dark refer to its values, so particles that"
              + " look dark on the screen are bright.");
    }
    if (typing.channels().size() != 1) {
      options.chosenCutoff().warnUnused(log, "The types do not come from one channel");
    }
  }

  /** Some channels and frames of a movie. */
  private record Part(
      FrameSource whole, int firstChannel, int channels, int firstFrame, int frames, Lattice box)
      implements FrameSource {
    @Override
    public RandomAccessibleInterval<? extends RealType<?>> frame(int channel, int frame) {
      return whole.frame(firstChannel + channel, firstFrame + frame);
    }

    @Override
    public double[] voxel() {
      return whole.voxel();
    }

    @Override
    public double offset() {
      return whole.offset();
    }
  }
}
