package medusa.io.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.work.Words;

/**
 * The order in which an image's planes are stored. A letter may occur twice, as when a folder's
 * files each hold several frames.
 *
 * @param list the axes of more than one step, from the one that changes slowest
 */
record ImageAxes(List<Axis> list) {
  static final char TIME = 'T';
  static final char DEPTH = 'Z';
  static final char CHANNEL = 'C';
  static final ImageAxes NONE = new ImageAxes(List.of());

  /** ImageJ's own order. */
  private static final String STANDARD = "TZC";

  private static final Pattern GIVEN = Pattern.compile("([TZC])([1-9]\\d{0,6})?");

  /** One of T, Z and C, with its number of steps. */
  record Axis(char letter, int size) {}

  ImageAxes {
    list = list.stream().filter(axis -> axis.size != 1).toList();
  }

  static ImageAxes standard(int frames, int slices, int channels) {
    return NONE.then(TIME, frames).then(DEPTH, slices).then(CHANNEL, channels);
  }

  /** With one more axis, which changes faster. */
  ImageAxes then(char letter, int size) {
    return then(new ImageAxes(List.of(new Axis(letter, size))));
  }

  ImageAxes then(ImageAxes faster) {
    return new ImageAxes(Stream.concat(list.stream(), faster.list.stream()).toList());
  }

  int size(char letter) {
    return list.stream()
        .filter(axis -> axis.letter == letter)
        .mapToInt(Axis::size)
        .reduce(1, Math::multiplyExact);
  }

  /** Whether there is one slice of one frame, in any number of channels. */
  boolean isFlat() {
    return size(DEPTH) == 1 && size(TIME) == 1;
  }

  /** A double, since the sizes that a damaged file states may overflow a long. */
  double planes() {
    return list.stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
  }

  /** The same sizes in an order such as CZT, unless that does not name each axis once. */
  Optional<ImageAxes> fastestFirst(String order) {
    if (!order.matches("ZCT|ZTC|CZT|CTZ|TZC|TCZ")) {
      return Optional.empty();
    }
    ImageAxes ordered = NONE;
    for (int i = order.length() - 1; i >= 0; i--) {
      ordered = ordered.then(order.charAt(i), size(order.charAt(i)));
    }
    return Optional.of(ordered);
  }

  /** The stored index of the plane that has this index in ImageJ's order. Both count from 0. */
  int stored(int plane) {
    int channels = size(CHANNEL);
    int slices = size(DEPTH);
    int[] left = {plane / channels / slices, plane / channels % slices, plane % channels};
    int stored = 0;
    int stride = 1;
    for (int i = list.size() - 1; i >= 0; i--) {
      Axis axis = list.get(i);
      int which = STANDARD.indexOf(axis.letter);
      stored += stride * (left[which] % axis.size);
      left[which] /= axis.size;
      stride *= axis.size;
    }
    return stored;
  }

  /** How far along the axis of this letter a stored plane lies. */
  int position(char letter, int stored) {
    int position = 0;
    int stride = 1;
    int left = stored;
    for (int i = list.size() - 1; i >= 0; i--) {
      Axis axis = list.get(i);
      if (axis.letter == letter) {
        position += stride * (left % axis.size);
        stride *= axis.size;
      }
      left /= axis.size;
    }
    return position;
  }

  /** The same planes under the axes that {@code --axes} names, such as T, TCYX or TZ12C2. */
  ImageAxes renamed(String text, ReadLog log) {
    String letters = text.toUpperCase(Locale.ROOT).replaceAll("[\\s,=]|YX|XY", "");
    List<Axis> given =
        GIVEN
            .matcher(letters)
            .results()
            .map(
                found ->
                    new Axis(
                        found.group(1).charAt(0),
                        found.group(2) == null ? 0 : Integer.parseInt(found.group(2))))
            .toList();
    if (!GIVEN.matcher(letters).replaceAll("").isEmpty()
        || given.stream().map(Axis::letter).distinct().count() < given.size()) {
      throw log.error(
          "--axes must name T (time), Z and C (channel) at most once each, from the slowest, as in"
              + " T, ZC or TZ12 for 12 slices, but is %s.",
          ReadLog.quote(text));
    }
    ImageAxes renamed = keepsChannels(given) ? withChannels(given) : sized(given);
    if (renamed.planes() != planes()) {
      throw log.error(
          "--axes %s does not fit its %s (%s). Give a letter for each of these axes, or a size"
              + " after all letters but one, as in TZ12.",
          text.strip(), Words.count((long) planes(), "plane"), this);
    }
    return renamed;
  }

  /**
   * Whether the channels stay as they are. For a color stack, {@code --axes T} turns the slices
   * into frames, and not the colors.
   */
  private boolean keepsChannels(List<Axis> given) {
    return list.size() > 1
        && size(CHANNEL) > 1
        && given.stream().noneMatch(axis -> axis.letter == CHANNEL)
        && (given.size() < list.size() || given.stream().anyMatch(axis -> axis.size > 0));
  }

  private ImageAxes withChannels(List<Axis> given) {
    return standard(size(TIME), size(DEPTH), 1).sized(given).then(CHANNEL, size(CHANNEL));
  }

  /**
   * Fills in the sizes that the user left out, which are 0. A single one follows from the number of
   * planes, and several are taken from these axes.
   */
  private ImageAxes sized(List<Axis> given) {
    long open = given.stream().filter(axis -> axis.size == 0).count();
    double known = new ImageAxes(given.stream().filter(axis -> axis.size > 0).toList()).planes();
    List<Axis> sized = new ArrayList<>();
    for (Axis axis : given) {
      int size = axis.size;
      if (size == 0 && open == 1) {
        size = (int) (planes() / known);
      } else if (size == 0) {
        size = given.size() == list.size() ? list.get(sized.size()).size : size(axis.letter);
      }
      sized.add(new Axis(axis.letter, size));
    }
    return new ImageAxes(sized);
  }

  /** As {@code --axes} spells them. */
  @Override
  public String toString() {
    return list.stream().map(axis -> "" + axis.letter + axis.size).collect(Collectors.joining())
        + "YX";
  }
}
