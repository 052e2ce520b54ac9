package medusa.io.image;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import ij.measure.Calibration;
import java.util.List;
import java.util.stream.Stream;
import medusa.io.reading.FrameTimes;
import medusa.io.reading.ReadLog;
import medusa.io.reading.StatedTime;
import medusa.io.text.Decimals;
import medusa.tracks.MovieTime;

/** What Micro-Manager says of a whole acquisition. Versions 1.4 and 2 differ in some keys. */
record MicroManagerSummary(JsonObject json) {
  /** The keys in an image's own metadata. */
  static final String ELAPSED = "ElapsedTime-ms";

  static final String PIXEL = "PixelSizeUm";

  /** An empty object for a text that is none. */
  static JsonObject parse(String text) {
    try {
      return object(JsonParser.parseString(text));
    } catch (JsonParseException damaged) {
      return new JsonObject();
    }
  }

  static JsonObject object(JsonElement value) {
    return value instanceof JsonObject object ? object : new JsonObject();
  }

  private static String text(JsonElement value) {
    return value != null && value.isJsonPrimitive() ? value.getAsString().strip() : "";
  }

  /** The value of the first of these keys that has one, or the empty string. */
  static String text(JsonObject object, String... keys) {
    return Stream.of(keys)
        .map(key -> text(object.get(key)))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** NaN if there is none. Version 1.4 writes some numbers as texts. */
  static double number(JsonObject object, String... keys) {
    return Decimals.parse(text(object, keys));
  }

  private List<JsonElement> list(String key) {
    return json.get(key) instanceof JsonArray array ? array.asList() : List.of();
  }

  /** What the files of one acquisition have in common, and those of two do not. */
  List<String> identity() {
    return Stream.of("UUID", "Prefix", "Directory", "StartTime")
        .map(key -> text(json, key))
        .toList();
  }

  List<String> channelNames() {
    return list("ChNames").stream().map(MicroManagerSummary::text).toList();
  }

  /** The name of a stage position, which counts from 0. */
  String positionName(int position) {
    List<JsonElement> all =
        list(json.has("StagePositions") ? "StagePositions" : "InitialPositionList");
    String label = position < all.size() ? text(object(all.get(position)), "Label", "label") : "";
    return label.isEmpty() ? "Pos" + position : label;
  }

  /** The sizes that were planned. */
  ImageAxes planned() {
    return ImageAxes.standard(
        size("Frames", "time"), size("Slices", "z"), size("Channels", "channel"));
  }

  private int size(String key, String axis) {
    double intended = number(object(json.get("IntendedDimensions")), axis);
    return Math.max(1, (int) (intended > 0 ? intended : number(json, key)));
  }

  /**
   * Corrects the calibration that the TIFF's tags gave.
   *
   * @param pixel as the first image states it in µm, or NaN
   * @param taken the frames' times in milliseconds
   */
  void calibrate(Calibration scale, double pixel, FrameTimes taken, ReadLog log) {
    double size = pixel > 0 || !json.has("PixelSize_um") ? pixel : number(json, "PixelSize_um");
    // Without a calibration it writes a size of 0 or none, and then tags for 1 µm.
    if (Double.isNaN(size)
        && scale.getUnit().equals("µm")
        && Math.abs(scale.pixelWidth - 1) > 1e-9) {
      size = scale.pixelWidth;
    }
    boolean known = size > 0 && Double.isFinite(size);
    double step = Math.abs(number(json, "z-step_um"));
    double tagged =
        scale.getUnit().equals("µm") && Double.isNaN(step) ? scale.pixelDepth : Double.NaN;
    scale.pixelWidth = known ? size : 1;
    scale.pixelHeight = scale.pixelWidth;
    scale.pixelDepth = !known ? 1 : step > 0 ? step : tagged;
    scale.setUnit(known ? "µm" : "");
    ImageTime.apply(time(taken), scale, log);
  }

  /** In the unit that people would give. */
  private StatedTime time(FrameTimes taken) {
    double interval = number(json, "Interval_ms", "WaitInterval");
    // A burst has an interval of 0 or 1 ms, which stands for "as fast as can be".
    MovieTime planned = MovieTime.of(interval > 1 ? interval : 0, "ms");
    StatedTime stated = ImageTime.settled(planned, taken, "ms");
    MovieTime time = stated.time();
    if (time.isKnown() && time.interval() >= 1000) {
      time = time.in(time.interval() % 60_000 == 0 ? "min" : "s");
    }
    return new StatedTime(time, time.unit(), stated.account());
  }
}
