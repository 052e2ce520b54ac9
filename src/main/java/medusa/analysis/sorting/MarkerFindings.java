package medusa.analysis.sorting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.tracks.MarkerCut;
import medusa.work.Words;

/** Tells of the numeric columns that an analysis was given. */
final class MarkerFindings {
  private MarkerFindings() {}

  /**
   * The first marker is part of the answer, unless it only repeats the verdict on the types that it
   * was cut into.
   *
   * @param hasRoom whether the answer has room for another sentence
   */
  static List<Finding> of(
      List<MarkerCorrelation> markers, Optional<MarkerCut> cut, boolean hasRoom) {
    List<Finding> findings = new ArrayList<>();
    for (MarkerCorrelation marker : markers) {
      boolean answers =
          hasRoom
              && findings.stream().noneMatch(Finding::isAnswer)
              && cut.filter(own -> own.marker().equals(marker.marker())).isEmpty();
      findings.add(answers ? marker.finding().asAnswer() : marker.finding());
    }
    cut.map(MarkerFindings::ofCut).ifPresent(findings::add);
    return findings;
  }

  private static Finding ofCut(MarkerCut cut) {
    return Finding.of(
        FindingKind.MARKER_CUT,
        "The types %s are the levels of %s, cut at %s, as %s."
            .formatted(
                String.join(" and ", cut.types()),
                cut.marker(),
                cut.cutoffs().stream()
                    .map(cutoff -> cut.given() ? Words.exact(cutoff) : Words.rounded(cutoff))
                    .collect(Collectors.joining(" and ")),
                cut.given() ? "the options ask" : "their histogram suggests"));
  }
}
