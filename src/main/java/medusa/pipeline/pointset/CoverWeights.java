package medusa.pipeline.pointset;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import medusa.delaunay.ParticleFrame;
import medusa.io.reading.RadiusSource.Origin;
import medusa.multicover.AttachedBalls;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.PointSets;
import medusa.pipeline.input.TrackedMovie;
import medusa.report.PersistenceReport;
import medusa.voronoi.Balls;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.Words;
import medusa.work.Workers;

/**
 * Whether the covers of one movie are weighted. Above order 1, no ball may be hidden or attached.
 *
 * @param weighting what {@link Particles} is given
 * @param note why {@code auto} leaves out radii that differ, or the empty string
 * @param warns whether that is a flaw of the input
 */
record CoverWeights(Weighting weighting, String note, boolean warns) {
  private static final int MOST_NAMED = 10;
  private static final String EQUAL = "The radii are not used, and all balls are equal";

  /** {@code auto} falls back on equal balls wherever {@code true} would be refused. */
  static CoverWeights of(PersistenceRun.Options options, TrackedMovie tracked, Progress progress) {
    return options.isOrderOneAlone()
        ? new CoverWeights(options.weighting(), "", false)
        : aboveOrderOne(
            options.weighting(),
            options.hasRadius(),
            tracked,
            options.common().movie().threads(),
            progress);
  }

  /**
   * @param hasRadius whether a radius was given that is meant for equal balls
   */
  static CoverWeights aboveOrderOne(
      Weighting asked, boolean hasRadius, TrackedMovie tracked, int threads, Progress progress) {
    CoverWeights chosen = new CoverWeights(asked, "", false);
    if (asked != Weighting.AUTO
        || !tracked.tracks().hasRadii()
        || tracked.radii().origin() != Origin.STATED) {
      return chosen;
    }
    PointSets points = new PointSets(tracked.tracks(), tracked.spaces());
    if (!points.radiiDiffer()) {
      return chosen;
    }
    if (hasRadius) {
      return new CoverWeights(
          Weighting.FALSE,
          EQUAL
              + ", since a radius was given for them. To use the radii, give --weighted true. A"
              + " given radius R then gives a particle of radius a the squared radius a² + R².",
          false);
    }
    int open = points.flatAxis() == Balls.IN_SPACE ? 3 : 2;
    int dimension = tracked.spaces().isPeriodic() ? tracked.spaces().dimension() : open;

    return points
        .withBadRadius()
        .map(name -> "Particle %s has no radius from 0 to 1e50.".formatted(name))
        .or(() -> attachment(points.frames(dimension, true), threads, progress))
        .map(flaw -> new CoverWeights(Weighting.FALSE, EQUAL + ". " + flaw, true))
        .orElse(chosen);
  }

  /** Refuses weighted frames that rule out the orders above 1, before any is worked on. */
  static void check(List<ParticleFrame> frames, int threads, Progress progress) {
    check(frames, "--order 1 without --depth", threads, progress);
  }

  /** The same, with the options that take any radii. */
  static void check(List<ParticleFrame> frames, String orderOne, int threads, Progress progress) {
    Optional<String> flaw = attachment(frames, threads, progress);
    if (flaw.isPresent()) {
      throw new BadInputException(
          "--weighted true: %s Give --weighted false for equal balls, or %s, or take such particles out of the input."
              .formatted(flaw.get(), orderOne));
    }
  }

  private static Optional<String> attachment(
      List<ParticleFrame> frames, int threads, Progress progress) {
    for (ParticleFrame frame : frames) {
      progress.checkCanceled();
      Optional<AttachedBalls> found =
          AttachedBalls.of(frame.cloud(), threads, Workers.silent(progress));
      if (found.isPresent()) {
        return Optional.of(describe(frame, found.get()));
      }
    }
    return Optional.empty();
  }

  private static String describe(ParticleFrame frame, AttachedBalls found) {
    int[] points = found.points();
    double[] radii = frame.cloud().radii();
    String first =
        "In frame %s, particle %s (radius %s) is %s particle %s (radius %s), whose center is only %s from its own."
            .formatted(
                frame.frame(),
                frame.particles().get(points[0]),
                Words.exact(radii[points[0]]),
                found.hidden() ? "hidden by" : "attached to",
                frame.particles().get(found.larger()),
                Words.exact(radii[found.larger()]),
                Words.rounded(found.distance()));
    String names =
        Arrays.stream(points)
            .skip(1)
            .limit(MOST_NAMED)
            .mapToObj(frame.particles()::get)
            .collect(Collectors.joining(", ", "", points.length > MOST_NAMED + 1 ? ", ..." : ""));
    String others =
        points.length == 1
            ? ""
            : " That frame has %s (%s)."
                .formatted(Words.count(points.length - 1, "more such particle"), names);
    return first + others + " Above order 1, no particle may lie so deep inside a larger one.";
  }

  /** Says what {@link Particles} leaves unsaid about the balls. */
  void tell(Particles particles, RunLog user) {
    if (warns) {
      user.warn(note);
    } else if (!note.isEmpty()) {
      user.say(note);
    } else if (particles.isWeighted()
        || weighting == Weighting.FALSE && particles.points().hasRadii()) {
      user.say(PersistenceReport.balls(particles.isWeighted()));
    }
  }
}
