package medusa.results.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import medusa.delaunay.ParticleFrame;
import medusa.multicover.DelaunayFrame;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.work.Internal;

/** The tables of {@code delaunay}, whose columns are in {@code docs/delaunay.md}. */
@Internal
public final class DelaunayTables {
  public static final String SIMPLICES = "simplices";

  private static final List<String> COUNTS =
      List.of("vertices", "edges", "triangles", "tetrahedra");

  private DelaunayTables() {}

  public static void addSummary(List<DelaunayFrame> frames, Rows rows) {
    rows.text("frames").count(frames.size()).endRow();
    rows.text("particles");
    rows.count(frames.stream().mapToLong(frame -> frame.particles().size()).sum()).endRow();
    for (int dimension = 0; dimension < COUNTS.size(); dimension++) {
      rows.text(COUNTS.get(dimension)).count(total(frames, dimension)).endRow();
    }
    double seconds = frames.stream().mapToDouble(DelaunayFrame::seconds).sum();
    rows.text("triangulation_seconds").number(Math.ceil(1e6 * seconds) / 1e6).endRow();
  }

  public static long total(List<DelaunayFrame> frames, int dimension) {
    return frames.stream().mapToLong(frame -> frame.counts()[dimension]).sum();
  }

  public static Table frames(List<DelaunayFrame> frames) {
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
  public static Table simplices(List<DelaunayFrame> frames) {
    boolean periodic =
        frames.stream().anyMatch(frame -> frame.particles().cloud().lattice().isPeriodic());
    String columns = "frame,dimension,a,b,c,d" + (periodic ? ",bx,by,bz,cx,cy,cz,dx,dy,dz" : "");
    return new Table(
        SIMPLICES,
        List.of(columns.split(",")),
        rows -> frames.forEach(frame -> addSimplices(frame, periodic, rows)));
  }

  /** The vectors from the first corner to the others, which tell which copies a simplex joins. */
  private static void addSides(
      ParticleFrame frame, double[] sides, int dimension, int simplex, Rows rows) {
    int space = frame.cloud().dimension();
    double[] zero = frame.toInput(new double[3]);
    for (int side = 0; side < DelaunayFrame.DIMENSIONS - 1; side++) {
      int at = space * (dimension * simplex + side);
      double[] end =
          side < dimension ? frame.toInput(Arrays.copyOfRange(sides, at, at + space)) : null;
      for (int axis = 0; axis < 3; axis++) {
        if (end == null) {
          rows.text("");
        } else {
          rows.measured(end[axis] - zero[axis]);
        }
      }
    }
  }

  private static void addSimplices(DelaunayFrame frame, boolean withSides, Rows rows) {
    List<String> names = frame.particles().particles();
    for (int dimension = 0; dimension <= frame.span(); dimension++) {
      int[] points = frame.simplices().apply(dimension);
      double[] sides = withSides ? frame.sides().apply(dimension) : null;
      for (int at = 0; at < points.length; at += dimension + 1) {
        rows.count(frame.particles().frame()).count(dimension);
        for (int corner = 0; corner < DelaunayFrame.DIMENSIONS; corner++) {
          rows.text(corner <= dimension ? names.get(points[at + corner]) : "");
        }
        if (withSides) {
          addSides(frame.particles(), sides, dimension, at / (dimension + 1), rows);
        }
        rows.endRow();
      }
    }
  }
}
