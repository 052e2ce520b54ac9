package medusa.results.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import medusa.labels.LabelShapes;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.space.Vector3;
import medusa.voronoi.Balls;
import medusa.voronoi.CellShapes;
import medusa.voronoi.SortedContacts;
import medusa.voronoi.TrackLabels;
import medusa.voronoi.VoronoiFrame;
import medusa.voronoi.WalledPacking;
import medusa.work.Internal;
import medusa.work.Ranges;

/** The tables of restricted Voronoi cells, whose columns are in {@code docs/voronoi.md}. */
@Internal
public final class VoronoiTables {
  private static final String CELLS = "cells";
  private static final String CONTACTS = "contacts";

  private static final int CELLS_AT_ONCE = 256;

  public static final List<String> NAMES = List.of(CELLS, CONTACTS);

  private VoronoiTables() {}

  public static List<Table> of(List<VoronoiFrame> frames, TrackLabels labels) {
    return of(frames, labels, 1);
  }

  public static List<Table> of(List<VoronoiFrame> frames, TrackLabels labels, int threads) {
    return tables(frames, labels, null, List.of(), threads);
  }

  /** Within walls, with a packing for each frame or, if the particles have no size, for none. */
  public static List<Table> withinWalls(
      List<VoronoiFrame> frames, TrackLabels labels, List<WalledPacking> packings, int threads) {
    return tables(frames, labels, null, packings, threads);
  }

  /** For the labels' own shapes, whose cells have one more column. */
  public static List<Table> ofLabels(
      List<VoronoiFrame> frames, TrackLabels labels, LabelShapes own) {
    return tables(frames, labels, own, List.of(), 1);
  }

  private static List<Table> tables(
      List<VoronoiFrame> frames,
      TrackLabels labels,
      LabelShapes ownOrNull,
      List<WalledPacking> packings,
      int threads) {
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
    if (haveWalls(frames)) {
      columns.addAll(List.of("wall_surface", "wall_distance", "local_fraction"));
    }
    return List.of(
        new Table(
            CELLS,
            columns,
            rows -> {
              for (int i = 0; i < frames.size(); i++) {
                addCells(
                    frames.get(i),
                    labels,
                    ownOrNull,
                    packings.isEmpty() ? null : packings.get(i),
                    rows);
              }
            }),
        new Table(
            CONTACTS,
            periodic
                ? List.of("frame", "particle", "other", "area", "dx", "dy", "dz")
                : List.of("frame", "particle", "other", "area"),
            rows -> frames.forEach(frame -> addContacts(frame, periodic, threads, rows))));
  }

  private static boolean haveWalls(List<VoronoiFrame> frames) {
    return frames.stream().anyMatch(frame -> frame.wallAreas() != null);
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
    List<String> columns =
        new ArrayList<>(List.of("frame", "radius", "cells", "contacts", "volume", "free_surface"));
    if (haveWalls(frames)) {
      columns.addAll(List.of("wall_surface", "container_volume"));
    }
    return new Table(
        "frames",
        columns,
        rows -> {
          for (VoronoiFrame frame : frames) {
            Balls balls = frame.balls();
            CellShapes shapes = frame.shapes();
            rows.count(balls.frame()).number(radius.applyAsDouble(balls)).count(balls.size());
            rows.count(shapes.contacts().cardinality());
            rows.measured(Arrays.stream(shapes.volume()).sum());
            rows.measured(Arrays.stream(shapes.freeSurface()).sum());
            if (frame.wallAreas() != null) {
              rows.measured(IntStream.range(0, balls.size()).mapToDouble(frame::wallSurface).sum());
              rows.measured(balls.room());
            }
            rows.endRow();
          }
        });
  }

  private static void addCells(
      VoronoiFrame frame,
      TrackLabels labels,
      LabelShapes ownOrNull,
      WalledPacking packingOrNull,
      Rows rows) {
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
      if (frame.wallAreas() != null) {
        rows.measured(frame.wallSurface(cell));
        rows.measured(balls.walls().distance(Vector3.of(balls.centers(), cell)));
        rows.measured(packingOrNull == null ? Double.NaN : packingOrNull.localFraction(cell));
      }
      rows.endRow();
    }
  }

  /** Each contact once, in the order of its cells. */
  private static void addContacts(VoronoiFrame frame, boolean withOffsets, int threads, Rows rows) {
    SortedContacts contacts = new SortedContacts(frame);
    int cells = frame.balls().size();
    rows.inParts(
        Ranges.count(cells, CELLS_AT_ONCE),
        threads,
        (own, part) -> {
          int end = Math.min(cells, (part + 1) * CELLS_AT_ONCE);
          addContacts(frame.balls(), contacts.of(part * CELLS_AT_ONCE, end, withOffsets), own);
        });
  }

  private static void addContacts(Balls balls, SortedContacts.Batch batch, Rows rows) {
    String[] others = new String[batch.others().length];
    for (int i = 0; i < others.length; i++) {
      // Looking at each name in a short loop fetches many at once, where a row would wait for one.
      String name = balls.particles().get(batch.others()[i]);
      others[i] = name.isEmpty() ? "" : name;
    }
    for (int i = 0; i < others.length; i++) {
      rows.count(balls.frame()).text(balls.particles().get(batch.cells()[i])).text(others[i]);
      rows.measured(batch.areas()[i]);
      for (int axis = 0; axis < 3 && batch.offsets() != null; axis++) {
        rows.measured(batch.offsets()[3 * i + axis]);
      }
      rows.endRow();
    }
  }
}
