package medusa.voronoi;

import java.util.Arrays;
import medusa.delaunay.PointCloud;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.Walls;
import medusa.work.Indices;

/**
 * The geometry of a frame's balls. A particle of radius r has the weight r², and a ball whose
 * squared radius is r² and the common radius squared. So the common radius moves no face.
 *
 * @param centers three coordinates for each
 * @param radii the particles' own, or null if they are not weighted
 * @param radius the common one
 */
record BallGeometry(
    int dimension, double[] centers, double[] radii, double radius, CenterCopies copies) {
  /** A common radius of so many times a lattice's reach holds every cell, with room to spare. */
  private static final double WHOLE = 1.25;

  /** In open space. */
  BallGeometry(int dimension, double[] centers, double[] radii, double radius) {
    this(dimension, centers, radii, radius, CenterCopies.NONE);
  }

  /** A radius that holds every cell in walls which enclose the space, also of centers outside. */
  static double radiusToFill(Walls walls, Lattice lattice, double[] centers) {
    BoundingBox container = walls.bounds();
    BoundingBox extent = BoundingBox.of(centers);
    double reach = lattice.reach();
    for (int axis = 0; axis < 3; axis++) {
      if (walls.closes(axis)) {
        double up = container.high()[axis] - extent.low()[axis];
        double down = extent.high()[axis] - container.low()[axis];
        reach = Math.hypot(reach, Math.max(up, down));
      }
    }
    return WHOLE * reach;
  }

  /** Wraps the centers, and shrinks a radius that is larger than any cell can be. */
  BallGeometry in(Lattice lattice) {
    if (!lattice.isPeriodic()) {
      return this;
    }
    double enough =
        lattice.rank() == dimension ? Math.min(radius, WHOLE * lattice.reach()) : radius;
    return new BallGeometry(
        dimension, lattice.wrap(centers), radii, enough, new CenterCopies(lattice));
  }

  /** Turns a plane to be that of the first two axes, which changes no shift of a copy. */
  BallGeometry onWorkingAxes() {
    if (dimension == 3) {
      return this;
    }
    int flat = BoundingBox.of(centers).flatAxis(lattice());
    if (flat < 0) {
      throw new IllegalArgumentException("The centers of a plane differ along all three axes");
    }
    double[] turned = new double[centers.length];
    for (int at = 0; at < centers.length; at += 3) {
      turned[at] = centers[at + (flat + 1) % 3];
      turned[at + 1] = centers[at + (flat + 2) % 3];
    }
    CenterCopies inPlane =
        flat == 2
            ? copies
            : new CenterCopies(lattice().turned((flat + 1) % 3, (flat + 2) % 3, flat));
    return new BallGeometry(dimension, turned, radii, radius, inPlane);
  }

  Lattice lattice() {
    return copies.lattice();
  }

  int size() {
    return centers.length / 3;
  }

  boolean isWeighted() {
    return radii != null;
  }

  /** Whether space repeats in all directions, and no ball takes anything off its cell. */
  boolean hasWholeCells() {
    return lattice().rank() == dimension && radius >= WHOLE * lattice().reach();
  }

  double ownRadius(int cell) {
    return radii == null ? 0 : radii[cell];
  }

  double ball(int cell) {
    return grown(ownRadius(cell));
  }

  double largestBall() {
    return grown(radii == null ? 0 : Arrays.stream(radii).max().orElse(0));
  }

  private double grown(double own) {
    return own == 0 ? radius : Math.sqrt(own * own + radius * radius);
  }

  /** The first particle's weight minus the second's. */
  double excess(int first, int second) {
    return radii == null ? 0 : (radii[first] - radii[second]) * (radii[first] + radii[second]);
  }

  /** Between the two centers as they are stored, not between their nearest copies. */
  double distance(int first, int second) {
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      double step = centers[3 * first + axis] - centers[3 * second + axis];
      square += step * step;
    }
    return Math.sqrt(square);
  }

  BallGeometry select(int[] geometry) {
    double[] own = radii == null ? null : Indices.select(radii, geometry);
    return new BallGeometry(
        dimension, Indices.selectPoints(centers, geometry), own, radius, copies);
  }

  PointCloud cloud() {
    return new PointCloud(dimension, centers, radii, lattice());
  }
}
