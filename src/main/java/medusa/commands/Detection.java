package medusa.commands;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import medusa.io.image.ImageMovie;
import medusa.io.image.ImageView;
import medusa.io.reading.ReadLog;
import medusa.tracking.detection.DetectionMethod;
import medusa.tracking.detection.Detections;
import medusa.tracking.detection.Detector;
import medusa.tracking.detection.Detector.Kind;
import medusa.tracking.detection.FrameSource;
import medusa.tracking.detection.SearchSettings;
import medusa.tracking.detection.TypeRule;
import medusa.work.BadInputException;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** The step from an image to its particles, which {@code detect} and {@code sorting} share. */
final class Detection {
  /** The options that steer it, but for {@code types} and {@code axes}. */
  static final String[] OPTIONS = {
    "diameter", "channel", "dark", "labels", "cutoff", "method", "threshold", "separation"
  };

  private final Given given;
  private final Frontend frontend;
  private final ReadLog log;
  private final ImageView view;
  private final ImageMovie movie;
  private final ChannelOptions channels;
  private final Map<Integer, Kind> kinds = new HashMap<>();

  /** Opens the image, and tells nothing yet. */
  Detection(Input input, Given given, Frontend frontend) {
    checkOptions(given);
    this.given = given;
    this.frontend = frontend;
    log = input.newLog();
    view = input.openImage(given, log);
    movie = new ImageMovie(view.image(), given.readOptions().voxel(), threads(), log, frontend);
    channels = new ChannelOptions(given, movie.channelNames());
  }

  /** Refuses what is malformed, whatever the input. */
  static void checkOptions(Given given) {
    diameter(given);
    given.number("cutoff");
    given.number("threshold");
    given.length("separation");
  }

  private static double[] diameter(Given given) {
    if (!given.has("diameter")) {
      return null;
    }
    String wanted = "a positive number, such as 7.5, or three of them for x, y and z";
    double[] sizes = Numbers.list("diameter", given.text("diameter"), wanted);
    if (sizes.length != 1 && sizes.length != 3 || Arrays.stream(sizes).anyMatch(d -> d <= 0)) {
      throw Option.refusal("diameter", wanted, given.text("diameter"));
    }
    return sizes.length == 3 ? sizes : new double[] {sizes[0], sizes[0], sizes[0]};
  }

  ImageView view() {
    return view;
  }

  ImageMovie movie() {
    return movie;
  }

  /** What the values of a channel, counted from 0, stand for. */
  Kind kind(int channel) {
    return kinds.computeIfAbsent(
        channel, c -> Detector.describe(new Part(movie, c, 1, 0, movie.frames())));
  }

  /** Finds the particles of all frames and tells how. To find none is an error. */
  Detections run() {
    Detections found = find(movie);
    if (found.centers().isEmpty()) {
      throw log.error("no particle was found. %s", whyEmpty(found));
    }
    frontend.tell(found.understood(), found.warnings());
    return found;
  }

  /** The reason, as sentences. */
  static String whyEmpty(Detections none) {
    return String.join(" ", none.warnings());
  }

  /** The particles of one frame, as if the movie had no other. */
  Detections runOn(int frame) {
    return find(new Part(movie, 0, movie.channels(), frame, 1));
  }

  /** A diameter to start from, or the empty string if none is needed or none can be told. */
  String suggestDiameter(int frame) {
    List<Integer> searched = channels.searched();
    if (given.has("labels") || searched.stream().anyMatch(c -> kind(c) != Kind.RAW)) {
      return "";
    }
    DiameterGuess guess = new DiameterGuess(movie.voxel(), given.has("dark"), frontend);
    searched.forEach(channel -> guess.add(movie.frame(channel, frame)));
    OptionalDouble diameter = guess.diameter();
    return diameter.isPresent() ? InputHints.rounded(diameter.getAsDouble(), 2) : "";
  }

  private Detections find(FrameSource frames) {
    SearchSettings search = search();
    TypeRule typing = channels.typing(search.channels());
    frontend.tell(log.understood(), log.warnings());
    warnOfOptions(search, typing);
    Detections found = Detector.run(frames, search, typing, threads(), frontend);
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("voxel", Numbers.text(movie.voxel()));
    settings.put("types", ChannelOptions.text(typing));
    settings.put("diameter", search.diameter() == null ? "" : Numbers.text(search.diameter()));
    settings.put("channel", ChannelOptions.numbers(search.channels()));
    settings.put("dark", String.valueOf(search.dark()));
    settings.put("labels", String.valueOf(search.method() == DetectionMethod.LABELS));
    settings.put("cutoff", Numbers.AUTO);
    settings.putAll(found.settings());
    return new Detections(found.centers(), settings, found.understood(), found.warnings());
  }

  private SearchSettings search() {
    List<Integer> searched = channels.searched();
    boolean dark = given.has("dark");
    double[] diameter = diameter(given);
    if (diameter == null || given.has("labels")) {
      List<Integer> segmented = segmented(searched);
      return new SearchSettings(
          DetectionMethod.LABELS, null, dark, segmented, Double.NaN, Double.NaN);
    }
    if (!given.has("method") && searched.stream().allMatch(c -> kind(c) == Kind.LABELS)) {
      log.note("To search a label image as if it were raw, give --method.");
      return new SearchSettings(
          DetectionMethod.LABELS, null, dark, searched, Double.NaN, Double.NaN);
    }
    DetectionMethod method =
        given.has("method")
            ? DetectionMethod.valueOf(given.text("method").toUpperCase(Locale.ROOT))
            : DetectionMethod.AUTO;
    return new SearchSettings(
        method, diameter, dark, searched, given.number("threshold"), given.length("separation"));
  }

  /** Unless the user names them, the channels that hold a segmentation beside raw ones. */
  private List<Integer> segmented(List<Integer> searched) {
    if (given.has("labels") && (given.has("channel") || searched.size() == 1)) {
      return searched;
    }
    List<Integer> found = searched.stream().filter(c -> kind(c) != Kind.RAW).toList();
    if (!given.has("labels")
        && (found.isEmpty() || given.has("channel") && !found.equals(searched))) {
      throw missingDiameter();
    }
    if (!found.isEmpty() && !found.equals(searched)) {
      log.note("The segmentation is in channel %s.", ChannelOptions.numbers(found));
    }
    return found.isEmpty() ? searched : found;
  }

  private BadInputException missingDiameter() {
    String unit =
        given.has("voxel")
            ? "the unit of --voxel"
            : movie.unit().isEmpty() ? "pixels" : movie.unit();
    return log.error(
        "give --diameter, the width of a nucleus or particle in %s. A raw image needs it; for a"
            + " segmentation that was not recognized, give --labels true.",
        unit);
  }

  private void warnOfOptions(SearchSettings search, TypeRule typing) {
    if (search.method() == DetectionMethod.LABELS) {
      given.warnUnused(
          frontend,
          "A segmentation is taken as it is",
          "diameter",
          "method",
          "threshold",
          "separation");
    } else if (view.image().isInvertedLut() && kind(search.channels().get(0)) != Kind.MASK) {
      frontend.warn(
          "The image has an inverting LUT. Bright and --dark refer to its values, so particles that"
              + " look dark on the screen are bright.");
    }
    if (typing.channels().size() != 1) {
      given.warnUnused(frontend, "The types do not come from one channel", "cutoff");
    }
  }

  private int threads() {
    return given.threads(frontend.defaultThreads());
  }

  /** Some channels and frames of a movie. */
  private record Part(FrameSource whole, int firstChannel, int channels, int firstFrame, int frames)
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
