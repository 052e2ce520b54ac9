package medusa.multicover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.delaunay.PointCloud;
import medusa.multicover.Pairs.Cell;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * {@link BruteCovers} in a periodic space, with no triangulation and no ties to break: all sets of
 * copies whose balls meet by a limit, each in one of its translates. The centers must lie in the
 * box, and no ball may meet one that is more than {@link #STEPS} boxes away.
 */
final class PeriodicNerve {
  private static final int STEPS = 3;

  /** A point, moved by so many of each edge. */
  private record Copy(int x, int y, int z, int point) {}

  /** Of the balls, the mask names those that all corners have. */
  private record Face(List<Copy> balls, int inside) {}

  private final PointCloud cloud;
  // The squared scale at which the balls of each set meet. Its first copy is not moved.
  private final Map<List<Copy>, Double> meetings = new HashMap<>();

  PeriodicNerve(PointCloud cloud, double limit) {
    this.cloud = cloud;
    int[] steps = new int[3];
    Arrays.fill(steps, 0, cloud.lattice().rank(), STEPS);
    List<Copy> copies = new ArrayList<>();
    for (int x = -steps[0]; x <= steps[0]; x++) {
      for (int y = -steps[1]; y <= steps[1]; y++) {
        for (int z = -steps[2]; z <= steps[2]; z++) {
          for (int point = 0; point < cloud.size(); point++) {
            copies.add(new Copy(x, y, z, point));
          }
        }
      }
    }
    // Each set is followed by the later copies that may join it.
    Map<List<Copy>, List<Copy>> level = new HashMap<>();
    for (int point = 0; point < cloud.size(); point++) {
      Copy own = new Copy(0, 0, 0, point);
      meetings.put(List.of(own), -weight(own));
      level.put(List.of(own), copies.subList(copies.indexOf(own) + 1, copies.size()));
    }
    while (!level.isEmpty()) {
      Map<List<Copy>, List<Copy>> next = new HashMap<>();
      level.forEach((set, later) -> grow(set, later, limit * limit, next));
      level = next;
    }
  }

  private void grow(
      List<Copy> set, List<Copy> later, double most, Map<List<Copy>, List<Copy>> next) {
    List<Copy> joined = new ArrayList<>();
    for (int at = later.size() - 1; at >= 0; at--) {
      Copy copy = later.get(at);
      List<Copy> larger = new ArrayList<>(set);
      larger.add(copy);
      double meeting = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < larger.size(); i++) {
        meeting = Math.max(meeting, meetings.getOrDefault(without(larger, i), Double.MAX_VALUE));
      }
      if (meeting <= most && larger.size() <= cloud.dimension() + 1) {
        meeting = Math.max(meeting, amid(larger));
      }
      if (meeting <= most) {
        meetings.put(larger, meeting);
        next.put(larger, List.copyOf(joined));
        joined.add(0, copy);
      }
    }
  }

  private static List<Copy> without(List<Copy> set, int index) {
    List<Copy> rest = new ArrayList<>(set);
    rest.remove(index);
    Copy first = rest.get(0);
    rest.replaceAll(c -> new Copy(c.x - first.x, c.y - first.y, c.z - first.z, c.point));
    return rest;
  }

  private double weight(Copy copy) {
    return Math.pow(cloud.radii()[copy.point], 2);
  }

  private RealVector place(Copy copy) {
    RealVector place =
        MatrixUtils.createRealVector(cloud.centers()).getSubVector(3 * copy.point, 3);
    int[] steps = {copy.x, copy.y, copy.z};
    for (int edge = 0; edge < cloud.lattice().rank(); edge++) {
      place.combineToSelf(1, steps[edge], MatrixUtils.createRealVector(cloud.lattice().edge(edge)));
    }
    return place;
  }

  /** The power that all balls share at a place amid their centers. Else fewer of them decide. */
  private double amid(List<Copy> set) {
    RealMatrix sides = MatrixUtils.createRealMatrix(set.size() - 1, 3);
    RealVector lifts = MatrixUtils.createRealVector(new double[set.size() - 1]);
    for (int i = 1; i < set.size(); i++) {
      RealVector side = place(set.get(i)).subtract(place(set.get(0)));
      sides.setRowVector(i - 1, side);
      lifts.setEntry(i - 1, (side.dotProduct(side) - weight(set.get(i)) + weight(set.get(0))) / 2);
    }
    DecompositionSolver gram = new LUDecomposition(sides.multiply(sides.transpose())).getSolver();
    if (!gram.isNonSingular()) {
      return Double.NEGATIVE_INFINITY;
    }
    RealVector shares = gram.solve(lifts);
    return shares.getMinValue() < 0 || shares.getL1Norm() > 1
        ? Double.NEGATIVE_INFINITY
        : shares.dotProduct(lifts) - weight(set.get(0));
  }

  private static List<Face> facets(Face face) {
    List<Face> facets = new ArrayList<>();
    for (int i = 0; i < face.balls.size(); i++) {
      if ((face.inside >> i & 1) == 0) {
        facets.add(new Face(face.balls, face.inside | 1 << i));
        facets.add(
            new Face(
                without(face.balls, i), face.inside & (1 << i) - 1 | face.inside >> i + 1 << i));
      }
    }
    return facets;
  }

  private static int depth(Face face) {
    return Integer.bitCount(face.inside);
  }

  private static int width(Face face) {
    return face.balls.size() - depth(face);
  }

  private List<Face> faces(int widest) {
    return meetings.keySet().stream()
        .flatMap(set -> IntStream.range(0, 1 << set.size()).mapToObj(mask -> new Face(set, mask)))
        .filter(face -> width(face) <= widest)
        .toList();
  }

  private List<double[]> reduce(List<Cell> cells, double threshold) {
    return Pairs.reduce(cells, threshold).stream().filter(p -> p[0] <= cloud.dimension()).toList();
  }

  List<double[]> inScale(int order, double threshold) {
    List<Cell> cells = new ArrayList<>();
    for (Face face : faces(cloud.dimension() + 2)) {
      double square = meetings.get(face.balls);
      double radius = Math.copySign(Math.sqrt(Math.abs(square)), square);
      if (isVertex(face, order)) {
        cells.add(new Cell(face, 0, radius, List.of()));
      } else if (crosses(face, order)) {
        List<Face> facets =
            width(face) > 2
                ? facets(face).stream().filter(facet -> crosses(facet, order)).toList()
                : facets(face).stream()
                    .filter(facet -> depth(facet) < order)
                    .map(facet -> new Face(facet.balls, (1 << order) - 1))
                    .toList();
        cells.add(new Cell(face, width(face) - 1, radius, facets));
      }
    }
    return reduce(cells, threshold);
  }

  private static boolean isVertex(Face face, int order) {
    return width(face) == 0 && depth(face) == order;
  }

  private static boolean crosses(Face face, int order) {
    return depth(face) < order && order < face.balls.size();
  }

  /** At the limit. */
  List<double[]> inDepth() {
    List<Cell> cells =
        faces(cloud.dimension() + 1).stream()
            .filter(face -> depth(face) > 0)
            .map(face -> new Cell(face, width(face), -depth(face), facets(face)))
            .toList();
    return reduce(cells, 0).stream()
        .map(pair -> new double[] {pair[0], -pair[1], Math.max(0, -pair[2])})
        .toList();
  }
}
