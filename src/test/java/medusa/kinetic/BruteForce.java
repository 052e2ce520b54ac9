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
import medusa.space.PeriodicOffsets;
import medusa.tracks.Tracks;

/**
 * The alpha complex of the shifted centers, built afresh by its definition and with no
 * triangulation: each set of cells whose smallest sphere is short and empty, and its subsets.
 */
public final class BruteForce {
  private final int dimension;
  private final List<String> names = new ArrayList<>();
  private final List<BigInteger[]> places = new ArrayList<>();
  private final Points start;
  private final Points end;
  private final int tick;
  private final int first;
  private final BigInteger diameter;
  private final Set<Set<String>> simplices = new HashSet<>();

  /** At a time whose share of its frame interval is a multiple of 1 / {@link Rationals#TICKS}. */
  public static Set<Set<String>> alphaComplex(Tracks tracks, Radius radius, double time) {
    BruteForce search =
        new BruteForce(
            new PerturbedMovie(new Trajectories(tracks, radius.isWeighted()), radius), time);
    search.extend(List.of(), IntStream.range(0, search.places.size()).boxed().toList());
    return search.simplices;
  }

  private BruteForce(PerturbedMovie movie, double time) {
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
    LinearMotion motion = movie.motion(cells, next, 0, 1);
    start = tick == 0 ? movie.points(cells, frame, 0) : motion.start();
    end = tick == 0 ? start : motion.end();
    this.tick = tick;
    first = start.count() - cells.length;
    for (int i = 0; i < cells.length; i++) {
      names.add(trajectories.get(cells[i]).track());
      places.add(Rationals.place(start, end, first + i, tick));
    }
    diameter = Rationals.length(movie.diameter(frame), movie.diameter(next), tick);
  }

  /** Only cells whose balls meet all chosen ones can join them, or lie in their sphere. */
  private void extend(List<Integer> chosen, List<Integer> near) {
    for (int cell : near) {
      if (!chosen.isEmpty() && cell <= chosen.get(chosen.size() - 1)) {
        continue;
      }
      if (chosen.isEmpty() && !start.period().isOpen()) {
        gatherAround(cell);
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

  /** Puts each cell at its copy that is nearest to this one. */
  private void gatherAround(int cell) {
    PeriodicOffsets images = start.period().offsets();
    int[] shifts =
        IntStream.range(0, images.shiftCount())
            .map(images::numberedShift)
            .filter(
                shift ->
                    IntStream.range(0, dimension)
                        .allMatch(edge -> Math.abs(images.offset(shift, edge)) <= 4))
            .toArray();
    for (int other = 0; other < places.size(); other++) {
      int nearest = first + other;
      for (int shift : shifts) {
        int image = first + other + shift;
        nearest = square(first + cell, image) < square(first + cell, nearest) ? image : nearest;
      }
      places.set(other, Rationals.place(start, end, nearest, tick));
    }
  }

  private double square(int from, int to) {
    double share = (double) tick / Rationals.TICKS;
    double sum = 0;
    for (int axis = 0; axis < dimension; axis++) {
      sum +=
          Math.pow(
              (1 - share) * start.difference(from, to, axis)
                  + share * end.difference(from, to, axis),
              2);
    }
    return sum;
  }

  private boolean touch(int a, int b) {
    // Twice the sum of the squared radii is at least the square of their sum.
    BigInteger weights = Circumsphere.weight(places.get(a)).add(Circumsphere.weight(places.get(b)));
    return Rationals.dot(places.get(a), places.get(b), places.get(b))
            .compareTo(diameter.pow(2).add(weights.shiftLeft(1)))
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
