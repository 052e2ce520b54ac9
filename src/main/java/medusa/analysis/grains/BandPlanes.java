package medusa.analysis.grains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.space.BoundingBox;
import medusa.space.Lattice;
import medusa.space.Vector3;

/** The planes that a band can lie in. In a periodic box, it must meet itself across the faces. */
final class BandPlanes {
  /** The first normals that are tried lie so far apart, in radians. */
  static final double STEP = Math.toRadians(15);

  /** The period is the distance between the plane's copies, or infinity. */
  record Plane(Vector3 normal, double period) {}

  private final Lattice lattice;
  private final List<Vector3> open;
  private final int flatAxis;

  BandPlanes(Scans scans, Lattice lattice) {
    this.lattice = lattice;
    open = scans.openAxes();
    flatAxis = scans.flatAxis();
  }

  /** Planes of all directions. */
  List<Plane> all() {
    List<Plane> planes = new ArrayList<>();
    int quarter = (int) Math.round(Math.PI / 2 / STEP);
    int pole = flatAxis == BoundingBox.IN_SPACE ? 2 : flatAxis;
    for (int ring = flatAxis == BoundingBox.IN_SPACE ? 0 : quarter; ring <= quarter; ring++) {
      int count = Math.max(1, (int) Math.round(4 * quarter * Math.sin(ring * STEP)));
      for (int i = 0; i < (ring == quarter ? count / 2 : count); i++) {
        double angle = 2 * Math.PI * i / count;
        Plane plane =
            near(
                Vector3.ZERO
                    .with(pole, ring == quarter ? 0 : Math.cos(ring * STEP))
                    .with((pole + 1) % 3, Math.sin(ring * STEP) * Math.cos(angle))
                    .with((pole + 2) % 3, Math.sin(ring * STEP) * Math.sin(angle)));
        if (planes.stream().noneMatch(other -> Math.abs(other.normal.dot(plane.normal)) > 0.999)) {
          planes.add(plane);
        }
      }
    }
    return planes;
  }

  /** The planes that are tilted against one by about an angle, to all sides. */
  List<Plane> around(Plane plane, double angle) {
    List<Plane> planes = new ArrayList<>();
    for (Vector3 axis : open) {
      Vector3 aside = axis.minus(plane.normal.times(axis.dot(plane.normal)));
      for (int side = -1; side <= 1 && aside.length() > 0.3; side += 2) {
        planes.add(near(plane.normal.plus(aside.unit().times(side * angle)).unit()));
      }
    }
    return planes;
  }

  /** The plane nearest to a normal that crosses each edge of the box once at most. */
  private Plane near(Vector3 normal) {
    Vector3 wave =
        open.stream().map(axis -> axis.times(axis.dot(normal))).reduce(Vector3.ZERO, Vector3::plus);
    if (wave.length() > Math.cos(STEP / 2)) {
      return new Plane(wave.unit(), Double.POSITIVE_INFINITY);
    }
    double[] rises = new double[lattice.rank()];
    Arrays.setAll(rises, edge -> normal.dot(Vector3.of(lattice.reducedEdge(edge), 0)));
    double most = Arrays.stream(rises).map(Math::abs).max().orElseThrow();
    wave = wave.times(1 / most);
    for (int edge = 0; edge < rises.length; edge++) {
      wave = wave.plus(reciprocal(edge).times(Math.rint(rises[edge] / most)));
    }
    return new Plane(wave.unit(), 1 / wave.length());
  }

  private Vector3 reciprocal(int edge) {
    double[] vector = new double[3];
    Arrays.setAll(
        vector,
        axis ->
            lattice.fraction(Vector3.ZERO.with(axis, 1).toArray(), edge)
                - lattice.fraction(new double[3], edge));
    return Vector3.of(vector, 0);
  }
}
