package medusa.commands;

import java.util.List;
import java.util.Optional;
import medusa.commands.SortingInput.Tracked;
import medusa.delaunay.ParticleFrame;
import medusa.voronoi.Balls;
import medusa.work.BadInputException;

/** The point sets of one movie or specimen, with their dimension and weights settled. */
final class Particles {
  static final String NOT_FLAT =
      "--dimension 2: the centers differ in x, y and z. Leave the option out, or drop a table's z"
          + " with --columns z:none.";

  private final Tracked tracked;
  private final PointSets points;
  private final int dimension;
  private final boolean weighted;

  /**
   * Tells what it settles.
   *
   * @param stated the input's dimension, or 0 if it leaves a doubt
   * @param takesWeights whether the command has any use for them
   */
  Particles(Tracked tracked, int stated, boolean takesWeights, Given given, Frontend user) {
    this.tracked = tracked;
    points = new PointSets(tracked.tracks(), tracked.radii(), tracked.spaces());
    dimension = dimension(stated, given, user);
    weighted = takesWeights && weighted(given, user);
  }

  private int dimension(int stated, Given given, Frontend user) {
    if (given.text("dimension").equals("2") && points.flatAxis() == Balls.IN_SPACE) {
      throw new BadInputException(NOT_FLAT);
    }
    if (given.has("dimension")) {
      return Integer.parseInt(given.text("dimension"));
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

  private boolean weighted(Given given, Frontend user) {
    if (given.has("weighted")) {
      boolean wanted = given.text("weighted").equals("true");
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
    if (tracked.radii().estimated()) {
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
                  .formatted(tracked.settings().get("input"), particle.get())
              : tracked.radii().flaw();
      throw new BadInputException(
          flaw + " Correct it, or give " + without + " to ignore the radii.");
    }
  }

  /** The tracks, the unit, the settings of the reading and the image. */
  Tracked tracked() {
    return tracked;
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
  List<ParticleFrame> frames() {
    return points.frames(dimension, weighted);
  }

  /**
   * As {@link #frames}, with whatever radii the input has, be they equal or estimated. Estimates
   * with a gap are left out, and a gap in other radii is refused.
   */
  List<ParticleFrame> framesWithRadii() {
    if (!tracked.radii().estimated()) {
      checkRadii("--columns radius:none");
    }
    return points.frames(dimension, points.hasRadii() && points.withBadRadius().isEmpty());
  }
}
