package medusa.analysis.features;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.kinetic.Trajectories;
import medusa.persistence.Homology;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.work.Words;

/** Says in plain sentences when the types wind around the box. */
final class PercolationFindings {
  /** More than these are left to the table. */
  private static final int MOST_TYPES = 4;

  private PercolationFindings() {}

  static List<String> of(Medusa medusa, List<Percolation> stretches) {
    if (!medusa.lattice().isPeriodic()) {
      return List.of();
    }
    Map<String, List<Percolation>> byType =
        stretches.stream().collect(Collectors.groupingBy(Percolation::type));
    if (!byType.containsKey(Spot.ALL_TYPES)) {
      return List.of("Nothing percolates: no chain of touching cells winds around the box.");
    }
    Stream<String> types =
        medusa.types().stream()
            .sorted(Comparator.comparing(type -> !byType.containsKey(type)))
            .limit(MOST_TYPES);
    return Stream.concat(Stream.of(Spot.ALL_TYPES), types)
        .map(type -> sentence(medusa.trajectories(), type, byType.get(type)))
        .toList();
  }

  private static String sentence(Trajectories movie, String type, List<Percolation> own) {
    String subject = type.equals(Spot.ALL_TYPES) ? "The tissue as a whole" : "Type " + type;
    if (own == null) {
      return subject + " never percolates.";
    }
    Percolation widest = Collections.max(own, Comparator.comparingInt(Percolation::directions));
    boolean steady = own.stream().allMatch(one -> one.directions() == widest.directions());
    return "%s percolates %s, winding around the box in %s%s."
        .formatted(
            subject,
            when(movie, own),
            steady ? "" : "up to ",
            Words.count(widest.directions(), "direction"));
  }

  private static String when(Trajectories movie, List<Percolation> own) {
    double first = movie.frameNumber(0);
    double last = movie.frameNumber(movie.frameCount() - 1);
    double start = own.get(0).start();
    double end = own.get(own.size() - 1).end();
    boolean broken =
        IntStream.range(1, own.size())
            .anyMatch(i -> own.get(i).start() - own.get(i - 1).end() > Homology.SHORTEST_BAR);
    if (start == first && end == last && !broken) {
      return "throughout";
    }
    String span = String.format(Locale.ROOT, "from time %.2f to %.2f", start, end);
    double share = own.stream().mapToDouble(one -> one.end() - one.start()).sum() / (last - first);
    return broken
        ? "on and off %s, for %s %% of the movie".formatted(span, Math.round(100 * share))
        : span;
  }
}
