package medusa.io.particles;

import static medusa.io.reading.ReadLog.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.Vector3;
import medusa.tracks.StatedBox;
import medusa.work.BadInputException;

/** The pairs key=value in the second line of a frame of extended XYZ. Free text holds none. */
final class XyzComment {
  private static final Pattern PAIR =
      Pattern.compile(
          "(?<!\\w)(\\w++)\"?\\h*+=\\h*+(\"(?:[^\"\\\\]++|\\\\.)*+\"?|'[^']*+'|\\{[^}]*+}"
              + "|\\[(?:[^\\[\\]]++|\\[[^\\[\\]]*+])*+]|\\S*+)");

  private static final Pattern PROPERTY =
      Pattern.compile("(?i)([^:]++):[SRIL]:([1-9]\\d{0,3})(:|$)");
  private static final int MOST_COLUMNS = 100_000;
  private static final String EDGES = "9 numbers, three for each edge, or 3 positive lengths";

  private final Map<String, String> values;
  private final ParticleLines lines;
  private final StatedBox box;

  /** The current line must be the comment, so that errors give its number. */
  XyzComment(String text, ParticleLines lines) {
    this.lines = lines;
    values = pairs(text);
    box = statesLattice(values) ? readBox() : null;
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new HashMap<>();
    for (Matcher pair = PAIR.matcher(text); pair.find(); ) {
      String value = pair.group(2).replaceAll("[\"'{}\\[\\]]", " ").strip();
      pairs.putIfAbsent(pair.group(1).toLowerCase(Locale.ROOT), value);
    }
    return pairs;
  }

  static boolean isExtended(String text) {
    Map<String, String> pairs = pairs(text);
    return statesLattice(pairs) || statesProperties(pairs);
  }

  /** A plain comment may well say lattice=fcc or lattice=4.05. */
  private static boolean statesLattice(Map<String, String> pairs) {
    List<String> words = words(pairs.getOrDefault("lattice", ""));
    return words.size() > 1 && !Double.isNaN(ParticleLines.parse(words.get(0)));
  }

  private static boolean statesProperties(Map<String, String> pairs) {
    return pairs.getOrDefault("properties", "").contains(":");
  }

  /** Commas separate the words only where spaces do not, since they may be decimal marks. */
  private static List<String> words(String value) {
    return Stream.of(
            value.split(value.contains(" ") && !value.contains(" ,") ? ",?\\h+" : "[,\\h]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Null if the comment states none. */
  StatedBox box() {
    return box;
  }

  private StatedBox readBox() {
    double[] lattice = numbers("Lattice", EDGES, 9, 4, 3);
    if (lattice.length == 3) {
      if (Arrays.stream(lattice).anyMatch(length -> length <= 0)) {
        throw wrong("Lattice", EDGES);
      }
      lattice = new double[] {lattice[0], 0, 0, 0, lattice[1], 0, 0, 0, lattice[2]};
    }
    int axes = lattice.length == 9 ? 3 : 2;
    List<Vector3> edges = new ArrayList<>();
    for (int edge = 0; edge < axes; edge++) {
      edges.add(vector(Arrays.copyOfRange(lattice, axes * edge, axes * (edge + 1))));
    }
    if (axes == 2) {
      edges.add(new Vector3(0, 0, 1));
    }
    Vector3 origin =
        values.containsKey("origin")
            ? vector(numbers("Origin", "3 numbers", 3, axes))
            : Vector3.ZERO;
    List<String> flags = words(values.getOrDefault("pbc", "T"));
    if (flags.size() != 1 && flags.size() != 3 && flags.size() != axes
        || !flags.stream().allMatch(flag -> flag.matches("(?i)[tf01]|true|false"))) {
      throw wrong("pbc", "T or F for each edge");
    }
    return new StatedBox(
        origin,
        edges,
        IntStream.range(0, 3)
            .mapToObj(edge -> edge < axes && flags.get(edge % flags.size()).matches("(?i)t.*|1"))
            .toList());
  }

  private static Vector3 vector(double[] numbers) {
    return new Vector3(numbers[0], numbers[1], numbers.length > 2 ? numbers[2] : 0);
  }

  private double[] numbers(String key, String wanted, int... counts) {
    double[] numbers =
        words(values.get(key.toLowerCase(Locale.ROOT))).stream()
            .mapToDouble(ParticleLines::parse)
            .toArray();
    if (Arrays.stream(counts).noneMatch(count -> count == numbers.length)
        || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw wrong(key, wanted);
    }
    return numbers;
  }

  private BadInputException wrong(String key, String wanted) {
    return lines.error(
        "%s is %s, but should be %s. Correct it.",
        key, quote(values.get(key.toLowerCase(Locale.ROOT))), wanted);
  }

  /** A name for each column, or null if the comment has no Properties. */
  List<String> columns() {
    if (!statesProperties(values)) {
      return null;
    }
    String text = values.get("properties");
    Matcher property = PROPERTY.matcher(text);
    List<String> columns = new ArrayList<>();
    for (int start = 0; start < text.length(); start = property.end()) {
      if (!property.region(start, text.length()).lookingAt() || columns.size() > MOST_COLUMNS) {
        throw wrong("Properties", "names, kinds and widths, as in species:S:1:pos:R:3");
      }
      String name = property.group(1);
      int width = Integer.parseInt(property.group(2));
      boolean position = name.matches("(?i)pos|positions?") && (width == 2 || width == 3);
      for (int i = 0; i < width; i++) {
        columns.add(
            position ? "xyz".substring(i, i + 1) : width == 1 ? name : name + "[" + (i + 1) + "]");
      }
    }
    return columns;
  }
}
