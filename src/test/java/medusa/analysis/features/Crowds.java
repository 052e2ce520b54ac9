package medusa.analysis.features;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import medusa.Movies;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/** Movies in which one type has voids. */
final class Crowds {
  private Crowds() {}

  static Tracks of(int cells, int frames, IntFunction<String> type, Movies.Place place) {
    return Tracks.of(
        IntStream.range(0, cells)
            .mapToObj(
                cell ->
                    new Track(
                        "" + cell,
                        "",
                        IntStream.range(0, frames)
                            .mapToObj(f -> Movies.spot(f, place.of(cell, f), type.apply(cell)))
                            .toList()))
            .toList());
  }

  /** Four frames of a jittering grid of spacing 8, in which every seventh cell is no a. */
  static Tracks mostlyA(Random random, int cells, int dimension) {
    int side = (int) Math.pow(cells + 1, 1.0 / dimension);
    return of(
        cells,
        4,
        cell -> cell % 7 > 0 ? "a" : List.of("b", "b", "").get(cell % 3),
        (cell, frame) -> {
          double[] place = {cell % side, cell / side, 0};
          if (dimension == 3) {
            place = new double[] {cell % side, cell / side % side, cell / side / side};
          }
          for (int axis = 0; axis < dimension; axis++) {
            place[axis] = 8 * place[axis] + 1.3 * random.nextGaussian();
          }
          return place;
        });
  }

  /** One of so many places that are spread evenly over a sphere around the origin. */
  static double[] onSphere(int cell, int count, double radius) {
    double z = 1 - (2 * cell + 1.0) / count;
    double angle = cell * Math.PI * (3 - Math.sqrt(5));
    double across = radius * Math.sqrt(1 - z * z);
    return new double[] {across * Math.cos(angle), across * Math.sin(angle), radius * z};
  }

  /** The same on a circle in the plane z = 0. */
  static double[] onCircle(int cell, int count, double radius) {
    double angle = 2 * Math.PI * cell / count;
    return new double[] {radius * Math.cos(angle), radius * Math.sin(angle), 0};
  }
}
