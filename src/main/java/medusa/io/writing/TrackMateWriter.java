package medusa.io.writing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Quantile;
import medusa.work.files.FileErrors;
import medusa.work.files.StagedFiles;

/**
 * Writes tracks as TrackMate XML. TrackMate's tracks are whole lineages and its features are
 * numbers, so each spot bears the name of its track and the number of its type, and the names of
 * the types are declared as features. TrackMate keeps all of these when it saves the file.
 */
@Internal
public final class TrackMateWriter {
  /** The number of a spot's type, counted from 1, or 0 for none. */
  public static final String TYPE = "MEDUSA_TYPE";

  /** Marks where a track starts that would else read as the rest of its mother's. */
  public static final String ONLY_DAUGHTER = "MEDUSA_ONLY_DAUGHTER";

  /** What a spot's radius is: 0 if it is only for display, or else one of the next two. */
  public static final String SIZE = "MEDUSA_SIZE";

  /** With a number from 1, the key of a marker's feature, whose name is the marker's. */
  public static final String MARKER = "MEDUSA_MARKER_";

  public static final int OF_CELL = 1;
  public static final int OF_SPOT = 2;

  private static final int RADIUS_SAMPLE = 51;

  /**
   * The radius as a fraction of the distance to the nearest neighbor, so that the circles seldom
   * overlap.
   */
  private static final double RADIUS_SHARE = 0.4;

  private final Tracks tracks;
  private final ImageReference image;
  private final MovieTime time;
  private final XmlOutput xml;
  private final Map<String, List<Track>> daughters = new HashMap<>();

  /** Spots are numbered track by track. */
  private final Map<String, Integer> firstIds = new HashMap<>();

  private final List<Track> owners = new ArrayList<>();

  private TrackMateWriter(Tracks tracks, ImageReference image, OutputStream out) {
    this.tracks = tracks;
    this.image = image;
    time =
        tracks.time().isKnown() || image == null
            ? tracks.time()
            : MovieTime.of(image.interval(), image.timeUnit());
    xml = new XmlOutput(out);
    for (Track track : tracks.list()) {
      daughters.computeIfAbsent(track.parent(), mother -> new ArrayList<>()).add(track);
      firstIds.put(track.name(), owners.size());
      track.spots().forEach(spot -> owners.add(track));
    }
  }

  /** Stages the file, which the caller commits. The image may be null. */
  public static void write(Tracks tracks, Path file, ImageReference image, StagedFiles files) {
    try (OutputStream out = files.open(file)) {
      new TrackMateWriter(tracks, image, out).write();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  /** What the name of the feature that spells out a type begins with. */
  public static String legend(String number) {
    return "Cell type " + number + " = ";
  }

  private void write() throws IOException {
    xml.start("TrackMate").with("version", "7.0.0");
    xml.start("Log")
        .endWith(
            "Written by Medusa."
                + (tracks.hasRadii() ? "" : " The spots' radius is only for display."));
    xml.start("Model").with("spatialunits", tracks.unit().isEmpty() ? "pixel" : tracks.unit());
    xml.with("timeunits", time.isKnown() ? time.unit() : "frame");
    declareFeatures();
    writeSpots();
    writeLineages();
    xml.end();
    TrackMateSettings.write(xml, image, tracks, time.interval());
    xml.end();
  }

  private void declareFeatures() throws IOException {
    xml.start("FeatureDeclarations").start("SpotFeatures");
    declare("QUALITY", "Quality", "QUALITY", false);
    for (String axis : List.of("X", "Y", "Z")) {
      declare("POSITION_" + axis, axis, "POSITION", false);
    }
    declare("POSITION_T", "T", "TIME", false);
    declare("FRAME", "Frame", "NONE", true);
    declare("RADIUS", "Radius", "LENGTH", false);
    declare("VISIBILITY", "Visibility", "NONE", true);
    declare(TYPE, "Cell type", "NONE", true);
    int number = 0;
    for (String type : tracks.types()) {
      number++;
      declare(TYPE + "_" + number, legend(Integer.toString(number)) + type, "NONE", true);
    }
    declare(ONLY_DAUGHTER, "Only daughter", "NONE", true);
    if (tracks.hasRadii()) {
      declare(SIZE, "Radius is of: nothing (0), the cell (1), a spot (2)", "NONE", true);
    }
    for (int i = 0; i < tracks.markers().size(); i++) {
      declare(MARKER + (i + 1), tracks.markers().get(i), "INTENSITY", false);
    }
    xml.end();
    xml.start("EdgeFeatures");
    declare("SPOT_SOURCE_ID", "Source spot ID", "NONE", true);
    declare("SPOT_TARGET_ID", "Target spot ID", "NONE", true);
    declare("LINK_COST", "Edge cost", "NONE", false);
    xml.end();
    xml.start("TrackFeatures");
    declare("TRACK_INDEX", "Track index", "NONE", true);
    declare("TRACK_ID", "Track ID", "NONE", true);
    xml.end();
    xml.end();
  }

  private void declare(String key, String name, String dimension, boolean whole)
      throws IOException {
    xml.start("Feature").with("feature", key).with("name", name).with("shortname", name);
    xml.with("dimension", dimension).with("isint", Boolean.toString(whole)).end();
  }

  private void writeSpots() throws IOException {
    Map<String, Integer> typeNumbers = new HashMap<>(Map.of("", 0));
    tracks.types().forEach(type -> typeNumbers.put(type, typeNumbers.size()));
    List<Spot> spots = tracks.list().stream().flatMap(track -> track.spots().stream()).toList();
    // The frame is in the high 32 bits and the id in the low ones, so that one sort orders by both.
    long[] byFrame = new long[spots.size()];
    Arrays.setAll(byFrame, id -> (long) spots.get(id).frame() << Integer.SIZE | id);
    Arrays.sort(byFrame);
    double forDisplay = radius(spots, byFrame);
    double[] radii = byId(tracks::radii);
    List<double[]> levels =
        tracks.markers().stream().map(name -> byId(track -> tracks.levels(track, name))).toList();
    int meaning = tracks.hasRadiiOfSpots() ? OF_SPOT : OF_CELL;
    xml.start("AllSpots").with("nspots", spots.size());
    int next = 0;
    for (int frame : tracks.frames()) {
      xml.start("SpotsInFrame").with("frame", frame);
      for (; next < byFrame.length && byFrame[next] >> Integer.SIZE == frame; next++) {
        int id = (int) byFrame[next];
        Spot spot = spots.get(id);
        Track track = owners.get(id);
        xml.start("Spot").with("ID", id).with("name", track.name()).with("FRAME", frame);
        xml.with("POSITION_X", spot.x()).with("POSITION_Y", spot.y()).with("POSITION_Z", spot.z());
        xml.with("POSITION_T", time.at(frame));
        boolean known = !Double.isNaN(radii[id]);
        xml.with("RADIUS", known ? radii[id] : forDisplay).with("QUALITY", 1).with("VISIBILITY", 1);
        xml.with(TYPE, typeNumbers.get(spot.type()));
        if (tracks.hasRadii()) {
          xml.with(SIZE, known ? meaning : 0);
        }
        for (int i = 0; i < levels.size(); i++) {
          if (!Double.isNaN(levels.get(i)[id])) {
            xml.with(MARKER + (i + 1), levels.get(i)[id]);
          }
        }
        if (frame == track.first().frame() && isOnlyDaughter(track)) {
          xml.with(ONLY_DAUGHTER, 1);
        }
        xml.end();
      }
      xml.end();
    }
    xml.end();
  }

  private double[] byId(Function<Track, double[]> values) {
    return tracks.list().stream().map(values).flatMapToDouble(Arrays::stream).toArray();
  }

  private boolean isOnlyDaughter(Track track) {
    return !track.parent().isEmpty() && daughters.get(track.parent()).size() == 1;
  }

  /** From the spacing in the frame of the middle spot. TrackMate needs a radius to draw. */
  private static double radius(List<Spot> spots, long[] byFrame) {
    List<Spot> frame =
        Arrays.stream(byFrame)
            .filter(key -> key >> Integer.SIZE == byFrame[byFrame.length / 2] >> Integer.SIZE)
            .mapToObj(key -> spots.get((int) key))
            .toList();
    double[] nearest =
        IntStream.iterate(0, i -> i < frame.size(), i -> i + 1 + frame.size() / RADIUS_SAMPLE)
            .mapToDouble(i -> frame.get(i).distanceToNearest(frame))
            .filter(Double::isFinite)
            .toArray();
    return nearest.length == 0 ? 1 : RADIUS_SHARE * Quantile.upperMedian(nearest);
  }

  private void writeLineages() throws IOException {
    List<Track> founders =
        daughters.getOrDefault("", List.of()).stream().filter(t -> !tracks.isLone(t)).toList();
    xml.start("AllTracks");
    for (int number = 0; number < founders.size(); number++) {
      xml.start("Track").with("name", founders.get(number).name());
      xml.with("TRACK_ID", number).with("TRACK_INDEX", number);
      List<Track> lineage = new ArrayList<>(List.of(founders.get(number)));
      for (int i = 0; i < lineage.size(); i++) {
        Track track = lineage.get(i);
        int first = firstIds.get(track.name());
        int last = first + track.spots().size() - 1;
        for (int id = first; id < last; id++) {
          writeEdge(id, id + 1);
        }
        for (Track daughter : daughters.getOrDefault(track.name(), List.of())) {
          writeEdge(last, firstIds.get(daughter.name()));
          lineage.add(daughter);
        }
      }
      xml.end();
    }
    xml.end();
    xml.start("FilteredTracks");
    for (int number = 0; number < founders.size(); number++) {
      xml.start("TrackID").with("TRACK_ID", number).end();
    }
    xml.end();
  }

  private void writeEdge(int source, int target) throws IOException {
    xml.start("Edge").with("SPOT_SOURCE_ID", source).with("SPOT_TARGET_ID", target);
    xml.with("LINK_COST", -1).end();
  }
}
