package medusa.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import medusa.analysis.comparison.Comparison;
import medusa.analysis.comparison.ConditionOrder;
import medusa.analysis.comparison.ConditionValues;
import medusa.analysis.comparison.Outcome;
import medusa.analysis.comparison.Specimen;
import medusa.analysis.comparison.Trend;

/** An outcome along the order of the conditions, with a point for each specimen. */
final class ComparisonTrendFigure {
  /** The golden ratio's fraction, whose multiples spread evenly. */
  private static final double SPREAD = 0.618034;

  private final Comparison comparison;
  private final Outcome outcome;
  private final ConditionOrder order;
  private final List<Specimen> specimens;

  ComparisonTrendFigure(Comparison comparison, Outcome outcome) {
    this.comparison = comparison;
    this.outcome = outcome;
    order = comparison.design().order();
    specimens =
        comparison.specimens().stream()
            .filter(each -> order.has(each.condition()) && Double.isFinite(outcome.of(each)))
            .toList();
  }

  Figure draw() {
    Optional<Trend> trend = comparison.trend(outcome);
    boolean grouped = !comparison.isContinuous();
    String name = comparison.design().conditionName();
    Figure figure =
        new Figure(
            "trend-" + ComparisonFigures.fileName(comparison, outcome),
            comparison.label(outcome) + " by " + (name.isEmpty() ? "condition" : name),
            "A point is a specimen"
                + (grouped ? ", and a bar a condition's mean." : ".")
                + (trend.isPresent() ? " The line has the slope that was tested." : ""),
            outcome.isPrimary() ? Figure.WIDE : Figure.NARROW);
    DoubleStream values = specimens.stream().mapToDouble(outcome::of);
    PlotArea plot =
        figure.plot(
            horizontal(name.isEmpty() ? "Condition" : name),
            Axis.covering(
                comparison.labelWithUnit(outcome),
                outcome.isPrimary() ? DoubleStream.concat(values, DoubleStream.of(0)) : values),
            outcome.isPrimary() ? 280 : 220);
    if (outcome.isPrimary()) {
      plot.level(0);
    }
    double half = grouped ? halfWidth(plot) : 0;
    FigureData data =
        figure.data("Condition", "Position", "Specimen", comparison.labelWithUnit(outcome));
    for (int i = 0; i < specimens.size(); i++) {
      Specimen specimen = specimens.get(i);
      data.add(specimen.condition(), position(specimen), specimen.name(), outcome.of(specimen));
      double aside = half * 1.6 * (i * SPREAD % 1 - 0.5);
      plot.point(Palette.of(1), position(specimen) + aside, outcome.of(specimen))
          .set("class", "specimen")
          .tooltip(specimen.name() + ": " + PageText.number(outcome.of(specimen)));
    }
    for (ConditionValues group :
        grouped ? comparison.groups(outcome) : List.<ConditionValues>of()) {
      double at = order.position(group.condition());
      if (group.size() > 1 && !Double.isNaN(at)) {
        plot.segment(at - half, group.mean(), at + half, group.mean()).set("stroke-width", 2);
      }
    }
    trend.ifPresent(tested -> drawLine(plot, tested.test().slope()));
    return figure;
  }

  private double position(Specimen specimen) {
    return order.position(specimen.condition());
  }

  private double[] positions() {
    return order.positions().values().stream().mapToDouble(at -> at).sorted().distinct().toArray();
  }

  private Axis horizontal(String label) {
    if (order.inSteps()) {
      return Axis.categories(
          label,
          order.positions().keySet().stream()
              .sorted(Comparator.comparingDouble(order::position))
              .toList());
    }
    double[] all = positions();
    double margin = (all[all.length - 1] - all[0]) / 20;
    return Axis.linear(
        order.unit().isEmpty() ? label : label + " (" + order.unit() + ")",
        all[0] - margin,
        all[all.length - 1] + margin);
  }

  /** Of a condition's cloud, which stays clear of the next one and within the plot. */
  private double halfWidth(PlotArea plot) {
    double[] all = positions();
    double half = 30 / (plot.x(1) - plot.x(0));
    for (int i = 1; i < all.length; i++) {
      half = Math.min(half, 0.3 * (all[i] - all[i - 1]));
    }
    return order.inSteps() ? half : Math.min(half, (all[all.length - 1] - all[0]) / 25);
  }

  /** Through the middle of the points, and no further up or down than they reach. */
  private void drawLine(PlotArea plot, double slope) {
    DoubleSummaryStatistics xs = specimens.stream().mapToDouble(this::position).summaryStatistics();
    DoubleSummaryStatistics ys = specimens.stream().mapToDouble(outcome::of).summaryStatistics();
    double before = xs.getAverage() - xs.getMin();
    double after = xs.getMax() - xs.getAverage();
    if (slope != 0) {
      double down = (ys.getAverage() - ys.getMin()) / Math.abs(slope);
      double up = (ys.getMax() - ys.getAverage()) / Math.abs(slope);
      before = Math.min(before, slope > 0 ? down : up);
      after = Math.min(after, slope > 0 ? up : down);
    }
    plot.segment(
            xs.getAverage() - before,
            ys.getAverage() - slope * before,
            xs.getAverage() + after,
            ys.getAverage() + slope * after)
        .set("class", "trend")
        .set("stroke", Palette.of(5).ink())
        .set("stroke-width", 2);
  }
}
