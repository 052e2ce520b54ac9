package medusa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.tracks.Tracks;

/** Seeded tissues whose right reading is known. Small cells have the radius 5. */
public final class PackedTissues {
  private PackedTissues() {}

  /** A cell at rest. */
  public record Cell(double[] center, double radius) {
    double distanceTo(double[] place) {
      return Vector3.of(center, 0).minus(Vector3.of(place, 0)).length();
    }
  }

  /**
   * A dense ball or disk. The cells that the test calls large, by where they start, have that many
   * times the radius.
   */
  public static List<Cell> packed(
      Random random, int dimension, double reach, double ratio, Predicate<double[]> isLarge) {
    List<Cell> cells = new ArrayList<>();
    double filled = 0;
    while (filled < (dimension == 2 ? 0.9 : 0.72) * Math.pow(reach, dimension)) {
      double[] place = new double[3];
      Arrays.setAll(place, axis -> axis < dimension ? reach * (2 * random.nextDouble() - 1) : 0);
      double radius = isLarge.test(place) ? 5 * ratio : 5;
      // Large cells are drawn less often, so that they fill their part as densely.
      if (Vector3.of(place, 0).length() < reach
          && random.nextDouble() < Math.pow(5 / radius, dimension)) {
        cells.add(new Cell(place, radius));
        filled += Math.pow(radius, dimension);
      }
    }
    for (int step = 0; step < 300; step++) {
      pushApart(cells, reach);
    }
    return cells;
  }

  private static void pushApart(List<Cell> cells, double reach) {
    for (int i = 0; i < cells.size(); i++) {
      double[] one = cells.get(i).center;
      for (int j = 0; j < i; j++) {
        double[] other = cells.get(j).center;
        double touching = cells.get(i).radius + cells.get(j).radius;
        if (Math.abs(one[0] - other[0]) < touching && Math.abs(one[1] - other[1]) < touching) {
          double distance = cells.get(i).distanceTo(other);
          for (int axis = 0; axis < 3 && distance < touching; axis++) {
            double push = 0.3 * (touching - distance) * (one[axis] - other[axis]) / distance;
            one[axis] += push;
            other[axis] -= push;
          }
        }
      }
      double inward =
          Math.min(1, (reach - 0.8 * cells.get(i).radius) / Vector3.of(one, 0).length());
      Arrays.setAll(one, axis -> inward * one[axis]);
    }
  }

  public static List<Cell> without(List<Cell> cells, int nearest) {
    return cells.stream()
        .sorted(Comparator.comparingDouble(cell -> cell.distanceTo(new double[3])))
        .skip(nearest)
        .toList();
  }

  /**
   * Cells at random in a cube, none of which touches another or one of the given. They follow
   * those.
   */
  public static List<Cell> scattered(Random random, List<Cell> given, int count, double side) {
    List<Cell> cells = new ArrayList<>(given);
    while (cells.size() < given.size() + count) {
      double[] place = random.doubles(3, -side / 2, side / 2).toArray();
      if (cells.stream().allMatch(cell -> cell.distanceTo(place) > 5 + cell.radius)) {
        cells.add(new Cell(place, 5));
      }
    }
    return cells;
  }

  /** Three frames in which the cells shake a little, with their radii. */
  public static Tracks movie(Random random, List<Cell> cells) {
    boolean flat = cells.stream().allMatch(cell -> cell.center[2] == 0);
    Tracks tracks =
        Movies.of(
            cells.size(),
            3,
            (cell, frame) ->
                IntStream.range(0, 3)
                    .mapToDouble(
                        axis ->
                            flat && axis == 2
                                ? 0
                                : cells.get(cell).center[axis] + 0.3 * random.nextGaussian())
                    .toArray());
    return withRadii(tracks, cell -> cells.get(cell).radius);
  }

  /** The function is asked anew for each spot, by the number of its track. */
  public static Tracks withRadii(Tracks tracks, IntToDoubleFunction radius) {
    Map<String, double[]> radii = new HashMap<>();
    tracks
        .list()
        .forEach(
            track ->
                radii.put(
                    track.name(),
                    track.spots().stream()
                        .mapToDouble(spot -> radius.applyAsDouble(Integer.parseInt(track.name())))
                        .toArray()));
    return tracks.withRadii(radii);
  }
}
