package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import medusa.io.reading.CoordinateScale;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.Units;
import medusa.tracks.Spot;

/** Turns a table's coordinates into calibrated ones. */
final class TableScale {
  private final SpotTable table;
  private final ReadLog log;
  private final double[] voxel;
  private final boolean deep;
  private final boolean slices;
  private final String unit;

  TableScale(SpotTable table, ReadOptions options, ReadLog log) {
    this.table = table;
    this.log = log;
    voxel = options.voxel() == null ? new double[] {1, 1, 1} : options.voxel();
    deep = table.axes().size() == 3;
    slices = deep && !table.columns().has(ColumnRole.Z);
    boolean flat = table.isFlat();
    boolean counted = slices || deep && table.columns().dialect().countsSlices();
    List<String> stated = statedUnits(flat ? 2 : 3);
    List<String> lengths = stated.stream().map(Units::lengthUnit).distinct().toList();
    String own = lengths.size() == 1 ? lengths.get(0) : "";
    if (options.voxel() != null) {
      own = applyVoxel(own, counted, options);
    } else if (lengths.size() > 1) {
      log.warn(
          "The coordinates are in different units (%s) and were not converted. Give --voxel to"
              + " bring them to one.",
          quote(stated));
    } else if (counted && !flat) {
      log.warn(
          "The depth is the slice number%s. Give --voxel 1,1,D, where D is the distance between"
              + " slices in the unit of x and y.",
          slices ? ", less 1" : "");
    } else {
      CoordinateScale.of(own, options, log);
    }
    unit = options.units().length(own, log);
  }

  /** The unit that is left. That of x and y is, if only slices are brought to it. */
  private String applyVoxel(String stated, boolean countsSlices, ReadOptions options) {
    if (countsSlices && voxel[0] == 1 && voxel[1] == 1 && !stated.isEmpty()) {
      log.note("Lengths are in %s, with slices %s apart.", stated, voxel[2]);
      return stated;
    }
    return CoordinateScale.of(stated, options, log).unit();
  }

  private List<String> statedUnits(int dimensions) {
    List<String> stated = new ArrayList<>();
    for (int axis = 0; axis < dimensions; axis++) {
      stated.add(table.unit(table.axes().get(axis)));
    }
    stated.removeIf(String::isEmpty);
    TextColumn column = table.text(table.columns().withKey("unit"));
    if (stated.isEmpty() && column != null) {
      boolean medusas = column.names().size() == 1 && table.columns().isMedusas();
      column.names().stream()
          .filter(name -> medusas || Units.isUnit(name) && !Units.isTime(name))
          .sorted()
          .forEach(stated::add);
    }
    return stated;
  }

  String unit() {
    return unit;
  }

  /** The spot in each row of the table, or of one of its specimens. */
  IntFunction<Spot> spots(SpotTable part) {
    TextColumn types = part.text(ColumnRole.TYPE);
    return row -> spot(part, row, types);
  }

  private Spot spot(SpotTable part, int row, TextColumn types) {
    double x = part.coordinate(row, 0) * voxel[0];
    double y = part.coordinate(row, 1) * voxel[1];
    double z = deep ? (part.coordinate(row, 2) - (slices ? 1 : 0)) * voxel[2] : 0;
    if (Double.isInfinite(x) || Double.isInfinite(y) || Double.isInfinite(z)) {
      throw log.errorAt(
          part.line(row), "a coordinate times --voxel is too large. Correct one of the two.");
    }
    return new Spot(part.frame(row), x, y, z, types == null ? "" : types.at(row));
  }
}
