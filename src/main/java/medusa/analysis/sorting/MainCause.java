package medusa.analysis.sorting;

import static medusa.analysis.sorting.VerdictFindings.hundredths;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.causes.Cause;
import medusa.analysis.causes.CauseAccounts;
import medusa.analysis.causes.CauseShares.Totals;

/** Names what changed the segregation index most, if it changed clearly. */
final class MainCause {
  /** Without a verdict of change, the index of all contacts must change by this much. */
  private static final double LEAST_CHANGE = 0.05;

  /**
   * And by more than its error. This is a second look at the movie, and so is held to a stricter
   * level.
   */
  private static final double LEVEL = 0.02;

  /** Another cause is named beside the main one if it does this share of what that does. */
  private static final double RIVAL = 0.5;

  /** Of all contacts. */
  private final Totals ofAll;

  /** Of the index whose change is clear, if any. */
  private final Optional<Totals> clear;

  private final boolean inVerdict;

  /** The errors are those of the index of all contacts, and are asked for only if they decide. */
  MainCause(
      CauseAccounts accounts,
      TestedFrames frames,
      Verdict verdict,
      Supplier<IndexJackknife> errors) {
    ofAll = accounts.shares().between(frames.start(), frames.end());
    Totals tested = accounts.sharesBetweenLineages().between(frames.start(), frames.end());
    inVerdict =
        verdict == Verdict.SORTING && tested.change() > 0
            || verdict == Verdict.MIXING && tested.change() < 0;
    double change = Math.abs(ofAll.change());
    clear =
        inVerdict
            ? Optional.of(tested)
            : Optional.of(ofAll)
                .filter(
                    totals ->
                        change >= LEAST_CHANGE && change > errors.get().marginOfChange(LEVEL));
  }

  Optional<Cause> cause() {
    return clear.map(totals -> totals.ranked().get(0));
  }

  /** Whether the verdict's change is mainly not the cells' own movement. */
  boolean isPassive() {
    return inVerdict && cause().orElseThrow() != Cause.MOVEMENT;
  }

  /** As in " The main cause is movement.", for the verdict. It may be empty. */
  String sentence() {
    return inVerdict ? " The " + naming(clear.orElseThrow()) + "." : "";
  }

  private static String naming(Totals totals) {
    List<Cause> ranked = totals.ranked();
    Cause main = ranked.get(0);
    String clause = "%scause is %s".formatted(ranked.size() > 1 ? "main " : "", main.words());
    if (ranked.size() > 1 && totals.of(ranked.get(1)) / totals.of(main) >= RIVAL) {
      return clause + ", followed by " + ranked.get(1).label();
    }
    return main == Cause.MOVEMENT ? clause : clause + ", not movement";
  }

  /** The change that the verdict does not tell, as part of the answer, and the accounts. */
  List<Finding> findings(boolean hasRelatives, double start, double end) {
    List<Finding> findings = new ArrayList<>();
    String index =
        hasRelatives ? "index of all contacts, those of relatives included," : "segregation index";
    if (!inVerdict && clear.isPresent()) {
      String sentence =
          "The %s %s from %s to %s, and the %s."
              .formatted(
                  index,
                  ofAll.change() > 0 ? "rises" : "falls",
                  hundredths(start),
                  hundredths(end),
                  naming(ofAll));
      findings.add(
          Finding.of(FindingKind.MAIN_CAUSE, sentence)
              .with("start_index", start)
              .with("end_index", end)
              .asAnswer());
    }
    List<Cause> acting = ofAll.ranked();
    if (acting.stream().anyMatch(cause -> cause != Cause.MOVEMENT)) {
      Finding accounts =
          Finding.of(
              FindingKind.CAUSES,
              "The %s changes by %s: %s."
                  .formatted(
                      index,
                      signed(ofAll.change()),
                      acting.stream()
                          .map(cause -> signed(ofAll.of(cause)) + " by " + cause.label())
                          .collect(Collectors.joining(", "))));
      for (Cause cause : acting) {
        accounts = accounts.with(cause.column(), ofAll.of(cause));
      }
      findings.add(accounts);
    }
    return findings;
  }

  private static String signed(double value) {
    return (Math.round(100 * value) > 0 ? "+" : "") + hundredths(value);
  }
}
