package medusa.analysis.features;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.TimeWords;
import medusa.kinetic.Trajectories;
import medusa.persistence.Homology;
import medusa.spacetime.Medusa;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.work.Words;

/** Says in plain sentences when the types wind around the box. */
final class PercolationFindings {
  /** Further types get no finding, and are only in the table. */
  private static final int MOST_TYPES = 4;

  private PercolationFindings() {}

  static List<Finding> of(Medusa medusa, List<Percolation> stretches, MovieTime time) {
    if (!medusa.lattice().isPeriodic()) {
      return List.of();
    }
    Map<String, List<Percolation>> byType =
        stretches.stream().collect(Collectors.groupingBy(Percolation::type));
    if (!byType.containsKey(Spot.ALL_TYPES)) {
      return List.of(
          Finding.of(
              FindingKind.NO_PERCOLATION,
              "Nothing percolates: no chain of touching cells winds around the box."));
    }
    Stream<String> types =
        medusa.types().stream()
            .sorted(Comparator.comparing(type -> !byType.containsKey(type)))
            .limit(MOST_TYPES);
    return Stream.concat(Stream.of(Spot.ALL_TYPES), types)
        .map(type -> finding(medusa.trajectories(), time, type, byType.get(type)))
        .toList();
  }

  private static Finding finding(
      Trajectories movie, MovieTime time, String type, List<Percolation> own) {
    String subject = type.equals(Spot.ALL_TYPES) ? "The tissue as a whole" : "Type " + type;
    if (own == null) {
      return Finding.of(FindingKind.NO_PERCOLATION, subject + " never percolates.");
    }
    Percolation widest = Collections.max(own, Comparator.comparingInt(Percolation::directions));
    boolean steady = own.stream().allMatch(one -> one.directions() == widest.directions());
    String winding =
        ", winding around the box in %s%s."
            .formatted(steady ? "" : "up to ", Words.count(widest.directions(), "direction"));
    return during(movie, time, own, when -> subject + " percolates " + when + winding)
        .with("directions", widest.directions());
  }

  /** The last argument makes the sentence from the words that tell when. */
  private static Finding during(
      Trajectories movie, MovieTime time, List<Percolation> own, UnaryOperator<String> sentence) {
    double first = movie.frameNumber(0);
    double last = movie.frameNumber(movie.frameCount() - 1);
    double start = own.get(0).start();
    double end = own.get(own.size() - 1).end();
    boolean broken =
        IntStream.range(1, own.size())
            .anyMatch(i -> own.get(i).start() - own.get(i - 1).end() > Homology.SHORTEST_BAR);
    if (start == first && end == last && !broken) {
      return Finding.of(FindingKind.PERCOLATION, sentence.apply("throughout"));
    }
    String span = TimeWords.life(time, start, end);
    double share = own.stream().mapToDouble(one -> one.end() - one.start()).sum() / (last - first);
    String when =
        broken
            ? "on and off %s, for %s %% of the movie".formatted(span, Math.round(100 * share))
            : span;
    return Finding.of(FindingKind.PERCOLATION, sentence.apply(when))
        .with("start", start)
        .with("end", end)
        .with("movie_percent", broken ? 100 * share : Double.NaN);
  }
}
