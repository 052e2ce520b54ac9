package medusa.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import medusa.work.Progress;

/**
 * Points in a box that suits a group, with the general positions of the International Tables
 * written out, so that copies are made without the code under test.
 *
 * @param edges the nine coordinates of a, b and c
 * @param fractions three for each point
 */
record FlatSample(FlatGroup group, double[] edges, List<double[]> fractions) {
  /** The lengths are a, b and c, and the slant is the monoclinic angle's cotangent. */
  static FlatSample of(
      FlatGroup group, double[] lengths, double slant, int size, DoubleSupplier fraction) {
    double a = lengths[0];
    double b = lengths[1];
    double c = lengths[2];
    double[] edges =
        switch (group) {
          case P31, P61 -> new double[] {a, 0, 0, -a / 2, a * Math.sqrt(0.75), 0, 0, 0, c};
          case P41 -> new double[] {a, 0, 0, 0, a, 0, 0, 0, c};
          case P21 -> new double[] {a, 0, 0, slant * b, b, 0, 0, 0, c};
          case PC, CC -> new double[] {a, 0, 0, 0, b, 0, slant * c, 0, c};
          default -> new double[] {a, 0, 0, 0, b, 0, 0, 0, c};
        };
    List<double[]> fractions = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      double[] point = new double[3];
      Arrays.setAll(point, axis -> axis < group.dimension() ? fraction.getAsDouble() : 0);
      fractions.add(point);
    }
    return new FlatSample(group, edges, fractions);
  }

  static FlatSample random(FlatGroup group, int size, Random random) {
    return of(
        group,
        random.doubles(3, 1, 3).toArray(),
        random.nextDouble() - 0.5,
        size,
        random::nextDouble);
  }

  List<double[]> copies(double[] point) {
    double x = point[0];
    double y = point[1];
    double z = point[2];
    double h = 0.5;
    double[][] others =
        switch (group) {
          case KLEIN -> new double[][] {{x + h, -y, 0}};
          case P21 -> new double[][] {{-x, -y, z + h}};
          case P31 -> new double[][] {{-y, x - y, z + 1 / 3.0}, {y - x, -x, z + 2 / 3.0}};
          case P41 -> new double[][] {{-x, -y, z + h}, {-y, x, z + 0.25}, {y, -x, z + 0.75}};
          case P61 ->
              new double[][] {
                {-y, x - y, z + 1 / 3.0},
                {y - x, -x, z + 2 / 3.0},
                {-x, -y, z + h},
                {y, y - x, z + 5 / 6.0},
                {x - y, x, z + 1 / 6.0}
              };
          case P212121 ->
              new double[][] {{h - x, -y, z + h}, {-x, y + h, h - z}, {x + h, h - y, -z}};
          case PC -> new double[][] {{x, -y, z + h}};
          case CC -> new double[][] {{x, -y, z + h}, {x + h, y + h, z}, {x + h, h - y, z + h}};
          case PCA21 -> new double[][] {{-x, -y, z + h}, {x + h, -y, z}, {h - x, y, z + h}};
          case PNA21 -> new double[][] {{-x, -y, z + h}, {x + h, h - y, z}, {h - x, y + h, z + h}};
        };
    List<double[]> all = new ArrayList<>(List.of(others));
    all.add(0, point);
    return all;
  }

  FlatSample with(List<double[]> others) {
    return new FlatSample(group, edges, others);
  }

  /** All copies in the box, point by point. */
  FlatSample cover() {
    return with(fractions.stream().flatMap(point -> copies(point).stream()).toList());
  }

  double[] centers() {
    double[] centers = new double[3 * fractions.size()];
    for (int i = 0; i < 3 * centers.length; i++) {
      centers[i / 3] += fractions.get(i / 9)[i % 3] * edges[3 * (i % 3) + i / 3 % 3];
    }
    return centers;
  }

  GroupCell cell() {
    return group == FlatGroup.KLEIN
        ? new GroupCell(group, edges[0], edges[4])
        : new GroupCell(group, edges);
  }

  FlatQuotient quotient() {
    return new FlatQuotient(cell(), centers(), Progress.NONE);
  }

  @Override
  public String toString() {
    return group + Arrays.toString(edges) + Arrays.deepToString(fractions.toArray());
  }
}
