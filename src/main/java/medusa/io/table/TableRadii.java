package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;

import java.util.List;
import java.util.function.IntFunction;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.RadiusColumn;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.Units;
import medusa.tracks.Spot;
import medusa.tracks.SpotRadii;

/** Gives the spots of a table the calibrated radii of their rows. */
final class TableRadii {
  /** The columns by which a table of {@code detect} is known. */
  private static final List<String> DETECT_KEYS = List.of("border", "quality", "segment");

  private final SpotRadii radii;
  private final boolean present;
  private final double factor;

  TableRadii(SpotTable table, ReadOptions options, ReadLog log) {
    ColumnRoles columns = table.columns();
    RadiusColumn read = table.radii();
    present = !read.isBlank();
    if (!present) {
      radii = SpotRadii.none();
      factor = 1;
      return;
    }
    ColumnHeading column = columns.get(ColumnRole.RADIUS);
    String own = table.unit(column);
    String ofX = table.unit(table.axes().get(0));
    boolean calibrated = Units.isUnit(own) && !Units.isGrid(own);
    boolean scaledAlike = !calibrated || Units.lengthUnit(own).equals(Units.lengthUnit(ofX));
    factor =
        options.voxel() != null && scaledAlike ? CoordinateScale.ofRadii(options.voxel(), log) : 1;
    boolean apart =
        Units.isUnit(own)
            && Units.isUnit(ofX)
            && !Units.lengthUnit(own).equals(Units.lengthUnit(ofX));
    if (apart && !(options.voxel() != null && Units.isGrid(ofX))) {
      log.warn(
          "The column %s is in %s and x in %s, and neither was converted. Bring them to one unit.",
          quote(column.text()), own, ofX);
    }
    radii = new SpotRadii(isEstimated(columns), read.flaw(table.size()));
  }

  /**
   * Whether the radii are only a detector's estimates. A column that the user names never counts as
   * such.
   */
  private static boolean isEstimated(ColumnRoles columns) {
    return !columns.choices().names().containsKey(ColumnRole.RADIUS)
        && (columns.dialect() == TableDialect.TRACKMATE
            || columns.dialect() == TableDialect.MASTODON
            || DETECT_KEYS.stream().allMatch(key -> columns.withKey(key) != null));
  }

  boolean isPresent() {
    return present;
  }

  /** The same spots, each made once and entered with its radius. */
  IntFunction<Spot> attachTo(IntFunction<Spot> spots, SpotTable part) {
    if (!present) {
      return spots;
    }
    Spot[] made = new Spot[part.size()];
    radii.reserve(made.length);
    return row -> {
      if (made[row] == null) {
        made[row] = spots.apply(row);
        radii.put(made[row], factor * part.radius(row));
      }
      return made[row];
    };
  }

  SpotRadii radii() {
    return radii;
  }
}
