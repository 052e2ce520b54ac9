package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.space.KdTree;
import medusa.work.Progress;

/**
 * A first guess of the drift between two frames, from their patterns alone. It finds stage jumps,
 * turns and flows that carry cells past their neighbors, where nearness would mislead.
 */
final class Registration {
  /** In spacings. A spot whose nearest partner is farther than this has none. */
  static final double CAPTURE = 0.5;

  /** A misfit below this leaves no doubt, so no other drift is searched for. */
  private static final double GOOD_MISFIT = 0.2;

  /** Misfits that differ by less than this may do so by noise. */
  private static final double AS_GOOD = 0.1;

  private static final int SAMPLE = 500;
  private static final int ANCHORS = 6;

  /** All anchors together try at most about this many partners. */
  private static final int PARTNERS = 300_000;

  private static final int TURNED_SPOTS = 40;
  private static final double TURN_STEP = Math.toRadians(15);
  private static final int TURN_STEPS = 3;
  private static final int TRIAL_SPOTS = 200;
  private static final int PART_SPOTS = 45;

  /** Some spots with a guess of their shifts, in the same order. */
  record Patch(int[] spots, double[] shifts) {}

  private record Guess(Patch patch, double misfit) {}

  private final LinkingSpace space;
  private final SpotFrame from;
  private final SpotFrame to;
  private final double spacing;
  private final CanonicalCoordinates coordinates;
  private final KdTree.Search nearest;
  private final int[] sample;
  private final double[] place = new double[3];

  private Registration(SpotFrames frames, int f) {
    space = frames.space();
    from = frames.get(f);
    to = frames.get(f + 1);
    spacing = frames.spacing(f + 1);
    coordinates = frames.coordinates();
    nearest = to.search(1);
    sample = spread(Math.min(SAMPLE, from.size()));
  }

  /** The shift of each spot of frame {@code f}. It is zero unless another fits clearly better. */
  static double[] guess(SpotFrames frames, int f, Progress progress) {
    Registration registration = new Registration(frames, f);
    double[] drift = registration.guess(progress);
    return SlipZones.mayHold(frames.get(f))
        ? new SlipZones(frames.get(f), drift, registration::misfitOfSpot)
            .mended(anchors -> registration.spreadFrom(anchors, progress))
        : drift;
  }

  private double misfitOfSpot(double[] field, int spot) {
    double[] shift = Arrays.copyOfRange(field, 3 * spot, 3 * spot + 3);
    return misfit(new Patch(new int[] {spot}, shift), Double.POSITIVE_INFINITY);
  }

  /** Empty unless the match of some anchor holds in its surroundings. */
  private Optional<double[]> spreadFrom(int[] anchors, Progress progress) {
    Guess best = new Guess(null, GOOD_MISFIT);
    for (int anchor : anchors) {
      progress.checkCanceled();
      Patch seed = shifted(anchor);
      double misfit =
          new MatchSpreading(space, from, to, spacing, true).from(seed, PART_SPOTS).misfit();
      best = misfit < best.misfit() ? new Guess(seed, misfit) : best;
    }
    return Optional.ofNullable(best.patch())
        .map(
            seed ->
                new MatchSpreading(space, from, to, spacing, true)
                    .from(seed, from.size())
                    .shifts());
  }

  private double[] guess(Progress progress) {
    double[] best = new double[3 * from.size()];
    int count = Math.min(sample.length, to.size());
    if (count < 3) {
      return best;
    }
    // Among few spots, some drift fits by chance.
    double margin = 0.9 * (1 - 1.5 / Math.sqrt(count));
    double misfit = misfit(best);
    double bar = margin * misfit;
    double[] centered = new double[3];
    space.displacement(from.center(), 0, to.center(), 0, centered);
    List<double[]> fields = new ArrayList<>(List.of(uniform(centered, from.size())));
    if (Math.min(misfit, misfit(fields.get(0))) > GOOD_MISFIT) {
      Patch seed = bestSeed(progress);
      fields.add(
          new MatchSpreading(space, from, to, spacing, false).from(seed, from.size()).shifts());
      fields.add(
          new MatchSpreading(space, from, to, spacing, true).from(seed, from.size()).shifts());
    }
    for (double[] field : fields) {
      double other = misfit(field);
      if (other < bar) {
        best = field;
        bar = 0.9 * other;
      }
    }
    return best;
  }

  /** The patch whose match holds best in its surroundings. */
  private Patch bestSeed(Progress progress) {
    List<Patch> seeds = new ArrayList<>(List.of(stillest()));
    for (int anchor : spread(Math.min(from.size(), Math.min(ANCHORS, 1 + PARTNERS / to.size())))) {
      progress.checkCanceled();
      seeds.add(shifted(anchor));
    }
    seeds.addAll(turned());
    List<Guess> trials =
        seeds.stream()
            .map(
                seed ->
                    new Guess(
                        seed,
                        new MatchSpreading(space, from, to, spacing, true)
                            .from(seed, TRIAL_SPOTS)
                            .misfit()))
            .toList();
    Guess best = Collections.min(trials, Comparator.comparingDouble(Guess::misfit));
    // A crystal that fills a periodic box has no rim, and fits as well a whole period farther.
    boolean asGood =
        space.lattice().isPeriodic() && trials.get(0).misfit() < best.misfit() + AS_GOOD;
    return asGood ? seeds.get(0) : best.patch();
  }

  /** The neighborhood that fits best where it is, such as the eye of a vortex. */
  private Patch stillest() {
    Guess best = new Guess(null, Double.POSITIVE_INFINITY);
    for (int anchor : sample) {
      int[] spots = neighborhood(anchor);
      Patch patch = new Patch(spots, new double[3 * spots.length]);
      double misfit = misfit(patch, best.misfit());
      best = misfit < best.misfit() ? new Guess(patch, misfit) : best;
    }
    return best.patch();
  }

  /** The anchor's neighborhood, laid over that of whichever spot it fits best. */
  private Patch shifted(int anchor) {
    int[] spots = neighborhood(anchor);
    Patch trial = new Patch(spots, new double[3 * spots.length]);
    double[] shift = new double[3];
    double[] best = new double[3];
    double least = 1;
    for (int partner = 0; partner < to.size(); partner++) {
      space.displacement(from.points(), anchor, to.points(), partner, shift);
      Arrays.setAll(trial.shifts(), i -> shift[i % 3]);
      double misfit = misfit(trial, least);
      // On a grid many shifts fit alike.
      if (misfit < least
          || misfit == least && LinkingSpace.square(shift) < LinkingSpace.square(best)) {
        least = misfit;
        best = shift.clone();
      }
    }
    return new Patch(spots, uniform(best, spots.length));
  }

  /** The innermost spots, under those turns about the center that fit best. */
  private List<Patch> turned() {
    KdTree.Search search = from.search(TURNED_SPOTS);
    int found = search.around(from.center(), 0, Double.POSITIVE_INFINITY);
    int[] spots = IntStream.range(0, found).map(search::point).toArray();
    List<Guess> guesses = new ArrayList<>();
    int side = 2 * TURN_STEPS + 1;
    for (int code = 0; code < side * side * side; code++) {
      int[] steps = {code % side, code / side % side, code / side / side};
      Arrays.setAll(steps, axis -> steps[axis] - TURN_STEPS);
      if (IntStream.range(0, 3).allMatch(axis -> steps[axis] == 0 || canTurnAbout(axis))) {
        Patch patch = turn(spots, steps);
        guesses.add(new Guess(patch, misfit(patch, Double.POSITIVE_INFINITY)));
      }
    }
    guesses.sort(Comparator.comparingDouble(Guess::misfit));
    return guesses.stream().limit(3).map(Guess::patch).toList();
  }

  private boolean canTurnAbout(int axis) {
    return coordinates.varies((axis + 1) % 3) && coordinates.varies((axis + 2) % 3);
  }

  private Patch turn(int[] spots, int[] steps) {
    double[] shifts = new double[3 * spots.length];
    double[] arm = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double cos = StrictMath.cos(steps[axis] * TURN_STEP);
      double sin = StrictMath.sin(steps[axis] * TURN_STEP);
      int u = (axis + 1) % 3;
      int v = (axis + 2) % 3;
      for (int k = 0; k < spots.length; k++) {
        space.displacement(from.center(), 0, from.points(), spots[k], arm);
        double a = arm[u] + shifts[3 * k + u];
        double b = arm[v] + shifts[3 * k + v];
        shifts[3 * k + u] += cos * a - sin * b - a;
        shifts[3 * k + v] += sin * a + cos * b - b;
      }
    }
    space.displacement(from.center(), 0, to.center(), 0, arm);
    Arrays.setAll(shifts, i -> shifts[i] + arm[i % 3]);
    return new Patch(spots, shifts);
  }

  private double misfit(double[] field) {
    double[] shifts = new double[3 * sample.length];
    Arrays.setAll(shifts, i -> field[3 * sample[i / 3] + i % 3]);
    return misfit(new Patch(sample, shifts), Double.POSITIVE_INFINITY);
  }

  /**
   * From 0 if each shifted spot meets one of the next frame, to 1 if none comes near one. It is
   * infinite as soon as it is unlikely to stay within the bound.
   */
  private double misfit(Patch patch, double bound) {
    double capture = CAPTURE * spacing;
    int count = patch.spots().length;
    double sum = 0;
    for (int k = 0; k < count; k++) {
      for (int axis = 0; axis < 3; axis++) {
        place[axis] = from.points()[3 * patch.spots()[k] + axis] + patch.shifts()[3 * k + axis];
      }
      sum += nearest.around(place, 0, capture) == 0 ? 1 : nearest.square(0) / (capture * capture);
      if (sum > bound * (k + 1) + 1.5) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return sum / count;
  }

  private int[] neighborhood(int anchor) {
    return IntStream.rangeClosed(0, from.degree())
        .map(k -> k == 0 ? anchor : from.neighbor(anchor, k - 1))
        .toArray();
  }

  /** That many spots from all over the frame. */
  private int[] spread(int count) {
    return IntStream.range(0, count).map(i -> (int) ((i + 0.5) * from.size() / count)).toArray();
  }

  private static double[] uniform(double[] shift, int count) {
    double[] shifts = new double[3 * count];
    Arrays.setAll(shifts, i -> shift[i % 3]);
    return shifts;
  }
}
