package medusa.tracking.correction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import medusa.space.Vector3;
import medusa.tracking.correction.Doubt.Kind;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Quantile;
import medusa.work.Words;

/** Finds the steps that are much longer than usual, after the tissue's own motion is taken off. */
final class StepDoubts {
  // In median steps. Of normally distributed steps, one in 500 is long in 2D, and far fewer in 3D.
  private static final double LONG = 3;
  private static final double LONG_IN_A_PAIR = 2.5;

  /** In distances between cells. A shorter step changes no neighbors, however unusual it is. */
  private static final double HARMLESS = 0.25;

  private static final int SAMPLE = 101;
  private static final int NEIGHBORS = 9;

  private final Tracks tracks;
  private final List<FrameSpots> frames;
  private final List<Suspicion> found;

  // By frame, for the steps that lead to it.
  private final Vector3[] drifts;
  private final double[] usual;

  StepDoubts(Tracks tracks, List<FrameSpots> frames, List<Suspicion> found) {
    this.tracks = tracks;
    this.frames = frames;
    this.found = found;
    drifts = new Vector3[frames.size()];
    usual = new double[frames.size()];
  }

  void find() {
    for (int frame = 0; frame < frames.size(); frame++) {
      measure(frame);
    }
    // A frame of few cells may have a small median by chance.
    double overall = Quantile.upperMedian(Arrays.stream(usual).skip(1).toArray());
    for (int frame = 1; frame < frames.size(); frame++) {
      usual[frame] = Math.max(usual[frame], overall);
    }
    for (int frame = 1; frame < frames.size(); frame++) {
      for (TrackSpot spot : frames.get(frame).list()) {
        Vector3 step = step(spot);
        if (step != null && step.minus(drifts[frame]).length() > LONG_IN_A_PAIR * usual[frame]) {
          judge(spot, frame, step);
        }
      }
    }
  }

  /** The step that leads to the spot. Null at a track's start and after a gap. */
  private Vector3 step(TrackSpot spot) {
    if (spot.index() == 0) {
      return null;
    }
    Spot from = spot.track().spots().get(spot.index() - 1);
    Spot to = spot.spot();
    return to.frame() - from.frame() == 1
            || tracks.frameIndex(to.frame()) - tracks.frameIndex(from.frame()) == 1
        ? tracks.stepFrom(from, to)
        : null;
  }

  private void measure(int frame) {
    List<TrackSpot> spots = frames.get(frame).list();
    List<Vector3> steps = new ArrayList<>();
    for (int i = 0; i < spots.size(); i += 1 + spots.size() / SAMPLE) {
      Optional.ofNullable(step(spots.get(i))).ifPresent(steps::add);
    }
    Vector3 drift = steps.size() < 3 ? Vector3.ZERO : median(steps);
    double[] lengths = new double[steps.size()];
    Arrays.setAll(lengths, i -> steps.get(i).minus(drift).length());
    drifts[frame] = drift;
    usual[frame] = Quantile.select(lengths, 0.5);
  }

  private static Vector3 median(List<Vector3> steps) {
    double[] median = new double[3];
    double[] along = new double[steps.size()];
    for (int axis = 0; axis < 3; axis++) {
      for (int i = 0; i < along.length; i++) {
        along[i] = steps.get(i).along(axis);
      }
      median[axis] = Quantile.select(along, 0.5);
    }
    return Vector3.of(median, 0);
  }

  /** That of the frame or of the spot's neighbors, whichever explains its step better. */
  private Vector3 drift(TrackSpot spot, int frame, Vector3 step) {
    FrameSpots spots = frames.get(frame);
    List<Vector3> steps = new ArrayList<>();
    for (int near : spots.around(spot.spot().place(), NEIGHBORS, Double.POSITIVE_INFINITY)) {
      if (spots.list().get(near) != spot) {
        Optional.ofNullable(step(spots.list().get(near))).ifPresent(steps::add);
      }
    }
    Vector3 local = steps.size() < 3 ? drifts[frame] : median(steps);
    return step.minus(local).length() < step.minus(drifts[frame]).length() ? local : drifts[frame];
  }

  private void judge(TrackSpot spot, int frame, Vector3 step) {
    double spacing = frames.get(frame).spacing();
    if (step.minus(drifts[frame]).length() <= HARMLESS * spacing) {
      return;
    }
    Vector3 drift = drift(spot, frame, step);
    Vector3 own = step.minus(drift);
    double length = own.length();
    double ratio = length / usual[frame];
    if (ratio < LONG_IN_A_PAIR || length <= HARMLESS * spacing) {
      return;
    }
    double strength =
        (1 - Math.exp((LONG_IN_A_PAIR - ratio) / 3)) * Math.min(1, 2 * length / spacing);
    TrackSpot partner = partner(spot, frame, drift, own);
    if (partner != null) {
      found.add(
          new Suspicion(
              Kind.SWAPPED_LINKS,
              spot,
              partner,
              0.6 + 0.4 * strength,
              length,
              () ->
                  "It may be mixed up with track %s from here on: the steps are far shorter the other way around."
                      .formatted(partner.track().name())));
    } else if (returns(spot, frame, own)) {
      found.add(
          new Suspicion(
              Kind.STRAY_CENTER,
              spot,
              null,
              0.3 + 0.7 * strength,
              length,
              () -> "The center leaps by %s and back.".formatted(inUnit(length))));
    } else if (ratio >= LONG) {
      found.add(
          new Suspicion(
              Kind.LONG_STEP,
              spot,
              null,
              0.9 * strength,
              length,
              () ->
                  "The step to here is %s beyond the tissue's own motion, where %s is usual."
                      .formatted(inUnit(length), inUnit(usual[frame]))));
    }
  }

  private String inUnit(double length) {
    return (Words.rounded(length) + " " + tracks.unit()).strip();
  }

  /** The spot whose link, exchanged with this one's, halves their squared steps. Else null. */
  private TrackSpot partner(TrackSpot spot, int frame, Vector3 drift, Vector3 own) {
    FrameSpots spots = frames.get(frame);
    Spot from = spot.track().spots().get(spot.index() - 1);
    double[] expected =
        tracks
            .boxes()
            .carry(Vector3.of(from.place(), 0), from.frame(), spot.frame())
            .plus(drift)
            .toArray();
    for (int near : spots.around(expected, 3, own.length())) {
      TrackSpot other = spots.list().get(near);
      Vector3 step = other == spot ? null : step(other);
      if (step != null) {
        Vector3 its = step.minus(drift);
        Vector3 there = tracks.stepFrom(from, other.spot()).minus(drift);
        Vector3 here =
            tracks.stepFrom(other.track().spots().get(other.index() - 1), spot.spot()).minus(drift);
        if (2 * (there.dot(there) + here.dot(here)) < own.dot(own) + its.dot(its)) {
          return other;
        }
      }
    }
    return null;
  }

  private boolean returns(TrackSpot spot, int frame, Vector3 own) {
    Vector3 next = spot.isLast() ? null : step(new TrackSpot(spot.track(), spot.index() + 1));
    return next != null && own.plus(next.minus(drifts[frame + 1])).length() < 0.6 * own.length();
  }
}
