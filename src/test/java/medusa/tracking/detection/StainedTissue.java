package medusa.tracking.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/** Packed cells with nuclei of diameter 8, under the stains that a microscopist would use. */
final class StainedTissue {
  static final double DIAMETER = 8;

  final List<Scene.Ball> cells;
  private final int[] size;
  private final double[] voxel;
  private final double noise;
  private final Random random;
  private final double[][] stretches;

  /** A voxel's cell, its distance from the center in nuclear radii, and that from the membrane. */
  private record Place(int cell, double inNucleus, double toMembrane) {}

  private final List<Place> places = new ArrayList<>();

  /**
   * The noise is a share of the usual brightness.
   *
   * @param spacing of the cells, in diameters
   */
  StainedTissue(int dimension, double spacing, double noise, long seed) {
    this.noise = noise;
    random = new Random(seed);
    double radius = spacing * DIAMETER / 2;
    int side = (int) (radius * (dimension == 2 ? 17 : 8.5));
    size = new int[] {side, side, dimension == 2 ? 1 : side / 2};
    voxel = new double[] {1, 1, dimension == 2 ? 1 : 2};
    Scene layout = new Scene(size, voxel, seed).pack(dimension == 2 ? 70 : 72, radius, 0.1);
    cells = layout.balls;
    stretches = new double[cells.size()][];
    for (int cell = 0; cell < stretches.length; cell++) {
      stretches[cell] = random.doubles(3, 0.82, 1.18).toArray();
    }
    layout.paint(
        (value, at) -> {
          places.add(place(at));
          return 0;
        });
  }

  private Place place(double[] at) {
    int nearest = 0;
    double first = Double.POSITIVE_INFINITY;
    double second = first;
    for (int cell = 0; cell < cells.size(); cell++) {
      double distance = Scene.distance(at, cells.get(cell).center());
      second = Math.min(second, Math.max(first, distance));
      nearest = distance < first ? cell : nearest;
      first = Math.min(first, distance);
    }
    double squares = 0;
    for (int axis = 0; axis < 3; axis++) {
      double offset = (at[axis] - cells.get(nearest).center()[axis]) / stretches[nearest][axis];
      squares += offset * offset;
    }
    return new Place(nearest, Math.sqrt(squares) / (DIAMETER / 2), (second - first) / 2);
  }

  /** Whether the cell lies in the left part, of about this share. */
  boolean isLeft(int cell, double share) {
    return cells.get(cell).center()[0] < share * size[0];
  }

  /** Each with about this brightness. */
  Scene nuclei(IntToDoubleFunction level) {
    return stain(level, place -> place.inNucleus < 1 && place.toMembrane > 0.5);
  }

  Scene membranes(IntToDoubleFunction level) {
    return stain(level, place -> place.toMembrane < 1);
  }

  Scene cytoplasm(IntToDoubleFunction level) {
    return stain(level, place -> place.inNucleus > 1 && place.toMembrane > 0.3);
  }

  /** Nucleus and cytoplasm alike. */
  Scene wholeCells(IntToDoubleFunction level) {
    return stain(level, place -> place.toMembrane > 0.5);
  }

  /** Specks in the cytoplasm. */
  Scene granules(IntToDoubleFunction level) {
    return stain(
        cell -> 8 * level.applyAsDouble(cell),
        place -> place.inNucleus > 1 && random.nextInt(size[2] == 1 ? 25 : 60) == 0);
  }

  private Scene stain(IntToDoubleFunction level, Predicate<Place> stained) {
    double[] gains = random.doubles(cells.size(), 0.7, 1.3).toArray();
    Scene scene = new Scene(size, voxel, random.nextLong());
    for (int at = 0; at < scene.values.length; at++) {
      Place place = places.get(at);
      scene.values[at] =
          stained.test(place) ? (float) (gains[place.cell] * level.applyAsDouble(place.cell)) : 0;
    }
    return scene.blur().noise(noise).map(value -> 50 + 100 * value);
  }
}
