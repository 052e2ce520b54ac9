package medusa.results.export;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import medusa.results.ResultFile;
import medusa.space.KdTree;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.sphere.Directions;
import medusa.sphere.shell.AxisDensity;
import medusa.sphere.shell.Shell;
import medusa.sphere.shell.ShellCells;
import medusa.tracks.ColorVision;
import medusa.tracks.TypeHues;
import medusa.work.Internal;
import medusa.work.Words;
import org.apache.commons.math3.stat.StatUtils;

/** Pictures of the cells of a shell and of the density of axes, as maps that keep areas. */
@Internal
public final class ShellMaps {
  /** For up to 4 sides, for 5, 6 and 7, and for more. */
  private static final int[] OF_SIDES = {0x0072B2, 0x8CCBF0, 0xF3EFD5, 0xF0B84D, 0xD55E00};

  private static final List<String> SIDES = List.of("4 sides or fewer", "5", "6", "7", "8 or more");
  private static final int[] OF_DENSITY = {0xFFFFF0, 0xFEE391, 0xFEC44F, 0xFE9929, 0xE0630F};
  private static final int CUT = 0xA8A8A8;
  private static final int EMPTY = 0xF2F2F2;
  private static final int INK = 0x222222;

  /** A wider cap is too distorted at its rim, and gets the whole map. */
  private static final double WIDEST_CAP = 2.2;

  /** The density is computed at every so many pixels. */
  private static final int GRID = 6;

  private ShellMaps() {}

  /** The picture is drawn when the file is saved. */
  public static ResultFile file(String path, Supplier<BufferedImage> picture) {
    return new ResultFile(
        path,
        "",
        (files, target, progress) -> PngFile.of(picture.get()).save(files, target, progress));
  }

  /** A cell that the radius cuts is gray, since its sides are not known. */
  public static int rgbOf(ShellCells.Measures cell) {
    return cell.free() > 0 ? CUT : rgbOfSides(cell.sides());
  }

  public static int rgbOfSides(int sides) {
    return OF_SIDES[Math.max(0, Math.min(4, sides - 4))];
  }

  /** By their numbers of sides and, if they have several types, once more by type. */
  public static BufferedImage ofCells(ShellCells cells, List<String> types) {
    Shell shell = cells.shell();
    MapProjection map = projection(cells);
    MapSheet sheet = new MapSheet(map);
    sheet.heading("Voronoi cells in frame " + shell.frame().frame());
    sheet.line(view(shell, map));
    List<Map.Entry<String, Integer>> keys = new ArrayList<>();
    IntStream.range(0, SIDES.size()).forEach(i -> keys.add(Map.entry(SIDES.get(i), OF_SIDES[i])));
    if (cells.all().anyMatch(cell -> cell.free() > 0)) {
      keys.add(Map.entry("cut by the radius", CUT));
    }
    Sites sites = new Sites(shell, sheet.pixel());
    sheet.legend(keys);
    sheet.map((x, y, at) -> sites.cell(at, cells.angle(), point -> rgbOf(cells.of(point))));
    List<String> own = shell.frame().types();
    if (own.stream().distinct().count() > 1) {
      TypeHues hues = new TypeHues(types);
      sheet.legend(
          own.stream()
              .distinct()
              .sorted()
              .map(type -> Map.entry(type.isEmpty() ? "no type" : type, hues.rgb(type)))
              .toList());
      sheet.map((x, y, at) -> sites.cell(at, cells.angle(), point -> hues.rgb(own.get(point))));
    }
    return sheet.picture();
  }

  private static MapProjection projection(ShellCells cells) {
    Directions all = cells.shell().directions();
    if (all.areAxes()) {
      return MapProjection.OF_AXES;
    }
    Vector3 middle =
        Vector3.mean(IntStream.range(0, all.size()).mapToObj(all::get).toList()).unit();
    double reach =
        1.05 * cells.angle()
            + IntStream.range(0, all.size())
                .mapToDouble(point -> Directions.angle(middle, all.get(point)))
                .max()
                .orElseThrow();
    return reach < WIDEST_CAP && middle.length() > 0
        ? MapProjection.around(middle, reach)
        : MapProjection.WHOLE;
  }

  private static String view(Shell shell, MapProjection map) {
    if (shell.areAxes()) {
      return "Equal-area map of each axis' end with z above 0: z in the middle, x to the right, y"
          + " down.";
    }
    return "Equal-area map of the %s, from outside%s"
        .formatted(
            shell.surface().isSphere() ? "sphere" : "ellipsoid made round",
            map.isWhole()
                ? ": low z in the middle, x to the right, y down."
                : ", to %s degrees from its middle."
                    .formatted(Math.round(Math.toDegrees(map.reach()))));
  }

  /** A dot for each axis, on the shades of their density. */
  public static BufferedImage ofAxes(Shell shell) {
    MapSheet sheet = new MapSheet(MapProjection.OF_AXES);
    AxisDensity density = new AxisDensity(shell.directions());
    int nodes = MapSheet.DISK / GRID + 2;
    double[][] grid = new double[nodes][nodes];
    for (int row = 0; row < nodes; row++) {
      for (int column = 0; column < nodes; column++) {
        grid[row][column] = density.at(sheet.nearby(GRID * column, GRID * row));
      }
    }
    double highest = Arrays.stream(grid).mapToDouble(StatUtils::max).max().orElseThrow();
    double step = Math.ceil(2 * highest / OF_DENSITY.length) / 2;
    sheet.heading(Words.count(shell.size(), "axis", "axes") + " in frame " + shell.frame().frame());
    sheet.line(view(shell, MapProjection.OF_AXES));
    sheet.line(
        "Density in multiples of an even spread, smoothed over %s degrees:"
            .formatted(Math.round(density.width())));
    sheet.legend(
        IntStream.range(0, OF_DENSITY.length)
            .mapToObj(
                i ->
                    Map.entry(
                        Words.exact(i * step) + " to " + Words.exact((i + 1) * step),
                        OF_DENSITY[i]))
            .toList());
    Sites sites = new Sites(shell, sheet.pixel());
    sheet.map(
        (x, y, at) ->
            sites.dotted(
                at,
                OF_DENSITY[Math.min(OF_DENSITY.length - 1, (int) (between(grid, x, y) / step))]));
    return sheet.picture();
  }

  private static double between(double[][] grid, int x, int y) {
    double right = (double) (x % GRID) / GRID;
    double down = (double) (y % GRID) / GRID;
    IntToDoubleFunction inRow =
        row -> (1 - right) * grid[row][x / GRID] + right * grid[row][x / GRID + 1];
    return (1 - down) * inRow.applyAsDouble(y / GRID) + down * inRow.applyAsDouble(y / GRID + 1);
  }

  /**
   * Colors a pixel by the points nearest to it, so that no cell has to be cut at the map's seam.
   */
  private static final class Sites {
    private final double[] vectors;
    private final int size;
    private final double pixel;
    private final KdTree.Search search;

    Sites(Shell shell, double pixel) {
      this.pixel = pixel;
      size = shell.size();
      int count = (shell.areAxes() ? 2 : 1) * size;
      vectors =
          IntStream.range(0, count)
              .mapToObj(i -> shell.directions().get(i % size).times(i < size ? 1 : -1))
              .flatMapToDouble(vector -> Arrays.stream(vector.toArray()))
              .toArray();
      int[] distinct =
          IntStream.range(0, count)
              .filter(i -> shell.triangulation().original(i % size) == i % size)
              .toArray();
      search = new KdTree(Lattice.NONE, vectors, distinct).search(2);
    }

    int dotted(Vector3 at, int rgb) {
      search.around(at.toArray(), 0, 4 * pixel);
      return search.points().length == 0
          ? rgb
          : dot(rgb, size > 2000 ? 0.9 : 2.6, size > 20_000 ? 0.15 : 1);
    }

    private int dot(int rgb, double radius, double strength) {
      return inked(rgb, radius - Math.sqrt(search.square(0)) / pixel, strength);
    }

    private static int inked(int rgb, double cover, double strength) {
      return cover <= 0 ? rgb : ColorVision.blend(rgb, INK, strength * Math.min(1, cover));
    }

    int cell(Vector3 at, double angle, IntUnaryOperator colors) {
      int found = search.around(at.toArray(), 0, 3);
      Vector3 nearest = Vector3.of(vectors, search.point(0));
      double toRim = angle >= Math.PI ? Math.PI : angle - Directions.angle(at, nearest);
      int rgb = toRim < 0 ? EMPTY : colors.applyAsInt(search.point(0) % size);
      double toBorder = Math.abs(toRim);
      if (found < 2) {
        return dot(inked(rgb, 1.2 - toBorder / pixel, 1), 2.4, 1);
      }
      Vector3 apart = nearest.minus(Vector3.of(vectors, search.point(1)));
      toBorder = toRim < 0 ? toBorder : Math.min(toBorder, at.dot(apart.unit()));
      // Lines and dots fade where they would cover small cells.
      double strength = Math.min(1, apart.length() / pixel / 16);
      return dot(
          inked(rgb, 1.2 - toBorder / pixel, Math.max(strength, size < 2000 ? 1 : 0)),
          size < 2000 ? 2.4 : 0,
          1);
    }
  }
}
