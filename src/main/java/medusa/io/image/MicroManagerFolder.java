package medusa.io.image;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.image.TiffPlanes.Page;
import medusa.io.image.TiffPlanes.Place;
import medusa.io.reading.FrameTimes;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;

/** Micro-Manager's separate image files: a folder for each stage position, with a metadata.txt. */
final class MicroManagerFolder {
  private static final String METADATA = "metadata.txt";

  /** The names of version 1.4, with the frame, the channel's name and the slice. */
  private static final Pattern OLD = Pattern.compile("img_(\\d{9})_(.*)_(\\d{3,9})\\.tiff?");

  private static final Pattern NEW =
      Pattern.compile("img(_(channel|position|time|z)\\d{3,9}){1,4}\\.tiff?");

  private static final String IMAGES = OLD + "|" + NEW;

  /** An image's entry of version 1.4, with its frame, channel and slice. */
  private static final Pattern FRAME_KEY =
      Pattern.compile("FrameKey-(\\d{1,9})-(\\d{1,4})-(\\d{1,9})");

  private final Path metadata;
  private final ReadLog log;
  private MicroManagerSummary summary;
  private double pixel = Double.NaN;

  /** When each image was taken, in milliseconds, and the place of those that have an entry. */
  private final Map<String, Double> times = new HashMap<>();

  private final Map<String, Place> places = new HashMap<>();

  private MicroManagerFolder(Path metadata, ReadLog log) {
    this.metadata = metadata;
    this.log = log;
  }

  /** Whether the folder is that of one stage position. */
  static boolean isOne(Path folder) throws IOException {
    Path metadata = folder.resolve(METADATA);
    if (!Files.isRegularFile(metadata)
        || !InputFiles.signature(metadata, 64)
            .matches("(?s)(\357\273\277)?\\s*\\{\\s*\"(Summary\"|FrameKey-|Coords-).*")) {
      return false;
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.anyMatch(MicroManagerFolder::isImageName);
    }
  }

  private static boolean isImageName(Path file) {
    String name = file.getFileName().toString();
    return OLD.matcher(name).matches() || NEW.matcher(name).matches();
  }

  /** Whether the file is one of a position's images, or their metadata. */
  static boolean isPart(Path file) throws IOException {
    return (file.endsWith(METADATA) || isImageName(file)) && isOne(file.resolveSibling("."));
  }

  /** The position in the folder of this file. */
  static ImageSeries around(Path file) throws IOException {
    Path metadata = file.resolveSibling(METADATA);
    List<Path> files = ImageSeries.siblings(metadata, IMAGES);
    return new ImageSeries(
        String.valueOf(metadata.toAbsolutePath().normalize().getParent().getFileName()),
        files,
        List.of(metadata),
        true,
        (inFolder, log) -> new MicroManagerFolder(metadata, log).open(files));
  }

  /** The position in this folder, or else those in its subfolders. */
  static List<ImageSeries> series(Path folder, List<Path> entries) throws IOException {
    List<ImageSeries> series = new ArrayList<>();
    for (Path position : positions(folder, entries)) {
      series.add(around(position.resolve(METADATA)));
    }
    return series;
  }

  static List<Path> positions(Path folder, List<Path> entries) throws IOException {
    if (isOne(folder)) {
      return List.of(folder);
    }
    List<Path> positions = new ArrayList<>();
    for (Path entry : entries) {
      if (Files.isDirectory(entry) && Files.isReadable(entry) && isOne(entry)) {
        positions.add(entry);
      }
    }
    positions.sort(Comparator.comparing(NumberedName::of));
    return positions;
  }

  private StoredImage open(List<Path> files) throws IOException {
    readMetadata();
    List<String> channels = new ArrayList<>(summary.channelNames());
    TiffPlanes planes = new TiffPlanes(log);
    for (Path file : files) {
      int before = planes.count();
      long offset = TiffPlanes.directories(file, ImageSeries.logOf(file)).get(0);
      planes.put(place(file.getFileName().toString(), channels), new Page(file, 0, offset));
      if (planes.count() == before) {
        throw log.error(
            "%s has the frame, slice and channel of another image. Put each stage position into a"
                + " folder of its own.",
            ReadLog.quote(file.getFileName().toString()));
      }
    }
    StoredImage image = planes.open(summary.planned(), channels, false);
    List<Page> firsts = planes.firstPages();
    FrameTimes taken = new FrameTimes();
    for (int frame = 0; frame < firsts.size(); frame++) {
      String name = firsts.get(frame).file().getFileName().toString();
      taken.add(frame, times.getOrDefault(name, Double.NaN));
    }
    summary.calibrate(image.calibration(), pixel, taken, log);
    return image;
  }

  /** A channel that the summary does not name is added to the list. */
  private Place place(String name, List<String> channels) {
    Matcher old = OLD.matcher(name);
    if (places.containsKey(name)) {
      return places.get(name);
    }
    if (!old.matches()) {
      return new Place(index(name, "time"), index(name, "z"), index(name, "channel"));
    }
    if (!channels.contains(old.group(2))) {
      channels.add(old.group(2));
    }
    return new Place(
        Integer.parseInt(old.group(1)),
        Integer.parseInt(old.group(3)),
        channels.indexOf(old.group(2)));
  }

  private static int index(String name, String axis) {
    Matcher found = Pattern.compile("_" + axis + "(\\d+)").matcher(name);
    return found.find() ? Integer.parseInt(found.group(1)) : 0;
  }

  /** One entry at a time, since each image has some kilobytes. */
  private void readMetadata() throws IOException {
    try (JsonReader json =
        new JsonReader(new InputStreamReader(InputFiles.open(metadata), StandardCharsets.UTF_8))) {
      json.beginObject();
      while (json.hasNext()) {
        take(json.nextName(), MicroManagerSummary.object(JsonParser.parseReader(json)));
      }
    } catch (EOFException
        | MalformedJsonException
        | JsonParseException
        | IllegalStateException cut) {
      // An acquisition that was stopped leaves the text open, and the names still place the images.
    }
    if (summary == null || summary.json().size() == 0) {
      throw ImageSeries.logOf(metadata)
          .error("Micro-Manager's summary is cut off or damaged. Copy the file again.");
    }
  }

  private void take(String key, JsonObject value) {
    if (key.equals("Summary")) {
      summary = new MicroManagerSummary(value);
      return;
    }
    Matcher old = FRAME_KEY.matcher(key);
    String path = old.matches() ? MicroManagerSummary.text(value, "FileName") : key;
    String name = path.replaceFirst("(?s)^(.*[/\\\\]|Metadata-)", "");
    if (old.matches()) {
      int[] at = Stream.of(1, 2, 3).map(old::group).mapToInt(Integer::parseInt).toArray();
      if (name.isEmpty()) {
        String channel = MicroManagerSummary.text(value, "Channel");
        name = String.format(Locale.ROOT, "img_%09d_%s_%03d.tif", at[0], channel, at[2]);
      }
      places.put(name, new Place(at[0], at[2], at[1]));
    } else if (!key.startsWith("Metadata-")) {
      return;
    }
    times.put(name, MicroManagerSummary.number(value, MicroManagerSummary.ELAPSED));
    if (Double.isNaN(pixel)) {
      pixel = MicroManagerSummary.number(value, MicroManagerSummary.PIXEL);
    }
  }
}
