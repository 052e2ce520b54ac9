package medusa.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.analysis.TimeWords;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.TimelineRow;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.report.Figure.Key;
import medusa.report.PlotArea.Box;
import medusa.report.SeriesStyle.Marker;
import medusa.space.BoxOutline;
import medusa.spacetime.Medusa;

/**
 * A few frames side by side, each cut through the middle. On paper, it stands in for the player.
 */
final class SliceFigure {
  private static final int PANELS = 4;
  private static final int MOST_CELLS = 12_000;
  private static final int MOST_KEYS = 24;
  private static final int MOST_UNCUT = 50;
  private static final int MOST_OUTLINED = 400;
  private static final int MOST_TYPES_AS_DISKS = 3;
  private static final double SIDE = 185;
  private static final double GAP = 8;

  /** In radii: about the distance between neighbors, so that the dots of one layer just meet. */
  private static final double THICKNESS = 1.2;

  /** Its size is a multiple of that of a usual cell. */
  private record Dot(String type, double x, double y, double depth, double size) {}

  /** The dots that one path draws. */
  private record Crowd(String type, double width) {}

  private record Slice(int frame, double radius, List<Dot> dots, List<double[]> border) {}

  private final Medusa medusa;
  private final TimelineSeries timelines;
  private final int[] axes;

  /** Null in open space. */
  private final BoxOutline outline;

  private final List<Slice> slices;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  // Whether all cells are drawn: in 2D, or if one layer would hold too few.
  private final boolean whole;
  private int stride = 1;

  SliceFigure(Medusa medusa, TimelineSeries timelines) {
    this.medusa = medusa;
    this.timelines = timelines;
    axes = MovieData.axesOf(medusa);
    outline = medusa.lattice().isPeriodic() ? medusa.trajectories().outline() : null;
    double most =
        Arrays.stream(timelines.values(SortingResult.ALL, TimelineRow::cells)).max().orElse(0);
    whole = timelines.dimension() == 2 || most <= MOST_UNCUT;
    int end = medusa.trajectories().frameAt(timelines.endFrame());
    slices =
        IntStream.range(0, PANELS)
            .map(panel -> (int) Math.round((double) end * panel / (PANELS - 1)))
            .distinct()
            .mapToObj(this::slice)
            .toList();
    for (Slice slice : slices) {
      for (double[] corner : slice.border()) {
        xs.accept(corner[axes[0]]);
        ys.accept(corner[axes[1]]);
      }
      for (Dot dot : slice.dots()) {
        xs.accept(dot.x() - dot.size() * slice.radius());
        xs.accept(dot.x() + dot.size() * slice.radius());
        ys.accept(dot.y() - dot.size() * slice.radius());
        ys.accept(dot.y() + dot.size() * slice.radius());
      }
    }
  }

  private Slice slice(int frame) {
    Trajectories all = medusa.trajectories();
    List<Trajectory> cells =
        IntStream.range(0, all.count())
            .mapToObj(all::get)
            .filter(cell -> cell.firstFrame() + (cell.borrows() ? 1 : 0) <= frame)
            .filter(cell -> frame <= cell.lastFrame())
            .toList();
    double common = medusa.radius(all.frameNumber(frame));
    double radius = medusa.triangulator().usualBall(all.frameNumber(frame));
    List<double[]> places =
        cells.stream().map(cell -> all.lattice(frame).wrapIntoBox(cell.place(frame, 0))).toList();
    double[] depths = places.stream().mapToDouble(place -> place[axes[2]]).toArray();
    // The median is a cell's own depth, so a slice is never empty.
    double middle = Arrays.stream(depths).sorted().skip(depths.length / 2).findFirst().orElse(0);
    List<Dot> dots = new ArrayList<>();
    for (int i = 0; i < depths.length; i++) {
      // A large cell's ball hardly exceeds the cell, so its dot is as wide as the cell itself.
      double own = cells.get(i).radius(frame, 0);
      double size = Math.max(Math.hypot(own, common), 2 * own / THICKNESS) / radius;
      if (whole || Math.abs(depths[i] - middle) <= THICKNESS / 2 * size * radius) {
        dots.add(
            new Dot(
                cells.get(i).type(),
                places.get(i)[axes[0]],
                places.get(i)[axes[1]],
                depths[i],
                size));
      }
    }
    dots.sort(Comparator.comparingDouble(dot -> -dot.depth()));
    stride = Math.max(stride, (dots.size() + MOST_CELLS - 1) / MOST_CELLS);
    return new Slice(
        all.frameNumber(frame),
        radius,
        dots,
        outline == null ? List.of() : all.outline(all.frameNumber(frame)).section(axes[2], middle));
  }

  Figure draw() {

    boolean alone = slices.size() == 1;
    Figure figure =
        new Figure(
            "slices",
            whole ? "The cells" : "Through the middle",
            (whole
                    ? "Each mark is a cell" + (timelines.dimension() == 2 ? "." : ", seen along z.")
                    : medusa.trajectories().isWeighted()
                        ? "The cells that reach the plane at the median z, each at its size."
                        : "The cells of one layer, %s radii thick, at the median z."
                            .formatted(THICKNESS))
                + (stride > 1 ? " One in %s is drawn.".formatted(stride) : "")
                + (outline == null ? "" : BoxBorder.CAPTION),
            alone ? Figure.NARROW : Figure.WIDE);
    addKeys(figure);
    String unit = timelines.unit().isEmpty() ? "" : " (" + timelines.unit() + ")";
    FigureData data =
        figure.data(
            timelines.timeAxis().label(),
            "Type",
            "xyz".charAt(axes[0]) + unit,
            "xyz".charAt(axes[1]) + unit);
    slices.forEach(slice -> addData(data, slice));
    double side = alone ? Figure.NARROW - 2 * GAP : SIDE;
    double scale = side / Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    double high = scale * (ys.getMax() - ys.getMin());
    double top = figure.reserve(high + 44) + 20;
    for (int i = 0; i < slices.size(); i++) {
      Box box = new Box(GAP + i * (side + GAP), top, side, high);
      if (outline == null) {
        box.rect(figure.drawing()).set("fill", "none").set("stroke", Palette.GRID);
      }
      String clock = TimeWords.clock(timelines.time(), slices.get(i).frame());
      Figure.label(figure.drawing(), box.left(), top - 5, clock);
      draw(figure.drawing(), slices.get(i), box, scale);
      if (outline != null) {
        BoxBorder.draw(
            figure.drawing(),
            slices.get(i).border(),
            at -> x(at[axes[0]], box, scale),
            at -> y(at[axes[1]], box, scale));
      }
    }
    addScaleBar(figure.drawing(), top + high + 14, scale);
    return figure;
  }

  private List<Dot> drawn(Slice slice) {
    return IntStream.range(0, slice.dots().size())
        .filter(i -> i % stride == 0)
        .mapToObj(slice.dots()::get)
        .toList();
  }

  private void addData(FigureData data, Slice slice) {
    drawn(slice).stream()
        .collect(Collectors.groupingBy(Dot::type, TreeMap::new, Collectors.toList()))
        .forEach(
            (type, dots) ->
                data.add(
                    timelines.time().at(slice.frame()),
                    type,
                    dots.stream().mapToDouble(Dot::x).toArray(),
                    dots.stream().mapToDouble(Dot::y).toArray()));
  }

  private void addKeys(Figure figure) {
    List<String> types = new ArrayList<>(timelines.largest(MOST_KEYS));
    if (!types.isEmpty()) {
      types.add("");
    }
    types.retainAll(
        slices.stream().flatMap(s -> s.dots().stream()).map(Dot::type).collect(Collectors.toSet()));
    types.forEach(type -> figure.key(Key.MARKER, style(type), type.isEmpty() ? "no type" : type));
  }

  /** A few types are told apart by their colors, and look more like cells as disks. */
  private SeriesStyle style(String type) {
    SeriesStyle own = timelines.style(type);
    return timelines.typeCount() > MOST_TYPES_AS_DISKS
        ? own
        : new SeriesStyle(own.color(), own.ink(), Marker.CIRCLE, own.dashes());
  }

  private void draw(Element parent, Slice slice, Box box, double scale) {
    // Markers are about 7 wide, so they are drawn in a group of another scale.
    double zoom = Math.ceil(THICKNESS * slice.radius() * scale * 100 / 7.5) / 100;
    Element group = parent.child("g").set("transform", "scale(" + zoom + ")");
    List<Dot> dots = drawn(slice);
    Map<Crowd, StringBuilder> crowds =
        new TreeMap<>(Comparator.comparing(Crowd::type).thenComparing(Crowd::width));
    for (Dot dot : dots) {
      double x = x(dot.x(), box, scale) / zoom;
      double y = y(dot.y(), box, scale) / zoom;
      double size = Math.max(1, Math.round(20 * dot.size())) / 20.0;
      if (dots.size() <= MOST_OUTLINED) {
        Element sized =
            size == 1 ? group : group.child("g").set("transform", "scale(" + size + ")");
        style(dot.type()).mark(sized, x / size, y / size).set("stroke-width", 0.2 / size);
      } else {
        crowds
            .computeIfAbsent(new Crowd(dot.type(), 7 * size), crowd -> new StringBuilder())
            .append("M" + Math.round(x) + " " + Math.round(y) + "h.1");
      }
    }
    crowds.forEach(
        (crowd, path) ->
            group
                .child("path")
                .set("d", path.toString())
                .set("stroke", style(crowd.type()).color())
                .set("stroke-width", crowd.width())
                .set("stroke-linecap", "round"));
  }

  private double x(double place, Box box, double scale) {
    return box.left() + (box.width() / 2 + scale * (place - (xs.getMin() + xs.getMax()) / 2));
  }

  private double y(double place, Box box, double scale) {
    return box.top() + scale * (place - ys.getMin());
  }

  private void addScaleBar(Element parent, double y, double scale) {
    BigDecimal length = Axis.step(Axis.Kind.LINEAR, 25 / scale);
    double wide = length.doubleValue() * scale;
    new Box(GAP, y - 5, wide, 3).rect(parent);
    String unit = timelines.unit().isEmpty() ? "units" : timelines.unit();
    Figure.label(parent, GAP + wide + 6, y, PageText.decimal(length) + " " + unit);
  }
}
