package medusa.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.reading.SizeKind;
import medusa.io.reading.Units;

/**
 * The column of a table that holds the cells' sizes.
 *
 * @param ofSpots whether its name says that they are those of spots or nuclei
 */
record SizeColumn(ColumnHeading heading, SizeKind kind, boolean ofSpots) {
  /** In a table with one of these keys, r is red or a polar coordinate, and not the radius. */
  private static final List<String> NOT_BESIDE_R = List.of("g", "theta", "phi");

  private static final String NUCLEUS = "spot|nucleus|nuclear|nuclei|nuc";

  /** The keys of sizes beyond those of {@link ColumnRole#RADIUS}. The last group says the kind. */
  private static final Pattern KEY =
      Pattern.compile(
          "(?:cells?|object|label|particle|%s)?(?:areashape)?(?:equivalent|equiv|eq|estimated)?"
                  .formatted(NUCLEUS)
              + "(radius|diameter|area|volume|vol|numpixels|npixels|numvoxels|nvoxels|voxelcount"
              + "|pixelcount)(?:area)?");

  private static final String ILASTIK_SIZE = "Size in pixels";

  /** The exponent of a unit, as in µm^2, um3 or px². */
  private static final Pattern POWER =
      Pattern.compile("(?i)(?<=[a-zµμ])(?:\\^|\\*\\*)?[23²³](?=[)\\]]?$)");

  /** The column that the user names, or else the likeliest, or null. Several are no error. */
  static SizeColumn choose(ColumnRoles columns, boolean voxelGiven) {
    // Cell-ACDC gives sizes in both units, and positions only in pixels.
    boolean preferGrid = voxelGiven || columns.dialect() == TableDialect.ACDC;
    ColumnHeading given = columns.get(ColumnRole.RADIUS);
    if (given != null) {
      return of(given, columns.choices().sizeKind());
    }
    Comparator<SizeColumn> byUnit =
        Comparator.comparing(
            column -> Units.lengthUnit(plain(column.heading).unit()).isEmpty() != preferGrid);
    return Stream.of(lengths(columns).sorted(byUnit), ofAceTree(columns), others(columns, byUnit))
        .flatMap(found -> found)
        .findFirst()
        .orElse(null);
  }

  private static Stream<SizeColumn> lengths(ColumnRoles columns) {
    boolean otherR = NOT_BESIDE_R.stream().anyMatch(key -> columns.withKey(key) != null);
    return columns.ranked(ColumnRole.RADIUS).stream()
        .filter(heading -> !(otherR && heading.key().equals("r")))
        .map(
            heading ->
                of(heading, heading.key().contains("diam") ? SizeKind.DIAMETER : SizeKind.RADIUS));
  }

  /** Elsewhere, a column called size may hold anything. */
  private static Stream<SizeColumn> ofAceTree(ColumnRoles columns) {
    boolean aceTree = columns.withKey("celltime") != null || columns.withKey("gweight") != null;
    return Stream.ofNullable(columns.withKey("size"))
        .filter(heading -> aceTree && columns.isFree(heading, ColumnRole.RADIUS))
        .map(heading -> new SizeColumn(heading, SizeKind.DIAMETER, true));
  }

  /** A cell's size comes before its nucleus's, and in space a volume before an area. */
  private static Stream<SizeColumn> others(ColumnRoles columns, Comparator<SizeColumn> byUnit) {
    boolean deep =
        columns.has(ColumnRole.Z) || columns.has(ColumnRole.SLICE) && columns.has(ColumnRole.FRAME);
    List<SizeKind> order =
        deep
            ? List.of(SizeKind.VOLUME, SizeKind.RADIUS, SizeKind.DIAMETER, SizeKind.AREA)
            : List.of(SizeKind.AREA, SizeKind.RADIUS, SizeKind.DIAMETER, SizeKind.VOLUME);
    return columns.headings().stream()
        .filter(heading -> columns.isFree(heading, ColumnRole.RADIUS))
        .flatMap(
            heading ->
                kindOf(heading, columns.dialect(), deep).map(kind -> of(heading, kind)).stream())
        .sorted(
            Comparator.comparing(SizeColumn::ofSpots)
                .thenComparing(column -> order.indexOf(column.kind))
                .thenComparing(byUnit));
  }

  private static Optional<SizeKind> kindOf(
      ColumnHeading heading, TableDialect dialect, boolean deep) {
    Matcher key =
        KEY.matcher(
            heading.text().equalsIgnoreCase(ILASTIK_SIZE) ? "numpixels" : plain(heading).key());
    if (!key.matches()) {
      return Optional.empty();
    }
    SizeKind ofVoxels =
        deep && dialect != TableDialect.CELLPROFILER ? SizeKind.VOLUME : SizeKind.AREA;
    return switch (key.group(1)) {
      case "radius" -> Optional.of(SizeKind.RADIUS);
      case "diameter" -> Optional.of(SizeKind.DIAMETER);
      case "volume", "vol" -> Optional.of(SizeKind.VOLUME);
      // To Imaris, the area is that of the surface. To scikit-image, it counts voxels.
      case "area" ->
          dialect == TableDialect.IMARIS
              ? Optional.empty()
              : Optional.of(dialect == TableDialect.ARRAY_AXES ? ofVoxels : SizeKind.AREA);
      default -> Optional.of(ofVoxels);
    };
  }

  private static SizeColumn of(ColumnHeading heading, SizeKind kind) {
    return new SizeColumn(heading, kind, heading.key().matches("(%s).*".formatted(NUCLEUS)));
  }

  /** The heading as if its unit had no exponent. */
  private static ColumnHeading plain(ColumnHeading heading) {
    ColumnHeading without = ColumnHeading.of(heading.index(), withoutPower(heading.text()));
    return without.unit().isEmpty() ? heading : without;
  }

  private static String withoutPower(String text) {
    return POWER.matcher(text).replaceFirst("");
  }

  /** The unit of length behind the column's own unit, as written, or the empty string. */
  String lengthUnit(SpotTable table) {
    String stated = table.unit(heading);
    return stated.isEmpty() ? plain(heading).unit() : withoutPower(stated);
  }
}
