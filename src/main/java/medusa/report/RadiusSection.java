package medusa.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import medusa.analysis.sorting.Conclusion;
import medusa.work.Words;

/** The conclusions at a smaller and a larger radius, beside those at the analysis's own. */
final class RadiusSection {
  private RadiusSection() {}

  static void addTo(PageSection section, List<Conclusion> conclusions, TimelineSeries timelines) {
    section.paragraph(
        "The radius decides which cells touch, so the test was repeated with a smaller and a larger"
            + " one. Trust what all rows agree on.");
    section.table(
        List.of(
            "Radius",
            "Verdict",
            "p-value",
            "Segregation index"
                + (timelines.hasRelatives() ? " of all contacts" : "")
                + (timelines.isSingleFrame() ? "" : ", start to end"),
            "Engulfment"),
        conclusions.stream()
            .sorted(Comparator.comparingDouble(Conclusion::radiusFactor))
            .map(conclusion -> row(conclusion, timelines.isSingleFrame()))
            .toList());
  }

  private static List<String> row(Conclusion conclusion, boolean isSingleFrame) {
    String engulfments =
        conclusion.engulfments().stream()
            .map(pair -> pair.outer() + " around " + pair.inner())
            .collect(Collectors.joining("; "));
    return List.of(
        conclusion.radiusFactor() == 1
            ? "as analyzed"
            : "× " + Words.exact(conclusion.radiusFactor()),
        conclusion.verdict().label(),
        PageText.number(conclusion.p()),
        (isSingleFrame ? "" : PageText.hundredths(conclusion.startSegregation()) + " to ")
            + PageText.hundredths(conclusion.endSegregation()),
        engulfments.isEmpty() ? "none shown" : engulfments);
  }
}
