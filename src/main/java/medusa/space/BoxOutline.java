package medusa.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import medusa.work.Internal;

/** A periodic box as it is drawn. Along an open direction, it spans the given places. */
@Internal
public final class BoxOutline {
  private final double[] start;

  /** The edges, without those of length 0, such as the third of a flat box. */
  private final List<double[]> sides = new ArrayList<>();

  /** The places come in arrays with three coordinates for each. There must be at least one. */
  public BoxOutline(Lattice lattice, List<double[]> places) {
    start = lattice.origin();
    List<double[]> spanned = new ArrayList<>();
    for (int i = 0; i < lattice.rank(); i++) {
      sides.add(lattice.edge(i));
      spanned.add(unit(across(lattice.reducedEdge(i), spanned)));
    }
    while (spanned.size() < 3) {
      double[] open = unit(mostOpenAxis(spanned));
      spanned.add(open);
      DoubleSummaryStatistics range = BoundingBox.rangeAlong(open, places);
      add(start, range.getMin() - Basis.dot(start, open), open);
      if (range.getMax() > range.getMin()) {
        sides.add(add(new double[3], range.getMax() - range.getMin(), open));
      }
    }
  }

  /** That of another box, with the same extent along the open directions. */
  public BoxOutline of(Lattice other) {
    return new BoxOutline(other, corners());
  }

  private static double[] mostOpenAxis(List<double[]> spanned) {
    return List.of(new double[] {1, 0, 0}, new double[] {0, 1, 0}, new double[] {0, 0, 1}).stream()
        .map(axis -> across(axis, spanned))
        .max(Comparator.comparingDouble(Basis::length))
        .orElseThrow();
  }

  /**
   * Takes from a vector its parts along some unit vectors, which are perpendicular to each other.
   */
  private static double[] across(double[] vector, List<double[]> units) {
    units.forEach(unit -> add(vector, -Basis.dot(vector, unit), unit));
    return vector;
  }

  private static double[] unit(double[] vector) {
    double length = Basis.length(vector);
    return Arrays.stream(vector).map(coordinate -> coordinate / length).toArray();
  }

  private static double[] add(double[] sum, double factor, double[] vector) {
    Arrays.setAll(sum, axis -> sum[axis] + factor * vector[axis]);
    return sum;
  }

  private double[] corner(int mask) {
    double[] corner = start.clone();
    for (int i = 0; i < sides.size(); i++) {
      add(corner, mask >> i & 1, sides.get(i));
    }
    return corner;
  }

  public List<double[]> corners() {
    return IntStream.range(0, 1 << sides.size()).mapToObj(this::corner).toList();
  }

  /** The two ends of each. */
  public List<double[][]> edges() {
    List<double[][]> edges = new ArrayList<>();
    for (int mask = 0; mask < 1 << sides.size(); mask++) {
      for (int side = 1; side < 1 << sides.size(); side <<= 1) {
        if ((mask & side) == 0) {
          edges.add(new double[][] {corner(mask), corner(mask | side)});
        }
      }
    }
    return edges;
  }

  /**
   * The corners of the cross section at a place on an axis, in cyclic order. A place outside the
   * box is moved to the nearest one inside.
   */
  public List<double[]> section(int axis, double place) {
    DoubleSummaryStatistics range =
        corners().stream().mapToDouble(corner -> corner[axis]).summaryStatistics();
    double level = Math.max(range.getMin(), Math.min(range.getMax(), place));
    List<double[]> found = new ArrayList<>();
    corners().stream().filter(corner -> corner[axis] == level).forEach(found::add);
    for (double[][] ends : edges()) {
      double before = level - ends[0][axis];
      double after = ends[1][axis] - level;
      if (Math.signum(before) * Math.signum(after) > 0) {
        double share = before / (before + after);
        found.add(add(add(new double[3], 1 - share, ends[0]), share, ends[1]));
      }
    }
    double[] middle = new double[3];
    found.forEach(corner -> add(middle, 1.0 / found.size(), corner));
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    found.sort(Comparator.comparingDouble(at -> Math.atan2(at[v] - middle[v], at[u] - middle[u])));
    return found;
  }
}
