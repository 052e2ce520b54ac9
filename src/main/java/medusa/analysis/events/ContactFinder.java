package medusa.analysis.events;

import medusa.analysis.events.Contact.Cause;
import medusa.kinetic.Trajectory;
import medusa.spacetime.Medusa;
import medusa.work.Progress;

/**
 * The contacts between tracks, in the order of the two tracks and the start. They are the stays of
 * edges, joined across changes of type and rid of what comes only from breaking ties.
 */
final class ContactFinder {
  /**
   * In frame intervals. Daughters start a tiny shift apart in a random direction, and their
   * contacts are those of that direction until they have moved much farther than the shift.
   */
  private static final double PARTING = 1e-4;

  /** In frame intervals. Longer contacts are not checked for being a graze. */
  private static final double LONGEST_GRAZE = 1e-2;

  /** In diameters. Balls that overlap by less merely touch. */
  private static final double LEAST_OVERLAP = 1e-10;

  private final TrackLifetimes lives;
  private final Medusa medusa;
  // By frame: whether a cell of the medusa starts or ends there.
  private final boolean[] hasTurnover;
  private final TimedPairs spans;
  private final Cause[] startCauses;
  private final Cause[] endCauses;

  ContactFinder(TrackLifetimes lives, Medusa medusa, Progress progress) {
    this.lives = lives;
    this.medusa = medusa;
    hasTurnover = new boolean[lives.frameCount()];
    for (int cell = 0; cell < lives.cellCount(); cell++) {
      hasTurnover[lives.cell(cell).firstFrame()] = true;
      hasTurnover[lives.lastFrameOfCell(cell)] = true;
    }
    TimedPairs stays = stays();
    progress.checkCanceled();
    stays.sort(lives.trackCount());
    progress.checkCanceled();
    spans = new TimedPairs(stays.size());
    startCauses = new Cause[stays.size()];
    endCauses = new Cause[stays.size()];
    int next = 0;
    while (next < stays.size()) {
      next = join(stays, next);
    }
  }

  /** Between tracks, in the order of their starts. */
  private TimedPairs stays() {
    TimedPairs stays = new TimedPairs();
    medusa.forEachEdge(
        (one, other, start, end) -> {
          int a = lives.trackOf(one);
          int b = lives.trackOf(other);
          // At a change of type, a track is two cells for an instant.
          if (a != b) {
            stays.add(Math.min(a, b), Math.max(a, b), start, end);
          }
        });
    return stays;
  }

  /** Makes a contact of a stay and those that go on from it, and returns the stay after them. */
  private int join(TimedPairs stays, int first) {
    int a = stays.first(first);
    int b = stays.second(first);
    double rawEnd = stays.end(first);
    int next = first + 1;
    while (next < stays.size()
        && stays.isSamePair(first, next)
        && isInstant(settled(rawEnd, a, b), settled(stays.start(next), a, b))) {
      rawEnd = Math.max(rawEnd, stays.end(next++));
    }
    double start = settled(stays.start(first), a, b);
    double end = settled(rawEnd, a, b);
    if (lives.frameCount() == 1 || !isInstant(start, end) && !isGraze(a, b, start, end)) {
      startCauses[spans.size()] = whyStarts(a, b, start, stays.start(first));
      endCauses[spans.size()] = whyEnds(a, b, end, rawEnd);
      spans.add(a, b, start, end);
    }
    return next;
  }

  /** The frame's time, if an event of two tracks is as good as at a frame. */
  private double settled(double time, int a, int b) {
    int frame = lives.frameAt(time);
    double since = time - lives.time(frame);
    double length = lives.length(frame);
    if (since <= lives.instant(frame)
        || since <= PARTING * length && (isBornAt(a, frame) || isBornAt(b, frame))) {
      return lives.time(frame);
    }
    return length - since <= lives.instant(frame) ? lives.time(frame + 1) : time;
  }

  private boolean isBornAt(int track, int frame) {
    return lives.firstFrame(track) == frame && lives.mother(track) != TrackLifetimes.NONE;
  }

  private boolean isInstant(double from, double to) {
    return to - from <= lives.instant(lives.frameAt(from));
  }

  /** Whether the balls touch for an instant only, which the nudged radius draws out. */
  private boolean isGraze(int a, int b, double start, double end) {
    double middle = (start + end) / 2;
    int interval = lives.frameAt(middle);
    if (end - start > LONGEST_GRAZE * lives.length(interval)) {
      return false;
    }
    double share = (middle - lives.time(interval)) / lives.length(interval);
    Trajectory one = lives.cell(lives.cellIn(a, interval));
    Trajectory other = lives.cell(lives.cellIn(b, interval));
    double diameter = 2 * medusa.radius(middle);
    double squared = 0;
    for (double gap :
        medusa
            .lattice()
            .displacement(one.place(interval, share), 0, other.place(interval, share), 0)) {
      squared += gap / diameter * (gap / diameter);
    }
    return Math.sqrt(squared) >= 1 - LEAST_OVERLAP;
  }

  private Cause whyStarts(int a, int b, double time, double rawTime) {
    int frame = lives.frameAt(time);
    if (time != lives.time(frame)) {
      return Cause.MOTION;
    }
    if (frame == 0) {
      return Cause.MOVIE_START;
    }
    Cause cause = causeFromOutside(frame, rawTime);
    for (int track : new int[] {a, b}) {
      if (lives.firstFrame(track) == frame && cause != Cause.APPEARANCE) {
        cause = lives.mother(track) == TrackLifetimes.NONE ? Cause.APPEARANCE : Cause.DIVISION;
      }
    }
    return cause;
  }

  private Cause whyEnds(int a, int b, double time, double rawTime) {
    int frame = lives.frameAt(time);
    if (time != lives.time(frame)) {
      return Cause.MOTION;
    }
    if (frame == lives.frameCount() - 1) {
      return Cause.MOVIE_END;
    }
    Cause cause = causeFromOutside(frame, rawTime);
    for (int track : new int[] {a, b}) {
      if (lives.lastFrame(track) == frame && cause != Cause.DISAPPEARANCE) {
        cause = lives.divides(track) ? Cause.DIVISION : Cause.DISAPPEARANCE;
      }
    }
    return cause;
  }

  /** Insertions and deletions are right at a frame, and motion is always just beside it. */
  private Cause causeFromOutside(int frame, double rawTime) {
    return hasTurnover[frame] && rawTime == lives.time(frame) ? Cause.NEIGHBOR : Cause.MOTION;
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
    int interval = lives.frameAt(spans.start(contact));
    return new Contact(
        lives.name(a),
        lives.name(b),
        lives.cell(lives.cellIn(a, interval)).type(),
        lives.cell(lives.cellIn(b, interval)).type(),
        spans.start(contact),
        spans.end(contact),
        startCauses[contact],
        endCauses[contact]);
  }
}
