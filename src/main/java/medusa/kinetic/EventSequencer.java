package medusa.kinetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import medusa.exact.ExactRoot;
import medusa.exact.IntegerPolynomial;
import medusa.exact.RoundedRoots.Outcome;
import medusa.exact.RoundedSphere;
import medusa.exact.TimeInterval;
import medusa.exact.WidePolynomial;
import medusa.exact.WideRoots;
import medusa.space.PeriodicOffsets;

/**
 * Advances from event to event in their exact order, and answers questions about the exact time of
 * the current one. What doubles leave in doubt goes to pairs of doubles, and then to integers.
 */
final class EventSequencer {
  /** The current event's interval is never wider, so that its middle is a good time to report. */
  private static final double WIDEST = 0x1p-30;

  /** Bounds the rounding in a vector between two frames, as a share of its longer end. */
  private static final double INTERPOLATION = 0x1p-50;

  /**
   * What the bounds of a {@link RoundedSphere} lack if they come from true lengths, and not from
   * 1-norms.
   */
  private static final double BY_TRUE_LENGTHS = 0x1p-45;

  private final LinearMotion motion;
  private final PeriodicOffsets offsets;
  private final EventQueue queue;
  private final List<CertificateEvent> rivals = new ArrayList<>();
  private final RoundedSphere rounded = new RoundedSphere();
  private final WideRoots wideRoots = new WideRoots();
  private final MovingVector vector;

  private CertificateEvent current;
  private long exactRoots;

  EventSequencer(LinearMotion motion, PendingEvents source) {
    this.motion = motion;
    vector = new MovingVector(motion);
    offsets = motion.period().offsets();
    this.queue = new EventQueue(source);
  }

  /** A time that is not after now. */
  double lower() {
    return current == null ? 0 : current.lower;
  }

  /** A time that is not before now. */
  double upper() {
    return current == null ? 0 : current.upper;
  }

  private TimeInterval now() {
    return TimeInterval.covering(lower(), upper());
  }

  /** How often a root needed integers. */
  long exactRoots() {
    return exactRoots;
  }

  /** Adds an event whose interval lies after now. */
  void schedule(CertificateEvent event) {
    queue.add(event);
  }

  /**
   * Finds the certificate's first root after now where doubles could not, and adds it.
   *
   * @param knownSign the certificate's sign just after now, or 0 if unknown
   */
  void scheduleCarefully(CertificateEvent event, int knownSign) {
    tighten(current);
    Function<TimeInterval, WidePolynomial> certificate = s -> motion.wide(s).certificate(event);
    int sign = knownSign != 0 ? knownSign : certificate.apply(now()).sign();
    Outcome outcome = sign == 0 ? Outcome.UNSURE : findFromNow(certificate, sign);
    if (outcome != Outcome.NONE && sign != 0 && wideRoots.lower() > upper()) {
      // Most events are outdated before their time, so integers can wait.
      event.tentative = outcome == Outcome.UNSURE;
      event.falling = sign > 0;
      event.lower = wideRoots.lower();
      event.upper = wideRoots.upper();
      queue.add(event);
    } else if (outcome != Outcome.NONE) {
      scheduleExactly(event, sign);
    }
  }

  /** Ties at one instant need much zooming, for which one polynomial is mostly precise enough. */
  private Outcome findFromNow(Function<TimeInterval, WidePolynomial> certificate, int sign) {
    double start = lower();
    WidePolynomial whole = certificate.apply(new TimeInterval(start, 1));
    Outcome outcome = wideRoots.findFalling(part -> whole.restricted(start, part), sign, start, 1);
    boolean clear =
        outcome == Outcome.NONE || outcome == Outcome.FOUND && wideRoots.lower() > upper();
    return clear ? outcome : wideRoots.findFalling(certificate, sign, start, 1);
  }

  private void scheduleExactly(CertificateEvent event, int sign) {
    exactRoots++;
    for (ExactRoot root : ExactRoot.between(motion.exact().certificate(event), lower(), 1)) {
      // This skips the current event itself, whose root crosses zero in the other direction.
      if (sign == 0 || root.isFalling() == sign > 0) {
        event.settleOn(root);
        if (current == null || isBefore(current, event)) {
          queue.add(event);
          return;
        }
      }
    }
  }

  /** Moves to the next event and returns it, or null at the end of the interval. */
  CertificateEvent advance() {
    CertificateEvent first = poll(1);
    if (first == null) {
      return null;
    }
    for (CertificateEvent rival = poll(first.upper); rival != null; rival = poll(first.upper)) {
      boolean earlier = !rival.repeats(first, offsets) && isBefore(rival, first);
      rivals.add(earlier ? first : rival);
      first = earlier ? rival : first;
    }
    for (int i = 0; i < rivals.size(); i++) {
      if (!rivals.get(i).repeats(first, offsets)) {
        queue.add(rivals.get(i));
      }
    }
    rivals.clear();
    if (first.upper - first.lower > WIDEST) {
      tighten(first);
    }
    if (first.upper - first.lower > WIDEST) {
      rootOf(first);
    }
    current = first;
    return first;
  }

  private CertificateEvent poll(double limit) {
    CertificateEvent event = queue.poll(limit);
    while (event != null && event.tentative) {
      event.tentative = false;
      scheduleExactly(event, event.falling ? 1 : -1);
      event = queue.poll(limit);
    }
    return event;
  }

  private boolean isBefore(CertificateEvent a, CertificateEvent b) {
    if (overlap(a, b)) {
      tighten(a);
    }
    if (overlap(a, b)) {
      tighten(b);
    }
    return overlap(a, b) ? rootOf(a).isBefore(rootOf(b)) : a.upper < b.lower;
  }

  private static boolean overlap(CertificateEvent a, CertificateEvent b) {
    return a.lower <= b.upper && b.lower <= a.upper;
  }

  private void tighten(CertificateEvent event) {
    if (event != null && !event.tight) {
      event.tight = true;
      Function<TimeInterval, WidePolynomial> certificate = s -> motion.wide(s).certificate(event);
      int sign = event.falling ? 1 : -1;
      if (wideRoots.findFalling(certificate, sign, event.lower, event.upper) == Outcome.FOUND) {
        event.lower = wideRoots.lower();
        event.upper = Math.min(event.upper, wideRoots.upper());
      }
    }
  }

  private ExactRoot rootOf(CertificateEvent event) {
    if (event.root == null) {
      exactRoots++;
      event.settleOn(
          ExactRoot.between(motion.exact().certificate(event), event.lower, event.upper).stream()
              .filter(root -> root.isFalling() == event.falling)
              .findFirst()
              .orElseThrow());
    }
    return event.root;
  }

  /** Whether the point after a vertex, edge or triangle now lies inside its smallest sphere. */
  boolean attaches(int[] faceAndPoint, int faceSize) {
    for (int i = 1; i <= faceSize; i++) {
      vector.set(faceAndPoint[0], faceAndPoint[i], lower());
      int at = i == faceSize ? RoundedSphere.QUERY : i - 1;
      rounded.setVector(at, vector.x.now, vector.y.now, vector.z.now, vector.reach);
      rounded.setLift(at, vector.lift.now, vector.liftBound);
    }
    rounded.span(faceSize);
    // A vector moves by at most twice its reach in the whole interval, and the form has up to six
    // factors.
    int sign = rounded.outside(BY_TRUE_LENGTHS + 7 * (2 * (upper() - lower()) + INTERPOLATION));
    return sign != 0
        ? sign < 0
        : !isPositive(
            forms -> forms.outsideSmallestSphere(faceAndPoint, faceSize + 1),
            forms -> forms.outsideSmallestSphere(faceAndPoint, faceSize + 1));
  }

  /** Whether these points, one more than the dimension, are now positively oriented. */
  boolean isPositivelyOriented(int[] points) {
    return isPositive(forms -> forms.orientation(points), forms -> forms.orientation(points));
  }

  /**
   * The sign of one form now, which is given in both precisions since a lambda cannot be generic.
   */
  private boolean isPositive(
      Function<MovingForms<WidePolynomial>, WidePolynomial> wide,
      Function<MovingForms<IntegerPolynomial>, IntegerPolynomial> exact) {
    tighten(current);
    int sign = wide.apply(motion.wide(now())).sign();
    return sign != 0 ? sign > 0 : rootOf(current).makesPositive(exact.apply(motion.exact()));
  }
}
