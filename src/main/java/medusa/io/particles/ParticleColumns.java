package medusa.io.particles;

import static medusa.io.reading.ReadLog.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.SizeKind;
import medusa.io.table.ColumnChoices;
import medusa.space.Vector3;
import medusa.tracks.StatedBox;

/** Which of a frame's columns holds what: as the user says, or else by their names. */
final class ParticleColumns {
  static final int NONE = -1;

  private static final List<String> AXES = List.of("x", "y", "z");

  /**
   * The endings of x, y and z: plain, scaled, unwrapped, and both. Wrapped coordinates are
   * preferred, since they show which particles are neighbors.
   */
  private static final List<String> SUFFIXES = List.of("", "s", "u", "su");

  private final List<String> names;
  private final ParticleLines lines;
  private final Map<String, String> userChoices;
  private final String typesOption;
  private final Map<String, Integer> byRole = new LinkedHashMap<>();
  private final int[] axes = new int[3];

  /** The columns ix, iy and iz, which count how often a particle has crossed the box. */
  private final int[] wrapCounts = {NONE, NONE, NONE};

  private final boolean scaled;
  private final int id;
  private final int type;
  private final int size;
  private final SizeKind sizeKind;

  /** Whether a row must reach as far as the size. */
  private final boolean needsSize;

  /** The lines are needed for the current row and for the line number of an error. */
  ParticleColumns(
      List<String> names, ColumnChoices choices, ReadOptions options, ParticleLines lines) {
    this.names = names;
    this.lines = lines;
    options.names().setColumns(names);
    userChoices = new HashMap<>(choices.byWord());
    typesOption = options.typeColumn();
    if (!typesOption.isEmpty()) {
      userChoices.put("type", typesOption);
    }
    if (userChoices.containsKey("track")) {
      userChoices.put("id", userChoices.get("track"));
    }
    scaled = chooseAxes();
    id = choose("id", "id", "ids", "identifier", "particle_identifier");
    type = choose("type", "species", "type", "typelabel", "element", "symbols", "Z");
    List<SizeKind> named =
        Stream.of(SizeKind.values()).filter(kind -> userChoices.containsKey(kind.word())).toList();
    if (named.isEmpty()) {
      sizeKind = choose("radius", "radius", "radii") == NONE ? SizeKind.DIAMETER : SizeKind.RADIUS;
    } else {
      sizeKind = named.get(0);
    }
    size =
        byRole.containsKey("radius") ? byRole.get("radius") : choose(sizeKind.word(), "diameter");
    needsSize = options.pointSets();
  }

  /**
   * Chooses the coordinates' columns, and returns whether they are fractions of the box's edges.
   */
  private boolean chooseAxes() {
    String wanted = suffix();
    String suffix = wanted;
    if (suffix.endsWith("u") && find("x" + suffix) == NONE) {
      suffix = inPlaceOfUnwrapped(suffix);
    }
    boolean unwraps = wanted.endsWith("u") && !suffix.endsWith("u");
    String other = suffix.endsWith("u") ? suffix.replace("u", "") : suffix + "u";
    for (int axis = 0; axis < 3; axis++) {
      String name = AXES.get(axis);
      axes[axis] = choose(name, name + suffix, name + other);
      boolean stated = SUFFIXES.stream().anyMatch(any -> find(name + any) != NONE);
      if (axes[axis] == NONE && (axis < 2 || stated && !userChoices.containsKey(name))) {
        throw lines.error(
            "the column %s is missing; the columns are %s. Save the file with x, y and z, or say"
                + " which they are, as in --columns x:NAME,y:NAME,z:NAME.",
            name + suffix, quote(names));
      }
    }
    if (unwraps) {
      chooseWrapCounts();
    }
    List<Integer> axisColumns =
        IntStream.of(axes).filter(column -> column != NONE).boxed().toList();
    if (axisColumns.stream().distinct().count() < axisColumns.size()) {
      throw lines.error("--columns gives one column two of x, y and z. Correct it.");
    }
    long scaledAxes =
        axisColumns.stream().filter(column -> names.get(column).matches("(?i)[xyz]su?")).count();
    if (scaledAxes > 0 && scaledAxes < axisColumns.size()) {
      throw lines.error("--columns mixes scaled coordinates with others. Name three of one kind.");
    }
    return scaledAxes > 0;
  }

  private void chooseWrapCounts() {
    for (int axis = 0; axis < 3; axis++) {
      if (axes[axis] != NONE && !names.get(axes[axis]).endsWith("u")) {
        wrapCounts[axis] = choose("i" + AXES.get(axis), "i" + AXES.get(axis));
      }
    }
  }

  /**
   * The kind that stands in for unwrapped coordinates which the file lacks: the other unwrapped
   * one, or else a wrapped one that its image flags unwrap.
   */
  private String inPlaceOfUnwrapped(String wanted) {
    Optional<String> found =
        Stream.of("u", "su", "", "s")
            .filter(suffix -> find("x" + suffix) != NONE)
            .filter(suffix -> suffix.endsWith("u") || find("ix") != NONE)
            .findFirst();
    if (found.isPresent()) {
      AXES.forEach(axis -> userChoices.remove(axis, axis + wanted));
      userChoices.remove("x");
    }
    return found.orElse(wanted);
  }

  /** The kind of coordinates that the user's x has, or else the best that is there. */
  private String suffix() {
    String given = userChoices.getOrDefault("x", "");
    return Stream.concat(
            SUFFIXES.stream().filter(suffix -> given.equalsIgnoreCase("x" + suffix)),
            SUFFIXES.stream().filter(suffix -> find("x" + suffix) != NONE))
        .findFirst()
        .orElse("");
  }

  private int choose(String role, String... usual) {
    String given = userChoices.get(role);
    int column =
        given != null
            ? named(role, given)
            : Stream.of(usual)
                .map(this::find)
                .filter(found -> found != NONE && !byRole.containsValue(found))
                .findFirst()
                .orElse(NONE);
    if (column != NONE) {
      byRole.put(role, column);
    }
    return column;
  }

  /** A name of the same case is preferred, since Z is the atomic number where there is also a z. */
  private int find(String name) {
    int exact = names.indexOf(name);
    return exact != NONE
        ? exact
        : IntStream.range(0, names.size())
            .filter(column -> names.get(column).equalsIgnoreCase(name))
            .findFirst()
            .orElse(NONE);
  }

  private int named(String role, String given) {
    int column = find(given);
    if (column != NONE || given.equalsIgnoreCase("none")) {
      return column;
    }
    if (given.matches("[1-9]\\d{0,5}") && Integer.parseInt(given) <= names.size()) {
      return Integer.parseInt(given) - 1;
    }
    throw lines.error(
        "%s names %s, which is no column. Choose from %s, or give a number from 1 to %d.",
        role.equals("type") && !typesOption.isEmpty() ? "--types" : "--columns",
        quote(given),
        quote(names),
        names.size());
  }

  List<String> names() {
    return names;
  }

  int id() {
    return id;
  }

  int type() {
    return type;
  }

  /** The column of sizes. */
  int size() {
    return size;
  }

  SizeKind sizeKind() {
    return sizeKind;
  }

  String sizeTitle() {
    return size == NONE ? "of sizes" : quote(names.get(size));
  }

  boolean needsBox() {
    return scaled || wrapCounts[0] != NONE;
  }

  /** In the file's unit of length. The box may be null unless it {@link #needsBox is needed}. */
  Vector3 positionInRow(StatedBox box) {
    Vector3 position = vector(axes);
    if (scaled) {
      position = box.move(box.origin(), position);
    }
    if (wrapCounts[0] != NONE) {
      position = box.move(position, vector(wrapCounts));
    }
    return isFlat() ? new Vector3(position.x(), position.y(), 0) : position;
  }

  private Vector3 vector(int[] columns) {
    return new Vector3(coordinate(columns[0]), coordinate(columns[1]), coordinate(columns[2]));
  }

  private double coordinate(int column) {
    if (column == NONE) {
      return 0;
    }
    double value = lines.number(column);
    return Double.isFinite(value) ? value : lines.finite(column, quote(names.get(column)));
  }

  /** Whether a coordinate of the current row is spelled "nan". */
  boolean hasNanInRow() {
    for (int column : axes) {
      if (column != NONE
          && Double.isNaN(lines.fields().number(column))
          && lines.fields().text(column).matches("(?i)-?nan")) {
        return true;
      }
    }
    return false;
  }

  boolean isFlat() {
    return axes[2] == NONE;
  }

  private boolean isUnwrapped() {
    return wrapCounts[0] != NONE || names.get(axes[0]).endsWith("u");
  }

  /** Whether {@code --columns x:xu} would unwrap the coordinates. */
  private boolean canUnwrap() {
    return !isUnwrapped() && Stream.of("xu", "xsu", "ix").anyMatch(name -> find(name) != NONE);
  }

  boolean uses(int column) {
    return byRole.containsValue(column);
  }

  /** How many fields a row needs to hold every column that is used. */
  int fieldsNeeded() {
    return 1
        + byRole.entrySet().stream()
            .filter(role -> needsSize || !role.getKey().equals(sizeKind.word()))
            .mapToInt(Map.Entry::getValue)
            .max()
            .orElseThrow();
  }

  /** Notes the columns in the log, by their numbers unless the file names them. */
  void report(boolean named, ReadLog log) {
    StringJoiner roles = new StringJoiner(", ");
    byRole.forEach(
        (role, column) -> {
          String source = named ? quote(names.get(column)) : "column " + (column + 1);
          roles.add(source.equals(quote(role)) ? role : role + " from " + source);
        });
    List<String> unused = new ArrayList<>();
    IntStream.range(0, names.size())
        .filter(column -> !uses(column))
        .forEach(column -> unused.add(named ? names.get(column) : "column " + (column + 1)));
    log.note("Columns: %s.%s", roles, unused.isEmpty() ? "" : " Not used: " + quote(unused) + ".");
    if (scaled) {
      log.note("The coordinates are shares of the box's edges, and were turned into lengths.");
    }
    if (canUnwrap()) {
      log.note("The coordinates are wrapped into the box. To unwrap them, give --columns x:xu.");
    }
  }
}
