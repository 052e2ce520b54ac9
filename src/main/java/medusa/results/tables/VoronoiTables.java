package medusa.results.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import medusa.labels.LabelShapes;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.voronoi.Balls;
import medusa.voronoi.CellShapes;
import medusa.voronoi.TrackLabels;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Internal;

/** The tables of restricted Voronoi cells, whose columns are in {@code docs/voronoi.md}. */
@Internal
public final class VoronoiTables {
  private static final String CELLS = "cells";
  private static final String CONTACTS = "contacts";

  private static final int ROWS_AT_ONCE = 512;

  public static final List<String> NAMES = List.of(CELLS, CONTACTS);

  private VoronoiTables() {}

  public static List<Table> of(List<VoronoiFrame> frames, TrackLabels labels) {
    return tables(frames, labels, null);
  }

  /** For the labels' own shapes, whose cells have one more column. */
  public static List<Table> ofLabels(
      List<VoronoiFrame> frames, TrackLabels labels, LabelShapes own) {
    return tables(frames, labels, own);
  }

  private static List<Table> tables(
      List<VoronoiFrame> frames, TrackLabels labels, LabelShapes ownOrNull) {
    boolean periodic = frames.stream().anyMatch(frame -> frame.balls().lattice().isPeriodic());
    List<String> columns =
        new ArrayList<>(
            List.of(
                "frame",
                "particle",
                "volume",
                "surface",
                "free_surface",
                "neighbors",
                "type",
                "label"));
    if (ownOrNull != null) {
      columns.add("edge_surface");
    }
    return List.of(
        new Table(
            CELLS,
            columns,
            rows -> frames.forEach(frame -> addCells(frame, labels, ownOrNull, rows))),
        new Table(
            CONTACTS,
            periodic
                ? List.of("frame", "particle", "other", "area", "dx", "dy", "dz")
                : List.of("frame", "particle", "other", "area"),
            rows -> frames.forEach(frame -> addContacts(frame, periodic, rows))));
  }

  /** The sums of each frame, and its radius. */
  public static Table frames(List<VoronoiFrame> frames) {
    return sums(frames, Balls::radius);
  }

  /** The same for the labels' own shapes, which have no radius. */
  public static Table framesOfLabels(List<VoronoiFrame> frames) {
    return sums(frames, balls -> Double.NaN);
  }

  private static Table sums(List<VoronoiFrame> frames, ToDoubleFunction<Balls> radius) {
    return new Table(
        "frames",
        List.of("frame", "radius", "cells", "contacts", "volume", "free_surface"),
        rows -> {
          for (VoronoiFrame frame : frames) {
            Balls balls = frame.balls();
            CellShapes shapes = frame.shapes();
            rows.count(balls.frame()).number(radius.applyAsDouble(balls)).count(balls.size());
            rows.count(shapes.contacts().cardinality());
            rows.measured(Arrays.stream(shapes.volume()).sum());
            rows.measured(Arrays.stream(shapes.freeSurface()).sum()).endRow();
          }
        });
  }

  private static void addCells(
      VoronoiFrame frame, TrackLabels labels, LabelShapes ownOrNull, Rows rows) {
    Balls balls = frame.balls();
    CellShapes shapes = frame.shapes();
    for (int cell = 0; cell < balls.size(); cell++) {
      rows.count(balls.frame()).text(balls.particles().get(cell));
      rows.measured(shapes.volume()[cell]).measured(shapes.surface()[cell]);
      rows.measured(shapes.freeSurface()[cell]).count(shapes.neighbors()[cell]);
      rows.text(balls.types().get(cell)).count(labels.of(balls, cell));
      if (ownOrNull != null) {
        rows.measured(ownOrNull.edgeSurface(balls.frame(), balls.particles().get(cell)));
      }
      rows.endRow();
    }
  }

  /** Each contact once, in the order of its cells. */
  private static void addContacts(VoronoiFrame frame, boolean withOffsets, Rows rows) {
    Balls balls = frame.balls();
    CellShapes shapes = frame.shapes();
    int[] ends = shapes.edgeEnds();
    int[] edges = shapes.contacts().stream().toArray();
    int[] starts = new int[balls.size() + 1];
    for (int edge : edges) {
      starts[Math.min(ends[2 * edge], ends[2 * edge + 1])]++;
    }
    for (int cell = 0; cell < balls.size(); cell++) {
      starts[cell + 1] += starts[cell];
    }
    long[] othersAndEdges = new long[edges.length];
    for (int edge : edges) {
      long other = Math.max(ends[2 * edge], ends[2 * edge + 1]);
      othersAndEdges[--starts[Math.min(ends[2 * edge], ends[2 * edge + 1])]] = other << 32 | edge;
    }
    for (int cell = 0; cell < balls.size(); cell++) {
      Arrays.sort(othersAndEdges, starts[cell], starts[cell + 1]);
    }
    IntFunction<double[]> ways = withOffsets ? frame.displacements() : null;
    for (int first = 0; first < edges.length; first += ROWS_AT_ONCE) {
      int[] block = new int[Math.min(ROWS_AT_ONCE, edges.length - first)];
      for (int i = 0; i < block.length; i++) {
        block[i] = (int) othersAndEdges[first + i];
      }
      addContacts(frame, block, ways, rows);
    }
  }

  /**
   * What these rows need lies all over memory. Short loops fetch many values at once, where the
   * writing of each row would wait for its own. The ways are null in open space.
   */
  private static void addContacts(
      VoronoiFrame frame, int[] edges, IntFunction<double[]> ways, Rows rows) {
    int[] allEnds = frame.shapes().edgeEnds();
    int[] ends = new int[2 * edges.length];
    double[] areas = new double[edges.length];
    for (int i = 0; i < edges.length; i++) {
      ends[2 * i] = allEnds[2 * edges[i]];
      ends[2 * i + 1] = allEnds[2 * edges[i] + 1];
      areas[i] = frame.shapes().contactArea()[edges[i]];
    }
    String[] names = new String[ends.length];
    Arrays.setAll(names, i -> frame.balls().particles().get(ends[i]));
    double[][] offsets = new double[ways != null ? edges.length : 0][];
    Arrays.setAll(offsets, i -> ways.apply(edges[i]));
    for (int i = 0; i < edges.length; i++) {
      int earlier = ends[2 * i] <= ends[2 * i + 1] ? 2 * i : 2 * i + 1;
      rows.count(frame.balls().frame())
          .text(names[earlier])
          .text(names[earlier ^ 1])
          .measured(areas[i]);
      if (ways != null) {
        addOffset(offsets[i], ends[2 * i], ends[2 * i + 1], rows);
      }
      rows.endRow();
    }
  }

  /**
   * The offset from the earlier cell to the later. Of the two opposite offsets to a cell's own
   * copy, it is the one that starts positive. Adding 0.0 turns -0 into 0.
   */
  private static void addOffset(double[] offset, int from, int to, Rows rows) {
    boolean back =
        from == to
            ? Arrays.stream(offset).filter(x -> x != 0).findFirst().orElse(0) < 0
            : from > to;
    for (double step : offset) {
      rows.measured((back ? -step : step) + 0.0);
    }
  }
}
