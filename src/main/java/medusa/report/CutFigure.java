package medusa.report;

import static medusa.report.PageText.coordinate;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.analysis.packing.Structure;
import medusa.analysis.packing.StructureScores;
import medusa.delaunay.ParticleFrame;
import medusa.report.Figure.Key;
import medusa.report.SeriesStyle.Marker;
import medusa.space.BoxOutline;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.tracks.ColorVision;
import medusa.tracks.TypeHues;
import medusa.work.IndexSort;
import medusa.work.Quantile;

/** Cuts through a packing and views of its crystals, in the colors of structures or grains. */
final class CutFigure {
  /** A wider cut is cropped, to keep the page small. */
  private static final int MOST_DIAMETERS = 160;

  /** A view keeps only the nearest particle in each square of a grid this fine, at the most. */
  private static final int MOST_SQUARES = 80;

  /** A view is drawn in so many layers, each paler than the one in front of it. */
  private static final int LAYERS = 12;

  private static final double PALEST = 0.5;
  private static final int GRAINS_IN_LEGEND = 10;
  private static final double WIDTH = 312;

  private final double[] centers;
  private final int dimension;

  /** The input's names of the cloud's axes. */
  private final String names;

  /** Null in open space. */
  private final BoxOutline box;

  private final StructureScores scores;
  private final double diameter;
  private final String suffix;

  CutFigure(ParticleFrame frame, StructureScores scores, double diameter, String unit) {
    Lattice lattice = frame.cloud().lattice();
    centers = lattice.wrapIntoBox(frame.cloud().centers());
    dimension = frame.cloud().dimension();
    names = List.of("yzx", "xzy", "xyz").get(frame.flatAxis());
    box = lattice.isPeriodic() ? new BoxOutline(lattice, List.of(centers)) : null;
    this.scores = scores;
    this.diameter = diameter;
    suffix = unit == null || unit.isEmpty() ? "" : " (" + unit + ")";
  }

  private IntStream all() {
    return IntStream.range(0, scores.size());
  }

  private double[] coordinates(int[] spheres, int axis) {
    return Arrays.stream(spheres).mapToDouble(i -> centers[3 * i + axis]).toArray();
  }

  /** The particle nearest to the median of each axis. */
  int middle() {
    double[] median = new double[3];
    Arrays.setAll(median, axis -> Quantile.upperMedian(coordinates(all().toArray(), axis)));
    return IndexSort.sort(
        all().toArray(), i -> Vector3.of(centers, i).minus(Vector3.of(median, 0)).length())[0];
  }

  /** Spans the spheres and the border, but no more than half a length to either side of a place. */
  private Axis range(int[] spheres, List<double[]> border, int axis, double middle, double half) {
    DoubleSummaryStatistics all =
        DoubleStream.concat(
                Arrays.stream(coordinates(spheres, axis)),
                border.stream().mapToDouble(at -> at[axis]))
            .summaryStatistics();
    return Axis.linear(
        names.charAt(axis) + suffix,
        Math.max(all.getMin(), middle - half) - diameter,
        Math.min(all.getMax(), middle + half) + diameter);
  }

  /** The spheres that a plane meets, which lies across an axis and through one of them. */
  Figure cut(String name, String subject, int axis, int through) {
    double level = centers[3 * through + axis];
    int[] met =
        all().filter(i -> Math.abs(centers[3 * i + axis] - level) <= 0.49 * diameter).toArray();
    List<double[]> border = box == null ? List.of() : box.section(axis, level);
    Sheet sheet =
        new Sheet(
            axis,
            border,
            along ->
                range(
                    met,
                    border,
                    along,
                    centers[3 * through + along],
                    MOST_DIAMETERS * diameter / 2));
    String title =
        "Cut at %s = %s, through %s".formatted(names.charAt(axis), PageText.number(level), subject);
    Figure figure =
        sheet.figure(name, title, "The spheres that the plane meets, by their structure.");
    addKeys(figure, Structure.all(dimension));
    sheet.draw(figure, List.<int[]>of(sheet.within(met)), scores::rgb, diameter);
    return figure;
  }

  /** Along an axis, with the particles that are not crystalline taken away. Disks all stay. */
  Figure view(String name, String title, int axis, boolean byGrain) {
    boolean flat = dimension == 2;
    int[] shown =
        all()
            .filter(i -> flat || (byGrain ? scores.grains()[i] > 0 : scores.shown(i).isCrystal()))
            .toArray();
    Sheet sheet = wholeSheet(axis);
    double square =
        Math.max(diameter / 3, sheet.longest() / (flat ? MOST_DIAMETERS : MOST_SQUARES));
    String caption =
        flat
            ? "The disks by their %s.".formatted(byGrain ? "grain" : "structure")
            : "Only the %s. Those at lower %s lie behind, and are paler."
                .formatted(
                    byGrain ? "spheres of grains" : "crystalline spheres", names.charAt(axis));
    Figure figure =
        sheet.figure(
            name, title, caption + (square > diameter ? " A dot stands for several." : ""));
    if (byGrain) {
      addGrainKeys(figure);
    } else {
      addKeys(figure, flat ? Structure.all(2) : Structure.crystals(3));
    }
    sheet.draw(
        figure,
        layers(sheet.nearest(sheet.within(shown), square), axis, shown),
        byGrain ? scores::rgbByGrain : scores::rgb,
        Math.max(diameter, (flat ? 1 : 1.5) * square));
    return figure;
  }

  /** Takes in the box, or else the sample without its strays, which would make it look tiny. */
  private Sheet wholeSheet(int axis) {
    int[] all = all().toArray();
    if (box != null) {
      return new Sheet(
          axis,
          box.section(axis, centers[axis]),
          along -> range(all, box.corners(), along, 0, Double.POSITIVE_INFINITY));
    }
    int[] sample = all().filter(i -> scores.shown(i) != Structure.SURFACE).toArray();
    return new Sheet(
        axis,
        List.of(),
        along -> {
          DoubleSummaryStatistics own =
              Arrays.stream(coordinates(sample.length == 0 ? all : sample, along))
                  .summaryStatistics();
          double half = (own.getMax() - own.getMin()) / 2;
          return range(all, List.of(), along, own.getMin() + half, half + 3 * diameter);
        });
  }

  private static void addKeys(Figure figure, List<Structure> structures) {
    structures.forEach(kind -> figure.key(Key.SOLID, style(kind.rgb()), kind.label()));
  }

  private void addGrainKeys(Figure figure) {
    int grains = Arrays.stream(scores.grains()).max().orElse(0);
    for (int number = 1; number <= Math.min(grains, GRAINS_IN_LEGEND); number++) {
      int again = number + GRAINS_IN_LEGEND;
      String text =
          (number == 1 ? "Grain " : "") + number + (again <= grains ? ", " + again + ", etc." : "");
      figure.key(Key.SOLID, style(StructureScores.rgbOfGrain(number)), text);
    }
  }

  /** The farthest first. The layers part the depth of some spheres evenly. */
  private List<int[]> layers(int[] spheres, int axis, int[] spanned) {
    DoubleSummaryStatistics depth = Arrays.stream(coordinates(spanned, axis)).summaryStatistics();
    double thickness = Math.max(diameter / 2, (depth.getMax() - depth.getMin()) / (LAYERS - 0.5));
    return IntStream.range(0, LAYERS)
        .mapToObj(
            layer ->
                Arrays.stream(spheres)
                    .filter(
                        i ->
                            (int) ((depth.getMax() - centers[3 * i + axis]) / thickness)
                                == LAYERS - 1 - layer)
                    .toArray())
        .toList();
  }

  private static SeriesStyle style(int rgb) {
    return new SeriesStyle(TypeHues.hex(rgb), TypeHues.hex(rgb), Marker.CIRCLE, "none");
  }

  /** The plane across an axis, with its longer side along the page. */
  private final class Sheet {
    private final int axis;
    private final int wide;
    private final int high;
    private final Axis horizontal;
    private final Axis vertical;

    /** Empty if there is no box, or a cropped cut has no room for it. */
    private final List<double[]> border;

    Sheet(int axis, List<double[]> corners, IntFunction<Axis> ranges) {
      this.axis = axis;
      int first = axis == 0 ? 1 : 0;
      int second = axis == 2 ? 1 : 2;
      boolean turned = length(ranges.apply(second)) > 1.5 * length(ranges.apply(first));
      wide = turned ? second : first;
      high = turned ? first : second;
      horizontal = ranges.apply(wide);
      vertical = ranges.apply(high);
      border = corners.stream().allMatch(at -> spans(at, 0)) ? corners : List.of();
    }

    double longest() {
      return Math.max(length(horizontal), length(vertical));
    }

    private boolean spans(double[] places, int at) {
      return Math.abs(horizontal.share(places[at + wide]) - 0.5) < 0.5
          && Math.abs(vertical.share(places[at + high]) - 0.5) < 0.5;
    }

    int[] within(int[] spheres) {
      return Arrays.stream(spheres).filter(i -> spans(centers, 3 * i)).toArray();
    }

    /** Of the spheres in each square of a grid, the one that is highest along the axis. */
    int[] nearest(int[] spheres, double square) {
      Map<Long, Integer> front = new HashMap<>();
      for (int i : spheres) {
        long column = (long) ((centers[3 * i + wide] - horizontal.from()) / square);
        long row = (long) ((centers[3 * i + high] - vertical.from()) / square);
        front.merge(
            column << 32 | row, i, (a, b) -> centers[3 * b + axis] > centers[3 * a + axis] ? b : a);
      }
      return front.values().stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    Figure figure(String name, String title, String caption) {
      return new Figure(
          name, title, caption + (border.isEmpty() ? "" : BoxBorder.CAPTION), Figure.NARROW);
    }

    /** The last layer has the full colors. */
    void draw(Figure figure, List<int[]> layers, IntUnaryOperator colors, double dot) {
      double scale = WIDTH / length(horizontal);
      PlotArea plot = figure.plot(horizontal, vertical, Math.max(12, scale * length(vertical)), 52);
      Element group = plot.marks().child("g").set("stroke-linecap", "round");
      group.set("stroke-width", 0.92 * scale * dot);
      for (int layer = 0; layer < layers.size(); layer++) {
        double pale = PALEST * (layers.size() - 1 - layer) / layers.size();
        Map<Integer, StringBuilder> dots = new TreeMap<>();
        for (int i : layers.get(layer)) {
          double x = plot.x(centers[3 * i + wide]);
          double y = plot.y(centers[3 * i + high]);
          dots.computeIfAbsent(colors.applyAsInt(i), rgb -> new StringBuilder())
              .append("M" + coordinate(x) + " " + coordinate(y) + "h0");
        }
        dots.forEach(
            (rgb, path) ->
                group
                    .child("path")
                    .set("d", path.toString())
                    .set("stroke", TypeHues.hex(ColorVision.blend(rgb, 0xFFFFFF, pale))));
      }
      int[] drawn = layers.stream().flatMapToInt(Arrays::stream).toArray();
      FigureData data = figure.data("Structure", horizontal.label(), vertical.label(), "Grain");
      for (Structure kind : Structure.values()) {
        int[] own = Arrays.stream(drawn).filter(i -> scores.shown(i) == kind).toArray();
        if (own.length > 0) {
          double[] grains = Arrays.stream(own).mapToDouble(i -> scores.grains()[i]).toArray();
          data.add(kind.label(), coordinates(own, wide), coordinates(own, high), grains);
        }
      }
      if (drawn.length == 0) {
        plot.note("No crystal");
      }
      if (!border.isEmpty()) {
        BoxBorder.draw(plot.marks(), border, at -> plot.x(at[wide]), at -> plot.y(at[high]));
      }
    }
  }

  private static double length(Axis axis) {
    return axis.to() - axis.from();
  }
}
