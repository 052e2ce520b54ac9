package medusa.results.tables;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.delaunay.ParticleFrame;
import medusa.multicover.PairList;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.space.Vector3;
import medusa.sphere.CapComplex;
import medusa.sphere.CapDiagram;
import medusa.sphere.SphereTriangulation;
import medusa.sphere.shell.Shell;
import medusa.sphere.shell.ShellCells;
import medusa.sphere.shell.ShellCells.Measures;
import medusa.voronoi.TrackLabels;
import medusa.work.Internal;

/** The tables of the sphere and of axes, whose columns are in {@code docs/spaces.md}. */
@Internal
public final class ShellTables {
  private static final List<String> SURFACE =
      List.of(
          "center_x,center_y,center_z,semiaxis_a,semiaxis_b,semiaxis_c,sphere_radius,surface_area,scatter"
              .split(","));

  /** The simplices of a frame that are no larger than an angle. */
  @Internal
  public record Complex(Shell shell, double angle, long edges, long triangles) {
    public static Complex of(Shell shell, double angle) {
      if (Double.isInfinite(angle)) {
        SphereTriangulation whole = shell.triangulation();
        return new Complex(shell, angle, whole.edgeCount(), whole.triangleCount());
      }
      CapComplex all = new CapComplex(shell.triangulation());
      return new Complex(
          shell,
          angle,
          IntStream.range(0, all.edgeCount()).filter(i -> all.edgeRadius(i) <= angle).count(),
          IntStream.range(0, all.triangleCount())
              .filter(i -> all.triangleRadius(i) <= angle)
              .count());
    }

    public long vertices() {
      return shell.triangulation().vertexCount();
    }
  }

  /** The diagrams of a frame, from order 1 on. */
  @Internal
  public record Diagrams(Shell shell, List<CapDiagram> orders) {
    /** With arcs in place of angles. */
    public PairList pairs(int order) {
      List<CapDiagram.Pair> pairs = orders.get(order - 1).pairs();
      return new PairList(
          pairs.stream().mapToInt(CapDiagram.Pair::dimension).toArray(),
          pairs.stream().mapToDouble(pair -> shell.radius() * pair.birth()).toArray(),
          pairs.stream().mapToDouble(pair -> shell.radius() * pair.death()).toArray(),
          null,
          null);
    }
  }

  private ShellTables() {}

  private static <T> Table table(
      String name, String header, List<T> all, BiConsumer<T, Rows> each) {
    return new Table(
        name, List.of(header.split(",")), rows -> all.forEach(one -> each.accept(one, rows)));
  }

  private static double[] measures(Shell shell) {
    return Stream.of(
            shell.surface().center().toArray(),
            shell.surface().semiaxes(),
            new double[] {shell.radius(), shell.area(), shell.scatter()})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static String shape(Shell shell) {
    return shell.surface().isSphere() ? "sphere" : "ellipsoid";
  }

  /** The summary's rows on the surface of one frame. */
  public static void addSurface(Shell shell, Rows rows) {
    rows.text("surface_frame").count(shell.frame().frame()).endRow();
    rows.text("shape").text(shape(shell)).endRow();
    double[] values = measures(shell);
    for (int i = 0; i < values.length; i++) {
      rows.text(SURFACE.get(i)).measured(values[i]).endRow();
    }
  }

  public static Table surfaces(List<Shell> shells) {
    return table(
        "ellipsoid",
        "frame,shape," + String.join(",", SURFACE) + ",widest_gap,ax,ay,az,bx,by,bz,cx,cy,cz",
        shells,
        (shell, rows) -> {
          rows.count(shell.frame().frame()).text(shape(shell));
          Arrays.stream(measures(shell)).forEach(rows::measured);
          rows.measured(shell.gap() * shell.radius());
          for (Vector3 axis : shell.surface().axes()) {
            addPlace(shell.surface().isSphere() ? null : axis, rows);
          }
          rows.endRow();
        });
  }

  private static void addPlace(Vector3 placeOrNull, Rows rows) {
    for (int axis = 0; axis < 3; axis++) {
      rows.measured(placeOrNull == null ? Double.NaN : placeOrNull.along(axis));
    }
  }

  public static Table counts(List<Complex> all) {
    return table(
        "frames",
        "frame,particles,vertices,edges,triangles,tetrahedra",
        all,
        (one, rows) -> {
          rows.count(one.shell.frame().frame()).count(one.shell.size()).count(one.vertices());
          rows.count(one.edges).count(one.triangles).count(0).endRow();
        });
  }

  public static Table simplices(List<Complex> all) {
    return table(
        DelaunayTables.SIMPLICES, "frame,dimension,a,b,c,d,radius", all, ShellTables::addSimplices);
  }

  private static void addSimplices(Complex kept, Rows rows) {
    SphereTriangulation triangulation = kept.shell.triangulation();
    for (int point = 0; point < kept.shell.size(); point++) {
      if (triangulation.original(point) == point) {
        addSimplex(kept, 0, rows, point);
      }
    }
    CapComplex all = new CapComplex(triangulation);
    for (int i = 0; i < all.edgeCount(); i++) {
      addSimplex(kept, all.edgeRadius(i), rows, all.edgePoint(i, 0), all.edgePoint(i, 1));
    }
    for (int i = 0; i < all.triangleCount(); i++) {
      int[] corners = {all.trianglePoint(i, 0), all.trianglePoint(i, 1), all.trianglePoint(i, 2)};
      addSimplex(kept, all.triangleRadius(i), rows, corners);
    }
  }

  private static void addSimplex(Complex kept, double angle, Rows rows, int... corners) {
    if (angle <= kept.angle) {
      ParticleFrame frame = kept.shell.frame();
      rows.count(frame.frame()).count(corners.length - 1);
      for (int i = 0; i < 4; i++) {
        rows.text(i < corners.length ? frame.particles().get(corners[i]) : "");
      }
      rows.measured(angle * kept.shell.radius()).endRow();
    }
  }

  /** As in the plane, a volume is an area, and a surface is a length. */
  public static Table cells(List<ShellCells> all, TrackLabels labels) {
    return table(
        "cells",
        "frame,particle,volume,surface,free_surface,neighbors,type,label,area,sides,x,y,z,height",
        all,
        (cells, rows) -> {
          Shell shell = cells.shell();
          for (int point = 0; point < shell.size(); point++) {
            Measures cell = cells.of(point);
            String name = shell.frame().particles().get(point);
            rows.count(shell.frame().frame()).text(name).measured(cell.area());
            rows.measured(cell.perimeter())
                .measured(cell.free())
                .count(borders(cells, point).size());
            rows.text(shell.frame().types().get(point)).count(labels.of(name));
            rows.measured(cell.area()).count(cell.sides());
            addPlace(shell.place(point), rows);
            rows.measured(shell.areAxes() ? Double.NaN : shell.height(point)).endRow();
          }
        });
  }

  /** The length of the border with each other cell. Two axes may share several sides. */
  private static SortedMap<Integer, Double> borders(ShellCells cells, int point) {
    Measures cell = cells.of(point);
    SortedMap<Integer, Double> borders = new TreeMap<>();
    for (int side = 0; side < cell.sides(); side++) {
      borders.merge(cell.others()[side], cell.lengths()[side], Double::sum);
    }
    borders.remove(point);
    return borders;
  }

  public static long contactCount(ShellCells cells) {
    return IntStream.range(0, cells.shell().size())
        .mapToLong(point -> borders(cells, point).tailMap(point).size())
        .sum();
  }

  public static Table contacts(List<ShellCells> all) {
    return table(
        "contacts",
        "frame,particle,other,area",
        all,
        (cells, rows) -> {
          ParticleFrame frame = cells.shell().frame();
          for (int point = 0; point < frame.size(); point++) {
            for (var border : borders(cells, point).tailMap(point).entrySet()) {
              rows.count(frame.frame()).text(frame.particles().get(point));
              rows.text(frame.particles().get(border.getKey()))
                  .measured(border.getValue())
                  .endRow();
            }
          }
        });
  }

  public static Table sums(List<ShellCells> all) {
    return table(
        "frames",
        "frame,radius,cells,contacts,volume,free_surface",
        all,
        (cells, rows) -> {
          rows.count(cells.shell().frame().frame());
          rows.measured(cells.angle() * cells.shell().radius()).count(cells.shell().size());
          rows.count(contactCount(cells)).measured(cells.all().mapToDouble(Measures::area).sum());
          rows.measured(cells.all().mapToDouble(Measures::free).sum()).endRow();
        });
  }

  /** How many of the cells that no radius cuts have each number of sides. */
  public static Table sides(List<ShellCells> all) {
    return table(
        "sides",
        "frame,sides,cells,mean_area",
        all,
        (cells, rows) ->
            cells
                .whole()
                .collect(
                    Collectors.groupingBy(
                        Measures::sides,
                        TreeMap::new,
                        Collectors.summarizingDouble(Measures::area)))
                .forEach(
                    (sides, areas) -> {
                      rows.count(cells.shell().frame().frame()).count(sides);
                      rows.count(areas.getCount()).measured(areas.getAverage()).endRow();
                    }));
  }

  public static Table diagram(List<Diagrams> all) {
    return table(
        "diagram",
        "order,dimension,birth,death,frame",
        all,
        (one, rows) -> {
          for (int order = 1; order <= one.orders.size(); order++) {
            PairList pairs = one.pairs(order);
            for (int pair = 0; pair < pairs.size(); pair++) {
              PersistenceTables.addPair(pairs, pair, rows.count(order));
              rows.count(one.shell.frame().frame()).endRow();
            }
          }
        });
  }

  public static Table mosaics(List<Diagrams> all) {
    return table(
        "mosaics",
        "order,dimension,cells,degree_cells,frame",
        all,
        (one, rows) -> {
          for (CapDiagram order : one.orders) {
            long[] cells = {order.vertices(), order.edges(), order.triangles()};
            for (int d = 0; d < cells.length; d++) {
              rows.count(order.order()).count(d).count(cells[d]).text("");
              rows.count(one.shell.frame().frame()).endRow();
            }
          }
        });
  }

  /** Where on the surface each pair is born and dies. */
  public static Table places(List<Diagrams> all) {
    return table(
        "pairs",
        "frame,order,dimension,birth,death,birth_x,birth_y,birth_z,death_x,death_y,death_z",
        all,
        (one, rows) -> {
          for (CapDiagram order : one.orders) {
            for (CapDiagram.Pair pair : order.pairs()) {
              rows.count(one.shell.frame().frame()).count(order.order()).count(pair.dimension());
              rows.measured(one.shell.radius() * pair.birth());
              rows.measured(one.shell.radius() * pair.death());
              for (Vector3 at : Arrays.asList(pair.birthCenter(), pair.deathCenter())) {
                addPlace(at == null ? null : one.shell.surface().fromSphere(at), rows);
              }
              rows.endRow();
            }
          }
        });
  }
}
