package medusa.report;

import static medusa.report.PageText.coordinate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.report.PlotArea.Box;

/** Counts points in a grid of bins, and shades the bins on a logarithmic scale. */
final class HeatMap {
  /** From light to dark, also in gray. The first still stands out on white. */
  private static final List<String> SHADES =
      List.of("#B5DE2B", "#5EC962", "#21A585", "#2A788E", "#414487", "#440154");

  private final int side;
  private final int[] counts;

  /** With so many bins along each axis. */
  HeatMap(int side) {
    this.side = side;
    counts = new int[side * side];
  }

  /** Counts a point, given by its shares of the two axes, from 0 to 1. */
  void add(double across, double up) {
    counts[bin(up) * side + bin(across)]++;
  }

  private int bin(double share) {
    return Math.max(0, Math.min(side - 1, (int) (share * side)));
  }

  /** The least count of each shade, and last one more than the greatest count. */
  private int[] steps() {
    int end = Arrays.stream(counts).max().orElse(0) + 1;
    int[] steps = new int[Math.min(SHADES.size(), end - 1) + 1];
    for (int i = 0; i < steps.length; i++) {
      long even = Math.round(Math.pow(end, (double) i / Math.max(1, steps.length - 1)));
      steps[i] = (int) Math.max(i == 0 ? 1 : steps[i - 1] + 1, even);
    }
    return steps;
  }

  /** Adds the counts that each shade stands for to the legend. */
  void addKeys(Figure figure) {
    int[] steps = steps();
    for (int shade = 0; shade + 1 < steps.length; shade++) {
      int most = steps[shade + 1] - 1;
      String range =
          PageText.number(steps[shade]) + (most > steps[shade] ? "–" + PageText.number(most) : "");
      figure.key(range).child("path").set("d", "M-2-5h10v10h-10z").set("fill", SHADES.get(shade));
    }
  }

  /** Adds the middle and the count of each bin that is not empty. Both sides have this axis. */
  void addData(FigureData data, Axis axis) {
    int[] used = IntStream.range(0, counts.length).filter(bin -> counts[bin] > 0).toArray();
    if (used.length > 0) {
      data.add(
          Arrays.stream(used).mapToDouble(bin -> axis.at((bin % side + 0.5) / side)).toArray(),
          Arrays.stream(used)
              .map(bin -> bin / side)
              .mapToDouble(row -> axis.at((row + 0.5) / side))
              .toArray(),
          Arrays.stream(used).mapToDouble(bin -> counts[bin]).toArray());
    }
  }

  /** One path for each shade, so that a figure's size does not grow with the number of points. */
  void draw(PlotArea plot) {
    int[] steps = steps();
    for (int shade = 0; shade + 1 < steps.length; shade++) {
      StringBuilder path = new StringBuilder();
      for (int bin = 0; bin < counts.length; bin++) {
        if (counts[bin] >= steps[shade] && counts[bin] < steps[shade + 1]) {
          path.append('M').append(bin % side).append(' ').append(side - 1 - bin / side);
          path.append("h1v1h-1z");
        }
      }
      Box box = plot.box();
      plot.marks()
          .child("path")
          .set("d", path.toString())
          .set("fill", SHADES.get(shade))
          .set("shape-rendering", "crispEdges")
          .set(
              "transform",
              "translate(%s %s) scale(%s %s)"
                  .formatted(
                      coordinate(box.left()),
                      coordinate(box.top()),
                      (float) (box.width() / side),
                      (float) (box.height() / side)));
    }
  }
}
