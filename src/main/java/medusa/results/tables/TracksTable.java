package medusa.results.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import medusa.io.TrackFiles;
import medusa.io.reading.FurtherColumns;
import medusa.io.reading.TrackColumns;
import medusa.io.text.FieldText;
import medusa.kinetic.Radius;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.results.TableFile;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Internal;

/** One row for each spot. */
@Internal
public final class TracksTable {
  public static final String NAME = "tracks";

  private TracksTable() {}

  public static Table of(Tracks tracks) {
    return new Table(
        NAME,
        Stream.concat(TrackColumns.of(tracks).stream(), new FurtherColumns(tracks).names().stream())
            .toList(),
        rows -> add(tracks, null, UnaryOperator.identity(), rows),
        (files, target, progress) -> TrackFiles.write(tracks, target, files));
  }

  /**
   * With the cells' own radii in the model, if its balls are weighted.
   *
   * @param model the same tracks, with those radii
   */
  public static Table of(Tracks tracks, Tracks model, Radius radius) {
    if (!radius.isWeighted()) {
      return of(tracks);
    }
    List<String> columns = new ArrayList<>(TrackColumns.of(tracks));
    columns.add(TrackColumns.MODEL_RADIUS);
    columns.addAll(new FurtherColumns(tracks).names());
    return new Table(
        NAME,
        columns,
        rows -> add(tracks, model, UnaryOperator.identity(), rows),
        (files, target, progress) ->
            TableFile.write(
                columns,
                rows -> add(tracks, model, FieldText::write, rows),
                files,
                target,
                progress));
  }

  /** The model may be null. A file spells names so that they read back as they were. */
  private static void add(Tracks tracks, Tracks model, UnaryOperator<String> spelling, Rows rows) {
    FurtherColumns further = new FurtherColumns(tracks);
    DoubleConsumer number = rows::number;
    Consumer<String> text = rows::text;
    for (Track track : tracks.list()) {
      double[] radii = tracks.radii(track);
      double[] inModel = model == null ? null : model.radii(track);
      String name = spelling.apply(track.name());
      String parent = spelling.apply(track.parent());
      String type = "";
      for (int i = 0; i < radii.length; i++) {
        Spot spot = track.spots().get(i);
        if (i == 0 || !spot.type().equals(track.spots().get(i - 1).type())) {
          type = spelling.apply(spot.type());
        }
        rows.text(name).count(spot.frame());
        rows.number(spot.x()).number(spot.y()).number(spot.z());
        rows.text(type).text(parent);
        if (tracks.hasRadii()) {
          rows.number(radii[i]);
        }
        if (inModel != null) {
          rows.number(inModel[i]);
        }
        further.write(track, i, number, text);
        rows.endRow();
      }
    }
  }
}
