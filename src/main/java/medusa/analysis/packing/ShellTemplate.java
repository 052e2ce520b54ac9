package medusa.analysis.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The neighbors of a particle in an ideal crystal, at a mean distance of 1. The cubic ones have the
 * cube's edges along the axes. The hexagonal ones have a neighbor along x, and their layer across
 * z. An orientation is the rotation that turns a template into place.
 */
enum ShellTemplate {
  FCC(Structure.FCC, cubic(2)),
  HCP(Structure.HCP, hexagonal(true)),
  BCC(Structure.BCC, cubic(3, 4)),
  HEXAGONAL(Structure.HEXAGONAL, hexagonal(false));

  /**
   * The template, turned so that two adjacent neighbors lie as {@link #frameOf} puts them.
   *
   * @param turn from the template to these points
   */
  record Pose(Rotation turn, double[] points) {}

  /** The cosine above which two neighbors are adjacent: that of 78 degrees. */
  static final double ADJACENT = 0.2;

  /** Turns the layers of the HCP template into close-packed layers of the FCC template. */
  private static final Rotation LAYERS =
      new Rotation(Vector3D.PLUS_K, Vector3D.PLUS_I, new Vector3D(1, 1, 1), new Vector3D(1, -1, 0));

  private final Structure structure;
  private final double[] points;
  private final List<Pose> poses = new ArrayList<>();

  /** The rotations that leave the crystal as it is. In HCP, half of them swap its two layers. */
  private final List<Rotation> symmetries = new ArrayList<>();

  ShellTemplate(Structure structure, List<Vector3> shell) {
    this.structure = structure;
    double mean = shell.stream().mapToDouble(Vector3::length).average().orElseThrow();
    points =
        shell.stream().flatMapToDouble(at -> Arrays.stream(at.times(1 / mean).toArray())).toArray();
    for (Vector3 one : shell) {
      for (Vector3 other : shell) {
        if (!one.equals(other) && one.unit().dot(other.unit()) > ADJACENT) {
          addPose(frameOf(one, other));
        }
      }
    }
  }

  private void addPose(Rotation turn) {
    double[] turned = turned(turn, points, size());
    if (poses.stream().noneMatch(pose -> isSame(pose.points, turned, 1))) {
      poses.add(new Pose(turn, turned));
    }
    Pose first = poses.get(0);
    if (isSame(first.points, turned, 1) || isSame(first.points, turned, -1)) {
      symmetries.add(first.turn.applyInverseTo(turn));
    }
  }

  private boolean isSame(double[] one, double[] other, int sign) {
    List<Vector3> others =
        IntStream.range(0, size()).mapToObj(i -> Vector3.of(other, i).times(sign)).toList();
    return IntStream.range(0, size())
        .allMatch(
            i -> others.stream().anyMatch(at -> at.minus(Vector3.of(one, i)).length() < 0.01));
  }

  /** The points with whole coordinates that have one of these squared lengths. */
  private static List<Vector3> cubic(int... squares) {
    return IntStream.range(0, 125)
        .mapToObj(i -> new Vector3(i % 5 - 2, i / 5 % 5 - 2, i / 25 - 2))
        .filter(at -> Arrays.stream(squares).anyMatch(square -> at.dot(at) == square))
        .toList();
  }

  private static List<Vector3> hexagonal(boolean stacked) {
    List<Vector3> shell = new ArrayList<>();
    Vector3 up = new Vector3(0, 0, 1);
    for (int i = 0; i < 6; i++) {
      shell.add(new Vector3(1, 0, 0).turned(up, i * Math.PI / 3));
      if (stacked) {
        double height = (i < 3 ? 1 : -1) * Math.sqrt(2 / 3.0);
        shell.add(new Vector3(0, Math.sqrt(1 / 3.0), height).turned(up, i * 2 * Math.PI / 3));
      }
    }
    return shell;
  }

  static List<ShellTemplate> of(int dimension) {
    return dimension == 2 ? List.of(HEXAGONAL) : List.of(FCC, HCP, BCC);
  }

  /** Turns the bisector of two directions onto x, and their difference onto y. */
  static Rotation frameOf(Vector3 one, Vector3 other) {
    return new Rotation(
        new Vector3D(one.unit().plus(other.unit()).toArray()),
        new Vector3D(one.unit().minus(other.unit()).toArray()),
        Vector3D.PLUS_I,
        Vector3D.PLUS_J);
  }

  /** The first so many vectors, turned. */
  static double[] turned(Rotation turn, double[] vectors, int count) {
    double[][] matrix = turn.getMatrix();
    double[] turned = new double[3 * count];
    for (int at = 0; at < turned.length; at += 3) {
      for (int axis = 0; axis < 3; axis++) {
        double[] row = matrix[axis];
        turned[at + axis] =
            row[0] * vectors[at] + row[1] * vectors[at + 1] + row[2] * vectors[at + 2];
      }
    }
    return turned;
  }

  Structure structure() {
    return structure;
  }

  int size() {
    return points.length / 3;
  }

  double[] points() {
    return points;
  }

  /** One for each kind of pair of adjacent neighbors. */
  List<Pose> poses() {
    return poses;
  }

  /** Of the orientations that give the same crystal as the first, the nearest to the second. */
  Rotation nearest(Rotation orientation, Rotation target) {
    Rotation wanted = orientation.applyInverseTo(target);
    Rotation best = null;
    double most = -1;
    for (Rotation symmetry : symmetries) {
      double cosine = Math.abs(dot(symmetry, wanted));
      if (cosine > most) {
        most = cosine;
        best = symmetry;
      }
    }
    return orientation.applyTo(best);
  }

  /** Whether two orientations give the same crystal, to within an angle in degrees. */
  boolean agree(Rotation one, Rotation other, double degrees) {
    return Math.abs(dot(nearest(one, other), other)) > Math.cos(Math.toRadians(degrees) / 2);
  }

  /** The same for any two templates. FCC continues HCP if they have their layers in common. */
  boolean continues(Rotation own, ShellTemplate other, Rotation its, double degrees) {
    if (other == this) {
      return agree(own, its, degrees);
    }
    if (this == HCP && other == FCC) {
      return FCC.continues(its, HCP, own, degrees);
    }
    return this == FCC
        && other == HCP
        && symmetries.stream()
            .anyMatch(symmetry -> HCP.agree(its, own.applyTo(symmetry).applyTo(LAYERS), degrees));
  }

  /** Of their quaternions. Up to its sign, it is the cosine of half the angle between them. */
  static double dot(Rotation one, Rotation other) {
    return one.getQ0() * other.getQ0()
        + one.getQ1() * other.getQ1()
        + one.getQ2() * other.getQ2()
        + one.getQ3() * other.getQ3();
  }
}
