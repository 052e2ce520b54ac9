package medusa.analysis.sorting;

import static medusa.work.Words.count;
import static medusa.work.Words.rounded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import medusa.analysis.CheckedClaim;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.features.Percolation;
import medusa.analysis.selection.SelectedCells;
import medusa.analysis.sorting.TestAtRadius.RadiusOutcome;
import medusa.analysis.tissue.CellModel;
import medusa.tracks.MovieTime;

/** Says in plain sentences whether the cells sort, how fast, and which type is around which. */
final class VerdictFindings {
  static final int MOST_NAMED = 3;
  private static final int FEWEST_CELLS_TOLD = 5;
  private static final double LEAST_DEPTH_TOLD = 0.2;
  private static final double WIDE_BAND = 0.08;
  private static final double LEAST_BIAS_TOLD = 0.01;

  /** The offset of the centroids from which two types lie side by side. Halves have 0.97. */
  private static final double SIDE_BY_SIDE = 0.7;

  /** Well below 1, since the gaps between cells count as uncovered. */
  private static final double FULL_COVERAGE = 0.6;

  /** Below this index, segregation is called slight. */
  private static final double SLIGHT = 0.15;

  /** Above this share, the lineages that begin late are told of. */
  private static final double MANY_LATE = 0.25;

  private static final Measure TESTED = Measure.SEGREGATION_BETWEEN_LINEAGES;

  private final Shuffling.Result shuffled;
  private final RadiusOutcome outcome;
  private final Conclusion conclusion;
  // The rows of all cells, from the start to the end.
  private final List<TimelineRow> startToEnd;
  // Whether the cells wind around a periodic box in the end frame.
  private final boolean windsAroundBox;
  private final Optional<String> noOutside;
  private final boolean leavesRoom;
  private final MainCause cause;
  private final MovieTime time;
  private final boolean onLabels;
  private final String exposure;
  private final TimelineRow start;
  private final TimelineRow end;
  private final List<TimelineRow> typesAtEnd;
  // As in " in frame 40", or empty if there is only one.
  private final String when;

  VerdictFindings(
      Shuffling.Result shuffled,
      List<TimelineRow> startToEnd,
      List<TimelineRow> rows,
      List<Percolation> percolation,
      CellModel model,
      SelectedCells selected,
      MainCause cause) {
    this.cause = cause;
    time = model.tracks().time();
    leavesRoom = selected.leavesRoom();
    exposure = model.isLayerInSpace() ? "of the layer's free edge" : "free surface";
    this.shuffled = shuffled;
    this.startToEnd = startToEnd;
    outcome = shuffled.outcomes().get(0);
    conclusion = outcome.conclusion();
    start = startToEnd.get(0);
    end = startToEnd.get(startToEnd.size() - 1);
    noOutside = Outside.missing(model, selected, end.frame());
    onLabels = model.isTestedOnLabels();
    windsAroundBox =
        percolation.stream()
            .anyMatch(one -> one.start() <= end.frame() && end.frame() <= one.end());
    typesAtEnd = rows.stream().filter(row -> row.frame() == end.frame() && row != end).toList();
    when = start == end ? "" : " " + time.when(end.frame());
  }

  /** The verdict, and then what adds to it. */
  List<Finding> findings() {
    boolean tested = conclusion.verdict() != Verdict.NOT_TESTED;
    List<Finding> findings =
        new ArrayList<>(List.of((tested ? verdict() : withDepths(untested(), when)).asAnswer()));
    findings.addAll(
        cause.findings(hasRelatives(), conclusion.startSegregation(), conclusion.endSegregation()));
    if (tested) {
      findings.addAll(layering());
      shuffled.effect().finding(when).ifPresent(findings::add);
      halfway().ifPresent(findings::add);
    }
    if (conclusion.verdict() == Verdict.NO_EVIDENCE) {
      sensitivity().ifPresent(findings::add);
    }
    return findings;
  }

  /**
   * In a tissue that is mixed at random, the commoner type surrounds some of the other by chance.
   */
  Finding qualified(Finding feature) {
    if (leavesRoom && feature.kind() == FindingKind.LUMEN) {
      return feature.followedBy("Cells that the selection leaves out may fill it.");
    }
    boolean mixed =
        outcome.buried().isEmpty()
            && (conclusion.verdict() == Verdict.NO_EVIDENCE
                || conclusion.verdict() == Verdict.OVERMIXED);
    return mixed && feature.kind() == FindingKind.SHELL
        ? feature.followedBy("Chance alone makes such pockets in a mixed tissue.")
        : feature;
  }

  /** What a reader should know before trusting the verdict, and the claims of the features. */
  List<Finding> caveats(List<CheckedClaim> ofFeatures) {
    List<Finding> caveats = new ArrayList<>();
    OtherRadii.doubt(shuffled.outcomes()).ifPresent(caveats::add);
    OtherRadii.finding(shuffled, ofFeatures, onLabels).ifPresent(caveats::add);
    if (conclusion.verdict() == Verdict.NOT_TESTED) {
      return caveats;
    }
    if (shuffled.mixingByPacking() >= LEAST_BIAS_TOLD
        && (conclusion.verdict() == Verdict.NO_EVIDENCE
            || conclusion.verdict() == Verdict.OVERMIXED)) {
      caveats.add(
          Finding.of(
                  FindingKind.UNEQUAL_SIZES,
                  "The types differ in their spacing. Packing unequal cells can lower the index by up to %s, and the test allows for that."
                      .formatted(hundredths(shuffled.mixingByPacking())))
              .with("index", shuffled.mixingByPacking()));
    }
    if (hasRelatives()) {
      String sentence =
          "The test leaves out contacts within a lineage, since sisters stay together without any sorting. With them, the index %s."
              .formatted(values(Measure.SEGREGATION_INDEX));
      caveats.add(
          withValues(Finding.of(FindingKind.RELATIVES, sentence), Measure.SEGREGATION_INDEX));
    }
    int lineages = shuffled.chance().lineages();
    if (conclusion.p() <= Conclusion.LEVEL && shuffled.late() > MANY_LATE * lineages) {
      String sentence =
          "Of the %s, %d begin during the movie. The test takes them for unrelated. If they are daughters or pieces of broken tracks, its p-value is too small."
              .formatted(count(lineages, "lineage"), shuffled.late());
      caveats.add(
          Finding.of(FindingKind.LATE_LINEAGES, sentence)
              .with("lineages", lineages)
              .with("late", shuffled.late()));
    }
    return caveats;
  }

  private Finding untested() {
    Finding reason =
        Finding.of(
            FindingKind.VERDICT, "Sorting was not tested, because " + shuffled.obstacle() + ".");
    if (Double.isNaN(conclusion.startSegregation()) && Double.isNaN(conclusion.endSegregation())) {
      return reason;
    }
    return withValues(reason, Measure.SEGREGATION_INDEX)
        .followedBy(
            "The segregation index %s, where 0 is a random mix and 1 is no contact between types.%s"
                .formatted(
                    values(Measure.SEGREGATION_INDEX),
                    hasRelatives()
                        ? " Sisters that stay together raise it without any sorting."
                        : ""));
  }

  private boolean hasRelatives() {
    return startToEnd.stream()
        .anyMatch(
            row -> Double.compare(row.value(TESTED), row.value(Measure.SEGREGATION_INDEX)) != 0);
  }

  private Finding verdict() {
    ShuffleResult chance = shuffled.chance();
    boolean significant = conclusion.p() <= Conclusion.LEVEL;
    String sentence =
        "%s The segregation index%s %s, where 0 is a random mix and 1 is no contact between types. %s (%s, from %s of the types over %s)."
            .formatted(
                statement(),
                hasRelatives() ? " between lineages" : "",
                values(TESTED),
                significant ? "Chance does not explain this" : "Chance can explain this",
                p(conclusion.p()),
                count(chance.shuffles(), "shuffle"),
                count(chance.lineages(), start == end && !hasRelatives() ? "cell" : "lineage"));
    return withValues(Finding.of(FindingKind.VERDICT, sentence), TESTED)
        .with("p", conclusion.p())
        .with("shuffles", chance.shuffles())
        .with("lineages", chance.lineages());
  }

  private String statement() {
    // A small core has a low index, however well it is sorted.
    boolean slight =
        Math.max(start.value(TESTED), end.value(TESTED)) < SLIGHT
            && conclusion.engulfments().isEmpty();
    String degree = slight ? "slightly " : "";
    return switch (conclusion.verdict()) {
      case SORTING ->
          cause.isPassive()
              ? "The types become " + degree + "segregated." + cause.sentence()
              : "The cells are sorting"
                  + (slight ? ", but only slightly." : ".")
                  + cause.sentence();
      case SORTED_ALREADY ->
          "The types are " + degree + "segregated from the start, and there is no clear change.";
      case SEGREGATED -> "The types are " + degree + "segregated" + duration();
      case MIXING ->
          "The types are "
              + degree
              + "segregated at the start, and mix from there on."
              + cause.sentence();
      case OVERMIXED ->
          "The types are more finely mixed than at random"
              + (start == end ? "." : ", for some or all of the movie.");
      default ->
          (conclusion.engulfments().isEmpty()
                  ? "There is no evidence"
                  : "The contacts alone give no evidence")
              + (start == end ? " that the types are segregated." : " of sorting.");
    };
  }

  private String duration() {
    if (start == end) {
      return ". One frame cannot tell whether they sorted, or divided in place.";
    }
    if (outcome.endsSegregated()) {
      return " at the end, but the change since the start is too small to call it sorting.";
    }
    return outcome.startsSegregated()
        ? " at the start. At the end this is no longer clear, but neither is a change."
        : " over the movie as a whole, though not clearly at its start or its end.";
  }

  /** The frame in which sorting cells have made half of their change. */
  private Optional<Finding> halfway() {
    if (conclusion.verdict() != Verdict.SORTING || startToEnd.size() < 3) {
      return Optional.empty();
    }
    double half = (start.value(TESTED) + end.value(TESTED)) / 2;
    return startToEnd.stream()
        .filter(row -> row.value(TESTED) >= half)
        .findFirst()
        .map(
            row ->
                Finding.of(
                        FindingKind.HALFWAY,
                        "The index has made half of its rise %s.".formatted(time.when(row.frame())))
                    .with("frame", row.frame()));
  }

  /** As in "is 0.02 in frame 0 and 0.71 in frame 40". */
  private String values(Measure measure) {
    return start == end
        ? "is " + hundredths(end.value(measure))
        : "is %s %s and %s %s"
            .formatted(
                hundredths(start.value(measure)),
                time.when(start.frame()),
                hundredths(end.value(measure)),
                time.when(end.frame()));
  }

  /** Adds the numbers that {@link #values} states. */
  private Finding withValues(Finding finding, Measure measure) {
    return start == end
        ? finding.with("end_index", end.value(measure))
        : finding
            .with("start_index", start.value(measure))
            .with("start_frame", start.frame())
            .with("end_index", end.value(measure))
            .with("end_frame", end.frame());
  }

  private List<Finding> layering() {
    List<Finding> findings = new ArrayList<>();
    conclusion.engulfments().stream()
        .limit(MOST_NAMED)
        .map(this::engulfment)
        .forEach(findings::add);
    outcome.buried().stream()
        .filter(type -> type.outer().isEmpty())
        .limit(MOST_NAMED)
        .map(this::innerType)
        .forEach(findings::add);
    if (!findings.isEmpty()) {
      findings.set(0, findings.get(0).asAnswer());
    } else if (outcome.endsSegregated()) {
      findings.add(noEngulfment());
    }
    return findings;
  }

  private Finding engulfment(Engulfment pair) {
    String sentence =
        "Type %s %s type %s%s: it covers %d %% of that type's boundary, and leaves it less %s than chance would (%s)."
            .formatted(
                pair.outer(),
                pair.coverage() < FULL_COVERAGE ? "partly engulfs" : "engulfs",
                pair.inner(),
                when,
                Math.round(100 * pair.coverage()),
                exposure,
                p(pair.p()));
    return Finding.of(FindingKind.ENGULFMENT, sentence)
        .with("coverage_percent", 100 * pair.coverage())
        .with("p", pair.p());
  }

  private Finding innerType(Engulfment type) {
    int bound = (int) Math.ceil(100 * type.coverage());
    String sentence =
        "Type %s lies inside%s, with less %s than chance would give it (%s), but no type engulfs it: none covers more than %d %% of its boundary."
            .formatted(type.inner(), when, exposure, p(type.p()), bound);
    return Finding.of(FindingKind.INNER_TYPE, sentence)
        .with("p", type.p())
        .with("most_coverage_percent", bound);
  }

  private Finding noEngulfment() {
    Optional<String> reason =
        windsAroundBox
            ? Optional.of("a tissue that winds around the box has no middle")
            : noOutside;
    if (reason.isPresent()) {
      return Finding.of(
          FindingKind.ENGULFMENT_UNTESTED,
          "Engulfment is not tested, since "
              + reason.get()
              + ". The enclosed cells tell which type surrounds which.");
    }
    String sentence = "There is no evidence that one type engulfs another" + when + ".";
    return withDepths(Finding.of(FindingKind.NO_ENGULFMENT, sentence), "");
  }

  /** Adds the innermost and the outermost type, if they differ enough to tell of. */
  private Finding withDepths(Finding finding, String when) {
    List<TimelineRow> outward =
        typesAtEnd.stream()
            .filter(row -> row.cells() >= FEWEST_CELLS_TOLD)
            .sorted(Comparator.comparingDouble(row -> row.value(Measure.RADIAL_POSITION)))
            .toList();
    if (outward.size() < 2) {
      return finding;
    }
    TimelineRow inner = outward.get(0);
    TimelineRow outer = outward.get(outward.size() - 1);
    double near = inner.value(Measure.RADIAL_POSITION);
    double far = outer.value(Measure.RADIAL_POSITION);
    // Of two halves, that of the smaller cells holds the centroid, but is not inside.
    boolean halves =
        outward.size() == 2
            && inner.cells() > outer.cells()
            && inner.value(Measure.CENTROID_OFFSET) > SIDE_BY_SIDE;
    return far - near >= LEAST_DEPTH_TOLD && !halves
        ? finding
            .with("nearest_position", near)
            .with("farthest_position", far)
            .followedBy(
                "Of the types with %d cells or more%s, %s lies nearest to the center and %s farthest from it (at %s and %s times the mean distance)."
                    .formatted(
                        FEWEST_CELLS_TOLD,
                        when,
                        inner.type(),
                        outer.type(),
                        hundredths(near),
                        hundredths(far)))
        : finding;
  }

  /** No evidence is no proof of a random mix, least of all among few cells. */
  private Optional<Finding> sensitivity() {
    return shuffled.chance().bands().stream()
        .filter(band -> band.frame() == end.frame() && band.measure() == TESTED)
        .filter(band -> band.type().equals(SortingResult.ALL) && band.high() >= WIDE_BAND)
        .findFirst()
        .map(this::sensitivity);
  }

  private Finding sensitivity(ChanceBand band) {
    int units = hasRelatives() ? shuffled.chance().lineages() : end.cells();
    String sentence =
        "With only %s%s, chance alone gives an index from %s to %s, so weak segregation would go unnoticed."
            .formatted(
                count(units, hasRelatives() ? "lineage" : "cell"),
                when,
                hundredths(band.low()),
                hundredths(band.high()));
    return Finding.of(FindingKind.SENSITIVITY, sentence)
        .with(hasRelatives() ? "lineages" : "cells", units)
        .with("low", band.low())
        .with("high", band.high());
  }

  static String p(double p) {
    // With more digits where rounding would give 0, or hide on which side of the level it is.
    String text = String.format(Locale.ROOT, p < 0.0995 ? "%.3f" : "%.2f", p);
    return "p = " + (p < 0.001 || text.equals("0.050") ? rounded(p) : text);
  }

  static String hundredths(double value) {
    if (Double.isNaN(value)) {
      return "undefined";
    }
    return String.format(Locale.ROOT, "%.2f", Math.round(100 * value) / 100.0);
  }
}
