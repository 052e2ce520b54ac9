package medusa.io.zarr;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.util.List;
import medusa.io.reading.ReadLog;
import medusa.work.Internal;

/** A value in Zarr's metadata. What is absent, or of another kind than is asked for, is empty. */
@Internal
public final class ZarrJson {
  public static final ZarrJson ABSENT = new ZarrJson(JsonNull.INSTANCE);

  private final JsonElement value;

  private ZarrJson(JsonElement value) {
    this.value = value;
  }

  static ZarrJson parse(byte[] bytes, String key, ReadLog log) {
    JsonElement value;
    try {
      value = JsonParser.parseString(new String(bytes, StandardCharsets.UTF_8));
    } catch (JsonParseException e) {
      value = JsonNull.INSTANCE;
    }
    if (!value.isJsonObject()) {
      throw ZarrStore.damaged(log, key, "it is no JSON object");
    }
    return new ZarrJson(value);
  }

  public boolean isPresent() {
    return !value.isJsonNull();
  }

  public ZarrJson or(ZarrJson other) {
    return isPresent() ? this : other;
  }

  public ZarrJson get(String key) {
    return value.isJsonObject() && value.getAsJsonObject().has(key)
        ? new ZarrJson(value.getAsJsonObject().get(key))
        : ABSENT;
  }

  public ZarrJson get(int index) {
    return value.isJsonArray() && index < value.getAsJsonArray().size()
        ? new ZarrJson(value.getAsJsonArray().get(index))
        : ABSENT;
  }

  public List<String> keys() {
    return value.isJsonObject() ? List.copyOf(value.getAsJsonObject().keySet()) : List.of();
  }

  public List<ZarrJson> list() {
    return value.isJsonArray()
        ? value.getAsJsonArray().asList().stream().map(ZarrJson::new).toList()
        : List.of();
  }

  /** Also that of a number, and of true and false. */
  public String text() {
    return value.isJsonPrimitive() ? value.getAsString() : "";
  }

  /** Of what is given either by its name or as an object with a name. */
  public String name() {
    return get("name").or(this).text();
  }

  /** NaN for what is there but is no number. */
  public double number(double ifAbsent) {
    try {
      return isPresent() ? Double.parseDouble(text()) : ifAbsent;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** A list of whole numbers from 0, with -1 for any other entry. */
  int[] counts() {
    return list().stream()
        .mapToDouble(entry -> entry.number(-1))
        .mapToInt(number -> number >= 0 && number == (int) number ? (int) number : -1)
        .toArray();
  }
}
