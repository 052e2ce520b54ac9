package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.reading.TrackColumns;
import medusa.io.reading.Units;
import medusa.work.BadInputException;

/** Which column holds what: as the user says, else as the dialect has it, else by its name. */
final class ColumnRoles {
  /** The roles whose columns hold names. */
  static final List<ColumnRole> NAMING =
      List.of(
          ColumnRole.TRACK,
          ColumnRole.CELL,
          ColumnRole.SPOT,
          ColumnRole.LABEL,
          ColumnRole.PARENT_TRACK,
          ColumnRole.PARENT);

  private static final List<ColumnRole> NUMERIC =
      List.of(ColumnRole.X, ColumnRole.Y, ColumnRole.Z, ColumnRole.FRAME, ColumnRole.SLICE);
  private static final Pattern TYPE_WORD =
      Pattern.compile("(?i)(^|[^a-z])((cell)?type|identity|fate|class|phenotype)($|[^a-z])");

  private final List<ColumnHeading> headings;
  private final ColumnChoices choices;
  private final TableDialect dialect;

  /** A role that maps to null must have no column, as after {@code --columns z:none}. */
  private final Map<ColumnRole, ColumnHeading> byRole = new EnumMap<>(ColumnRole.class);

  private final List<ColumnHeading> types;
  private final SizeColumn size;
  private final boolean headed;
  private final int line;
  private final ReadLog log;

  /** With a voxel size, columns in pixels are preferred to calibrated ones. */
  ColumnRoles(RowSource rows, ColumnChoices choices, boolean voxelGiven, ReadLog log) {
    this.choices = choices;
    this.log = log;
    line = rows.line();
    headed = rows.isHeaded();
    headings = ColumnHeading.all(rows.header());
    takeChoices();
    dialect = headed ? TableDialect.of(headings) : guessWithoutHeader(rows);
    followNamedAxes();
    dialect.assign(headings, byRole);
    for (ColumnRole role : Stream.concat(NUMERIC.stream(), NAMING.stream()).toList()) {
      choose(role, role == ColumnRole.FRAME || voxelGiven);
    }
    size = choices.forbids(ColumnRole.RADIUS) ? null : SizeColumn.choose(this, voxelGiven);
    if (size != null) {
      byRole.put(ColumnRole.RADIUS, size.heading());
    }
    for (ColumnRole axis : List.of(ColumnRole.X, ColumnRole.Y)) {
      if (!has(axis)) {
        throw missing(axis.name().toLowerCase(Locale.ROOT));
      }
    }
    types =
        byRole.containsKey(ColumnRole.TYPE)
            ? Stream.ofNullable(get(ColumnRole.TYPE)).toList()
            : ranked(ColumnRole.TYPE);
    // ImageJ calls the planes of a plain stack slices, also where they are time points.
    if (!byRole.containsKey(ColumnRole.FRAME)
        && has(ColumnRole.SLICE)
        && (!has(ColumnRole.Z) || has(ColumnRole.TRACK))) {
      byRole.put(ColumnRole.FRAME, byRole.remove(ColumnRole.SLICE));
    }
    if (dialect == TableDialect.TRACKMATE && has(ColumnRole.TRACK) && has(ColumnRole.SPOT)) {
      byRole.remove(ColumnRole.LABEL);
    }
  }

  /** Where the user names nuc_x and nuc_y, a column nuc_z is their z. */
  private void followNamedAxes() {
    if (!headed || !has(ColumnRole.X) || !has(ColumnRole.Y) || byRole.containsKey(ColumnRole.Z)) {
      return;
    }
    String x = get(ColumnRole.X).text();
    String y = get(ColumnRole.Y).text();
    int at = Arrays.mismatch(x.toCharArray(), y.toCharArray());
    if (at >= 0
        && at < x.length()
        && x.length() == y.length()
        && Character.toLowerCase(x.charAt(at)) == 'x') {
      String z = x.substring(0, at) + 'z' + x.substring(at + 1);
      headings.stream()
          .filter(heading -> heading.text().equalsIgnoreCase(z) && isFree(heading, ColumnRole.Z))
          .findFirst()
          .ifPresent(heading -> byRole.put(ColumnRole.Z, heading));
    }
  }

  /**
   * The whole option that gives this column a role, with what the user has given already. A name
   * that would not arrive as it is gives way to the column's number.
   */
  String hint(String word, ColumnHeading column) {
    boolean plain =
        column.text().matches("[^\\p{Cc}\"',;:=$`!\\\\\\[\\]]{1,60}")
            && !column.text().equalsIgnoreCase("none")
            && headings.stream().filter(each -> each.text().equals(column.text())).count() == 1;
    return choices.with(word, plain ? column.text() : Integer.toString(column.index() + 1));
  }

  /** The columns whose names say that they may tell specimens apart, the likeliest first. */
  List<ColumnHeading> possibleSpecimens() {
    return Stream.concat(
            headings.stream()
                .filter(each -> dialect.namesSpecimens(each) && isFree(each, ColumnRole.SPECIMEN)),
            ranked(ColumnRole.SPECIMEN).stream().filter(each -> !dialect.misleads(each)))
        .toList();
  }

  private TableDialect guessWithoutHeader(RowSource rows) {
    if (has(ColumnRole.X)) {
      return TableDialect.PLAIN;
    }
    HeaderlessColumns bare = new HeaderlessColumns(headings, rows);
    if (bare.areNapariTracks(choices)) {
      return TableDialect.NAPARI_TRACKS;
    }
    bare.assign(byRole);
    if (has(ColumnRole.Y)) {
      log.warn(
          "The table has no header, and its columns were taken as %s. If that is wrong, number"
              + " them, as in --columns x:1,y:2,z:3,radius:4.",
          headings.stream()
              .filter(heading -> !heading.text().isEmpty())
              .map(this::roleInWords)
              .collect(Collectors.joining(", ")));
    }
    return TableDialect.PLAIN;
  }

  private String roleInWords(ColumnHeading column) {
    return byRole.keySet().stream()
        .filter(role -> column.equals(get(role)))
        .map(role -> role == ColumnRole.SPOT ? "id" : role.name().toLowerCase(Locale.ROOT))
        .map(word -> word.equals("radius") ? choices.sizeKind().word() : word)
        .findFirst()
        .orElse("unused");
  }

  /** The column of {@link ColumnRole#RADIUS} with what it holds, or null. */
  SizeColumn size() {
    return size;
  }

  private void takeChoices() {
    choices
        .names()
        .forEach(
            (role, name) ->
                byRole.put(role, choices.forbids(role) ? null : named(choices.option(role), name)));
    List<ColumnHeading> places = NUMERIC.stream().filter(this::has).map(this::get).toList();
    if (places.stream().distinct().count() < places.size()) {
      throw log.errorAt(line, "--columns gives one column two of x, y, z and frame. Correct it.");
    }
    if (choices.forbids(ColumnRole.TRACK)) {
      NAMING.forEach(role -> byRole.putIfAbsent(role, null));
    }
    if (byRole.containsKey(ColumnRole.PARENT)) {
      byRole.put(ColumnRole.PARENT_TRACK, null);
    }
    if (choices.forbids(ColumnRole.Z)) {
      byRole.put(ColumnRole.SLICE, null);
    }
  }

  /** The free columns whose names say that they have this role, the likeliest first. */
  List<ColumnHeading> ranked(ColumnRole role) {
    return headings.stream()
        .filter(heading -> role.rank(heading) >= 0 && isFree(heading, role))
        .sorted(Comparator.comparingInt(role::rank))
        .toList();
  }

  /**
   * Whether the column has no other role. The one exception is that a column of types may name the
   * tracks too.
   */
  boolean isFree(ColumnHeading heading, ColumnRole role) {
    return byRole.entrySet().stream()
        .noneMatch(
            taken ->
                heading.equals(taken.getValue())
                    && !(taken.getKey() == ColumnRole.TYPE && role == ColumnRole.TRACK));
  }

  /** Of "x (px)" and "x (µm)", the first is wanted only if a voxel size is given. */
  private void choose(ColumnRole role, boolean preferGrid) {
    List<ColumnHeading> best = new ArrayList<>(ranked(role));
    if (best.isEmpty() || byRole.containsKey(role)) {
      return;
    }
    String key = best.get(0).key();
    best.removeIf(heading -> !heading.key().equals(key));
    if (best.stream().anyMatch(heading -> isUncalibrated(heading) == preferGrid)) {
      best.removeIf(heading -> isUncalibrated(heading) != preferGrid);
    }
    if (best.size() > 1 && role != ColumnRole.LABEL) {
      throw twice(best);
    }
    byRole.put(role, best.get(0));
  }

  private static boolean isUncalibrated(ColumnHeading heading) {
    return Units.lengthUnit(heading.unit()).isEmpty();
  }

  /** The column that an option names, by its name or its number. */
  ColumnHeading named(String option, String name) {
    List<ColumnHeading> found = headings.stream().filter(each -> each.text().equals(name)).toList();
    if (found.isEmpty()) {
      found = headings.stream().filter(each -> each.text().equalsIgnoreCase(name)).toList();
    }
    if (found.isEmpty() && name.matches("[1-9]\\d{0,5}")) {
      found = headings.stream().skip(Integer.parseInt(name) - 1).limit(1).toList();
    }
    if (found.isEmpty()) {
      found = headings.stream().filter(each -> each.isCalled(name)).toList();
    }
    if (found.isEmpty()) {
      throw log.errorAt(
          line,
          "%s names %s, which is no column. Choose from %s, or give a number from 1 to %d.",
          option,
          quote(name),
          nearest(name),
          headings.size());
    }
    if (found.size() > 1) {
      throw twice(found);
    }
    return found.get(0);
  }

  private BadInputException twice(List<ColumnHeading> same) {
    return log.errorAt(
        line,
        "columns %d (%s) and %d (%s) claim the same role. Rename or remove one, or give its number"
            + " in --columns.",
        same.get(0).index() + 1,
        quote(same.get(0).text()),
        same.get(1).index() + 1,
        quote(same.get(1).text()));
  }

  BadInputException noHeader() {
    return log.errorAt(
        line,
        "the table has no header. Add a first line that names its columns, such as"
            + " track,frame,x,y,z. Or, if each row is one spot, give --columns the number of each"
            + " of these that the table has, in the form track:N,frame:N,x:N,y:N,z:N.");
  }

  private BadInputException missing(String axis) {
    if (!headed) {
      return noHeader();
    }
    int axes = CoordinateRows.axesAmong(headings);
    if (axes > 3) {
      return log.errorAt(
          line,
          "the table has the coordinates x1 to x%d. Give --dimension %1$d to delaunay or"
              + " persistence, or take three of them with --columns x:x1,y:x2,z:x3.",
          axes);
    }
    Optional<String> way = TableDialect.wayToPositions(headings);
    if (way.isPresent()) {
      return log.errorAt(
          line, "the table holds no positions; the header has %s. %s.", all(), way.get());
    }
    return log.errorAt(
        line,
        "the column %s is missing; the header has %s. Name the columns as in"
            + " track,frame,x,y,z,type, or say which they are, as in --columns"
            + " x:NAME,y:NAME,z:NAME, without z for a plane%s.",
        axis,
        all(),
        isFromImageJ() ? ". Or tick Centroid in ImageJ's Analyze > Set Measurements" : "");
  }

  /** The columns' names. Of too many to list, those come first that begin most like this one. */
  private String nearest(String name) {
    String key = ColumnHeading.of(0, name).key();
    return quote(
        headings.stream()
            .filter(heading -> !heading.text().isEmpty())
            .sorted(
                Comparator.comparingInt(
                    heading ->
                        headings.size() > ReadLog.MOST_SHOWN
                            ? -sharedStart(heading.key(), key)
                            : 0))
            .map(ColumnHeading::text)
            .toList());
  }

  private static int sharedStart(String first, String second) {
    int end = Arrays.mismatch(first.toCharArray(), second.toCharArray());
    return end < 0 ? first.length() : end;
  }

  private String all() {
    return quote(
        headings.stream().map(ColumnHeading::text).filter(text -> !text.isEmpty()).toList());
  }

  boolean has(ColumnRole role) {
    return byRole.get(role) != null;
  }

  /** The column of this role, or null. */
  ColumnHeading get(ColumnRole role) {
    return byRole.get(role);
  }

  /** The first column with this key, or null. */
  ColumnHeading withKey(String key) {
    return headings.stream().filter(heading -> heading.key().equals(key)).findFirst().orElse(null);
  }

  /** The columns that the user or their names say hold the cell type, the likeliest first. */
  List<ColumnHeading> types() {
    return types;
  }

  /**
   * Other columns that may hold the cell type, the likeliest first. Of those with a word like
   * "type" in their name, the rightmost is likeliest, since users append a column when they
   * classify anew.
   */
  List<ColumnHeading> possibleTypes() {
    if (byRole.containsKey(ColumnRole.TYPE)) {
      return List.of();
    }
    List<ColumnHeading> worded = new ArrayList<>(headings);
    worded.removeIf(
        heading -> !TYPE_WORD.matcher(heading.text()).find() || dialect.misleads(heading));
    Collections.reverse(worded);
    return Stream.concat(worded.stream(), headings.stream().filter(dialect::holdsLabels))
        .filter(heading -> !types.contains(heading) && !byRole.containsValue(heading))
        .distinct()
        .toList();
  }

  List<ColumnHeading> headings() {
    return headings;
  }

  boolean isHeaded() {
    return headed;
  }

  ColumnChoices choices() {
    return choices;
  }

  TableDialect dialect() {
    return dialect;
  }

  boolean tracksAreLineages() {
    return choices.gives("lineage") || dialect.tracksAreLineages();
  }

  /** Whether anything but the table's own parent column may say which cells divide. */
  boolean takesOtherLinks() {
    return !choices.forbids(ColumnRole.TRACK) && !choices.forbids(ColumnRole.PARENT);
  }

  /** Whether the table begins as those that Medusa writes. */
  boolean isMedusas() {
    return TrackColumns.beginsAsOwn(headings.stream().map(ColumnHeading::text).toList());
  }

  /** ImageJ numbers its rows in a first column without a name. */
  boolean isFromImageJ() {
    return !headings.isEmpty() && headings.get(0).text().isEmpty();
  }
}
