package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import medusa.io.reading.Imported.Specimen;
import medusa.io.reading.RadiusSource;
import medusa.io.reading.RadiusSource.Origin;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.SizeKind;
import medusa.io.reading.TrackColumns;
import medusa.io.reading.Units;
import medusa.tracks.Spot;
import medusa.tracks.SpotRadii;
import medusa.tracks.Tracks;
import medusa.work.Words;

/** Gives the spots of a table the calibrated radii of their rows, if its sizes are usable. */
final class TableRadii {
  /** The columns by which a table of {@code detect} is known. */
  private static final List<String> DETECT_KEYS = List.of("border", "quality", "segment");

  /** In a tissue, a radius is little more than half the distance to the nearest center. */
  private static final double MOST_SPACINGS = 2;

  private final SpotTable table;
  private final ColumnRoles columns;
  private final SizeColumn column;
  private final ReadOptions options;
  private final ReadLog log;
  private final SpotRadii radii = new SpotRadii();
  private final boolean named;

  /** Whether the volumes that were read are areas. */
  private final boolean flattened;

  private boolean present;
  private double factor = 1;

  TableRadii(SpotTable table, ReadOptions options, ReadLog log) {
    this.table = table;
    this.options = options;
    this.log = log;
    columns = table.columns();
    named = columns.choices().names().containsKey(ColumnRole.RADIUS);
    flattened = !named && countsSitesOfPlane();
    column =
        flattened ? new SizeColumn(columns.size().heading(), SizeKind.AREA, false) : columns.size();
    present =
        column != null
            && table.radii().holdsSizes(title(), options.pointSets(), log)
            && settleUnit();
    radii.reserve(present ? table.size() : 0);
  }

  /** Morpheus and CompuCell3D call a cell's number of lattice sites its volume, also in 2D. */
  private boolean countsSitesOfPlane() {
    return columns.size() != null
        && columns.size().kind() == SizeKind.VOLUME
        && (columns.dialect() == TableDialect.MORPHEUS
            || table.axes().get(0).key().matches("(cell)?xcom"))
        && table.isFlat();
  }

  private String title() {
    return quote(column.heading().text());
  }

  /** Whether the column is taken at its word: the user named it, or Medusa wrote it. */
  private boolean isTrusted() {
    return named || isMedusas() || options.pointSets() && hasNameOfRadii();
  }

  private boolean hasNameOfRadii() {
    return ColumnRole.RADIUS.rank(column.heading()) >= 0 || !columns.isHeaded();
  }

  private boolean isMedusas() {
    List<String> header = columns.headings().stream().map(ColumnHeading::text).toList();
    return TrackColumns.isHeaderWithSizes(header);
  }

  /** False if the sizes are in another unit than the coordinates, and so are left out. */
  private boolean settleUnit() {
    String own = column.lengthUnit(table);
    String ofX = table.unit(table.axes().get(0));
    boolean calibrated = Units.isUnit(own) && !Units.isGrid(own);
    boolean alike = Units.lengthUnit(own).equals(Units.lengthUnit(ofX));
    if (options.voxel() != null && (!calibrated || alike)) {
      factor = column.kind().scale(options.voxel(), log);
    }
    if (alike
        || !Units.isUnit(own)
        || !Units.isUnit(ofX)
        || options.voxel() != null && Units.isGrid(ofX)) {
      return true;
    }
    log.warn(
        isTrusted()
            ? "The column %s is in %s and x in %s, and neither was converted. Bring them to one"
                + " unit."
            : "The column %s was left out, since it is in %s and x in %s. To use it, bring them to"
                + " one unit.",
        title(),
        own,
        ofX);
    return isTrusted();
  }

  /**
   * Whether the radii are a detector's estimates. Those that the user names never count as such.
   */
  private boolean isEstimated() {
    return !named
        && (columns.dialect() == TableDialect.TRACKMATE
            || columns.dialect() == TableDialect.MASTODON
            || DETECT_KEYS.stream().allMatch(key -> columns.withKey(key) != null));
  }

  String describe() {
    String place =
        columns.isHeaded() ? " in the column " + title() : " in column " + column.heading().text();
    return column.kind().describe(areOfSpots() ? "the spots'" : "the", place);
  }

  private boolean areOfSpots() {
    return column.ofSpots() || isEstimated();
  }

  boolean isPresent() {
    return present;
  }

  /** Enters the spot of a row with its radius. */
  Spot enter(Spot spot, SpotTable part, int row) {
    if (present) {
      double radius = part.radius(row);
      radii.put(
          spot,
          factor
              * (flattened
                  ? SizeKind.AREA.radius(4 * Math.PI / 3 * radius * radius * radius)
                  : radius));
    }
    return spot;
  }

  /** The specimens of the entered spots with their radii, unless those cannot be the cells'. */
  List<Specimen> attachTo(List<Specimen> specimens) {
    if (!present) {
      return specimens;
    }
    boolean ofSpots = areOfSpots();
    List<Specimen> sized =
        specimens.stream().map(each -> each.with(radii.attachTo(each.tracks(), ofSpots))).toList();
    present = isTrusted() || isEstimated() || arePlausible(sized);
    return present ? sized : specimens;
  }

  private boolean arePlausible(List<Specimen> sized) {
    Optional<SizeSample> sample =
        sized.stream()
            .map(Specimen::tracks)
            .filter(Tracks::hasRadii)
            .max(Comparator.comparingLong(Tracks::spotCount))
            .map(SizeSample::of);
    if (sample.isEmpty()) {
      return false;
    }
    double radius = sample.get().radius();
    double spacing = sample.get().spacing();
    if (radius > 0 && !(radius > MOST_SPACINGS * spacing)) {
      return true;
    }
    log.warn(
        "The column %s was left out, since %s. If it does hold the cells' %s, give %s.",
        title(),
        radius == 0
            ? "most of its values are 0"
            : "it would give the cells a radius of about %s, where their centers are %s apart"
                .formatted(Words.rounded(radius), Words.rounded(spacing)),
        column.kind().plural(),
        columns.hint(column.kind().word(), column.heading()));
    return false;
  }

  RadiusSource source() {
    if (!present) {
      return RadiusSource.DERIVED;
    }
    boolean direct = named || hasNameOfRadii() && !(isMedusas() && column.ofSpots());
    Origin origin = !direct ? Origin.DERIVED : isEstimated() ? Origin.ESTIMATED : Origin.STATED;
    return new RadiusSource(origin, table.radii().flaw(table.size()));
  }
}
