package medusa.commands;

import ij.ImagePlus;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import medusa.io.image.LabelTracks;
import medusa.io.reading.Imported;
import medusa.io.reading.Imported.Specimen;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.space.Lattice;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.CutParticles;
import medusa.tracking.detection.Detections;
import medusa.tracking.detection.Detector.Kind;
import medusa.tracking.linking.LinkResult;
import medusa.tracks.Spot;
import medusa.tracks.SpotRadii;
import medusa.tracks.StatedBox;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Version;
import medusa.work.Words;

/** Takes whatever {@code sorting} is given as far as tracks: by reading, detecting and linking. */
final class SortingInput {
  /**
   * The tracks of one movie, and how they came about.
   *
   * @param settings as {@code summary.csv} has them
   * @param centers none unless they were detected
   * @param warnings those of reading, detecting and linking, which the user has had
   * @param source the image that the cells are from, or null
   * @param spaces if the tracks are to be followed, they lie in the one space of all frames
   */
  record Tracked(
      Tracks tracks,
      Map<String, String> settings,
      List<Center> centers,
      List<String> warnings,
      ImagePlus source,
      SpotRadii radii,
      Spaces spaces) {}

  private final Input input;
  private final Given given;
  private final Transcript frontend;
  private final Linking linking;
  private final BoxOption box;

  /** One of these two is null once the input is open. */
  private Imported imported;

  private Detection detection;

  /** The image that the input is, or null. */
  private ImagePlus source;

  /** Checks the options, and reads nothing yet. */
  SortingInput(Input input, Given given, Frontend frontend) {
    this.input = input;
    this.given = given;
    this.frontend = new Transcript(frontend, List.of());
    linking = Linking.of(given, frontend);
    box = new BoxOption(given);
    Detection.checkOptions(given);
  }

  /** Reads the spots or, if they are yet to be detected, opens the image. */
  void open() {
    if ((given.has("diameter") || given.has("labels")) && input.isImage()) {
      Input.warnOfTableOptions(given, frontend);
    } else {
      imported = input.readUnlessImage(given, frontend).orElse(null);
    }
    if (imported != null) {
      given.warnUnused(frontend, "The input holds spots, not an image", Detection.OPTIONS);
    } else {
      detection = new Detection(input, given, frontend);
      source = detection.view().image();
      trackedLabels().ifPresent(this::useLabels);
    }
    if (detects() ? detection.movie().frames() == 1 : movies().allMatch(SortingInput::isStill)) {
      given.warnUnused(frontend, "One frame needs no linking", Linking.OPTIONS);
    } else if (!detects() && given.has(Given.POINT_SETS)) {
      given.warnUnused(frontend, "The spots are taken as they are", Linking.OPTIONS);
    } else if (!detects() && movies().noneMatch(SortingInput::needsLinks)) {
      given.warnUnused(frontend, "The input is tracked already", Linking.OPTIONS);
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
    return !isStill(tracks) && Linking.isBare(tracks);
  }

  private void useLabels(Imported labels) {
    imported = Input.tell(labels, frontend);
    detection = null;
    given.warnUnused(frontend, "The labels are taken as tracks", Detection.OPTIONS);
  }

  /** The tracks of a label image in which each cell keeps its label. */
  private Optional<Imported> trackedLabels() {
    if (given.has("labels") || given.has("method") || detection.movie().channels() > 1) {
      return Optional.empty();
    }
    Kind kind = detection.kind(0);
    if (kind == Kind.RAW || kind == Kind.MASK && given.has("diameter")) {
      return Optional.empty();
    }
    Imported labels;
    try {
      ReadLog log = input.newLog();
      labels =
          LabelTracks.read(input.openImage(given, log).image(), given.readOptions(), log, frontend);
    } catch (BadInputException noLabels) {
      return Optional.empty(); // The detector takes more, and tells what it cannot take.
    }
    // A first frame with one cell looks like a mask.
    if (kind == Kind.MASK && labels.tracks().list().size() == 1) {
      return Optional.empty();
    }
    if (!LabelTracks.followCells(labels.tracks())) {
      frontend.say("The labels do not stay with their cells, so the cells are linked anew.");
      return Optional.empty();
    }
    return Optional.of(labels);
  }

  /** Whether the spots come from detection, and so have centers. */
  boolean detects() {
    return detection != null;
  }

  /** Empty unless the input was split. */
  List<Specimen> specimens() {
    return imported == null ? List.of() : imported.specimens();
  }

  /** The tracks of an input that was not split. */
  Tracked tracked() {
    if (detection == null) {
      return tracked(imported.tracks(), frontend.user());
    }
    Detections found = detection.run();
    Spaces spaces = spaces(found.centers().stream().map(Center::spot), Map.of(), frontend);
    Lattice lattice = spaces.fixed();
    List<Center> centers = CutParticles.joined(found.centers(), lattice);
    if (centers.size() < found.centers().size()) {
      frontend.say(
          "Joining the pieces that the box's faces cut apart leaves %s."
              .formatted(Words.count(centers.size(), "particle")));
    }
    List<Spot> spots = centers.stream().map(Center::spot).toList();
    String unit = detection.movie().unit();
    LinkResult linked =
        detection.movie().frames() == 1
            ? linking.quietly(spots, unit, lattice, frontend)
            : linking.run(spots, unit, lattice, frontend);
    Map<String, String> settings = settings(linked.tracks());
    settings.putAll(spaces.described());
    settings.putAll(found.settings());
    settings.putAll(linked.settings());
    SpotRadii radii =
        given.has(Given.POINT_SETS) ? radii(centers, linked.tracks()) : SpotRadii.none();
    return new Tracked(
        linked.tracks(), settings, centers, frontend.warnings(), source, radii, spaces);
  }

  private Spaces spaces(Stream<Spot> spots, Map<Integer, StatedBox> stated, Frontend user) {
    int asked = given.has("dimension") ? Integer.parseInt(given.text("dimension")) : 0;
    Spaces spaces = box.settle(spots, stated, input.name(), asked, statedDimension() == 2, user);
    spaces.tell(user);
    return spaces;
  }

  /** By place, since linking may give a spot another type. */
  private static SpotRadii radii(List<Center> centers, Tracks linked) {
    Map<Spot, Double> byPlace = new HashMap<>();
    centers.forEach(center -> byPlace.put(place(center.spot()), center.radius()));
    SpotRadii radii = new SpotRadii(true, "");
    for (Track track : linked.list()) {
      track.spots().forEach(spot -> radii.put(spot, byPlace.get(place(spot))));
    }
    return radii;
  }

  private static Spot place(Spot spot) {
    return new Spot(spot.frame(), spot.x(), spot.y(), spot.z(), "");
  }

  /** The tracks of one specimen, or of the only movie. */
  Tracked tracked(Tracks read, Frontend own) {
    Map<String, String> settings = settings(read);
    Transcript told = new Transcript(own, frontend.warnings());
    Spaces spaces = spaces(read.spots(), imported.boxes(), told);
    settings.putAll(spaces.described());
    if (given.has(Given.POINT_SETS)) {
      return new Tracked(
          read, settings, List.of(), told.warnings(), source, imported.radii(), spaces);
    }
    Tracks tracks = read.in(spaces.fixed());
    if (needsLinks(tracks)) {
      LinkResult linked = linking.run(tracks, told);
      settings.putAll(linked.settings());
      tracks = linked.tracks();
    }
    return new Tracked(
        tracks, settings, List.of(), told.warnings(), source, SpotRadii.none(), spaces);
  }

  /** Those by which the input was read. */
  Map<String, String> settings(Tracks tracks) {
    ReadOptions options = given.readOptions();
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("version", Version.current());
    settings.put("input", input.name());
    settings.put("voxel", options.voxel() == null ? Numbers.AUTO : Numbers.text(options.voxel()));
    settings.put("types", orAuto(options.typeColumn()));
    settings.put("unit", tracks.unit());
    settings.put("columns", orAuto(options.columns()));
    settings.put("split", options.split());
    settings.put("axes", orAuto(given.text("axes")));
    settings.putAll(box.described());
    return settings;
  }

  private static String orAuto(String text) {
    return text.isEmpty() ? Numbers.AUTO : text;
  }

  /** The image in which the cells were detected or whose labels they are, or null. */
  ImagePlus source() {
    return source;
  }

  /** 2 or 3 where the input leaves no doubt, and else 0. */
  int statedDimension() {
    if (source != null) {
      return source.getNSlices() > 1 ? 3 : 2;
    }
    return imported.hasNoZ() ? 2 : 0;
  }

  /** The image in which the cells were detected, or null. */
  ImagePlus image() {
    return detection == null ? null : detection.view().image();
  }

  /** What replaces the calibration of an image that goes with the tracks, or null. */
  double[] voxelOf(ImagePlus image) {
    return detects() && image == image() ? detection.movie().voxel() : given.readOptions().voxel();
  }
}
