package medusa.io.image;

import static medusa.io.image.NumberedName.NO_AXIS;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.reading.ReadLog;
import medusa.work.BadInputException;

/**
 * The files of a folder in the order, and along the axes, that the numbers in their names give.
 *
 * @param files in the order of the axes
 */
record FileSeries(List<NumberedName> files, ImageAxes axes) {
  /** An axis, with the indices of the numbers in a file's name that count along it. */
  private record NumberedAxis(char letter, List<Integer> indices) {}

  /** Leaves out single files that are named unlike the rest, and refuses two series. */
  static List<NumberedName> largest(List<NumberedName> names, ReadLog log) {
    Map<String, List<NumberedName>> byPattern =
        names.stream()
            .sorted()
            .collect(
                Collectors.groupingBy(NumberedName::pattern, TreeMap::new, Collectors.toList()));
    List<List<NumberedName>> series =
        byPattern.values().stream().filter(files -> files.size() > 1).toList();
    if (series.size() > 1) {
      throw log.error(
          "it holds several series of images, which begin with %s. Put each into a folder of its"
              + " own.",
          ReadLog.quote(series.stream().map(files -> files.get(0).name()).toList()));
    }
    if (series.isEmpty()) {
      return names.stream().sorted().toList();
    }
    String pattern = series.get(0).get(0).pattern();
    List<String> others =
        names.stream()
            .filter(n -> !n.pattern().equals(pattern))
            .map(NumberedName::name)
            .sorted()
            .toList();
    if (!others.isEmpty()) {
      log.warn("Left out what is named unlike the other images: %s.", ReadLog.quote(others));
    }
    return series.get(0);
  }

  /** The files of each stage position that their names tell apart, by the position's name. */
  static Map<String, List<NumberedName>> byPosition(List<NumberedName> names, boolean flat) {
    List<Integer> positions =
        isAlike(names)
            ? names.get(0).positions(flat).stream()
                .filter(at -> distinct(names, List.of(at)) > 1)
                .toList()
            : List.of();
    return names.stream()
        .sorted(byNumbers(positions))
        .collect(
            Collectors.groupingBy(
                name -> name.label(positions), LinkedHashMap::new, Collectors.toList()));
  }

  private static boolean isAlike(List<NumberedName> names) {
    String pattern = names.get(0).pattern();
    return names.stream().allMatch(name -> name.pattern().equals(pattern));
  }

  /** Whether the names differ, and only in numbers that are said to be time, z or a channel. */
  static boolean namesAxes(List<NumberedName> names) {
    NumberedName first = names.get(0);
    return names.size() > 1
        && isAlike(names)
        && IntStream.range(0, first.numbers().size())
            .allMatch(
                at -> "TZC".indexOf(first.axis(at)) >= 0 || distinct(names, List.of(at)) == 1);
  }

  /** The names are in natural order. The inner axes are those within each file. */
  static FileSeries of(List<NumberedName> names, ImageAxes inner, ReadLog log) {
    boolean flat = inner.isFlat();
    if (!isAlike(names)) {
      log.warn("The images are not numbered alike, and were taken in the order of their names.");
      return new FileSeries(
          names, ImageAxes.NONE.then(flat ? ImageAxes.DEPTH : ImageAxes.TIME, names.size()));
    }
    List<NumberedAxis> numbered = numbered(names, flat, log);
    boolean unnamed =
        numbered.stream()
            .anyMatch(
                axis ->
                    axis.letter == ImageAxes.TIME
                        && names.get(0).axis(axis.indices.get(0)) == NO_AXIS);
    if (unnamed && inner.size(ImageAxes.TIME) > 1) {
      log.warn(
          "Each of the %d files has several frames, and they were joined in time. If they are"
              + " separate movies, name one of them.",
          names.size());
    }
    ImageAxes axes = ImageAxes.NONE;
    List<Integer> indices = new ArrayList<>();
    for (NumberedAxis axis : numbered) {
      axes = axes.then(axis.letter, distinct(names, axis.indices));
      indices.addAll(axis.indices);
    }
    List<NumberedName> files = new ArrayList<>(names);
    files.sort(byNumbers(indices));
    checkComplete(files, indices, axes, log);
    for (NumberedAxis axis : numbered) {
      if (axis.letter != ImageAxes.CHANNEL) {
        warnOfGaps(files, axis, log);
      }
    }
    return new FileSeries(files, axes);
  }

  private static List<NumberedAxis> numbered(List<NumberedName> names, boolean flat, ReadLog log) {
    NumberedName first = names.get(0);
    List<Integer> changing =
        IntStream.range(0, first.numbers().size())
            .filter(index -> distinct(names, List.of(index)) > 1)
            .boxed()
            .toList();
    List<NumberedAxis> numbered = new ArrayList<>();
    for (char letter : new char[] {ImageAxes.TIME, ImageAxes.DEPTH, ImageAxes.CHANNEL}) {
      List<Integer> indices = changing.stream().filter(at -> first.axis(at) == letter).toList();
      if (!indices.isEmpty()) {
        numbered.add(new NumberedAxis(letter, indices));
      }
    }
    List<Integer> named = changing.stream().filter(at -> first.axis(at) != NO_AXIS).toList();
    List<Integer> rest = changing.stream().filter(at -> first.axis(at) == NO_AXIS).toList();
    // Numbers that add nothing to the named ones are time stamps or a running count.
    if (distinct(names, changing) == distinct(names, named)) {
      return numbered;
    }
    addUnnamed(numbered, names, rest, flat, log);
    return numbered;
  }

  /**
   * Numbers with no axis word before them count the slices or, if the slices are known, the frames.
   */
  private static void addUnnamed(
      List<NumberedAxis> numbered,
      List<NumberedName> names,
      List<Integer> rest,
      boolean flat,
      ReadLog log) {
    NumberedName first = names.get(0);
    boolean deep = !flat || numbered.stream().anyMatch(axis -> axis.letter == ImageAxes.DEPTH);
    boolean timed = numbered.stream().anyMatch(axis -> axis.letter == ImageAxes.TIME);
    if (deep && timed) {
      throw severalMovies(first, log);
    }
    if (!deep && !timed && rest.size() == 2 && isGrid(names, rest)) {
      log.warnOfGuessedAxes("time and then z, since the names do not tell.");
      numbered.add(0, new NumberedAxis(ImageAxes.DEPTH, rest.subList(1, 2)));
      numbered.add(0, new NumberedAxis(ImageAxes.TIME, rest.subList(0, 1)));
    } else {
      if (deep && flat || timed) {
        log.warnOfGuessedAxes("time and z, though the names tell only one of the two.");
      }
      numbered.add(timed ? 1 : 0, new NumberedAxis(deep ? ImageAxes.TIME : ImageAxes.DEPTH, rest));
    }
  }

  private static BadInputException severalMovies(NumberedName name, ReadLog log) {
    return log.error(
        "in names such as %s, a number changes that is not time, z or a channel, but perhaps a"
            + " stage position. Put each movie into a folder of its own.",
        ReadLog.quote(name.name()));
  }

  /** Whether the second number starts anew whenever the first has changed. */
  private static boolean isGrid(List<NumberedName> names, List<Integer> pair) {
    long grid = (long) distinct(names, pair.subList(0, 1)) * distinct(names, pair.subList(1, 2));
    return 4L * distinct(names, pair) >= 3 * grid;
  }

  private static int distinct(List<NumberedName> names, List<Integer> indices) {
    return (int) names.stream().map(name -> name.numbers(indices)).distinct().count();
  }

  private static Comparator<NumberedName> byNumbers(List<Integer> indices) {
    Comparator<NumberedName> order = (a, b) -> 0;
    for (int index : indices) {
      order = order.thenComparing(name -> name.numbers().get(index));
    }
    return order;
  }

  private static void checkComplete(
      List<NumberedName> files, List<Integer> indices, ImageAxes axes, ReadLog log) {
    for (int i = 1; i < files.size(); i++) {
      if (files.get(i).numbers(indices).equals(files.get(i - 1).numbers(indices))) {
        throw log.error(
            "%s and %s have the same number. Remove one of them.",
            ReadLog.quote(files.get(i - 1).name()), ReadLog.quote(files.get(i).name()));
      }
    }
    if (axes.planes() != files.size()) {
      throw log.error(
          "the numbers in its names call for %,.0f images (%s), but it holds %,d. Add the missing"
              + " ones, or remove the stack that is not whole.",
          axes.planes(), axes, files.size());
    }
  }

  /** Warns unless the numbers rise in equal steps, which may be larger than 1. */
  private static void warnOfGaps(List<NumberedName> files, NumberedAxis axis, ReadLog log) {
    int steps = distinct(files, axis.indices);
    List<Integer> index =
        axis.indices.stream().filter(at -> distinct(files, List.of(at)) == steps).limit(1).toList();
    Set<List<BigInteger>> seen = new HashSet<>();
    List<NumberedName> firsts =
        files.stream().filter(name -> seen.add(name.numbers(index))).toList();
    List<BigInteger> rises = new ArrayList<>();
    for (int i = 1; i < firsts.size(); i++) {
      rises.add(
          firsts.get(i).numbers(index).get(0).subtract(firsts.get(i - 1).numbers(index).get(0)));
    }
    BigInteger least = rises.stream().min(Comparator.naturalOrder()).orElse(BigInteger.ONE);
    List<String> beforeGaps =
        IntStream.range(0, rises.size())
            .filter(i -> !rises.get(i).equals(least))
            .mapToObj(i -> firsts.get(i).name())
            .toList();
    if (!beforeGaps.isEmpty()) {
      log.warn(
          "The numbering has a gap after %s. The images were taken as evenly spaced all the same,"
              + " so add those that are missing.",
          ReadLog.quote(beforeGaps));
    }
  }
}
