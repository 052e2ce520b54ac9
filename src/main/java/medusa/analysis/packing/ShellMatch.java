package medusa.analysis.packing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import medusa.analysis.packing.ShellTemplate.Pose;
import medusa.space.Vector3;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;

/**
 * How a template fits a particle's neighbors, once it is moved, turned and scaled. That is the
 * measure of polyhedral template matching (Larsen, Schmidt and Schiøtz 2016). The neighbors are not
 * paired with the template's points through their convex hull, which noise changes. Instead, two
 * adjacent ones give a first orientation, and each point then takes the neighbor nearest to it.
 *
 * @param misfit the root mean square distance between the template and the particles, the middle
 *     one included, over the mean distance of the neighbors
 */
record ShellMatch(ShellTemplate template, Rotation orientation, double misfit) {
  /** So many pairs of neighbors are tried, since one may be far from its place. */
  private static final int PAIRS = 3;

  /** A first orientation with a larger misfit leads to no match. */
  private static final double HOPELESS = 0.36;

  /** The templates are so far from each other that no other can then fit better. */
  private static final double CERTAIN = 0.06;

  /** Once a template fits this well, no further pair is tried for the others. */
  private static final double GOOD = 0.1;

  /** A template that fits this well fits no better in another orientation. */
  private static final double SETTLED = 0.15;

  private static final int ROUNDS = 2;

  /**
   * Those of the templates that fit at all, the best first.
   *
   * @param shell the vectors to the neighbors, the shortest first
   */
  static List<ShellMatch> of(double[] shell, List<ShellTemplate> templates) {
    int count = shell.length / 3;
    ShellMatch[] best = new ShellMatch[templates.size()];
    for (int first = 0; first < Math.min(PAIRS, count) && !hasGood(best); first++) {
      Rotation frame = frameAt(shell, first);
      double[] turned = frame == null ? null : ShellTemplate.turned(frame, shell, count);
      for (int i = 0; i < best.length && turned != null; i++) {
        ShellTemplate template = templates.get(i);
        if (template.size() > count || best[i] != null && best[i].misfit < SETTLED) {
          continue;
        }
        Optional<ShellMatch> match =
            bestPose(template, turned)
                .flatMap(pose -> refine(template, frame.applyInverseTo(pose.turn()), shell));
        if (match.isPresent() && (best[i] == null || match.get().misfit < best[i].misfit)) {
          best[i] = match.get();
          if (best[i].misfit < CERTAIN) {
            return List.of(best[i]);
          }
        }
      }
    }
    return Arrays.stream(best)
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingDouble(ShellMatch::misfit))
        .toList();
  }

  private static boolean hasGood(ShellMatch[] matches) {
    return Arrays.stream(matches).anyMatch(match -> match != null && match.misfit < GOOD);
  }

  /** It looks at just one spare neighbor, since a wrong pose would find a use for more. */
  private static Optional<Pose> bestPose(ShellTemplate template, double[] turned) {

    int length = Math.min(turned.length, 3 * (template.size() + 1));
    double[] shell = normalized(Arrays.copyOf(turned, length), template.size());
    Pose best = null;
    double least = HOPELESS;
    for (Pose pose : template.poses()) {
      double misfit = roughMisfit(pose.points(), shell, least);
      if (misfit < least) {
        least = misfit;
        best = pose;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Of a neighbor and the next that is adjacent to it, or null. */
  private static Rotation frameAt(double[] shell, int first) {
    Vector3 one = Vector3.of(shell, first).unit();
    for (int second = first + 1; second < shell.length / 3; second++) {
      Vector3 other = Vector3.of(shell, second).unit();
      if (one.dot(other) > ShellTemplate.ADJACENT && one.dot(other) < 0.8) {
        return ShellTemplate.frameOf(one, other);
      }
    }
    return null;
  }

  /** Moved and scaled, so that the first so many lie around 0 at a mean distance of 1. */
  private static double[] normalized(double[] shell, int size) {
    double[] middle = new double[3];
    double scale = 0;
    for (int i = 0; i < size; i++) {
      scale += Vector3.of(shell, i).length() / size;
      for (int axis = 0; axis < 3; axis++) {
        middle[axis] += shell[3 * i + axis] / (size + 1);
      }
    }
    double[] scaled = new double[shell.length];
    for (int at = 0; at < shell.length; at += 3) {
      for (int axis = 0; axis < 3; axis++) {
        scaled[at + axis] = (shell[at + axis] - middle[axis]) / scale;
      }
    }
    return scaled;
  }

  /** Gives up as soon as it is above the bound. */
  private static double roughMisfit(double[] points, double[] shell, double bound) {
    int size = points.length / 3;
    double sum = 0;
    for (int at = 0; at < points.length && sum <= size * bound * bound; at += 3) {
      double least = Double.POSITIVE_INFINITY;
      for (int other = 0; other < shell.length; other += 3) {
        least = Math.min(least, square(points, at, shell, other));
      }
      sum += least;
    }
    return Math.sqrt(sum / size);
  }

  /** Where in the shell the neighbor nearest to a point starts. */
  private static int nearest(double[] points, int at, double[] shell) {
    // Squares order as their bits do, and the lowest ones carry the place. That saves a branch
    // which the processor could not predict.
    long least = Long.MAX_VALUE;
    for (int other = 0; other < shell.length; other += 3) {
      long bits = Double.doubleToRawLongBits(square(points, at, shell, other));
      least = Math.min(least, bits & ~0xFF | other);
    }
    return (int) (least & 0xFF);
  }

  private static double square(double[] points, int at, double[] shell, int other) {
    double x = points[at] - shell[other];
    double y = points[at + 1] - shell[other + 1];
    double z = points[at + 2] - shell[other + 2];
    return x * x + y * y + z * z;
  }

  /** Empty if two points take one neighbor, or another neighbor is in their midst. */
  private static Optional<ShellMatch> refine(
      ShellTemplate template, Rotation start, double[] given) {
    int size = template.size();
    double[] shell = normalized(given, size);
    Rotation orientation = start;
    int[] partners = new int[size];
    for (int round = 0; ; round++) {
      double[] points = ShellTemplate.turned(orientation, template.points(), size);
      Vector3 torque = Vector3.ZERO;
      double overlap = 0;
      for (int i = 0; i < size; i++) {
        partners[i] = round == ROUNDS ? partners[i] : nearest(points, 3 * i, shell) / 3;
        torque = torque.plus(Vector3.of(points, i).cross(Vector3.of(shell, partners[i])));
        overlap += Vector3.of(points, i).dot(Vector3.of(shell, partners[i]));
      }
      if (round == ROUNDS) {
        double misfit = misfit(points, given, partners);
        return misfit < HOPELESS
            ? Optional.of(new ShellMatch(template, orientation, misfit))
            : Optional.empty();
      }
      // Newton's step. A template resists turning equally about all axes, so it needs no matrix.
      double inertia = template == ShellTemplate.HEXAGONAL ? overlap : 2 * overlap / 3;
      // The quaternions of Commons Math are the conjugates of the usual ones.
      Vector3 half = torque.times(-0.5 / inertia);
      orientation = new Rotation(1, half.x(), half.y(), half.z(), true).applyTo(orientation);
    }
  }

  /** At the best place and scale. Infinite unless the partners are a shell of their own. */
  private static double misfit(double[] points, double[] shell, int[] partners) {
    Vector3 sum = Vector3.ZERO;
    double overlap = 0;
    double own = 0;
    double squares = 0;
    int taken = 0;
    for (int i = 0; i < partners.length; i++) {
      Vector3 point = Vector3.of(points, i);
      Vector3 partner = Vector3.of(shell, partners[i]);
      sum = sum.plus(partner);
      overlap += point.dot(partner);
      own += point.dot(point);
      squares += partner.dot(partner);
      taken |= 1 << partners[i];
    }
    double scale = overlap / own;
    int spare = Integer.numberOfTrailingZeros(~taken);
    if (Integer.bitCount(taken) < partners.length
        || spare < shell.length / 3 && Vector3.of(shell, spare).length() < scale) {
      return Double.POSITIVE_INFINITY;
    }
    int all = partners.length + 1;
    return Math.sqrt(Math.max(0, squares - sum.dot(sum) / all - scale * overlap) / all) / scale;
  }
}
