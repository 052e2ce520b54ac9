package medusa.voronoi;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import medusa.space.Vector3;
import medusa.voronoi.BoundarySums.Line;
import medusa.voronoi.Polyhedron.Face;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/**
 * The boundary of a convex polyhedron within a cylinder along z, or of a polygon within a circle.
 * Faces and wall are swept by straight lines, along which the integrals have closed forms. Across
 * the lines they are elliptic if the ball cuts the wall, so they are left to a {@link Quadrature}
 * between the places where the outline has a corner. No step needs to know how the arcs are joined.
 */
final class CylinderCut {
  private static final Vector3 UP = new Vector3(0, 0, 1);

  /** A corner too many costs only time, so one that misses by this share is taken too. */
  private static final double NEARLY = 1e-4;

  /** Where a range is probed. Its middle may be a point of tangency in a symmetric cell. */
  private static final double PROBE = Math.sqrt(2) - 1;

  private static final int BISECTIONS = 52;

  private final Vector3 axis;
  private final double radius;
  private final BoundarySums boundary;
  private final double[] tolerances;

  // Angles count from the direction in which the origin lies from the axis.
  private final Vector3 outward;
  private final Vector3 sideways;
  private final TDoubleArrayList angles = new TDoubleArrayList(new double[] {-Math.PI, Math.PI});

  /** The axis is given by its point in z = 0, and the size is about the polyhedron's. */
  CylinderCut(Vector3 axis, double radius, BoundarySums boundary, double size) {
    this.axis = axis;
    this.radius = radius;
    this.boundary = boundary;
    tolerances = boundary.tolerances(size, radius);
    outward = axis.length() > 0 ? axis.unit().times(-1) : new Vector3(1, 0, 0);
    sideways = UP.cross(outward);
    double silhouette = angleInBall(axis.length(), radius, boundary.ball());
    angles.add(new double[] {-silhouette, silhouette});
  }

  /** Half the angle of the arc of a circle that lies in a ball, which is so far off its center. */
  static double angleInBall(double off, double radius, double ball) {
    double inside = (ball - radius + off) * (ball + radius - off);
    double outside = (radius + off - ball) * (radius + off + ball);
    return 2 * Math.atan2(Math.sqrt(Math.max(0, inside)), Math.sqrt(Math.max(0, outside)));
  }

  /** Adds the part of a face that lies within the cylinder. */
  void addFace(Face face, double[] sums) {
    Section section = new Section(face);
    section.findCorners();
    if (boundary.dimension() == 2) {
      section.add(0, 1, sums);
    } else {
      integrate(section::add, section.levels, section::isInside, sums);
    }
  }

  /** Adds the part of the wall within the faces. Those that cross it must have been added. */
  void addWall(List<Face> faces, double[] sums) {
    integrate(
        (angle, weight, own) -> {
          Vector3 normal = normalAt(angle);
          Vector3 foot = axis.plus(normal.times(radius));
          if (boundary.dimension() == 2) {
            boundary.addPoint(foot, foot.dot(normal), weight * radius, own);
          } else {
            double[] span = spanAbove(foot, faces);
            Line line = new Line(foot, UP, foot.dot(normal));
            boundary.addLine(line, span[0], span[1], weight * radius, own);
          }
        },
        angles,
        angle -> {
          double[] span = spanAbove(axis.plus(normalAt(angle).times(radius)), faces);
          return span[0] < span[1];
        },
        sums);
  }

  private Vector3 normalAt(double angle) {
    return outward.times(Math.cos(angle)).plus(sideways.times(Math.sin(angle)));
  }

  /** The range of z in which a vertical line is within all faces. */
  private static double[] spanAbove(Vector3 foot, List<Face> faces) {
    double from = Double.NEGATIVE_INFINITY;
    double to = Double.POSITIVE_INFINITY;
    for (Face face : faces) {
      double room = face.height() - face.normal().dot(foot);
      double slope = face.normal().z();
      if (slope > 0) {
        to = Math.min(to, room / slope);
      } else if (slope < 0) {
        from = Math.max(from, room / slope);
      } else if (room < 0) {
        to = Double.NEGATIVE_INFINITY;
      }
    }
    return new double[] {from, to};
  }

  private void integrate(
      Quadrature.Integrand integrand, TDoubleArrayList cuts, DoublePredicate holds, double[] sums) {
    Quadrature quadrature = new Quadrature(integrand, tolerances);
    cuts.sort();
    for (int i = 1; i < cuts.size(); i++) {
      double from = cuts.get(i - 1);
      double to = cuts.get(i);
      if (from < to && holds.test(from + PROBE * (to - from))) {
        quadrature.add(from, to, sums);
      }
    }
  }

  /** The shares of a step at which it is so far from the origin, if the step reaches them. */
  private static double[] crossings(Vector3 start, Vector3 step, double distance) {
    double middle = -start.dot(step) / step.dot(step);
    double least = start.plus(step.times(middle)).length();
    double half = Math.sqrt((distance - least) * (distance + least)) / step.length();
    boolean first = Math.abs(middle - half - 0.5) <= 0.5 + NEARLY;
    boolean second = Math.abs(middle + half - 0.5) <= 0.5 + NEARLY;
    return first && second
        ? new double[] {middle - half, middle + half}
        : first || second ? new double[] {first ? middle - half : middle + half} : new double[0];
  }

  /** The ends of a range, and between them where a polynomial or its slope changes its sign. */
  private static TDoubleArrayList rootsAndTurns(PolynomialFunction polynomial, double end) {
    if (polynomial.degree() == 0) {
      return new TDoubleArrayList(new double[] {-end, end});
    }
    TDoubleArrayList places = rootsAndTurns(polynomial.polynomialDerivative(), end);
    for (int i = places.size() - 1; i > 0; i--) {
      double from = places.get(i - 1);
      double to = places.get(i);
      boolean rises = polynomial.value(to) > 0;
      if (polynomial.value(from) > 0 != rises) {
        for (int step = 0; step < BISECTIONS; step++) {
          double middle = (from + to) / 2;
          boolean past = polynomial.value(middle) > 0 == rises;
          from = past ? from : middle;
          to = past ? middle : to;
        }
        places.insert(i, from);
      }
    }
    return places;
  }

  /**
   * A face in coordinates of its own: s is horizontal, and t runs up the slope. The cylinder is
   * then (s - middle)² + (offset + tilt t)² ≤ radius², which also holds for an upright face.
   */
  private final class Section {
    private final Face face;
    private final Vector3 level;
    private final Vector3 uphill;
    private final double middle;
    private final double offset;
    private final double tilt;
    private final double[] cornersS;
    private final double[] cornersT;
    private final TDoubleArrayList levels = new TDoubleArrayList();

    Section(Face face) {
      this.face = face;
      Vector3 flat = face.normal().with(2, 0);
      Vector3 ahead = flat.length() > 0 ? flat.unit() : outward;
      level = UP.cross(ahead);
      uphill = face.normal().cross(level);
      middle = axis.dot(level);
      offset = face.height() * flat.length() - axis.dot(ahead);
      tilt = -face.normal().z();
      cornersS = new double[face.corners().length];
      cornersT = new double[cornersS.length];
      for (int i = 0; i < cornersS.length; i++) {
        cornersS[i] = face.corners()[i].dot(level);
        cornersT[i] = face.corners()[i].dot(uphill);
      }
    }

    void findCorners() {
      levels.add(cornersT);
      Vector3[] corners = face.corners();
      for (int i = 0; i < corners.length; i++) {
        Vector3 step = corners[(i + 1) % corners.length].minus(corners[i]);
        for (double share : crossings(corners[i].minus(axis).with(2, 0), step.with(2, 0), radius)) {
          addOnWall(corners[i].plus(step.times(share)));
        }
        for (double share : crossings(corners[i], step, boundary.ball())) {
          levels.add(corners[i].plus(step.times(share)).dot(uphill));
        }
      }
      if (Math.abs(face.height()) < boundary.ball() && face.reach() > boundary.ball()) {
        findCornersOnRim();
      }
      double lowest = levels.min();
      double highest = levels.max();
      for (int side = -1; side <= 1; side += 2) {
        double tip = (side * radius - offset) / tilt;
        if (tip > lowest && tip < highest) {
          levels.add(tip);
        }
      }
    }

    /** The ball's circle meets the cylinder's ellipse at the roots of a quartic in t. */
    private void findCornersOnRim() {
      double rim = Math.sqrt((boundary.ball() - face.height()) * (boundary.ball() + face.height()));
      levels.add(new double[] {-rim, rim});
      double constant = middle * middle + rim * rim + (offset - radius) * (offset + radius);
      PolynomialFunction twiceProduct =
          new PolynomialFunction(new double[] {constant, 2 * offset * tilt, tilt * tilt - 1});
      double factor = 4 * middle * middle;
      PolynomialFunction quartic =
          twiceProduct
              .multiply(twiceProduct)
              .add(new PolynomialFunction(new double[] {-factor * rim * rim, 0, factor}));
      for (double t : rootsAndTurns(quartic, rim).toArray()) {
        for (int side = -1; side <= 1; side += 2) {
          Vector3 place = footAt(t).plus(level.times(side * Math.sqrt((rim - t) * (rim + t))));
          if (Math.abs(place.minus(axis).with(2, 0).length() - radius) <= NEARLY * rim) {
            addOnWall(place);
          }
        }
      }
    }

    private void addOnWall(Vector3 place) {
      levels.add(place.dot(uphill));
      angles.add(Math.atan2(place.minus(axis).dot(sideways), place.minus(axis).dot(outward)));
    }

    private Vector3 footAt(double t) {
      return face.normal().times(face.height()).plus(uphill.times(t));
    }

    boolean isInside(double t) {
      double[] span = spanAt(t);
      return span[0] < span[1];
    }

    void add(double t, double weight, double[] sums) {
      double[] span = spanAt(t);
      boundary.addLine(new Line(footAt(t), level, face.height()), span[0], span[1], weight, sums);
    }

    /** The range of s within the polygon and the cylinder. */
    private double[] spanAt(double t) {
      double from = Double.POSITIVE_INFINITY;
      double to = Double.NEGATIVE_INFINITY;
      for (int i = 0, last = cornersT.length - 1; i < cornersT.length; last = i++) {
        if (cornersT[i] > t != cornersT[last] > t) {
          double share = (t - cornersT[i]) / (cornersT[last] - cornersT[i]);
          double s = cornersS[i] + share * (cornersS[last] - cornersS[i]);
          from = Math.min(from, s);
          to = Math.max(to, s);
        }
      }
      double across = offset + tilt * t;
      double half = Math.sqrt(Math.max(0, (radius - across) * (radius + across)));
      return new double[] {Math.max(from, middle - half), Math.min(to, middle + half)};
    }
  }
}
