package medusa.analysis.events;

import medusa.analysis.events.Contact.Cause;
import medusa.kinetic.Trajectory;
import medusa.spacetime.Medusa;
import medusa.work.Progress;

/**
 * Finds the contacts between tracks, in the order of the two tracks and the start. They are the
 * spans of time in which an edge is in the alpha complex, joined across changes of type, and
 * without those that come only from breaking ties.
 */
final class ContactFinder {
  /**
   * In frame intervals. Daughters start a tiny shift apart in a random direction, and their
   * contacts are those of that direction until they have moved much farther than the shift.
   */
  static final double PARTING = 1e-4;

  /** In frame intervals. Longer contacts are not checked for being a graze. */
  private static final double LONGEST_GRAZE = 1e-2;

  /** As a share of the sum of their radii. Balls that overlap by less merely touch. */
  private static final double LEAST_OVERLAP = 1e-10;

  private final TrackLifetimes lifetimes;
  private final Medusa medusa;
  // By frame: whether a trajectory starts or ends there.
  private final boolean[] hasTurnover;
  private final TimedPairs spans;
  private final Cause[] startCauses;
  private final Cause[] endCauses;

  ContactFinder(TrackLifetimes lifetimes, Medusa medusa, Progress progress) {
    this.lifetimes = lifetimes;
    this.medusa = medusa;
    hasTurnover = new boolean[lifetimes.frameCount()];
    for (int trajectory = 0; trajectory < lifetimes.trajectoryCount(); trajectory++) {
      hasTurnover[lifetimes.trajectory(trajectory).firstFrame()] = true;
      hasTurnover[lifetimes.lastFrameOfTrajectory(trajectory)] = true;
    }
    TimedPairs edgeSpans = edgeSpans();
    progress.checkCanceled();
    edgeSpans.sort(lifetimes.trackCount());
    progress.checkCanceled();
    spans = new TimedPairs(edgeSpans.size());
    startCauses = new Cause[edgeSpans.size()];
    endCauses = new Cause[edgeSpans.size()];
    int next = 0;
    while (next < edgeSpans.size()) {
      next = join(edgeSpans, next);
    }
  }

  /** The spans of the edges between tracks, in the order of their starts. */
  private TimedPairs edgeSpans() {
    TimedPairs edgeSpans = new TimedPairs();
    medusa.forEachEdge(
        (one, other, start, end) -> {
          int a = lifetimes.trackOf(one);
          int b = lifetimes.trackOf(other);
          // At a change of type, two trajectories of one track touch for an instant.
          if (a != b) {
            edgeSpans.add(Math.min(a, b), Math.max(a, b), start, end);
          }
        });
    return edgeSpans;
  }

  /**
   * Joins a span and those that continue it into one contact. Returns the index of the next span.
   */
  private int join(TimedPairs edgeSpans, int first) {
    int a = edgeSpans.first(first);
    int b = edgeSpans.second(first);
    double rawEnd = edgeSpans.end(first);
    int next = first + 1;
    while (next < edgeSpans.size()
        && edgeSpans.isSamePair(first, next)
        && isInstant(snapped(rawEnd, a, b), snapped(edgeSpans.start(next), a, b))) {
      rawEnd = Math.max(rawEnd, edgeSpans.end(next++));
    }
    double start = snapped(edgeSpans.start(first), a, b);
    double end = snapped(rawEnd, a, b);
    if (lifetimes.frameCount() == 1 || !isInstant(start, end) && !isGraze(a, b, start, end)) {
      startCauses[spans.size()] = whyStarts(a, b, start, edgeSpans.start(first));
      endCauses[spans.size()] = whyEnds(a, b, end, rawEnd);
      spans.add(a, b, start, end);
    }
    return next;
  }

  /**
   * Moves the time of an event of two tracks to a frame, if only the breaking of ties sets it
   * apart.
   */
  private double snapped(double time, int a, int b) {
    int frame = lifetimes.frameAt(time);
    double since = time - lifetimes.time(frame);
    double length = lifetimes.length(frame);
    if (since <= lifetimes.instant(frame)
        || since <= PARTING * length && (isBornAt(a, frame) || isBornAt(b, frame))) {
      return lifetimes.time(frame);
    }
    return length - since <= lifetimes.instant(frame) ? lifetimes.time(frame + 1) : time;
  }

  private boolean isBornAt(int track, int frame) {
    return lifetimes.firstFrame(track) == frame && lifetimes.mother(track) != TrackLifetimes.NONE;
  }

  private boolean isInstant(double from, double to) {
    return to - from <= lifetimes.instant(lifetimes.frameAt(from));
  }

  /**
   * Whether the balls only touch for an instant. The radius is slightly enlarged to break ties,
   * which turns such an instant into a short span.
   */
  private boolean isGraze(int a, int b, double start, double end) {
    double middle = (start + end) / 2;
    int interval = lifetimes.frameAt(middle);
    if (end - start > LONGEST_GRAZE * lifetimes.length(interval)) {
      return false;
    }
    double share = (middle - lifetimes.time(interval)) / lifetimes.length(interval);
    Trajectory one = lifetimes.trajectory(lifetimes.trajectoryIn(a, interval));
    Trajectory other = lifetimes.trajectory(lifetimes.trajectoryIn(b, interval));
    double common = medusa.radius(middle);
    double reach =
        Math.hypot(one.radius(interval, share), common)
            + Math.hypot(other.radius(interval, share), common);
    double squared = 0;
    for (double gap :
        medusa
            .trajectories()
            .boxes()
            .at(middle)
            .displacement(one.place(interval, share), 0, other.place(interval, share), 0)) {
      squared += gap / reach * (gap / reach);
    }
    return Math.sqrt(squared) >= 1 - LEAST_OVERLAP;
  }

  private Cause whyStarts(int a, int b, double time, double rawTime) {
    int frame = lifetimes.frameAt(time);
    if (time != lifetimes.time(frame)) {
      return Cause.MOTION;
    }
    if (frame == 0) {
      return Cause.MOVIE_START;
    }
    Cause cause = causeFromOutside(frame, rawTime);
    for (int track : new int[] {a, b}) {
      if (lifetimes.firstFrame(track) == frame && cause != Cause.APPEARANCE) {
        cause = lifetimes.mother(track) == TrackLifetimes.NONE ? Cause.APPEARANCE : Cause.DIVISION;
      }
    }
    return cause;
  }

  private Cause whyEnds(int a, int b, double time, double rawTime) {
    int frame = lifetimes.frameAt(time);
    if (time != lifetimes.time(frame)) {
      return Cause.MOTION;
    }
    if (frame == lifetimes.frameCount() - 1) {
      return Cause.MOVIE_END;
    }
    Cause cause = causeFromOutside(frame, rawTime);
    for (int track : new int[] {a, b}) {
      if (lifetimes.lastFrame(track) == frame && cause != Cause.DISAPPEARANCE) {
        cause = lifetimes.divides(track) ? Cause.DIVISION : Cause.DISAPPEARANCE;
      }
    }
    return cause;
  }

  /** Insertions and deletions are right at a frame, and motion is always just beside it. */
  private Cause causeFromOutside(int frame, double rawTime) {
    return hasTurnover[frame] && rawTime == lifetimes.time(frame) ? Cause.NEIGHBOR : Cause.MOTION;
  }

  /** The two tracks of each contact, the lower number first. */
  TimedPairs spans() {
    return spans;
  }

  Cause startCause(int contact) {
    return startCauses[contact];
  }

  Cause endCause(int contact) {
    return endCauses[contact];
  }

  Contact get(int contact) {
    int a = spans.first(contact);
    int b = spans.second(contact);
    int interval = lifetimes.frameAt(spans.start(contact));
    return new Contact(
        lifetimes.name(a),
        lifetimes.name(b),
        lifetimes.trajectory(lifetimes.trajectoryIn(a, interval)).type(),
        lifetimes.trajectory(lifetimes.trajectoryIn(b, interval)).type(),
        spans.start(contact),
        spans.end(contact),
        startCauses[contact],
        endCauses[contact]);
  }
}
