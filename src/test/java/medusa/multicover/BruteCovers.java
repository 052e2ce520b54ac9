package medusa.multicover;

import static medusa.delaunay.BruteSpheres.members;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.delaunay.BruteSpheres;
import medusa.delaunay.BruteSpheres.Ball;
import medusa.delaunay.PointCloud;
import medusa.multicover.Pairs.Cell;

/**
 * The covers of a few points, with no mosaic. A subset is a corner of a cube, and enters with its
 * smallest enclosing ball. The slice of the cube at k points has the k-fold cover's homotopy type.
 */
final class BruteCovers {
  /** A face of the cube: the points that all its corners have, and those that span it. */
  record Face(int inside, int on) {
    int depth() {
      return Integer.bitCount(inside);
    }

    int width() {
      return Integer.bitCount(on);
    }

    boolean crosses(double level) {
      return depth() < level && level < depth() + width();
    }

    List<Face> facets() {
      List<Face> facets = new ArrayList<>();
      for (int point : members(on)) {
        facets.add(new Face(inside, on ^ 1 << point));
        facets.add(new Face(inside | 1 << point, on ^ 1 << point));
      }
      return facets;
    }
  }

  private final List<Ball> balls;
  private final double[] enclosing;

  BruteCovers(PointCloud cloud) {
    balls = new BruteSpheres(cloud).all();
    enclosing = new double[1 << cloud.size()];
    for (int subset = 1; subset < enclosing.length; subset++) {
      enclosing[subset] = Double.POSITIVE_INFINITY;
      for (Ball ball : balls) {
        if ((ball.on() & ~subset) == 0 && (subset & ~ball.on() & ~ball.inside()) == 0) {
          enclosing[subset] = Math.min(enclosing[subset], ball.radius());
        }
      }
      for (int point : members(subset)) {
        int rest = subset ^ 1 << point;
        enclosing[subset] = Math.max(enclosing[subset], rest == 0 ? -1e300 : enclosing[rest]);
      }
    }
  }

  private static List<Face> facesOf(Face whole) {
    List<Face> faces = new ArrayList<>(List.of(new Face(whole.inside(), 0)));
    for (int point : members(whole.on())) {
      for (Face face : List.copyOf(faces)) {
        faces.add(new Face(face.inside() | 1 << point, face.on()));
        faces.add(new Face(face.inside(), face.on() | 1 << point));
      }
    }
    return faces;
  }

  private List<Face> cube(double limit) {
    return facesOf(new Face(0, enclosing.length - 1)).stream()
        .filter(face -> enclosing[face.inside() | face.on()] <= limit)
        .toList();
  }

  List<double[]> inScale(int order, double limit, double threshold) {
    List<Cell> cells = new ArrayList<>();
    for (Face face : cube(limit)) {
      double radius = enclosing[face.inside() | face.on()];
      if (face.width() == 0 && face.depth() == order) {
        cells.add(new Cell(face, 0, radius, List.of()));
      } else if (face.crosses(order)) {
        List<Face> facets =
            face.width() == 2
                ? facesOf(face).stream().filter(f -> f.width() == 0 && f.depth() == order).toList()
                : face.facets().stream().filter(facet -> facet.crosses(order)).toList();
        cells.add(new Cell(face, face.width() - 1, radius, facets));
      }
    }
    return Pairs.reduce(cells, threshold);
  }

  List<double[]> inDepth(double radius) {
    List<Cell> cells =
        cube(radius).stream()
            .filter(face -> face.depth() > 0)
            .map(face -> new Cell(face, face.width(), -face.depth(), face.facets()))
            .toList();
    return Pairs.reduce(cells, 0).stream()
        .map(pair -> new double[] {pair[0], -pair[1], Math.max(0, -pair[2])})
        .toList();
  }

  /** The faces that some sphere shows, each with the least radius of such a sphere. */
  Map<Face, Double> rhomboids() {
    Map<Face, Double> radii = new HashMap<>();
    for (Ball ball : balls) {
      facesOf(new Face(ball.inside(), ball.on()))
          .forEach(face -> radii.merge(face, ball.radius(), Math::min));
    }
    return radii;
  }
}
