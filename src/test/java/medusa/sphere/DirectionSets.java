package medusa.sphere;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.Vector3;
import medusa.work.Progress;

/** Sets of directions for tests: random ones, and those that are full of ties. */
final class DirectionSets {
  static final int SEEDS = Integer.getInteger("seeds", 1);
  private static final double PHI = (1 + Math.sqrt(5)) / 2;

  static final List<Vector3> TETRAHEDRON = of(1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1);
  static final List<Vector3> OCTAHEDRON = cyclic(1, 0, 0);
  static final List<Vector3> CUBE = cyclic(1, 1, 1);
  static final List<Vector3> ICOSAHEDRON = cyclic(0, 1, PHI);
  static final List<Vector3> DODECAHEDRON = joined(CUBE, cyclic(0, PHI, 1 / PHI));

  private DirectionSets() {}

  static List<Vector3> of(double... xyz) {
    return IntStream.range(0, xyz.length / 3).mapToObj(i -> Vector3.of(xyz, i)).toList();
  }

  /** A vector with all signs and cyclic shifts. */
  private static List<Vector3> cyclic(double... xyz) {
    Set<Vector3> all = new LinkedHashSet<>();
    for (int i = 0; i < 24; i++) {
      double[] own = new double[3];
      for (int axis = 0; axis < 3; axis++) {
        own[(axis + i / 8) % 3] = xyz[axis] * (1 - 2 * (i >> axis & 1)) + 0.0;
      }
      all.add(Vector3.of(own, 0));
    }
    return List.copyOf(all);
  }

  static List<Vector3> joined(List<Vector3> one, List<Vector3> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }

  static List<Vector3> random(int count, Random random) {
    return Stream.generate(
            () -> new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
        .limit(count)
        .map(Vector3::unit)
        .toList();
  }

  static List<Vector3> patch(int count, double size, Random random) {
    Vector3 center = random(1, random).get(0);
    return random(count, random).stream().map(way -> center.plus(way.times(size))).toList();
  }

  static List<Vector3> ring(int count, double height) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> new Vector3(1, 0, height).turned(new Vector3(0, 0, 1), i * 2 * Math.PI / count))
        .toList();
  }

  /** The points of a cubic grid about the center, with many that share a direction. */
  static List<Vector3> grid(int reach) {
    int side = 2 * reach + 1;
    return IntStream.range(0, side * side * side)
        .mapToObj(
            i -> new Vector3(i % side - reach, i / side % side - reach, i / side / side - reach))
        .filter(vector -> vector.length() > 0)
        .toList();
  }

  static List<List<Vector3>> small(Random random) {
    List<List<Vector3>> sets = new ArrayList<>();
    for (int count = 1; count <= 5; count++) {
      sets.add(random(count, random));
      sets.add(patch(count, 0.5, random));
      sets.add(ring(count, 0));
      sets.add(ring(count, 0.7));
    }
    sets.add(TETRAHEDRON);
    sets.add(OCTAHEDRON);
    sets.add(of(0, 0, 1, 0, 0, -1));
    sets.add(of(0, 0, 1, 0, 0, -1, 1, 2, 3));
    sets.add(of(1, 2, 3, 3, 6, 9, 1, 0, 0, 1, 2, 3, 0, 1, 0));
    sets.add(of(1, 0, 0, 1, 1, 0, 1, 2, 0, 0, 1, 0));
    return sets;
  }

  static List<List<Vector3>> all(Random random) {
    List<List<Vector3>> sets = small(random);
    sets.addAll(List.of(CUBE, ICOSAHEDRON, DODECAHEDRON, grid(1), ring(12, 0), random(40, random)));
    sets.add(joined(ring(8, 1), joined(ring(8, -1), ring(8, 0))));
    sets.add(patch(20, 0.3, random));
    sets.add(patch(10, 1e-9, random));
    sets.add(joined(patch(10, 1e-15, random), random(5, random)));
    return sets;
  }

  static Directions directions(List<Vector3> vectors, boolean axes) {
    double[] xyz = vectors.stream().flatMapToDouble(v -> Arrays.stream(v.toArray())).toArray();
    return axes ? Directions.ofAxes(xyz) : Directions.onSphere(xyz);
  }

  static SphereTriangulation triangulate(List<Vector3> vectors, boolean axes) {
    return new SphereTriangulation(directions(vectors, axes), Progress.NONE);
  }

  static double distance(Vector3 one, Vector3 other, boolean axes) {
    double angle = Math.atan2(one.cross(other).length(), one.dot(other));
    return axes ? Math.min(angle, Math.PI - angle) : angle;
  }

  /** Runs a check on seeded sets, as points of the sphere and as axes. */
  static void forEach(
      Function<Random, List<List<Vector3>>> sets, BiConsumer<List<Vector3>, Boolean> check) {
    for (int seed = 0; seed < SEEDS; seed++) {
      for (List<Vector3> set : sets.apply(new Random(seed))) {
        for (boolean axes : new boolean[] {false, true}) {
          try {
            check.accept(set, axes);
          } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError((axes ? "Axes " : "Sphere ") + set, failure);
          }
        }
      }
    }
  }
}
