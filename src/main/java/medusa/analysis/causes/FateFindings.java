package medusa.analysis.causes;

import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.tracks.MovieTime;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * Says how often cells divide, die and change their type, and whether misplaced ones do so more.
 */
@Internal
public final class FateFindings {
  private static final int MOST_TYPES_TOLD = 3;

  /** Each of the two tests is held to half of 0.05. */
  private static final double LEVEL = 0.025;

  private final FateRow all;
  private final List<FateRow> types;
  private final MovieTime time;
  private final String opening;

  private FateFindings(List<FateRow> rows, MovieTime time, String opening) {
    this.opening = opening;
    this.time = time;
    all = rows.get(0);
    types = rows.stream().skip(1).filter(row -> row.cellFrames() > 0).toList();
  }

  /**
   * Takes the rows of {@link CauseAccounts#fates}, and the number of the frame up to which they
   * count.
   */
  public static List<Finding> of(List<FateRow> rows, Tracks tracks, int end) {
    int[] frames = tracks.frames();
    String opening =
        end == frames[frames.length - 1] ? "In all" : "Up to " + tracks.time().moment(end);
    return new FateFindings(rows, tracks.time(), opening).findings();
  }

  private List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    rate(FateRow::divisions, "cell divides", "cells divide", "").ifPresent(findings::add);
    rate(FateRow::deaths, "cell dies or is lost", "cells die or are lost", " by the tracker")
        .map(finding -> withPlace(finding, all.dying()))
        .ifPresent(findings::add);
    rate(FateRow::switches, "cell changes its type", "cells change their type", "")
        .map(finding -> withPlace(finding, all.switching()))
        .ifPresent(findings::add);
    List<String> others = new ArrayList<>();
    if (all.departures() > 0) {
      others.add(count(all.departures(), "track ends", "tracks end") + " at the edge of the view");
    }
    if (all.breaks() > 0) {
      others.add(count(all.breaks(), "track ends", "tracks end") + " where another begins");
    }
    if (!others.isEmpty()) {
      findings.add(
          Finding.of(
                  FindingKind.FATES,
                  "Not counted as deaths: %s.".formatted(String.join(", and ", others)))
              .with("departures", all.departures() > 0 ? all.departures() : Double.NaN)
              .with("breaks", all.breaks() > 0 ? all.breaks() : Double.NaN));
    }
    return findings;
  }

  private Optional<Finding> rate(
      ToLongFunction<FateRow> events, String one, String many, String more) {
    long count = events.applyAsLong(all);
    if (count == 0) {
      return Optional.empty();
    }
    Function<FateRow, String> rate =
        row -> Words.rounded(time.rate(row.rate(events.applyAsLong(row))));
    String byType =
        types.size() < 2 || types.size() > MOST_TYPES_TOLD
            ? ""
            : types.stream()
                .map(row -> rate.apply(row) + " in type " + row.type())
                .collect(Collectors.joining(", ", " (", ")"));
    String sentence =
        "%s, %s%s, which is %s per cell and %s%s."
            .formatted(
                opening, count(count, one, many), more, rate.apply(all), time.singular(), byType);
    return Optional.of(
        Finding.of(FindingKind.FATES, sentence)
            .with("cells", count)
            .with("rate", time.rate(all.rate(count))));
  }

  private static Finding withPlace(Finding finding, Misplacement place) {
    if (Double.isNaN(place.p())) {
      return finding;
    }
    String claim =
        place.p() > LEVEL
            ? "There is no evidence that misplaced cells do so more often"
            : "Misplaced cells do so %s often than chance has it"
                .formatted(place.unlike() > place.expected() ? "more" : "less");
    return finding
        .followedBy(
            "%s: %d %% of these cells' neighbors were of another type, against %d %% for all cells of their type and time (%s)."
                .formatted(
                    claim,
                    Math.round(100 * place.unlike()),
                    Math.round(100 * place.expected()),
                    place.p() < 0.001 ? "p < 0.001" : "p = " + Words.rounded(place.p())))
        .with("unlike_percent", 100 * place.unlike())
        .with("expected_percent", 100 * place.expected());
  }
}
