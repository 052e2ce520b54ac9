package medusa.io.image;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A file's name, split into its numbers and the words between them. Names are in natural order, so
 * that slice9 precedes slice10.
 *
 * @param words one more than there are numbers, without the file's suffix
 */
record NumberedName(Path file, List<String> words, List<BigInteger> numbers)
    implements Comparable<NumberedName> {
  static final char NO_AXIS = '?';

  /** The axis of a number that names a stage position, and so a different movie. */
  static final char STAGE_POSITION = 'P';

  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern LAST_WORD = Pattern.compile("([A-Z]?[a-z]+|[A-Z]+)[-_= ]?$");

  static NumberedName of(Path file) {
    String stem =
        file.getFileName()
            .toString()
            .replaceFirst("\\.([A-Za-z]{3,4}|nd2|jp2|tf[28])$", "")
            // MetaMorph puts a channel's name after its number, as in _w1GFP.
            .replaceFirst("(_w\\d)[^_\\d][^_]*", "$1");
    List<BigInteger> numbers =
        NUMBER.matcher(stem).results().map(digits -> new BigInteger(digits.group())).toList();
    return new NumberedName(file, List.of(NUMBER.split(stem, -1)), numbers);
  }

  String name() {
    return file.getFileName().toString();
  }

  /** What the names of one series have in common. */
  String pattern() {
    return String.join("#", words).toLowerCase(Locale.ROOT);
  }

  /** The axis that the word before a number names, as in t003, Z_12 or ch01. */
  char axis(int number) {
    return switch (wordBefore(number)) {
      case "t", "tp", "tm", "time", "timepoint", "frame" -> ImageAxes.TIME;
      case "z", "slice", "plane" -> ImageAxes.DEPTH;
      case "c", "ch", "chn", "chan", "channel", "w" -> ImageAxes.CHANNEL;
      case "pos", "position", "well", "field", "tile", "scene", "series", "stage", "site", "xy" ->
          STAGE_POSITION;
      default -> NO_AXIS;
    };
  }

  private String wordBefore(int number) {
    Matcher word = LAST_WORD.matcher(words.get(number));
    return word.find() ? word.group(1).toLowerCase(Locale.ROOT) : "";
  }

  /**
   * The indices of the numbers that name a stage position. MetaMorph and Bio-Formats write an s,
   * which may also stand for a slice unless there is a z, or it changes more slowly than time.
   */
  List<Integer> positions(boolean flat) {
    List<Integer> all = IntStream.range(0, numbers.size()).boxed().toList();
    boolean deep = !flat || all.stream().anyMatch(at -> axis(at) == ImageAxes.DEPTH);
    int time = all.stream().filter(at -> axis(at) == ImageAxes.TIME).findFirst().orElse(-1);
    return all.stream()
        .filter(
            at -> axis(at) == STAGE_POSITION || wordBefore(at).equals("s") && (deep || at < time))
        .toList();
  }

  /** As in "pos3", for the numbers of these indices. */
  String label(List<Integer> indices) {
    return indices.stream()
        .map(at -> wordBefore(at) + numbers.get(at))
        .collect(Collectors.joining("_"));
  }

  List<BigInteger> numbers(List<Integer> indices) {
    List<BigInteger> chosen = new ArrayList<>();
    indices.forEach(index -> chosen.add(numbers.get(index)));
    return chosen;
  }

  @Override
  public int compareTo(NumberedName other) {
    for (int i = 0; i < Math.min(words.size(), other.words.size()); i++) {
      int order = words.get(i).compareToIgnoreCase(other.words.get(i));
      if (order == 0 && i < Math.min(numbers.size(), other.numbers.size())) {
        order = numbers.get(i).compareTo(other.numbers.get(i));
      }
      if (order != 0) {
        return order;
      }
    }
    int order = Integer.compare(words.size(), other.words.size());
    return order != 0 ? order : name().compareTo(other.name());
  }
}
