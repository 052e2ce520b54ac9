package medusa.pipeline.input;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.particles.BoxList;
import medusa.io.particles.SavedBoxes;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.results.RunOutput;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.space.Walls;
import medusa.tracks.Spot;
import medusa.tracks.StatedBox;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * The options {@code box} and {@code periodic}, checked as far as they can be without the input.
 */
@Internal
public final class BoxOption {
  public static final String NONE = "none";

  /** Takes the input's own box. */
  public static final BoxOption AUTO = new BoxOption("", "");

  /** The refusal of centers that do not lie in the plane which the user asked for. */
  public static final String NOT_FLAT =
      "--dimension 2: the centers differ in x, y and z. Leave the option out, or drop a table's z"
          + " with --columns z:none.";

  private static final String WANTED =
      "its lengths, as in 10,10,20, or its edges' vectors one after another, or a file of boxes, or"
          + " none";

  private final String text;
  private final String axes;

  /** Their extent is the box of an input that states none, along the axes that are to repeat. */
  private final Walls walls;

  // At most one of these three is not null.
  private double[] numbers;
  private NavigableMap<Integer, double[]> listed;
  private Map<Integer, StatedBox> saved;

  public BoxOption(String box, String periodic) {
    this(box, periodic, WallsOption.NONE);
  }

  public BoxOption(String box, String periodic, WallsOption container) {
    this(box, periodic, container, false);
  }

  /** The numbers of a space group's cell may hold angles, and are left for its run to check. */
  public BoxOption(String box, String periodic, WallsOption container, boolean ofGroup) {
    walls = container.asGiven();
    text = OptionValues.orEmpty(box);
    axes = OptionValues.orEmpty(periodic).toLowerCase(Locale.ROOT).replaceAll("[,\\s]", "");
    if (!axes.matches("[xyz]*")
        || axes.chars().distinct().count() < axes.length()
        || axes.isEmpty() && OptionValues.isGiven(periodic)) {
      throw OptionValues.refusal(
          "periodic", "the axes along which space repeats, such as xy", periodic);
    }
    if (isNone() && !axes.isEmpty()) {
      throw new BadInputException(
          "--periodic needs a box, and --box none takes it away. Give only one of them.");
    }
    if (namesFile() && SavedBoxes.areIn(Path.of(text))) {
      saved = SavedBoxes.asStated(SavedBoxes.read(Path.of(text)));
    } else if (namesFile()) {
      listed = BoxList.read(Path.of(text));
    } else if (!text.isEmpty() && !isNone()) {
      numbers = OptionValues.list("box", text.replaceAll("\\s*,\\s*|\\s+", ","), WANTED);
      if (!ofGroup) {
        checkNumbers();
      }
    }
  }

  /** Keeps the run from replacing a file of boxes. */
  public void noteIn(RunOutput output) {
    output.noteInput("box", listed == null && saved == null ? null : Path.of(text));
  }

  /** Whether the option box is not auto. */
  public boolean isGiven() {
    return !text.isEmpty();
  }

  public ChosenOptions chosen() {
    return ChosenOptions.of("box", isGiven()).and("periodic", !axes.isEmpty());
  }

  /** The numbers of the option box as they were typed, if it has any. */
  public Optional<double[]> numbers() {
    return Optional.ofNullable(numbers).map(double[]::clone);
  }

  public boolean namesFile() {
    return !text.isEmpty() && !isNone() && new File(text).isFile();
  }

  private void checkNumbers() {
    if (!List.of(2, 3, 4, 9).contains(numbers.length)) {
      throw new BadInputException(
          "--box has %s. Give 3 lengths or 9 coordinates of edges, and in the plane 2 or 4."
              .formatted(Words.count(numbers.length, "number")));
    }
    if (numbers.length < 4 && Arrays.stream(numbers).anyMatch(length -> length < 0)) {
      throw OptionValues.refusal("box", "positive lengths, such as 10,10,20", text);
    }
    if (axes.isEmpty()) {
      lattice(boxOf(numbers, 2), "--box " + text);
    }
  }

  private boolean isNone() {
    return text.equalsIgnoreCase(NONE);
  }

  /** The space of a box that was given in numbers. One in the plane lies in z = 0. */
  public Optional<Lattice> own() {
    return Optional.ofNullable(numbers).map(values -> lattice(boxOf(values, 2), "--box " + text));
  }

  /** The same reading, in the space of the first frame as far as the options alone tell it. */
  public ReadOptions appliedTo(ReadOptions reading) {
    try {
      return isOwn() ? reading.in(lattice(boxOf(numbersAt(0), 2), "")) : reading;
    } catch (BadInputException flaw) {
      return reading; // It is refused once the input is known.
    }
  }

  /** What follows {@code --box} for a box that an input states. */
  public static String textOf(StatedBox box, boolean flat) {
    int size = flat ? 2 : 3;
    double[] edges =
        IntStream.range(0, size * size)
            .mapToDouble(i -> box.edges().get(i / size).toArray()[i % size])
            .toArray();
    String repeating =
        IntStream.range(0, size)
            .filter(box.periodic()::get)
            .mapToObj(i -> "xyz".substring(i, i + 1))
            .collect(Collectors.joining());
    return OptionValues.text(edges) + (repeating.length() < size ? " --periodic " + repeating : "");
  }

  /** The rows of {@code summary.csv}. */
  public Map<String, String> described() {
    return new TreeMap<>(
        Map.of("box", OptionValues.orAuto(text), "periodic", OptionValues.orAuto(axes)));
  }

  /** Puts tracks that were read into the space of their frames, and tells of it. */
  public Tracks place(Tracks tracks, Imported imported, String source, RunLog user) {
    FrameLattices spaces =
        settle(tracks.spots(), imported.boxes(), source, 0, imported.hasNoZ(), user);
    spaces.tell(user);
    return tracks.in(spaces.moving());
  }

  /**
   * Settles the space of each frame.
   *
   * @param stated the boxes that the input has
   * @param source the input's name
   * @param asked the dimension that the user chose, or else 0
   * @param hasNoZ whether the input has only two coordinates
   */
  public FrameLattices settle(
      Stream<Spot> spots,
      Map<Integer, StatedBox> stated,
      String source,
      int asked,
      boolean hasNoZ,
      RunLog user) {
    return saved == null
        ? settleAmong(spots, stated, source, asked, hasNoZ, user)
        : settleAmong(spots, saved, text, asked, hasNoZ, user);
  }

  private FrameLattices settleAmong(
      Stream<Spot> spots,
      Map<Integer, StatedBox> stated,
      String source,
      int asked,
      boolean hasNoZ,
      RunLog user) {
    if (!isOwn() && stated.isEmpty() && !axes.isEmpty()) {
      if (axes.chars().allMatch(letter -> walls.closes(letter - 'x'))) {
        return settleByWalls(spots.toList(), source, asked, hasNoZ, user);
      }
      throw new BadInputException(
          "--periodic needs a box, and the input states none. Give --box too.");
    }
    if (isNone() || !isOwn() && stated.isEmpty()) {
      return FrameLattices.OPEN;
    }
    SpotSpread spread = SpotSpread.of(spots);
    int flatAxis = flatAxis(spread, stated, asked, hasNoZ);
    Map<StatedBox, Lattice> known = new HashMap<>();
    NavigableMap<Integer, Lattice> lattices = new TreeMap<>();
    for (int frame : spread.frames()) {
      StatedBox box =
          isOwn() ? spread.placed(boxOf(numbersAt(frame), flatAxis)) : stated.get(frame);
      if (box == null) {
        throw new BadInputException(
            "%s: frame %s states no box, but others do. Give --box, or --box none."
                .formatted(source, frame));
      }
      String where = where(source, frame);
      lattices.put(
          frame,
          known.computeIfAbsent(
              box, key -> lattice(flatAxis < 0 ? box : inPlane(box, flatAxis, where), where)));
    }
    if (listed != null && !listed.keySet().containsAll(lattices.keySet())) {
      user.warn(
          "%s lacks the boxes of some frames. Each of those gets the box listed before it."
              .formatted(text));
    }
    return FrameLattices.of(lattices, flatAxis < 0 ? 3 : 2);
  }

  private FrameLattices settleByWalls(
      List<Spot> spots, String source, int asked, boolean hasNoZ, RunLog user) {
    BoundingBox bounds = walls.bounds();
    double[] origin = new double[3];
    double[] sides = new double[3];
    Arrays.setAll(origin, axis -> walls.closes(axis) ? bounds.low()[axis] : 0);
    Arrays.setAll(sides, axis -> walls.closes(axis) ? bounds.side(axis) : 1);
    StatedBox atZero = boxOf(sides, -1);
    StatedBox box = new StatedBox(Vector3.of(origin, 0), atZero.edges(), atZero.periodic());
    Map<Integer, StatedBox> boxes = new HashMap<>();
    spots.forEach(spot -> boxes.put(spot.frame(), box));
    int dimension = asked == 0 && !hasNoZ && walls.closes(2) ? 3 : asked;
    return settleAmong(spots.stream(), boxes, source, dimension, hasNoZ, user);
  }

  /** Whether the option gives a box, in place of the input's. */
  private boolean isOwn() {
    return numbers != null || listed != null;
  }

  private String where(String source, int frame) {
    return numbers != null
        ? "--box " + text
        : "%s, frame %s".formatted(isOwn() ? text : source, frame);
  }

  /** The axis that a box in the plane lacks, or -1. */
  private int flatAxis(
      SpotSpread spread, Map<Integer, StatedBox> stated, int asked, boolean hasNoZ) {
    boolean flat =
        isOwn()
            ? isOwnFlat(asked, hasNoZ)
            : asked == 2 || asked == 0 && (hasNoZ || liesInPlane(spread, stated));
    if (flat && spread.flatAxis() < 0) {
      throw new BadInputException(
          isOwn()
              ? "--box %s is a box in the plane, but the centers differ in x, y and z. Give a box in space, and for a slab --periodic xy too."
                  .formatted(text)
              : NOT_FLAT);
    }
    return flat ? spread.flatAxis() : -1;
  }

  private double[] numbersAt(int frame) {
    if (listed == null) {
      return numbers;
    }
    return listed.get(listed.floorKey(Math.max(frame, listed.firstKey())));
  }

  private boolean isOwnFlat(int asked, boolean hasNoZ) {
    boolean flat = numbersAt(0).length % 2 == 0;
    if (flat && asked == 3) {
      throw new BadInputException(
          "--box %s is a box in the plane, and --dimension 3 needs one in space. Give 3 or 9 numbers."
              .formatted(text));
    }
    if (!flat && (asked == 2 || asked == 0 && hasNoZ)) {
      throw new BadInputException(
          "--box %s is a box in space, but the centers are taken in the plane. Give 2 or 4 numbers."
              .formatted(text));
    }
    return flat;
  }

  /** A file's box always has three edges, of which a plane set uses two. */
  private static boolean liesInPlane(SpotSpread spread, Map<Integer, StatedBox> boxes) {
    int axis = spread.flatAxis();
    return spread.fillsPlane()
        && boxes.values().stream()
            .allMatch(box -> keepsTo(box, axis) && isUpright(box.edges().get(axis), axis));
  }

  private static boolean isUpright(Vector3 edge, int axis) {
    return edge.hypot() == Math.abs(edge.toArray()[axis]);
  }

  private static boolean keepsTo(StatedBox box, int flatAxis) {
    return IntStream.range(0, 3)
        .allMatch(i -> i == flatAxis || box.edges().get(i).toArray()[flatAxis] == 0);
  }

  private StatedBox inPlane(StatedBox box, int flatAxis, String where) {
    if (!keepsTo(box, flatAxis) || axes.indexOf("xyz".charAt(flatAxis)) >= 0) {
      throw new BadInputException(
          where
              + ": space would repeat across the plane of the centers. Give a box in that plane,"
              + " and --periodic only for its axes.");
    }
    List<Boolean> periodic = new ArrayList<>(box.periodic());
    periodic.set(flatAxis, false);
    return new StatedBox(box.origin(), box.edges(), periodic);
  }

  /** A box in the plane gets a third edge that does not repeat. */
  private static StatedBox boxOf(double[] values, int flatAxis) {
    int size = values.length % 2 == 0 ? 2 : 3;
    int[] own = IntStream.range(0, 3).filter(axis -> size == 3 || axis != flatAxis).toArray();
    double[][] edges = new double[3][3];
    Boolean[] periodic = {false, false, false};
    for (int i = 0; i < size; i++) {
      periodic[own[i]] = true;
      for (int j = 0; j < size; j++) {
        edges[own[i]][own[j]] =
            values.length > size ? values[size * i + j] : i == j ? values[i] : 0;
      }
    }
    return new StatedBox(
        Vector3.ZERO,
        Stream.of(edges).map(e -> new Vector3(e[0], e[1], e[2])).toList(),
        List.of(periodic));
  }

  private Lattice lattice(StatedBox box, String where) {
    double[][] edges =
        IntStream.range(0, 3)
            .filter(
                i -> axes.isEmpty() ? box.periodic().get(i) : axes.indexOf("xyz".charAt(i)) >= 0)
            .mapToObj(i -> box.edges().get(i).toArray())
            .toArray(double[][]::new);
    try {
      return Lattice.of(box.origin().toArray(), edges);
    } catch (BadInputException flaw) {
      throw new BadInputException(where + ": " + flaw.getMessage());
    }
  }
}
