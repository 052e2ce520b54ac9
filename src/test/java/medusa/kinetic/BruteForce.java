package medusa.kinetic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.exact.Circumsphere;
import medusa.exact.Points;
import medusa.exact.Rationals;
import medusa.tracks.Tracks;

/**
 * The alpha complex of the shifted centers, built afresh by its definition and with no
 * triangulation: each set of cells whose smallest sphere is short and empty, and its subsets.
 */
public final class BruteForce {
  private final int dimension;
  private final List<String> names = new ArrayList<>();
  private final List<BigInteger[]> places = new ArrayList<>();
  private final BigInteger diameter;
  private final Set<Set<String>> simplices = new HashSet<>();

  /** At a time whose share of its frame interval is a multiple of 1 / {@link Rationals#TICKS}. */
  public static Set<Set<String>> alphaComplex(Tracks tracks, Radius radius, double time) {
    BruteForce search = new BruteForce(new ShiftedMovie(new Trajectories(tracks), radius), time);
    search.extend(List.of(), IntStream.range(0, search.places.size()).boxed().toList());
    return search.simplices;
  }

  private BruteForce(ShiftedMovie movie, double time) {
    Trajectories trajectories = movie.trajectories();
    int frame = trajectories.frameAt(time);
    int tick = (int) Math.round(trajectories.shareAfter(frame, time) * Rationals.TICKS);
    int next = tick == 0 ? frame : frame + 1;
    int[] cells =
        Arrays.stream(trajectories.at(frame))
            .filter(c -> trajectories.get(c).lastFrame() >= next)
            .filter(c -> !trajectories.get(c).borrowsSpotAt(next))
            .toArray();
    dimension = movie.dimension();
    Points start = movie.points(cells, frame);
    Points end = movie.points(cells, next);
    for (int i = 0; i < cells.length; i++) {
      names.add(trajectories.get(cells[i]).track());
      places.add(Rationals.place(start, end, dimension + 1 + i, tick));
    }
    diameter = Rationals.length(movie.diameter(frame), movie.diameter(next), tick);
  }

  /** Only cells within a diameter of all chosen ones can join them, or lie in their sphere. */
  private void extend(List<Integer> chosen, List<Integer> near) {
    for (int cell : near) {
      if (!chosen.isEmpty() && cell <= chosen.get(chosen.size() - 1)) {
        continue;
      }
      List<Integer> simplex = new ArrayList<>(chosen);
      simplex.add(cell);
      Circumsphere sphere = new Circumsphere(simplex.stream().map(places::get).toList());
      if (sphere.isWithin(diameter)) {
        List<Integer> stillNear = near.stream().filter(other -> touch(cell, other)).toList();
        if (stillNear.stream().noneMatch(other -> sphere.holds(places.get(other)))) {
          addWithFaces(simplex);
        }
        if (simplex.size() <= dimension) {
          extend(simplex, stillNear);
        }
      }
    }
  }

  private boolean touch(int a, int b) {
    return Rationals.dot(places.get(a), places.get(b), places.get(b)).compareTo(diameter.pow(2))
        <= 0;
  }

  private void addWithFaces(List<Integer> simplex) {
    for (int mask = 1; mask < 1 << simplex.size(); mask++) {
      int face = mask;
      simplices.add(
          IntStream.range(0, simplex.size())
              .filter(i -> (face >> i & 1) != 0)
              .mapToObj(i -> names.get(simplex.get(i)))
              .collect(Collectors.toSet()));
    }
  }
}
