package medusa.commands;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import medusa.io.results.Table;
import medusa.io.results.Table.Rows;

/** The tables of {@code delaunay}, whose columns are in {@code docs/delaunay.md}. */
final class DelaunayTables {
  static final String SIMPLICES = "simplices";

  private static final List<String> COUNTS =
      List.of("vertices", "edges", "triangles", "tetrahedra");

  private DelaunayTables() {}

  static void addSummary(List<DelaunayFrame> frames, Rows rows) {
    rows.text("frames").count(frames.size()).endRow();
    rows.text("particles");
    rows.count(frames.stream().mapToLong(frame -> frame.particles().size()).sum()).endRow();
    for (int dimension = 0; dimension < COUNTS.size(); dimension++) {
      rows.text(COUNTS.get(dimension)).count(total(frames, dimension)).endRow();
    }
    double seconds = frames.stream().mapToDouble(DelaunayFrame::seconds).sum();
    rows.text("triangulation_seconds").number(Math.ceil(1e6 * seconds) / 1e6).endRow();
  }

  static long total(List<DelaunayFrame> frames, int dimension) {
    return frames.stream().mapToLong(frame -> frame.counts()[dimension]).sum();
  }

  static Table frames(List<DelaunayFrame> frames) {
    return new Table(
        "frames",
        Stream.concat(Stream.of("frame", "particles"), COUNTS.stream()).toList(),
        rows -> {
          for (DelaunayFrame frame : frames) {
            rows.count(frame.particles().frame()).count(frame.particles().size());
            Arrays.stream(frame.counts()).forEach(rows::count);
            rows.endRow();
          }
        });
  }

  /** A column for each corner, since a spreadsheet may take names with spaces for one number. */
  static Table simplices(List<DelaunayFrame> frames) {
    return new Table(
        SIMPLICES,
        List.of("frame", "dimension", "a", "b", "c", "d"),
        rows -> frames.forEach(frame -> addSimplices(frame, rows)));
  }

  private static void addSimplices(DelaunayFrame frame, Rows rows) {
    List<String> names = frame.particles().particles();
    for (int dimension = 0; dimension <= frame.span(); dimension++) {
      int[] points = frame.simplices().apply(dimension);
      for (int at = 0; at < points.length; at += dimension + 1) {
        rows.count(frame.particles().frame()).count(dimension);
        for (int corner = 0; corner < DelaunayFrame.DIMENSIONS; corner++) {
          rows.text(corner <= dimension ? names.get(points[at + corner]) : "");
        }
        rows.endRow();
      }
    }
  }
}
