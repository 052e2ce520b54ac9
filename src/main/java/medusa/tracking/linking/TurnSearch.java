package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import medusa.kinetic.RigidStep;
import medusa.kinetic.StepLinks;
import medusa.space.BoundingBox;
import medusa.space.KdTree;
import medusa.space.Vector3;
import medusa.work.Progress;
import medusa.work.Quantile;

/**
 * Searches for the turn of a whole specimen from one frame to the next, by any angle. A few anchors
 * are laid onto each spot that is as far from the middle, and the best matches are then refined.
 */
final class TurnSearch {
  /** Among fewer spots, some turn always fits. */
  static final int FEWEST_SPOTS = 5;

  private static final int ANCHORS = 4;

  /** An anchor keeps so many matches, or more among few spots, which often lie symmetrically. */
  private static final int KEPT = 4;

  private static final int KEPT_AMONG_FEW = 12;

  /** In spacings from the middle. Farther out, an anchor has more partners to try. */
  private static final double ANCHOR_DISTANCE = 3;

  /** In spacings: by how much two distances may differ, and yet be those of the same cells. */
  private static final double TOLERANCE = 0.4;

  /** An anchor tries at most so many partners, those of the smallest turns first. */
  private static final int PARTNERS = 1000;

  /** The spots around an anchor that judge its match, and those that then refine it. */
  static final int PATCH = 50;

  /** A match whose own patch keeps this misfit is chance, and not worth refining further. */
  private static final double HOPELESS = 0.4;

  private static final int WIDE_PATCH = 200;
  private static final int SAMPLE = 300;

  /**
   * The share of the spots that must fit. Else a turn could win by laying one missed cell onto
   * another.
   */
  static final double MOST = 0.85;

  /** The misfit is 0 if most spots meet one of the next frame, and 1 if none comes near one. */
  record Fit(RigidStep step, double misfit) {}

  /** Three directions at right angles, from a spot. The first leads away from the middle. */
  private record Axes(Vector3 origin, Vector3 out, Vector3 side, Vector3 up) {
    Vector3 place(Vector3 local) {
      return origin
          .plus(out.times(local.x()))
          .plus(side.times(local.y()))
          .plus(up.times(local.z()));
    }

    Vector3 local(Vector3 place) {
      Vector3 arm = place.minus(origin);
      return new Vector3(arm.dot(out), arm.dot(side), arm.dot(up));
    }
  }

  private record Match(Axes axes, double misfit) {}

  private final SpotFrame from;
  private final SpotFrame to;
  private final Vector3 fromMiddle;
  private final Vector3 toMiddle;
  private final int flatAxis;
  private final double spacing;
  private final KdTree.Search nearest;
  private final List<Vector3> sample;
  private final double[] place = new double[3];

  TurnSearch(SpotFrames frames, int f) {
    from = frames.get(f);
    to = frames.get(f + 1);
    fromMiddle = Vector3.of(from.center(), 0);
    toMiddle = Vector3.of(to.center(), 0);
    flatAxis =
        IntStream.range(0, 3)
            .filter(axis -> !frames.coordinates().varies(axis))
            .findFirst()
            .orElse(BoundingBox.IN_SPACE);
    spacing = frames.spacing(f + 1);
    nearest = to.search(1);
    int count = Math.min(SAMPLE, from.size());
    sample =
        IntStream.range(0, count)
            .mapToObj(i -> spot(from, (int) ((i + 0.5) * from.size() / count)))
            .toList();
  }

  private static Vector3 spot(SpotFrame frame, int i) {
    return Vector3.of(frame.points(), i);
  }

  /** The misfit of the frames as they lie, or with their middles together. */
  double misfitWithoutTurn() {
    Vector3 shift = toMiddle.minus(fromMiddle);
    return Math.min(misfitOfMost(spot -> spot), misfitOfMost(shift::plus));
  }

  /** How far apart two motions take the spots, in spacings, as a root mean square. */
  double distance(UnaryOperator<Vector3> one, UnaryOperator<Vector3> other) {
    double sum = 0;
    for (Vector3 spot : sample) {
      Vector3 apart = one.apply(spot).minus(other.apply(spot));
      sum += apart.dot(apart);
    }
    return Math.sqrt(sum / sample.size()) / spacing;
  }

  /** The motions that fit best. Several may be the same. */
  List<Fit> fits(Progress progress) {
    double[] distances = distances(from, fromMiddle);
    double wanted = Math.min(ANCHOR_DISTANCE * spacing, Quantile.upper(distances, 0.75));
    List<Fit> fits = new ArrayList<>();
    fit(toMiddle.minus(fromMiddle)::plus, List.of(sample, sample)).ifPresent(fits::add);
    for (int anchor :
        least(from.size(), i -> distances[i] > 0, i -> Math.abs(distances[i] - wanted), ANCHORS)) {
      progress.checkCanceled();
      fits.addAll(fitsOf(anchor));
    }
    return fits;
  }

  private static double[] distances(SpotFrame frame, Vector3 middle) {
    return IntStream.range(0, frame.size())
        .mapToDouble(i -> spot(frame, i).minus(middle).length())
        .toArray();
  }

  /** Of the numbers that pass, at most so many with the least keys. */
  private static int[] least(int count, IntPredicate passes, IntToDoubleFunction key, int most) {
    int[] passing = IntStream.range(0, count).filter(passes).toArray();
    double[] keys = IntStream.of(passing).mapToDouble(key).toArray();
    double limit = Quantile.ofRank(keys, Math.min(most, keys.length) - 1);
    return IntStream.of(passing)
        .filter(i -> key.applyAsDouble(i) <= limit)
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .limit(most)
        .mapToInt(i -> i)
        .toArray();
  }

  private List<Fit> fitsOf(int anchor) {
    KdTree.Search around = from.search(WIDE_PATCH);
    int found = around.around(from.points(), anchor, Double.POSITIVE_INFINITY);
    List<Vector3> wide =
        IntStream.range(0, found).mapToObj(k -> spot(from, around.point(k))).toList();
    List<Vector3> patch = wide.subList(0, Math.min(PATCH, found));
    Vector3 origin = spot(from, anchor);
    Vector3 arm = origin.minus(fromMiddle);

    // A second spot, far to the side, fixes the twist about the anchor's own direction.
    Vector3 second =
        Collections.max(
            patch, Comparator.comparingDouble(spot -> spot.minus(origin).cross(arm).length()));
    Axes own = axes(fromMiddle, origin, second);
    if (own == null) {
      return List.of();
    }
    List<Vector3> local = patch.stream().map(own::local).toList();
    List<Fit> fits = new ArrayList<>();
    for (Match match : matches(arm, own.local(second), local)) {
      fit(spot -> match.axes.place(own.local(spot)), List.of(patch, patch, wide))
          .ifPresent(fits::add);
    }
    return fits;
  }

  /** Refines a motion on these spots in turn, and then on the whole frame. */
  private Optional<Fit> fit(UnaryOperator<Vector3> first, List<List<Vector3>> stages) {
    UnaryOperator<Vector3> motion = first;
    RigidStep step = null;
    for (int stage = 0; stage < stages.size() + 2; stage++) {
      step = refined(stage < stages.size() ? stages.get(stage) : sample, motion);
      if (step == null) {
        return Optional.empty();
      }
      motion = step::carry;
      if (stage == 1 && from.size() > PATCH && misfit(stages.get(1), motion, HOPELESS) > HOPELESS) {
        return Optional.empty();
      }
    }
    return Optional.of(new Fit(step, misfitOfMost(motion)));
  }

  /** Null if the three places lie on a line, and so give no axes in space. */
  private Axes axes(Vector3 middle, Vector3 origin, Vector3 second) {
    Vector3 out = origin.minus(middle);
    Vector3 up =
        flatAxis == BoundingBox.IN_SPACE
            ? out.cross(second.minus(origin))
            : Vector3.ZERO.with(flatAxis, 1);
    return up.length() > 0 && out.length() > 0
        ? new Axes(origin, out.unit(), up.unit().cross(out.unit()), up.unit())
        : null;
  }

  /**
   * The best axes in the next frame for a patch and its second spot, which are given in their own.
   */
  private List<Match> matches(Vector3 arm, Vector3 second, List<Vector3> patch) {
    double[] distances = distances(to, toMiddle);
    double tolerance = TOLERANCE * spacing;
    KdTree.Search around = to.search(2 * PATCH);
    int kept = from.size() < PATCH / 2 ? KEPT_AMONG_FEW : KEPT;
    List<Match> best = new ArrayList<>();
    for (int partner :
        least(
            to.size(),
            i -> Math.abs(distances[i] - arm.length()) < tolerance,
            i -> -spot(to, i).minus(toMiddle).dot(arm),
            PARTNERS)) {
      Vector3 origin = spot(to, partner);
      boolean flat = flatAxis != BoundingBox.IN_SPACE;
      int found = around.around(to.points(), partner, flat ? 0 : second.length() + tolerance);
      for (int k = 0; k < found; k++) {
        Vector3 other = spot(to, around.point(k));
        Axes axes = axes(toMiddle, origin, other);
        if (axes != null && (flat || axes.local(other).minus(second).length() < tolerance)) {
          double bound = best.size() < kept ? 1 : best.get(kept - 1).misfit;
          best.add(new Match(axes, misfit(patch, axes::place, bound)));
          best.sort(Comparator.comparingDouble(Match::misfit));
          best.subList(Math.min(kept, best.size()), best.size()).clear();
        }
      }
    }
    return best;
  }

  /** The rigid motion that takes the spots to the nearest of their moved places, or null. */
  private RigidStep refined(List<Vector3> spots, UnaryOperator<Vector3> motion) {
    StepLinks links = new StepLinks(spots.size());
    for (Vector3 spot : spots) {
      if (finds(motion.apply(spot))) {
        links.add(spot, spot(to, nearest.point(0)));
      }
    }
    return links.size() < 3 ? null : RigidStep.turn(links, flatAxis);
  }

  private boolean finds(Vector3 moved) {
    Arrays.setAll(place, moved::along);
    return nearest.around(place, 0, Registration.CAPTURE * spacing) > 0;
  }

  private double misfit(Vector3 moved) {
    double capture = Registration.CAPTURE * spacing;
    return finds(moved) ? nearest.square(0) / (capture * capture) : 1;
  }

  private double misfitOfMost(UnaryOperator<Vector3> motion) {
    return sample.stream()
        .map(motion)
        .mapToDouble(this::misfit)
        .sorted()
        .limit((long) (MOST * sample.size()))
        .average()
        .orElseThrow();
  }

  /** It is infinite as soon as it is unlikely to stay within the bound. */
  private double misfit(List<Vector3> spots, UnaryOperator<Vector3> motion, double bound) {
    double sum = 0;
    for (int k = 0; k < spots.size(); k++) {
      sum += misfit(motion.apply(spots.get(k)));
      if (sum > bound * (k + 1) + 1.5) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return sum / spots.size();
  }
}
