package medusa.report;

import static medusa.report.PageText.coordinate;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The line along which a figure's plane cuts a periodic box. */
final class BoxBorder {
  static final String CAPTION = " The dashed line is the periodic box.";

  private BoxBorder() {}

  /** Through the corners in their order. The two functions give the figure's coordinates. */
  static void draw(
      Element parent,
      List<double[]> corners,
      ToDoubleFunction<double[]> x,
      ToDoubleFunction<double[]> y) {
    String path =
        corners.stream()
            .map(at -> coordinate(x.applyAsDouble(at)) + " " + coordinate(y.applyAsDouble(at)))
            .collect(Collectors.joining("L", "M", "z"));
    parent
        .child("path")
        .set("d", path)
        .set("fill", "none")
        .set("stroke", Palette.INK)
        .set("stroke-dasharray", "4 3");
  }
}
