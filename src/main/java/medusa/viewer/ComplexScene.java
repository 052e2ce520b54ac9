package medusa.viewer;

import gnu.trove.list.array.TFloatArrayList;
import java.awt.Color;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;
import medusa.work.BadInputException;

/** The cells, edges and boundary triangles of alpha complexes, by type: one time point each. */
final class ComplexScene implements Scene {
  static final int MAX_CELLS = 50_000;

  /** Okabe and Ito's colors for color-blind readers, without black. */
  private static final List<Color> PALETTE =
      Stream.of(0xE69F00, 0x56B4E9, 0x009E73, 0xF0E442, 0xCC79A7, 0xD55E00, 0x0072B2)
          .map(Color::new)
          .toList();

  private static final Color MIXED = new Color(0x808080);
  private static final Color OTHER_TYPES = Color.WHITE;
  private static final float SURFACE_TRANSPARENCY = 0.9f;

  /** The layers of one color. */
  private record Part(Layer cells, Layer edges, Layer surface) {
    static Part of(String suffix, Color color) {
      return new Part(
          new Layer("Cells" + suffix, Shape.TRIANGLES, color, 0),
          new Layer("Edges" + suffix, Shape.LINES, color, 0),
          new Layer("Surface" + suffix, Shape.TRIANGLES, color, SURFACE_TRANSPARENCY));
    }
  }

  private final List<Snapshot> frames;
  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Part mixed = Part.of(" between types", MIXED);
  private final Map<String, Color> legend = new LinkedHashMap<>();
  private final Sphere sphere;
  private final Box centers;
  private final Box bounds;

  ComplexScene(List<Snapshot> frames) {
    this.frames = List.copyOf(frames);
    int mostCells = frames.stream().mapToInt(frame -> frame.cells().size()).max().orElse(0);
    if (mostCells == 0) {
      throw new BadInputException("The 3D Viewer has nothing to show: no frame holds a cell.");
    }
    if (mostCells > MAX_CELLS) {
      throw new BadInputException(
          String.format(
              Locale.US,
              "The 3D Viewer shows up to %,d cells in a frame, and this movie has %,d. To see it,"
                  + " analyze a part of the tissue.",
              MAX_CELLS,
              mostCells));
    }
    sphere = new Sphere(mostCells);
    centers = Box.around(frames);
    bounds = centers.grown(frames.stream().mapToDouble(this::sphereRadius).max().orElseThrow());
    SortedSet<String> types = new TreeSet<>();
    frames.forEach(frame -> frame.cells().forEach(cell -> types.add(cell.type())));
    boolean untyped = types.remove("");
    types.forEach(type -> addType(type, ": " + type, type));
    if (untyped) {
      addType("", types.isEmpty() ? "" : " without a type", types.isEmpty() ? "cells" : "no type");
    }
    if (parts.size() > 1) {
      legend.put("between types", MIXED);
    }
  }

  private void addType(String type, String suffix, String label) {
    boolean hasColor = parts.size() < PALETTE.size();
    Color color = hasColor ? PALETTE.get(parts.size()) : OTHER_TYPES;
    parts.put(type, Part.of(hasColor ? suffix : " of other types", color));
    legend.put(hasColor ? label : "other types", color);
  }

  @Override
  public List<Layer> layers() {
    return Stream.concat(
            parts.values().stream().flatMap(p -> Stream.of(p.cells(), p.edges(), p.surface())),
            parts.size() > 1 ? Stream.of(mixed.edges(), mixed.surface()) : Stream.empty())
        .distinct()
        .toList();
  }

  @Override
  public Map<String, Color> legend() {
    return legend;
  }

  @Override
  public int timePoints() {
    return frames.size();
  }

  @Override
  public String caption(int timePoint) {
    BigDecimal time = BigDecimal.valueOf(frames.get(timePoint).time());
    return "Frame " + time.stripTrailingZeros().toPlainString();
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public Map<Layer, float[]> meshes(int timePoint) {
    Snapshot frame = frames.get(timePoint);
    List<Cell> cells = frame.cells();
    Map<Layer, TFloatArrayList> meshes = new HashMap<>();
    layers().forEach(layer -> meshes.put(layer, new TFloatArrayList()));
    double radius = sphereRadius(frame);
    for (Cell cell : cells) {
      sphere.addTo(meshes.get(parts.get(cell.type()).cells()), Point.of(cell), radius);
    }
    int[] edges = frame.simplices(1);
    for (int i = 0; i < edges.length; i += 2) {
      int[] edge = {edges[i], edges[i + 1]};
      add(cells, edge, meshes.get(partOf(cells, edge).edges()));
    }
    for (int[] triangle : Boundary.of(frame)) {
      add(cells, triangle, meshes.get(partOf(cells, triangle).surface()));
    }
    Map<Layer, float[]> vertices = new HashMap<>();
    meshes.forEach((layer, mesh) -> vertices.put(layer, mesh.toArray()));
    return vertices;
  }

  private Part partOf(List<Cell> cells, int[] simplex) {
    return Boundary.isOneType(cells, simplex) ? parts.get(cells.get(simplex[0]).type()) : mixed;
  }

  private static void add(List<Cell> cells, int[] simplex, TFloatArrayList mesh) {
    for (int vertex : simplex) {
      Point.of(cells.get(vertex)).addTo(mesh);
    }
  }

  /**
   * Small enough to see between the cells, even if the complex's radius is huge, and large enough
   * to be seen if it is tiny.
   */
  private double sphereRadius(Snapshot frame) {
    List<Cell> cells = frame.cells();
    int[] edges = frame.simplices(1);
    double[] lengths = new double[edges.length / 2];
    Arrays.setAll(
        lengths,
        i ->
            Point.of(cells.get(edges[2 * i]))
                .minus(Point.of(cells.get(edges[2 * i + 1])))
                .length());
    Arrays.sort(lengths);
    double spacing = lengths.length == 0 ? 0 : lengths[lengths.length / 2];
    return Math.max((spacing > 0 ? spacing : frame.radius()) / 7, centers.size().length() / 1000);
  }
}
