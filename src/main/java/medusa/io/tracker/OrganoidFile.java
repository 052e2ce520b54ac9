package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import gnu.trove.list.array.TDoubleArrayList;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.FrameTimes;
import medusa.io.reading.Imported;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.StatedTime;
import medusa.io.text.Decimals;
import medusa.io.text.DecodedText;
import medusa.io.text.FieldText;
import medusa.work.Progress;

/**
 * Reads OrganoidTracker's JSON, as imaging/io.py in its source does: version 1 with its links as a
 * graph of nodes, version 2 with its tracks, and the older files of only positions or only links.
 */
final class OrganoidFile {
  private static final Pattern OPENING =
      Pattern.compile(
          "(?s)\\{\\s*+(\"\\d+\"\\s*+:\\s*+\\[\\s*+\\[|\"version\"\\s*+:\\s*+\"v\\d\"\\s*+,\\s*+"
              + "\"(positions|shapes|links|tracks|name|image_\\w+)\""
              + "|.*\"(_time_point_number|coords_xyz_px|family_scores|image_resolution)\""
              + "|.*\"(positions|shapes)\"\\s*+:\\s*+\\{\\s*+\"\\d+\")");

  /** The sets of links in version 1, of which the first that exists counts. */
  private static final List<String> LINK_SETS = List.of("links", "links_scratch", "links_baseline");

  private static final int MOST_KEYS = 1_000;

  private interface Member {
    void read(String name) throws IOException;
  }

  private interface Element {
    void read() throws IOException;
  }

  /** A spot as version 1 names it. */
  private record Node(int frame, double[] xyz) {}

  private final JsonReader json;
  private final ReadLog log;
  private final NumberFields fields;
  private final LineageBuilder spots;
  private final OrganoidPositions positions;
  private final TypeOption option;
  private final Set<String> keys = new TreeSet<>();
  private final Map<String, List<Node>> linkEnds = new HashMap<>();
  private final Map<String, Double> resolution = new HashMap<>();
  private final FrameTimes timings = new FrameTimes();
  private String typeKey;

  private OrganoidFile(JsonReader json, ReadOptions options, ReadLog log, Progress progress) {
    this.json = json;
    this.log = log;
    fields =
        new NumberFields(complaint -> log.error("at %s, %s", quote(json.getPath()), complaint));
    spots = new LineageBuilder(options, log, progress);
    positions = new OrganoidPositions(spots);
    option = TypeOption.of(options);
  }

  /** The file's name helps where long settings come before the positions. */
  static boolean begins(String opening, String name) {
    return opening.startsWith("{") && name.matches("(?i).*\\.aut")
        || OPENING.matcher(opening).lookingAt();
  }

  static Imported read(
      InputStream in, long size, ReadOptions options, ReadLog log, Progress progress)
      throws IOException {
    log.note("Read an OrganoidTracker file.");
    JsonReader json = new JsonReader(new DecodedText(in, size, log, progress));
    json.setLenient(true); // Python writes NaN.
    OrganoidFile file = new OrganoidFile(json, options, log, progress);
    try {
      file.members(file::readPart);
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw log.error("the file goes on after its end. Keep each movie in its own file.");
      }
    } catch (MalformedJsonException | EOFException | IllegalStateException e) {
      throw log.error(
          "the JSON is cut off or damaged at %s. Save it again from OrganoidTracker.",
          quote(json.getPath()));
    }
    return file.finish(options);
  }

  private void members(Member member) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      member.read(json.nextName());
    }
    json.endObject();
  }

  private void elements(Element element) throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      element.read();
    }
    json.endArray();
  }

  private void readPart(String name) throws IOException {
    switch (name) {
      case "version" -> {
        String version = json.nextString();
        if (!version.matches("v[12]")) {
          throw log.error(
              "it is of version %s, and Medusa knows v1 and v2. Export the tracks as TrackMate"
                  + " XML.",
              quote(version));
        }
      }
      case "positions", "shapes" -> {
        if (json.peek() == JsonToken.BEGIN_ARRAY) {
          elements(this::readTimePoint);
        } else {
          members(this::readPositions);
        }
      }
      case "tracks" -> elements(this::readTrack);
      case "nodes" -> elements(this::readNode);
      case "links", "links_scratch", "links_baseline" -> readGraph(name);
      case "image_resolution" -> members(key -> resolution.put(key, Decimals.parse(text())));
      case "image_timings" -> readTimings();
      default -> {
        if (name.matches("-?\\d+")) {
          readPositions(name);
        } else {
          json.skipValue();
        }
      }
    }
  }

  /** A value as text, which is empty for null, a list or an object. */
  private String text() throws IOException {
    return switch (json.peek()) {
      case STRING, NUMBER -> json.nextString();
      case BOOLEAN -> Boolean.toString(json.nextBoolean());
      default -> {
        json.skipValue();
        yield "";
      }
    };
  }

  /** Old files describe a cell's shape after its coordinates. */
  private List<double[]> readCoordinates() throws IOException {
    List<double[]> all = new ArrayList<>();
    elements(
        () -> {
          double[] xyz = new double[3];
          json.beginArray();
          for (int axis = 0; axis < 3; axis++) {
            xyz[axis] = fields.number("a coordinate", json.hasNext() ? text() : null);
          }
          while (json.hasNext()) {
            json.skipValue();
          }
          json.endArray();
          if (all.size() == InputLimits.SPOTS) {
            throw InputLimits.tooManySpots(log);
          }
          all.add(xyz);
        });
    return all;
  }

  private void readPositions(String timePoint) throws IOException {
    int frame = fields.frame("the time point", timePoint);
    readCoordinates().forEach(xyz -> positions.at(frame, xyz));
  }

  private void readTimePoint() throws IOException {
    String[] time = {null};
    List<double[]> places = new ArrayList<>();
    List<String> types = new ArrayList<>();
    members(
        name -> {
          switch (name) {
            case "time_point" -> time[0] = text();
            case "coords_xyz_px" -> places.addAll(readCoordinates());
            case "position_meta" -> members(key -> readTypes(key, types));
            default -> json.skipValue();
          }
        });
    int frame = fields.frame("time_point", time[0]);
    for (int i = 0; i < places.size(); i++) {
      setType(positions.at(frame, places.get(i)), i < types.size() ? types.get(i) : "");
    }
  }

  private void readTypes(String key, List<String> types) throws IOException {
    if (holdsTypes(key)) {
      elements(() -> types.add(text()));
    } else {
      json.skipValue();
    }
  }

  /** Also lists the key among those that {@code --types} may name. */
  private boolean holdsTypes(String key) {
    if (keys.size() < MOST_KEYS) {
      keys.add(key);
    }
    boolean wanted = option.isGiven() ? option.names(key) : key.equals("type");
    typeKey = wanted ? key : typeKey;
    return wanted;
  }

  private void setType(int spot, String value) {
    double number = Decimals.parse(value);
    if (Double.isFinite(number) && number != Math.rint(number)) {
      throw log.error(
          "%s holds measurements, not cell types. Give --types another name, or none.",
          quote(typeKey));
    }
    String type = FieldText.read(value);
    if (!type.isEmpty()) {
      // OrganoidTracker ignores the case of its own types.
      spots.setType(spot, typeKey.equals("type") ? type.toUpperCase(Locale.ROOT) : type);
    }
  }

  private void readTrack() throws IOException {
    String[] start = {null};
    List<double[]> places = new ArrayList<>();
    List<double[]> before = new ArrayList<>();
    members(
        name -> {
          switch (name) {
            case "time_point_start" -> start[0] = text();
            case "coords_xyz_px" -> places.addAll(readCoordinates());
            case "coords_xyz_px_before" -> before.addAll(readCoordinates());
            default -> json.skipValue();
          }
        });
    int first = fields.frame("time_point_start", start[0]);
    for (int i = 0; i < places.size(); i++) {
      int spot = positions.at(first + i, places.get(i));
      for (double[] earlier : i == 0 ? before : places.subList(i - 1, i)) {
        spots.link(positions.at(first + i - 1, earlier), spot);
      }
    }
  }

  /** A file of only links is itself the graph, and has its list of links under the same name. */
  private void readGraph(String set) throws IOException {
    List<Node> ends = linkEnds.computeIfAbsent(set, key -> new ArrayList<>());
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      elements(() -> readLink(ends));
      return;
    }
    members(
        name -> {
          switch (name) {
            case "nodes" -> elements(this::readNode);
            case "links" -> elements(() -> readLink(ends));
            default -> json.skipValue();
          }
        });
  }

  private void readNode() throws IOException {
    Node[] node = {null};
    String[] type = {""};
    members(
        name -> {
          if (name.equals("id")) {
            node[0] = readPosition();
          } else if (holdsTypes(name)) {
            type[0] = text();
          } else {
            json.skipValue();
          }
        });
    if (node[0] != null && !type[0].isEmpty()) {
      setType(spotOf(node[0]), type[0]);
    }
  }

  private void readLink(List<Node> ends) throws IOException {
    Map<String, Node> own = new HashMap<>();
    members(
        name -> {
          if (name.equals("source") || name.equals("target")) {
            own.put(name, readPosition());
          } else {
            json.skipValue();
          }
        });
    if (own.size() < 2) {
      throw log.error(
          "the link at %s lacks its source or target. Save the file again.", quote(json.getPath()));
    }
    ends.add(own.get("source"));
    ends.add(own.get("target"));
    spots.checkLinkCount(ends.size() / 2);
  }

  private Node readPosition() throws IOException {
    Map<String, String> values = new HashMap<>();
    members(name -> values.put(name, text()));
    return new Node(
        fields.frame("_time_point_number", values.get("_time_point_number")),
        Stream.of("x", "y", "z")
            .mapToDouble(axis -> fields.number(axis, values.get(axis)))
            .toArray());
  }

  private int spotOf(Node node) {
    return positions.at(node.frame, node.xyz);
  }

  private void readTimings() throws IOException {
    String[] first = {null};
    TDoubleArrayList minutes = new TDoubleArrayList();
    members(
        name -> {
          switch (name) {
            case "min_time_point" -> first[0] = text();
            case "timings_m" -> elements(() -> minutes.add(Decimals.parse(text())));
            default -> json.skipValue();
          }
        });
    int start = fields.frame("min_time_point", first[0]);
    IntStream.range(0, minutes.size()).forEach(i -> timings.add(start + i, minutes.get(i)));
  }

  private Imported finish(ReadOptions options) {
    List<Node> ends =
        LINK_SETS.stream()
            .map(linkEnds::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(List.of());
    for (int i = 0; i < ends.size(); i += 2) {
      spots.link(spotOf(ends.get(i)), spotOf(ends.get(i + 1)));
    }
    positions.number();
    options.names().setFeatures(List.copyOf(keys));
    if (typeKey != null) {
      log.note("The types are from the positions' %s.", quote(typeKey));
    } else if (option.isGiven() && !option.isNone()) {
      throw option.unknown("datum of the positions", List.copyOf(keys), log);
    } else {
      log.note("There are no cell types.");
    }
    spots.setTime(
        timings.isConstant()
            ? StatedTime.of(resolution.getOrDefault("t_m", Double.NaN), "min", "the file")
            : StatedTime.of(timings, "min", "the file"));
    return spots.finish(scale(options), options);
  }

  private CoordinateScale scale(ReadOptions options) {
    double[] voxel =
        Stream.of("x_um", "y_um", "z_um")
            .mapToDouble(key -> resolution.getOrDefault(key, 0.0))
            .toArray();
    boolean flat = spots.isFlat();
    voxel[2] = flat && !(voxel[2] > 0) ? 1 : voxel[2];
    return options.voxel() == null
            && DoubleStream.of(voxel).allMatch(size -> size > 0 && Double.isFinite(size))
        ? CoordinateScale.stated(voxel, "the file", log)
        : CoordinateScale.ofGrid(flat, options, log);
  }
}
