package medusa.results.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import medusa.io.reading.UnitColumns;
import medusa.io.text.FieldText;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.results.TableFile;
import medusa.tracking.detection.Center;
import medusa.tracks.Spot;
import medusa.work.Internal;

/** One row for each particle. It reads back as bare centers. */
@Internal
public final class CentersTable {
  public static final String NAME = "centers";

  private static final List<String> COLUMNS =
      List.of("frame", "x", "y", "z", "radius", "type", "border", "quality", "segment");

  private CentersTable() {}

  public static Table of(List<Center> centers, UnitColumns units) {
    List<String> columns = new ArrayList<>(COLUMNS);
    int channels = centers.isEmpty() ? 0 : centers.get(0).means().size();
    IntStream.range(0, channels).mapToObj(Center::nameOfMean).forEach(columns::add);
    columns.addAll(units.names());
    return new Table(
        NAME,
        columns,
        rows -> add(centers, units, type -> type, rows),
        (files, target, progress) ->
            TableFile.write(
                columns,
                rows -> add(centers, units, FieldText::write, rows),
                files,
                target,
                progress));
  }

  private static void add(
      List<Center> centers, UnitColumns units, UnaryOperator<String> spelling, Rows rows) {
    for (Center center : centers) {
      Spot spot = center.spot();
      rows.count(spot.frame()).number(spot.x()).number(spot.y()).number(spot.z());
      rows.number(center.radius()).text(spelling.apply(spot.type())).count(center.border() ? 1 : 0);
      rows.number(center.quality()).count(center.segment());
      center.means().forEach(rows::number);
      units.write(spot.frame(), rows::number, rows::text);
      rows.endRow();
    }
  }
}
