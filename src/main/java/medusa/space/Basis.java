package medusa.space;

import java.util.Arrays;

/** Up to three independent vectors, with their duals in the space that they span. */
final class Basis {
  private final double[][] vectors;
  private final double[][] duals;
  private final double measure;

  Basis(double[][] vectors) {
    this.vectors = vectors;
    // Unit normals complete the vectors to a basis of space.
    double[][] three = Arrays.copyOf(vectors, 3);
    if (size() == 0) {
      three[0] = new double[] {1, 0, 0};
    }
    if (size() < 2) {
      boolean alongX = Math.abs(three[0][0]) > length(three[0]) / 2;
      three[1] = unit(cross(three[0], alongX ? new double[] {0, 1, 0} : new double[] {1, 0, 0}));
    }
    if (size() < 3) {
      three[2] = unit(cross(three[0], three[1]));
    }
    double determinant = dot(three[0], cross(three[1], three[2]));
    measure = Math.abs(determinant);
    duals = new double[size()][];
    Arrays.setAll(duals, i -> over(cross(three[(i + 1) % 3], three[(i + 2) % 3]), determinant));
  }

  int size() {
    return vectors.length;
  }

  double[][] vectors() {
    return vectors;
  }

  double[] vector(int index) {
    return vectors[index];
  }

  double[] dual(int index) {
    return duals[index];
  }

  /** The length, area or volume that the vectors span. */
  double measure() {
    return measure;
  }

  /** The coefficient of one basis vector in a vector. */
  double coordinate(double[] vector, int index) {
    return dot(vector, duals[index]);
  }

  /** How many of each basis vector make up a vector, to the nearest whole number. */
  double[] steps(double[] vector) {
    double[] steps = new double[size()];
    Arrays.setAll(steps, i -> Math.rint(coordinate(vector, i)) + 0.0);
    return steps;
  }

  /** The sum of the vectors, each times its factor. */
  double[] sum(double[] factors) {
    double[] sum = new double[3];
    for (int i = 0; i < 3 * size(); i++) {
      sum[i % 3] += factors[i / 3] * vectors[i / 3][i % 3];
    }
    return sum;
  }

  /** The coefficient of each basis vector in a vector. */
  double[] coordinates(double[] vector) {
    double[] coordinates = new double[size()];
    Arrays.setAll(coordinates, i -> coordinate(vector, i));
    return coordinates;
  }

  /** Takes multiples of the vectors off three numbers of an array. */
  void subtract(double[] steps, double[] places, int at) {
    for (int i = 0; i < size(); i++) {
      for (int axis = 0; axis < 3 && steps[i] != 0; axis++) {
        places[at + axis] -= steps[i] * vectors[i][axis];
      }
    }
  }

  static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private static double[] unit(double[] vector) {
    return over(vector, length(vector));
  }

  private static double[] over(double[] vector, double divisor) {
    return new double[] {vector[0] / divisor, vector[1] / divisor, vector[2] / divisor};
  }
}
