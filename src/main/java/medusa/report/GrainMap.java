package medusa.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.analysis.grains.GrainColors;
import medusa.analysis.grains.GrainField;
import medusa.analysis.grains.GrainFrame;
import medusa.analysis.grains.GrainMeasure;
import medusa.analysis.grains.GrainMotion;
import medusa.space.Vector3;
import medusa.tracks.MovieTime;
import medusa.tracks.TypeHues;
import medusa.work.Indices;
import medusa.work.Quantile;
import org.apache.commons.math3.stat.StatUtils;

/** A layer of particles in the last frame, in the colors of a measure. */
final class GrainMap {
  /** A larger layer is thinned, to keep the page small. */
  private static final int MOST_DOTS = 12_000;

  private static final double WIDTH = 312;
  private static final double MOST_HEIGHT = 420;

  private final GrainMotion motion;
  private final GrainField field;
  private final GrainFrame frame;
  private final int across;
  private final double level;
  private final int[] axes;
  private final List<Vector3> centers;
  private final int[] drawn;
  private final int stride;
  private final String when;

  GrainMap(GrainMotion motion, MovieTime time) {
    this.motion = motion;
    field = motion.field();
    int last = motion.states().indexOf(motion.end());
    frame = field.frames().get(last);
    when = time.when(frame.frame());
    across = motion.dimension() == 2 ? motion.flatAxis() : field.viewAxis();
    axes = IntStream.range(0, 3).filter(axis -> axis != across).toArray();
    centers =
        IntStream.range(0, frame.radii().length).mapToObj(i -> motion.center(last, i)).toList();
    level = Quantile.upperMedian(centers.stream().mapToDouble(at -> at.along(across)).toArray());
    int[] met =
        IntStream.range(0, centers.size())
            .filter(
                i ->
                    motion.dimension() == 2
                        || Math.abs(centers.get(i).along(across) - level) <= frame.radii()[i])
            .toArray();
    stride = 1 + met.length / MOST_DOTS;
    drawn = IntStream.range(0, met.length).filter(i -> i % stride == 0).map(i -> met[i]).toArray();
  }

  /** Empty if no particle of the layer has a value. */
  Optional<Figure> of(GrainMeasure measure, String caption) {
    double[] values = Indices.select(frame.of(measure), drawn);
    if (DoubleStream.of(values).allMatch(Double::isNaN)) {
      return Optional.empty();
    }
    GrainColors colors = new GrainColors(field, measure);
    String layer =
        motion.dimension() == 2
            ? "The particles " + when + "."
            : "The particles that reach the plane %s = %s %s."
                .formatted("xyz".charAt(across), PageText.number(level), when);
    Figure figure =
        new Figure(
            "map-" + measure.column().replace('_', '-'),
            measure.label(""),
            layer + " " + caption + (stride > 1 ? " One in %s is drawn.".formatted(stride) : ""),
            Figure.NARROW);
    figure.heading(colors.label());
    colors.ticks(5).forEach(tick -> key(figure, tick.text(), tick.rgb()));
    if (DoubleStream.of(values).anyMatch(Double::isNaN)) {
      key(figure, "no value", GrainColors.NONE);
    }
    double scale = Math.min(WIDTH / length(0), MOST_HEIGHT / length(1));
    Axis horizontal = axis(0, WIDTH / scale / 2);
    // As in the image, the second axis runs downward.
    Axis vertical = axis(1, -length(1) / 2);
    PlotArea plot = figure.plot(horizontal, vertical, Math.max(12, scale * length(1)), 52);
    figure
        .data(horizontal.label(), vertical.label(), colors.label())
        .add(along(0), along(1), values);
    Map<String, StringBuilder> dots = new TreeMap<>();
    for (int k = 0; k < drawn.length; k++) {
      Vector3 center = centers.get(drawn[k]);
      String width = PageText.coordinate(Math.max(0.5, 1.9 * scale * frame.radii()[drawn[k]]));
      dots.computeIfAbsent(
              TypeHues.hex(colors.rgb(values[k])) + " " + width, any -> new StringBuilder())
          .append("M" + PageText.coordinate(plot.x(center.along(axes[0]))))
          .append(" " + PageText.coordinate(plot.y(center.along(axes[1]))) + "h0");
    }
    Element group = plot.marks().child("g").set("stroke-linecap", "round");
    dots.forEach(
        (pen, path) ->
            group
                .child("path")
                .set("d", path.toString())
                .set("stroke", pen.split(" ")[0])
                .set("stroke-width", pen.split(" ")[1]));
    return Optional.of(figure);
  }

  private static void key(Figure figure, String text, int rgb) {
    figure.key(text).child("path").set("d", "M-2-5h10v10h-10z").set("fill", TypeHues.hex(rgb));
  }

  private double[] along(int side) {
    return IntStream.of(drawn).mapToDouble(i -> centers.get(i).along(axes[side])).toArray();
  }

  private double length(int side) {
    return StatUtils.max(along(side)) - StatUtils.min(along(side)) + 1.5 * motion.diameter();
  }

  private Axis axis(int side, double half) {
    double middle = (StatUtils.max(along(side)) + StatUtils.min(along(side))) / 2;
    String unit = field.unit().isEmpty() ? "" : " (" + field.unit() + ")";
    return Axis.linear("xyz".charAt(axes[side]) + unit, middle - half, middle + half);
  }
}
