package medusa.analysis.sorting;

import static medusa.analysis.sorting.VerdictFindings.hundredths;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.selection.SelectedCells;
import medusa.analysis.sorting.MarkerCorrelation.InFrame;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.work.Progress;
import medusa.work.Quantile;
import medusa.work.Workers;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Tests a marker as it is: the rank correlation between neighbors of different lineages, against
 * shuffles over the lineages.
 */
final class MarkerShuffling {
  /**
   * The ranks of a frame run up to this, so that a shuffle can carry them to a frame of another
   * size.
   */
  private static final int TOP_RANK = 10_000;

  private static final int FEWEST_LINEAGES = 5;

  /** From this rank correlation with depth on, the imaging may be the cause. */
  private static final double FOLLOWS_DEPTH = 0.3;

  private final String marker;
  private final List<FrameGeometry> frames;
  private final MovieTime time;
  private final List<int[]> ranks;
  private final List<ContactGraph> graphs;
  private final TypedLineages lineages;

  /** One for each marker, on the frames and with the seeds of the types' shuffles. */
  static List<MarkerCorrelation> ofAll(
      SelectedCells selected, Shuffling shuffling, int threads, Progress progress) {
    return selected.tracks().markers().stream()
        .map(
            marker ->
                new MarkerShuffling(marker, selected, shuffling.startToEnd())
                    .run(shuffling.seeds(), threads, progress))
        .toList();
  }

  private MarkerShuffling(String marker, SelectedCells selected, List<FrameGeometry> frames) {
    this.marker = marker;
    this.frames = frames;
    time = selected.tracks().time();
    Map<Integer, Map<String, Double>> levels = new HashMap<>();
    frames.forEach(frame -> levels.put(frame.balls().frame(), new HashMap<>()));
    for (Track track : selected.tracks().list()) {
      double[] own = selected.tracks().levels(track, marker);
      for (int i = 0; i < own.length; i++) {
        Spot spot = track.spots().get(i);
        if (levels.containsKey(spot.frame())
            && !(selected.someTypesOnly() && spot.type().isEmpty())) {
          levels.get(spot.frame()).put(track.name(), own[i]);
        }
      }
    }
    ranks =
        frames.stream()
            .map(FrameGeometry::balls)
            .map(
                balls ->
                    ranked(
                        balls.particles().stream()
                            .mapToDouble(
                                name -> levels.get(balls.frame()).getOrDefault(name, Double.NaN))
                            .toArray()))
            .toList();
    graphs =
        IntStream.range(0, frames.size())
            .mapToObj(
                i ->
                    ContactGraph.betweenLineages(
                        frames.get(i).edgeEnds(), ranks.get(i), frames.get(i).lineages()))
            .toList();
    lineages = new TypedLineages(frames, ranks);
  }

  /** With -1 for a cell that has no level. */
  private static int[] ranked(double[] levels) {
    int[] known =
        IntStream.range(0, levels.length).filter(cell -> !Double.isNaN(levels[cell])).toArray();
    int[] ranks = new int[levels.length];
    Arrays.fill(ranks, -1);
    if (known.length > 0) {
      double[] order =
          new NaturalRanking()
              .rank(IntStream.of(known).mapToDouble(cell -> levels[cell]).toArray());
      IntStream.range(0, known.length)
          .forEach(i -> ranks[known[i]] = (int) (TOP_RANK * (order[i] - 0.5) / known.length));
    }
    return ranks;
  }

  private MarkerCorrelation run(long[] seeds, int threads, Progress progress) {
    double[] observed = correlations(lineages.themselves());
    boolean testable =
        seeds.length >= Shuffling.FEWEST_SHUFFLES
            && lineages.count() >= FEWEST_LINEAGES
            && !Double.isNaN(observed[observed.length - 1]);
    List<double[]> chance =
        Workers.map(
            testable ? seeds.length : 0,
            threads,
            progress,
            (i, own) -> correlations(lineages.donors(seeds[i])));
    List<InFrame> rows =
        IntStream.range(0, frames.size()).mapToObj(i -> inFrame(i, observed[i], chance)).toList();
    if (!testable) {
      String reason =
          seeds.length < Shuffling.FEWEST_SHUFFLES
              ? "there are too few shuffles"
              : "too few unrelated cells that touch differ in it";
      return new MarkerCorrelation(
          marker,
          Double.NaN,
          rows,
          Finding.of(
              FindingKind.MARKER_CORRELATION,
              "The marker %s was not tested, because %s.".formatted(marker, reason)));
    }
    List<double[]> all =
        Stream.concat(Stream.of(observed), chance.stream())
            .map(own -> Arrays.stream(own).map(value -> Double.isNaN(value) ? 0 : value).toArray())
            .toList();
    ShuffleRanking ranking =
        new ShuffleRanking(
            all.stream().mapToDouble(own -> own[0]).toArray(),
            all.stream().mapToDouble(StatUtils::mean).toArray(),
            all.stream().mapToDouble(own -> own[own.length - 1]).toArray(),
            List.of());
    return new MarkerCorrelation(marker, ranking.p(), rows, finding(ranking, rows));
  }

  private double[] correlations(int[] donors) {
    return IntStream.range(0, frames.size())
        .mapToDouble(i -> graphs.get(i).correlation(lineages.types(i, donors)))
        .toArray();
  }

  private InFrame inFrame(int frame, double observed, List<double[]> chance) {
    double[] values =
        chance.stream()
            .mapToDouble(own -> own[frame])
            .filter(value -> !Double.isNaN(value))
            .toArray();
    return new InFrame(
        frames.get(frame).balls().frame(),
        observed,
        values.length == 0 ? Double.NaN : Quantile.lower(values, 0.025),
        values.length == 0 ? Double.NaN : Quantile.upper(values, 0.975));
  }

  private Finding finding(ShuffleRanking ranking, List<InFrame> rows) {
    InFrame start = rows.get(0);
    InFrame end = rows.get(rows.size() - 1);
    Verdict verdict = ranking.verdict(rows.size() == 1);
    String claim =
        switch (verdict) {
          case NO_EVIDENCE -> "There is no evidence that neighbors are alike in %s";
          case OVERMIXED -> "Neighbors differ more in %s than by chance";
          case SORTING -> "Neighbors become alike in %s";
          case MIXING -> "Neighbors are alike in %s at the start, and less so later";
          default -> "Neighbors are alike in %s";
        };
    String values =
        rows.size() == 1
            ? hundredths(end.observed())
            : "%s %s and %s %s"
                .formatted(
                    hundredths(start.observed()),
                    time.when(start.frame()),
                    hundredths(end.observed()),
                    time.when(end.frame()));
    boolean alike = verdict != Verdict.NO_EVIDENCE && verdict != Verdict.OVERMIXED;
    String doubt =
        alike && followsDepth()
            ? ", but its level also changes with z, as it does where imaging fades with depth"
            : "";
    return Finding.of(
            FindingKind.MARKER_CORRELATION,
            "%s: their rank correlation is %s (%s)%s."
                .formatted(claim.formatted(marker), values, VerdictFindings.p(ranking.p()), doubt))
        .with("end_correlation", end.observed())
        .with("p", ranking.p());
  }

  private boolean followsDepth() {
    int[] own = ranks.get(ranks.size() - 1);
    double[] centers = frames.get(frames.size() - 1).centers();
    int[] known = IntStream.range(0, own.length).filter(cell -> own[cell] >= 0).toArray();
    double correlation =
        new SpearmansCorrelation()
            .correlation(
                IntStream.of(known).mapToDouble(cell -> own[cell]).toArray(),
                IntStream.of(known).mapToDouble(cell -> centers[3 * cell + 2]).toArray());
    return Math.abs(correlation) >= Math.max(FOLLOWS_DEPTH, 2 / Math.sqrt(known.length));
  }
}
