package medusa.pipeline.input;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import medusa.io.image.LabelTracks;
import medusa.io.reading.Imported;
import medusa.io.reading.Imported.Specimen;
import medusa.io.reading.RadiusSource;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.labels.LabelShapes;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.results.Summary;
import medusa.space.Lattice;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.CutParticles;
import medusa.tracking.detection.Detections;
import medusa.tracking.detection.Detector.Kind;
import medusa.tracking.detection.FrameSource;
import medusa.tracking.linking.LinkResult;
import medusa.tracks.MarkerCut;
import medusa.tracks.Spot;
import medusa.tracks.SpotRadii;
import medusa.tracks.StatedBox;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Version;
import medusa.work.Words;

/** Takes any input as far as tracks: by reading, detecting and linking. */
@Internal
public final class MovieInput {
  private final Input input;
  private final ReadOptions reading;
  private final InputOptions options;
  private final Transcript log;
  private final LinkingStep linking;

  /** 2 or 3 if the user chose it, and else 0. */
  private final int askedDimension;

  /** One of these two is null once the input is open. */
  private Imported imported;

  private DetectionStep detection;

  /** The image that the input is, or null. */
  private ImagePlus source;

  /** Null unless the tracks are those of an image's labels. */
  private FrameSource labelMovie;

  private MovieInput(
      Input input, ReadOptions reading, InputOptions options, int askedDimension, RunLog log) {
    this.input = input;
    this.reading = options.box().appliedTo(reading);
    this.options = options;
    this.askedDimension = askedDimension;
    this.log = new Transcript(log, List.of());
    linking = options.linking();
    open();
  }

  /**
   * Opens a movie whose cells are to be followed, so that bare centers get linked.
   *
   * @param whole whether all of it is analyzed. If not, its frames may be larger than the limit.
   */
  public static MovieInput toFollow(Input input, InputOptions options, boolean whole, RunLog log) {
    ReadOptions reading = options.reading();
    return new MovieInput(input, whole ? reading.asWholeFrames() : reading, options, 0, log);
  }

  /**
   * Opens frames whose spots are taken as they are, each in its own box.
   *
   * @param dimension 2 or 3, or 0 to leave it to the input
   */
  public static MovieInput asPointSets(
      Input input, InputOptions options, int dimension, RunLog log) {
    return new MovieInput(
        input, options.reading().asPointSets().asWholeFrames(), options, dimension, log);
  }

  /** Reads the spots or, if they are yet to be detected, opens the image. */
  private void open() {
    DetectionOptions search = options.detection();
    if ((search.hasDiameter() || search.appearance().labels()) && input.isImage()) {
      input.warnOfTableOptions(reading, log);
    } else {
      imported = input.readUnlessImage(reading, log).orElse(null);
    }
    if (imported != null) {
      search.chosen().warnUnused(log, "The input holds spots, not an image");
    } else {
      detection =
          new DetectionStep(input, ImageMarkers.ofSearch(reading), search, options.threads(), log);
      source = detection.view().image();
      trackedLabels().ifPresent(this::useLabels);
    }
    if (!detects() && movies().anyMatch(movie -> !isStill(movie) && !movie.time().isKnown())) {
      offerInterval();
    }
    if (detects() ? detection.movie().frames() == 1 : movies().allMatch(MovieInput::isStill)) {
      linking.chosen().warnUnused(log, "One frame needs no linking");
    } else if (!detects() && reading.pointSets()) {
      linking.chosen().warnUnused(log, "The spots are taken as they are");
    } else if (!detects() && movies().noneMatch(MovieInput::needsLinks)) {
      List<String> unused = new ArrayList<>(linking.chosen().names());
      unused.removeIf(option -> imported.simulated() && option.equals("divisions"));
      new ChosenOptions(unused).warnUnused(log, "The input is tracked already");
    }
  }

  private Stream<Tracks> movies() {
    return specimens().isEmpty()
        ? Stream.of(imported.tracks())
        : specimens().stream().map(Specimen::tracks);
  }

  private static boolean isStill(Tracks tracks) {
    return tracks.frames().length == 1;
  }

  /** Bare centers, also where each has a number of its own, as after {@code import}. */
  private static boolean needsLinks(Tracks tracks) {
    return !isStill(tracks) && LinkingStep.isBare(tracks);
  }

  private void useLabels(Imported labels) {
    imported = Input.tell(labels, log);
    labelMovie = detection.movie();
    detection = null;
    options
        .detection()
        .chosen()
        .and(options.detection().chosenCutoff())
        .warnUnused(log, "The labels are taken as tracks");
  }

  /** The tracks of a label image in which each cell keeps its label. */
  private Optional<Imported> trackedLabels() {
    DetectionOptions search = options.detection();
    if (search.appearance().labels() || search.hasMethod() || detection.movie().channels() > 1) {
      return Optional.empty();
    }
    Kind kind = detection.kind(0);
    if (kind == Kind.RAW || kind == Kind.MASK && search.hasDiameter()) {
      return Optional.empty();
    }
    Imported labels;
    try {
      labels = input.readLabels(reading, log);
    } catch (BadInputException noLabels) {
      return Optional.empty(); // The detector takes more, and tells what it cannot take.
    }
    // A first frame with one cell looks like a mask.
    if (kind == Kind.MASK
        && labels.tracks().list().stream().map(LabelTracks::labelOf).distinct().count() == 1) {
      return Optional.empty();
    }
    if (!LabelTracks.followCells(labels.tracks().in(reading.box()))) {
      log.say("The labels do not stay with their cells, so the cells are linked anew.");
      return Optional.empty();
    }
    return Optional.of(labels);
  }

  /** Whether the spots come from detection, and so have centers. */
  public boolean detects() {
    return detection != null;
  }

  /** Empty unless the input was split. */
  public List<Specimen> specimens() {
    return imported == null ? List.of() : imported.specimens();
  }

  /** The sentence on the specimens that {@code --where} leaves out, if there are any. */
  public Optional<String> accountOfWhere() {
    return imported == null ? Optional.empty() : imported.accountOfWhere();
  }

  private void offerInterval() {
    if (!reading.pointSets()) {
      log.say(
          "No frame interval is known. For results in real time, give --interval 10min or the"
              + " like.");
    }
  }

  /** The tracks of an input that was not split. */
  public TrackedMovie tracked() {
    if (detection == null) {
      return tracked(imported.tracks(), log.user());
    }
    ImageUnits units = ImageUnits.of(input, detection, reading, log);
    if (!units.time().isKnown() && detection.movie().frames() > 1) {
      offerInterval();
    }
    ImageMarkers markers = new ImageMarkers(reading, detection.movie().channelNames());
    Detections found = detection.run();
    FrameLattices spaces = spaces(found.centers().stream().map(Center::spot), Map.of(), log);
    Lattice lattice = spaces.fixed();
    List<Center> centers = CutParticles.joined(found.centers(), lattice);
    if (centers.size() < found.centers().size()) {
      log.say(
          "Joining the pieces that the box's faces cut apart leaves %s."
              .formatted(Words.count(centers.size(), "particle")));
    }
    boolean segmented = Boolean.parseBoolean(found.settings().get("labels"));
    Tracks bare =
        bare(centers, !segmented).withUnit(units.length()).withTime(units.time()).in(lattice);
    ReadLog account = input.newLog();
    bare = markers.attachTo(bare, centers, detection.segmentedChannels(), account);
    log.tell(account.understood(), account.warnings());
    LinkResult linked =
        detection.movie().frames() == 1
            ? linking.quietly(bare, log)
            : linking.run(bare, detection.labels(), log);
    Tracks tracks = linked.tracks();
    Map<String, String> settings = settings(tracks);
    settings.putAll(spaces.described());
    settings.putAll(found.settings());
    tracks.cut().ifPresent(cut -> settings.putAll(described(cut)));
    settings.putAll(linked.settings());
    Optional<LabelShapes> shapes =
        new LabelStep(source, detection.movie(), detection.labelChannels(), lattice, log)
            .shapes(centers, tracks);
    return new TrackedMovie(
        input,
        reading,
        tracks,
        settings,
        centers,
        log.warnings(),
        source,
        RadiusSource.ESTIMATED,
        spaces,
        shapes);
  }

  /** A lone spot for each center, with its radius. */
  private static Tracks bare(List<Center> centers, boolean ofSpots) {
    List<Track> lone = new ArrayList<>(centers.size());
    SpotRadii radii = new SpotRadii();
    for (Center center : centers) {
      lone.add(new Track(Integer.toString(lone.size()), "", List.of(center.spot())));
      radii.put(center.spot(), center.radius());
    }
    return radii.attachTo(Tracks.of(lone), ofSpots);
  }

  private FrameLattices spaces(Stream<Spot> spots, Map<Integer, StatedBox> stated, RunLog user) {

    FrameLattices spaces =
        options
            .box()
            .settle(spots, stated, input.name(), askedDimension, statedDimension() == 2, user);
    spaces.tell(user);
    return spaces;
  }

  /** The tracks of one specimen, or of the only movie. */
  public TrackedMovie tracked(Tracks read, RunLog own) {
    Map<String, String> settings = settings(read);
    Transcript told = new Transcript(own, log.warnings());
    FrameLattices spaces = spaces(read.spots(), imported.boxes(), told);
    settings.putAll(spaces.described());
    Tracks tracks = reading.pointSets() ? read : spaces.place(read, labelMovie != null);
    if (!reading.pointSets() && needsLinks(tracks)) {
      LinkResult linked = linking.run(tracks, told);
      settings.putAll(linked.settings());
      tracks = linked.tracks();
    } else if (!reading.pointSets() && imported.simulated() && linking.options().divisions()) {
      tracks = MotherSearch.run(tracks, imported.labels().isPresent(), told);
    }
    Optional<LabelShapes> shapes =
        labelMovie == null
            ? LatticeStep.shapes(imported, tracks, spaces.first(), told)
            : new LabelStep(source, labelMovie, List.of(0), spaces.first(), told)
                .shapes(LabelStep.centersOf(read), tracks);
    return new TrackedMovie(
        input,
        reading,
        tracks,
        settings,
        List.of(),
        told.warnings(),
        source,
        imported.radii(),
        spaces,
        shapes);
  }

  /** The rows of the summary that tell how the input was read. */
  public Map<String, String> settings(Tracks tracks) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("version", Version.current());
    settings.put("input", input.name());
    settings.put("voxel", InputOptions.describeVoxel(reading));
    settings.put("types", OptionValues.orAuto(reading.typeColumn()));
    settings.put("unit", tracks.unit());
    settings.put("columns", OptionValues.orAuto(reading.columns()));
    settings.put("split", reading.split());
    settings.put("axes", OptionValues.orAuto(reading.axes()));
    settings.put("series", OptionValues.orAuto(reading.series()));
    settings.putAll(options.box().described());
    if (!reading.pointSets()) {

      settings.put("interval", OptionValues.orAuto(reading.units().intervalText()));
      settings.putAll(Summary.described(tracks.time()));
      settings.put("where", RowCondition.text(reading.where()));
      settings.put("marker", reading.markers().text());
    } else if (!reading.where().isEmpty()) {
      settings.put("where", RowCondition.text(reading.where()));
    }
    tracks.cut().ifPresent(cut -> settings.putAll(described(cut)));
    if (reading.markers().neverCuts()) {
      settings.put("cutoff", "none");
    }
    return settings;
  }

  private Map<String, String> described(MarkerCut cut) {
    double[] cutoffs = cut.cutoffs().stream().mapToDouble(Double::doubleValue).toArray();
    return new TreeMap<>(
        Map.of("types", reading.typeColumn(), "cutoff", OptionValues.text(cutoffs)));
  }

  /** 2 or 3 where the input leaves no doubt, and else 0. */
  public int statedDimension() {
    if (source != null) {
      return source.getNSlices() > 1 ? 3 : 2;
    }
    return imported.hasNoZ() ? 2 : 0;
  }

  /** The image in which the cells were detected, or null. */
  public ImagePlus image() {
    return detection == null ? null : detection.view().image();
  }

  /** What replaces the calibration of an image that goes with the tracks, or null. */
  public double[] voxelOf(ImagePlus image) {
    return detects() && image == image() ? detection.movie().voxel() : reading.voxel();
  }
}
