package medusa.pipeline.pointset;

import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import medusa.delaunay.ParticleFrame;
import medusa.io.reading.RadiusSource.Origin;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.BoxOption;
import medusa.pipeline.input.PointSets;
import medusa.pipeline.input.TrackedMovie;
import medusa.space.Walls;
import medusa.voronoi.Balls;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The point sets of one movie or specimen, with their dimension and weights settled. */
@Internal
public final class Particles {
  private final TrackedMovie tracked;
  private final PointSets points;
  private final int dimension;
  private final boolean weighted;
  private final Walls walls;

  /**
   * Tells what it settles.
   *
   * @param asked the dimension that the user chose, or else 0
   * @param stated the input's dimension, or 0 if it leaves a doubt
   */
  public Particles(TrackedMovie tracked, int asked, int stated, Weighting weighting, RunLog user) {
    this(tracked, asked, stated, weighting, Container.NONE, null, user);
  }

  /** The image is the one whose edge the walls may be, or null. */
  Particles(
      TrackedMovie given,
      int asked,
      int stated,
      Weighting weighting,
      Container container,
      ImagePlus image,
      RunLog user) {
    PointSets all = new PointSets(given.tracks(), given.spaces());
    // Walls tell the dimension where the centers alone leave a doubt.
    boolean doubtful = stated == 0 && all.flatAxis() != Balls.IN_SPACE;
    dimension =
        dimension(given, all, asked, doubtful ? container.option().dimension() : stated, user);
    walls = container.settle(given, image, dimension == 2 ? all.flatAxis() : Balls.IN_SPACE, user);
    tracked = given.with(container.admit(given.tracks(), walls, user));
    points = tracked == given ? all : new PointSets(tracked.tracks(), tracked.spaces());
    weighted = weighted(weighting, user);
  }

  private static int dimension(
      TrackedMovie tracked, PointSets points, int asked, int stated, RunLog user) {
    if (asked == 2 && points.flatAxis() == Balls.IN_SPACE) {
      throw new BadInputException(BoxOption.NOT_FLAT);
    }
    if (asked > 0) {
      return asked;
    }
    if (tracked.spaces().isPeriodic()) {
      return tracked.spaces().dimension();
    }
    if (stated > 0) {
      return stated;
    }
    if (points.flatAxis() != Balls.IN_SPACE) {
      user.say(
          "All centers have the same %s. They are taken as %s."
              .formatted(
                  "xyz".charAt(points.flatAxis()),
                  points.fillPlane()
                      ? "disks; for balls, give --dimension 3"
                      : "balls, since they fill no plane; for disks, give --dimension 2"));
    }
    return points.fillPlane() ? 2 : 3;
  }

  private boolean weighted(Weighting weighting, RunLog user) {
    if (weighting != Weighting.AUTO) {
      boolean wanted = weighting == Weighting.TRUE;
      if (wanted && !points.hasRadii()) {
        throw new BadInputException(
            "--weighted true: the input has no radii. Name their column with --columns"
                + " radius:NAME, or leave the option out.");
      }
      if (wanted) {
        checkRadii("--weighted false");
      }
      return wanted;
    }
    if (!points.hasRadii()) {
      return false;
    }
    if (tracked.radii().origin() == Origin.DERIVED) {
      user.say("The input's sizes are not used as radii. To use them, give --weighted true.");
      return false;
    }
    if (!hasStatedRadii()) {
      user.say(
          "The detector's radii are estimates, and not used. To use them, give --weighted true.");
      return false;
    }
    if (!points.radiiDiffer()) {
      user.say("All radii are the same, and not used. To use them, give --weighted true.");
      return false;
    }
    checkRadii("--weighted false");
    user.say(
        "Each particle is weighted by its radius. To ignore the radii, give --weighted false.");
    return true;
  }

  private void checkRadii(String without) {
    Optional<String> particle = points.withBadRadius();
    if (particle.isPresent()) {
      String flaw =
          tracked.radii().flaw().isEmpty()
              ? "%s: particle %s has no radius from 0 to 1e50."
                  .formatted(tracked.input().name(), particle.get())
              : tracked.radii().flaw();
      throw new BadInputException(
          flaw + " Correct it, or give " + without + " to ignore the radii.");
    }
  }

  /** The tracks, the unit, the settings of the reading and the image. */
  public TrackedMovie tracked() {
    return tracked;
  }

  /** In the input's axes. */
  public Walls walls() {
    return walls;
  }

  PointSets points() {
    return points;
  }

  int dimension() {
    return dimension;
  }

  boolean isWeighted() {
    return weighted;
  }

  /** Those that hold a particle, in order, with radii if {@link #isWeighted}. */
  public List<ParticleFrame> frames() {
    return points.frames(dimension, weighted);
  }

  /**
   * As {@link #frames}, with whatever radii the input has, be they equal or estimated. Estimates
   * with a gap are left out, and a gap in other radii is refused.
   */
  List<ParticleFrame> framesWithRadii() {
    if (tracked.radii().origin() == Origin.DERIVED) {
      return frames();
    }
    if (hasStatedRadii()) {
      checkRadii("--columns radius:none");
    }
    return points.frames(dimension, points.hasRadii() && points.withBadRadius().isEmpty());
  }

  /** Whether the input states its radii as those of balls. */
  boolean hasStatedRadii() {
    return tracked.radii().origin() == Origin.STATED;
  }
}
