package medusa.results.saved;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.grains.GrainField;
import medusa.analysis.grains.GrainFrame;
import medusa.analysis.grains.GrainMeasure;
import medusa.results.Summary;
import medusa.results.tables.GrainTables;
import medusa.space.Vector3;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;

/** Reads {@code particles.csv}, for the colors of the views. */
final class SavedGrains {
  private record Row(int frame, String track, double radius, double[] values) {}

  private SavedGrains() {}

  /** Empty for cells and, with a warning, if the file is gone. */
  static Optional<GrainField> read(SavedFolder folder, Tracks tracks, Progress progress) {
    if (!folder.summary().has(Summary.rowsOf(GrainTables.PARTICLES))
        || folder.optionalTable(GrainTables.PARTICLES).isEmpty()) {
      return Optional.empty();
    }
    Set<String> names = tracks.list().stream().map(Track::name).collect(Collectors.toSet());
    int[] frames = tracks.frames();
    Map<Integer, List<Row>> byFrame =
        folder
            .rows(
                GrainTables.PARTICLES,
                GrainTables.PARTICLE_COLUMNS,
                row -> row(row, names, frames),
                progress)
            .stream()
            .collect(Collectors.groupingBy(Row::frame));
    double[] normal =
        Stream.of("x", "y", "z")
            .mapToDouble(axis -> folder.number("band_normal_" + axis))
            .map(part -> Double.isFinite(part) ? part : 0)
            .toArray();
    return Optional.of(
        new GrainField(
            IntStream.of(frames)
                .mapToObj(f -> frame(f, byFrame.getOrDefault(f, List.of())))
                .toList(),
            folder.number("contact_gap") / folder.number("contact_diameter"),
            Vector3.of(normal, 0),
            tracks.unit()));
  }

  private static Row row(SavedTable row, Set<String> names, int[] frames) {
    if (Arrays.binarySearch(frames, row.whole("frame")) < 0) {
      throw row.misfit("frame", "no frame of tracks.csv");
    }
    double radius = row.number("radius");
    if (!(radius > 0 && radius <= Tracks.LARGEST_RADIUS)) {
      throw row.misfit("radius", "no positive number");
    }
    return new Row(
        row.whole("frame"),
        row.oneOf("track", names, "track of tracks.csv"),
        radius,
        Stream.of(GrainMeasure.values())
            .mapToDouble(each -> row.numberOrNaN(each.column()))
            .toArray());
  }

  private static GrainFrame frame(int number, List<Row> rows) {
    double[][] values = new double[GrainMeasure.values().length][];
    Arrays.setAll(values, at -> rows.stream().mapToDouble(row -> row.values[at]).toArray());
    return new GrainFrame(
        number,
        rows.stream().map(Row::track).toList(),
        rows.stream().mapToDouble(Row::radius).toArray(),
        values);
  }
}
