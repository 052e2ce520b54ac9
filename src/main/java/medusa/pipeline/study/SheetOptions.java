package medusa.pipeline.study;

import static medusa.io.reading.ReadLog.quote;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.table.PlainTable;
import medusa.io.text.FieldText;
import medusa.tracks.MovieTime;

/** The columns of a sheet that set options, with numbers as a spreadsheet may have saved them. */
final class SheetOptions {
  private static final List<String> AXES = List.of("voxelx", "voxely", "voxelz");
  private static final List<String> NUMBERS = List.of("radius", "distance");
  private static final List<String> LISTS = List.of("voxel", "diameter");
  private static final List<String> TEXTS =
      List.of("types", "columns", "axes", "channel", "unit", "only", "merge", "where", "series");
  private static final List<String> SPECIAL = List.of("interval", "frames", "region");

  /** A heading such as "Frame interval (min)". */
  private static final Pattern INTERVAL = Pattern.compile("(?:frame|time)?interval(?:in)?(.*)");

  /** Thousands whose mark cannot be the decimal one, as in 1.250,5 or 1 250. */
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([ '’]|[.,](?=\\d{3}[.,]))\\d{3}((?!\\1)[.,]\\d+)?");

  static final List<String> KEYS =
      Stream.of(NUMBERS, LISTS, TEXTS, AXES, SPECIAL).flatMap(List::stream).toList();

  private final PlainTable table;
  private final Path sheet;
  private final List<String> keys;

  /** The taken columns have another use, whatever they are called. */
  SheetOptions(PlainTable table, Path sheet, List<Integer> taken) {
    this.table = table;
    this.sheet = sheet;
    keys =
        IntStream.range(0, table.keys().size())
            .mapToObj(i -> taken.contains(i) ? "" : plain(table.keys().get(i)))
            .toList();
    for (String key : KEYS) {
      if (keys.indexOf(key) != keys.lastIndexOf(key)) {
        throw table.log().errorAt(table.line(), "two columns give the %s. Remove one.", key);
      }
    }
  }

  private static String plain(String key) {
    Matcher interval = INTERVAL.matcher(key);
    if (interval.matches() && (interval.group(1).isEmpty() || isTime(interval.group(1)))) {
      return "interval";
    }
    return key.replaceFirst("^voxelsize", "voxel").replaceFirst("^cellradius$", "radius");
  }

  private static boolean isTime(String unit) {
    return !MovieTime.unitOf(unit).isEmpty();
  }

  boolean uses(int column) {
    return KEYS.contains(keys.get(column));
  }

  /** Those that the current row sets, as the command line spells them. */
  Map<String, String> ofRow() {
    Map<String, String> options = new HashMap<>();
    TEXTS.forEach(key -> options.put(key, field(key)));
    NUMBERS.forEach(key -> options.put(key, number(key, field(key))));
    LISTS.forEach(key -> options.put(key, list(key, field(key))));
    String byAxis =
        AXES.stream()
            .map(key -> number(key, field(key)))
            .collect(Collectors.joining(","))
            .replaceFirst(",+$", "");
    if (!byAxis.isEmpty() && !options.put("voxel", byAxis).isEmpty()) {
      throw table.log().errorAt(table.line(), "the voxel size is given twice. Give it once.");
    }
    addInterval(options);
    // A sheet may also note how many frames a movie has, or which region of the body it shows.
    options.put("frames", field("frames").matches("\\d*") ? "" : field("frames"));
    options.put("region", region(field("region")));
    options.values().removeIf(String::isEmpty);
    return Map.copyOf(options);
  }

  /** A bare number takes its unit from its heading, or from the column of units. */
  private void addInterval(Map<String, String> options) {
    String unit = isTime(options.get("unit")) ? options.remove("unit") : "";
    String text = number("interval", field("interval"));
    if (text.matches("[\\d.]+")) {
      String heading = table.header().get(keys.indexOf("interval"));
      String last =
          heading.replaceFirst("(?is).*interval(?:\\P{L}+in\\b)?\\P{L}*(\\p{L}*).*", "$1");
      text += isTime(last) ? last : unit;
    }
    options.put("interval", text);
  }

  /** A box, or a mask whose path starts at the sheet's folder. Any other word is a note. */
  private String region(String text) {
    if (text.matches("[(\\[]?-?\\d[-\\d.,; ]*[,; ][-\\d.]+[)\\]]?")) {
      return list("region", text);
    }
    if (!text.matches(".*\\.\\p{L}\\w{1,4}")) {
      return text.equalsIgnoreCase("none") ? text : "";
    }
    File beside = new File(sheet.toAbsolutePath().getParent().toFile(), text.replace('\\', '/'));
    return beside.exists() ? beside.toString() : text;
  }

  /** Empty also for a dash, or for a word such as NA. */
  private String field(String key) {
    String text = table.text(keys.indexOf(key)).replaceAll("\\h", " ").strip();
    return isMissing(text) && !text.equalsIgnoreCase("none") ? "" : text;
  }

  static boolean isMissing(String text) {
    return text.matches("[-–—]") || FieldText.read(text).isEmpty();
  }

  private String number(String key, String text) {
    if (text.matches("[1-9]\\d{0,2},\\d{3}")) {
      throw table
          .log()
          .errorAt(
              table.line(),
              "the comma of the %s %s may mark decimals or thousands. Write it with a decimal"
                  + " point, or without a mark.",
              key,
              quote(text));
    }
    Matcher grouped = GROUPED.matcher(text);
    String bare = grouped.matches() ? text.replace(grouped.group(1), "") : text;
    return bare.matches("\\d*,\\d+([eE][+-]?\\d+)?") ? bare.replace(',', '.') : bare;
  }

  /** Where something else parts the numbers, a comma is a decimal mark. */
  private String list(String key, String text) {
    String[] items = text.replaceAll("^[(\\[]|[)\\]]$", "").split(" *[;x×*/] *|,? +");
    boolean isOne = items.length == 1;
    // A diameter is one number or three, so a single comma is a decimal mark.
    return isOne && (key.equals("voxel") || items[0].matches(".*,.*,.*"))
        ? items[0]
        : Stream.of(items).map(item -> number(key, item)).collect(Collectors.joining(","));
  }
}
