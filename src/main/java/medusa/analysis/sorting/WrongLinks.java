package medusa.analysis.sorting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.causes.CellFates;
import medusa.work.Indices;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * The test against chance, repeated after some links were made wrong on purpose.
 *
 * @param share of all links
 */
@Internal
public record WrongLinks(double share, Conclusion conclusion) {
  static final double[] SHARES = {0.01, 0.05};

  /**
   * The frames as a tracker would give them that mixes up cells which touch, each of which goes on
   * with the other's lineage and type. Where frames are left out between two, their mistakes are
   * made in the later one.
   *
   * @param founders by trajectory
   */
  static List<FrameGeometry> confused(
      List<FrameGeometry> frames, CellFates fates, int[] founders, double share, long seed) {
    Random random = new Random(seed);
    // For each trajectory that was seen, the one that it is taken for.
    int[] taken = new int[founders.length];
    Arrays.fill(taken, -1);
    List<FrameGeometry> confused = new ArrayList<>();
    double owed = 0;
    for (FrameGeometry frame : frames) {
      int[] cells = frame.cells();
      for (int cell : cells) {
        taken[cell] = taken[cell] >= 0 ? taken[cell] : inherited(cell, taken, fates);
      }
      int[] ends = frame.edgeEnds();
      if (!confused.isEmpty() && ends.length > 0) {
        // A swap makes two links wrong.
        owed +=
            share / 2 * cells.length * (frame.frame() - confused.get(confused.size() - 1).frame());
        for (; owed >= 0.5; owed--) {
          int end = random.nextInt(ends.length);
          int first = taken[cells[ends[end]]];
          taken[cells[ends[end]]] = taken[cells[ends[end ^ 1]]];
          taken[cells[ends[end ^ 1]]] = first;
        }
      }
      int[] seen = Indices.select(taken, cells);
      confused.add(
          new FrameGeometry(
              frame.frame(),
              frame.dimension(),
              seen,
              Indices.select(founders, seen),
              frame.balls(),
              frame.hidden(),
              ends,
              frame.shapes()));
    }
    return confused;
  }

  /** A mistake passes on to the daughters. */
  private static int inherited(int cell, int[] taken, CellFates fates) {
    int before = fates.predecessor(cell);
    while (before >= 0 && taken[before] < 0) {
      before = fates.predecessor(before);
    }
    return before < 0 || taken[before] == before ? cell : taken[before];
  }

  static Optional<Finding> finding(List<WrongLinks> trials, Verdict verdict) {
    if (trials.isEmpty()) {
      return Optional.empty();
    }
    int place = 0;
    while (place < trials.size() - 1 && trials.get(place).conclusion.verdict() == verdict) {
      place++;
    }
    WrongLinks told = trials.get(place);
    String outcome =
        told.conclusion.verdict() == verdict
            ? "stays the same"
            : "becomes \"" + told.conclusion.verdict().label() + "\"";

    String milder =
        told.conclusion.verdict() == verdict || place == 0
            ? ""
            : " With %s %%, it stays the same."
                .formatted(Words.rounded(100 * trials.get(place - 1).share));
    String sentence =
        "If the types are only carried along the tracks, and %s %% of the links are made wrong, the verdict %s (%s), and the index of all contacts ends at %s.%s"
            .formatted(
                Words.rounded(100 * told.share),
                outcome,
                VerdictFindings.p(told.conclusion.p()),
                VerdictFindings.hundredths(told.conclusion.endSegregation()),
                milder);
    return Optional.of(
        Finding.of(FindingKind.WRONG_LINKS, sentence)
            .with("wrong_percent", 100 * told.share)
            .with("p", told.conclusion.p())
            .with("end_index", told.conclusion.endSegregation()));
  }
}
