package medusa.io.zarr;

import static medusa.io.zarr.ZarrWriter.object;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.FurtherColumns;
import medusa.io.reading.ReadLog;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Version;
import medusa.work.files.FilesRead;
import medusa.work.files.StagedFiles;

/** Writes tracks as GEFF 1 on Zarr 2. The nodes are numbered from 0, track by track. */
@Internal
public final class GeffWriter {
  /** The key within {@code extra} under which the next three lie. */
  public static final String OWN = "medusa";

  /** The property of the tracks' names. */
  public static final String NAMES = "names";

  /** The markers' names, by their properties. */
  public static final String MARKERS = "markers";

  /** Whether the radii are those of cells or of a detector's spots. */
  public static final String RADII = "radii";

  public static final String OF_CELLS = "cells";

  private static final Pattern OWN_FILE =
      Pattern.compile(
          "\\.zattrs|(nodes/|edges/)?(props/)?\\.zgroup|(nodes|edges)/ids/(\\.zarray|[\\d.]+)"
              + "|nodes/props/([tzyx]|radius|cell_type|track_name|tracklet_id|lineage_id|mean_\\d+|marker_\\w+)/"
              + "(\\.zgroup|(values|missing)/(\\.zarray|\\d+))|(.*/)?(\\.DS_Store|Thumbs\\.db)");

  private final Tracks tracks;
  private final ZarrWriter zarr;
  private final List<Spot> spots = new ArrayList<>();
  private final List<Track> owners = new ArrayList<>();
  private final Map<String, Integer> firstIds = new HashMap<>();
  private final Map<String, Map<String, Object>> properties = new LinkedHashMap<>();

  private GeffWriter(Tracks tracks, ZarrWriter zarr) {
    this.tracks = tracks;
    this.zarr = zarr;
    for (Track track : tracks.list()) {
      firstIds.put(track.name(), spots.size());
      spots.addAll(track.spots());
      track.spots().forEach(spot -> owners.add(track));
    }
  }

  /** Whether tracks under this name are written as GEFF. */
  public static boolean isNamed(Path folder) {
    return folder.toString().matches("(?is).*\\.(geff|zarr)");
  }

  /** Whether the folder is empty, or is a GEFF of Medusa's to which nothing was added. */
  public static boolean mayReplace(Path folder) {
    // A dialog asks this of any Zarr folder, and that of an image may hold a million files.
    if (ZarrStore.isAt(folder) && !FilesRead.peek(() -> isOwn(folder))) {
      return false;
    }
    List<Path> files = StagedFiles.filesIn(folder);
    return files.isEmpty()
        || files.stream()
                .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                .allMatch(OWN_FILE.asMatchPredicate())
            && ZarrStore.isAt(folder);
  }

  private static boolean isOwn(Path folder) {
    try (ZarrNode top = ZarrNode.open(folder, new ReadLog("", "line"))) {
      return ZarrContent.geff(top).get("extra").get(OWN).isPresent();
    } catch (BadInputException damaged) {
      return false;
    }
  }

  /** Stages the folder, which the caller commits. */
  public static void write(Tracks tracks, Path folder, StagedFiles files) {
    if (Files.exists(folder) && !(Files.isDirectory(folder) && mayReplace(folder))) {
      throw new BadInputException(
          "Cannot write %s: what is there is no GEFF as Medusa writes it. Choose another place."
              .formatted(folder));
    }
    new GeffWriter(tracks, new ZarrWriter(files.stageFolder(folder))).write();
  }

  private void write() {
    Stream.of("", "nodes/", "nodes/props/", "edges/", "edges/props/").forEach(zarr::group);
    zarr.array("nodes/ids", "<i8", List.of(spots.size()), (chunk, id) -> chunk.putLong(id));
    writeEdges();
    Map<String, Object> geff = object("geff_version", "1.1", "directed", true, "axes", writeAxes());
    Map<String, Object> own = object("version", Version.current(), NAMES, "track_name");
    writeTrackIds();
    geff.put("track_node_props", object("tracklet", "tracklet_id", "lineage", "lineage_id"));
    writeTexts("track_name", id -> owners.get(id).name());
    if (!tracks.types().isEmpty()) {
      writeTexts("cell_type", id -> spots.get(id).type());
    }
    if (tracks.hasRadii()) {
      writeNumbers("radius", byId(tracks::radii));
      geff.put("sphere", "radius");
      own.put(RADII, tracks.hasRadiiOfSpots() ? "spots" : OF_CELLS);
    }
    own.put(MARKERS, writeMarkers());
    geff.putAll(object("node_props_metadata", properties, "edge_props_metadata", object()));
    geff.put("extra", object(OWN, own));
    zarr.json(".zattrs", object("geff", geff));
  }

  private void writeEdges() {
    int[] targets = IntStream.range(0, spots.size()).filter(id -> predecessor(id) >= 0).toArray();
    zarr.array(
        "edges/ids",
        "<i8",
        List.of(targets.length, 2),
        (chunk, edge) -> chunk.putLong(predecessor(targets[edge])).putLong(targets[edge]));
  }

  /** -1 for the first spot of a lineage. */
  private int predecessor(int id) {
    if (id > 0 && owners.get(id - 1) == owners.get(id)) {
      return id - 1;
    }
    return tracks
        .motherOf(owners.get(id))
        .map(mother -> firstIds.get(mother.name()) + mother.spots().size() - 1)
        .orElse(-1);
  }

  private List<Object> writeAxes() {
    writeIntegers("t", id -> spots.get(id).frame());
    Map<String, Object> frames = axis("t", "time", "frame", Spot::frame);
    MovieTime time = tracks.time();
    if (time.isKnown()) {
      frames.putAll(
          object(
              "scale",
              time.interval(),
              "scaled_unit",
              ZarrUnits.word(time.unit()),
              "offset",
              time.origin()));
    }
    List<Object> axes = new ArrayList<>(List.of(frames));
    if (spots.stream().anyMatch(spot -> spot.z() != 0)) {
      axes.add(writeSpace("z", Spot::z));
    }
    axes.add(writeSpace("y", Spot::y));
    axes.add(writeSpace("x", Spot::x));
    return axes;
  }

  private Map<String, Object> writeSpace(String name, ToDoubleFunction<Spot> value) {
    writeNumbers(name, spots.stream().mapToDouble(value).toArray());
    return axis(
        name, "space", tracks.unit().isEmpty() ? null : ZarrUnits.word(tracks.unit()), value);
  }

  private Map<String, Object> axis(
      String name, String type, String unit, ToDoubleFunction<Spot> value) {
    Map<String, Object> axis = object("name", name, "type", type, "unit", unit);
    DoubleSummaryStatistics range = spots.stream().mapToDouble(value).summaryStatistics();
    if (!spots.isEmpty()) {
      axis.putAll(object("min", range.getMin(), "max", range.getMax()));
    }
    return axis;
  }

  /** GEFF's tracklets end only at a division, so an only daughter continues her mother's. */
  private void writeTrackIds() {
    Map<String, Long> daughters =
        tracks.list().stream().collect(Collectors.groupingBy(Track::parent, Collectors.counting()));
    Map<String, Integer> tracklets = new HashMap<>();
    Map<String, Integer> lineages = new HashMap<>();
    int lastTracklet = 0;
    int lastLineage = 0;
    for (Track track :
        tracks.list().stream()
            .sorted(Comparator.comparingInt(each -> each.first().frame()))
            .toList()) {
      String mother = track.parent();
      boolean continues = !mother.isEmpty() && daughters.get(mother) == 1;
      tracklets.put(track.name(), continues ? tracklets.get(mother) : ++lastTracklet);
      lineages.put(track.name(), mother.isEmpty() ? ++lastLineage : lineages.get(mother));
    }
    writeIntegers("tracklet_id", id -> tracklets.get(owners.get(id).name()));
    writeIntegers("lineage_id", id -> lineages.get(owners.get(id).name()));
  }

  /** A marker's name may be no name for a folder, and is then replaced by its number. */
  private Map<String, Object> writeMarkers() {
    Map<String, Object> names = object();
    for (String marker : tracks.markers()) {
      String property = FurtherColumns.columnOf(marker);
      if (!marker.matches("[A-Za-z]\\w{0,47}")
          || names.keySet().stream().anyMatch(property::equalsIgnoreCase)) {
        property = "marker_" + (names.size() + 1);
      }
      writeNumbers(property, byId(track -> tracks.levels(track, marker)));
      properties.get(property).put("name", marker);
      names.put(property, marker);
    }
    return names;
  }

  private double[] byId(Function<Track, double[]> values) {
    return tracks.list().stream().map(values).flatMapToDouble(Arrays::stream).toArray();
  }

  private void writeIntegers(String name, IntUnaryOperator value) {
    writeProperty(
        name, "<i4", "int32", (chunk, id) -> chunk.putInt(value.applyAsInt(id)), id -> false);
  }

  private void writeNumbers(String name, double[] values) {
    IntPredicate missing = id -> Double.isNaN(values[id]);
    writeProperty(
        name,
        "<f8",
        "float64",
        (chunk, id) -> chunk.putDouble(missing.test(id) ? 0 : values[id]),
        missing);
  }

  private void writeTexts(String name, IntFunction<String> text) {
    int width =
        IntStream.range(0, spots.size()).map(id -> text.apply(id).length()).reduce(1, Math::max);
    writeProperty(
        name,
        "<U" + width,
        "str",
        (chunk, id) -> text.apply(id).codePoints().forEach(chunk::putInt),
        id -> text.apply(id).isEmpty());
  }

  private void writeProperty(
      String name, String type, String stated, ZarrWriter.RowWriter values, IntPredicate missing) {
    String prefix = "nodes/props/" + name + "/";
    zarr.group(prefix);
    zarr.array(prefix + "values", type, List.of(spots.size()), values);
    if (IntStream.range(0, spots.size()).anyMatch(missing)) {
      zarr.array(
          prefix + "missing",
          "|b1",
          List.of(spots.size()),
          (chunk, id) -> chunk.put((byte) (missing.test(id) ? 1 : 0)));
    }
    properties.put(name, object("identifier", name, "dtype", stated, "varlength", false));
  }
}
