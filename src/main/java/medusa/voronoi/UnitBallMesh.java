package medusa.voronoi;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The shape from which a cell's mesh is cut, for a radius of 1. */
record UnitBallMesh(double[] vertices, List<int[]> faces) {
  /** It holds the ball, so a cell with no free surface comes out exact. */
  static final UnitBallMesh CUBE = cube();

  private static UnitBallMesh cube() {
    double[] corners = new double[24];
    Arrays.setAll(corners, i -> (i / 3 >> i % 3 & 1) * 2 - 1);
    int[][] sides = {
      {0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}
    };
    return new UnitBallMesh(corners, List.of(sides));
  }

  /** A regular polygon with its corners this far out, which faces up the flat axis. */
  static UnitBallMesh polygon(int flatAxis, int corners, double reach) {
    double[] vertices = new double[3 * corners];
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * i / corners;
      vertices[3 * i + (flatAxis + 1) % 3] = reach * StrictMath.cos(angle);
      vertices[3 * i + (flatAxis + 2) % 3] = reach * StrictMath.sin(angle);
    }
    return new UnitBallMesh(vertices, List.of(IntStream.range(0, corners).toArray()));
  }

  /** An icosahedron whose triangles are quartered so many times, with all corners on the sphere. */
  static UnitBallMesh sphere(int quarterings) {
    UnitBallMesh sphere = icosahedron();
    for (int i = 0; i < quarterings; i++) {
      sphere = sphere.quartered();
    }
    return sphere;
  }

  /** A belt of ten corners that go up and down in turn, and two poles. */
  private static UnitBallMesh icosahedron() {
    double[] vertices = new double[36];
    List<int[]> faces = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      boolean up = i % 2 == 0;
      vertices[3 * i] = 2 * StrictMath.cos(i * Math.PI / 5) / Math.sqrt(5);
      vertices[3 * i + 1] = 2 * StrictMath.sin(i * Math.PI / 5) / Math.sqrt(5);
      vertices[3 * i + 2] = (up ? 1 : -1) / Math.sqrt(5);
      int next = (i + 1) % 10;
      int after = (i + 2) % 10;
      faces.add(up ? new int[] {i, next, after} : new int[] {i, after, next});
      faces.add(up ? new int[] {i, after, 10} : new int[] {after, i, 11});
    }
    vertices[32] = 1;
    vertices[35] = -1;
    return new UnitBallMesh(vertices, faces);
  }

  private UnitBallMesh quartered() {
    TDoubleArrayList more = new TDoubleArrayList(vertices);
    Map<List<Integer>, Integer> middles = new HashMap<>();
    List<int[]> quarters = new ArrayList<>();
    for (int[] face : faces) {
      int[] inner = new int[3];
      for (int i = 0; i < 3; i++) {
        int a = Math.min(face[i], face[(i + 1) % 3]);
        int b = Math.max(face[i], face[(i + 1) % 3]);
        inner[i] = middles.computeIfAbsent(List.of(a, b), edge -> addMiddle(a, b, more));
      }
      quarters.add(inner);
      for (int i = 0; i < 3; i++) {
        quarters.add(new int[] {face[i], inner[i], inner[(i + 2) % 3]});
      }
    }
    return new UnitBallMesh(more.toArray(), quarters);
  }

  private int addMiddle(int a, int b, TDoubleArrayList more) {
    double[] sum = new double[3];
    Arrays.setAll(sum, axis -> vertices[3 * a + axis] + vertices[3 * b + axis]);
    double length = Math.sqrt(sum[0] * sum[0] + sum[1] * sum[1] + sum[2] * sum[2]);
    Arrays.stream(sum).forEach(coordinate -> more.add(coordinate / length));
    return more.size() / 3 - 1;
  }

  Polyhedron scaled(double radius) {
    double[] scaled = new double[vertices.length];
    Arrays.setAll(scaled, i -> radius * vertices[i]);
    return new Polyhedron(scaled, faces);
  }
}
