package medusa.results.tables;

import java.util.List;
import medusa.delaunay.ParticleFrame;
import medusa.hyperbolic.DoubleTorus;
import medusa.hyperbolic.DoubleTorus.Cell;
import medusa.hyperbolic.DoubleTorus.Corner;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.work.Internal;

/**
 * The tables of {@code delaunay} on the double torus, whose columns are in {@code docs/spaces.md}.
 */
@Internal
public final class DoubleTorusTables {
  public static final String POINTS = "points";

  private static final List<String> COUNTS =
      List.of("vertices", "edges", "triangles", "tetrahedra");

  private DoubleTorusTables() {}

  public static long total(List<DoubleTorus> frames, int dimension) {
    return frames.stream().mapToLong(frame -> frame.count(dimension)).sum();
  }

  public static void addSummary(List<DoubleTorus> frames, Rows rows) {
    rows.text("frames").count(frames.size()).endRow();
    rows.text("particles");
    rows.count(frames.stream().mapToLong(frame -> frame.particles().size()).sum()).endRow();
    for (int dimension = 0; dimension < COUNTS.size(); dimension++) {
      rows.text(COUNTS.get(dimension)).count(total(frames, dimension)).endRow();
    }
  }

  public static Table frames(List<DoubleTorus> frames) {
    return new Table(
        "frames",
        List.of(
            "frame,particles,vertices,edges,triangles,tetrahedra,area,shortest_edge".split(",")),
        rows -> {
          for (DoubleTorus frame : frames) {
            rows.count(frame.particles().frame()).count(frame.particles().size());
            for (int dimension = 0; dimension < COUNTS.size(); dimension++) {
              rows.count(frame.count(dimension));
            }
            rows.measured(frame.area()).measured(frame.lengths().min().orElseThrow()).endRow();
          }
        });
  }

  public static Table points(List<DoubleTorus> frames) {
    return new Table(
        POINTS,
        List.of("frame", "particle", "x", "y", "translation", "vertex"),
        rows -> {
          for (DoubleTorus frame : frames) {
            ParticleFrame given = frame.particles();
            for (int point = 0; point < given.size(); point++) {
              rows.count(given.frame()).text(given.particles().get(point));
              rows.number(frame.place(point).getReal()).number(frame.place(point).getImaginary());
              rows.text(frame.translation(point)).text(given.particles().get(frame.vertex(point)));
              rows.endRow();
            }
          }
        });
  }

  public static Table simplices(List<DoubleTorus> frames) {
    String columns =
        "frame,dimension,a,b,c,d,b_translation,c_translation,a_x,a_y,b_x,b_y,c_x,c_y,length,area";
    return new Table(
        DelaunayTables.SIMPLICES,
        List.of(columns.split(",")),
        rows -> {
          for (DoubleTorus frame : frames) {
            for (int dimension = 0; dimension <= 2; dimension++) {
              frame.cells(dimension).forEach(cell -> add(frame.particles(), cell, rows));
            }
          }
        });
  }

  private static void add(ParticleFrame frame, Cell cell, Rows rows) {
    List<Corner> corners = cell.corners();
    int size = corners.size();
    rows.count(frame.frame()).count(size - 1);
    for (int i = 0; i < 4; i++) {
      rows.text(i < size ? frame.particles().get(corners.get(i).point()) : "");
    }
    for (int i = 1; i < 3; i++) {
      rows.text(i < size ? corners.get(i).translation() : "");
    }
    for (int i = 0; i < 3; i++) {
      rows.measured(i < size ? corners.get(i).place().getReal() : Double.NaN);
      rows.measured(i < size ? corners.get(i).place().getImaginary() : Double.NaN);
    }
    rows.measured(size == 2 ? cell.measure() : Double.NaN);
    rows.measured(size == 3 ? cell.measure() : Double.NaN).endRow();
  }
}
