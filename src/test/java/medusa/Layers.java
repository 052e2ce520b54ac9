package medusa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/** Centers of cells in layers, about 10 apart. */
public final class Layers {
  private Layers() {}

  /** A round piece of a hexagonal grid in the plane z = 0, from the middle outward. */
  public static List<Vector3> sheet(int cells) {
    int reach = (int) Math.sqrt(cells) + 1;
    List<Vector3> grid = new ArrayList<>();
    for (int row = -reach; row <= reach; row++) {
      for (int column = -reach; column <= reach; column++) {
        grid.add(new Vector3(10 * column + 5 * (row % 2) + 1, Math.sqrt(75) * row + 2, 0));
      }
    }
    return grid.stream().sorted(Comparator.comparingDouble(Vector3::length)).limit(cells).toList();
  }

  public static double cystRadius(int cells) {
    return Math.sqrt(cells * 10 * Math.sqrt(75) / (4 * Math.PI));
  }

  /** A Fibonacci spiral on a sphere, from the top down. */
  public static List<Vector3> cyst(int cells) {
    return IntStream.range(0, cells)
        .mapToObj(
            cell -> {
              double z = 1 - (2 * cell + 1.0) / cells;
              double angle = cell * Math.PI * (3 - Math.sqrt(5));
              double ring = Math.sqrt(1 - z * z);
              return new Vector3(ring * Math.cos(angle), ring * Math.sin(angle), z)
                  .times(cystRadius(cells));
            })
        .toList();
  }

  /** A third of a sphere, from its pole outward. */
  public static List<Vector3> cap(int cells) {
    return cyst(3 * cells).subList(0, cells);
  }

  /** With these standard deviations along x and y, and along z. */
  public static List<Vector3> noisy(
      Random random, List<Vector3> centers, double along, double across) {
    return centers.stream()
        .map(
            center ->
                center.plus(
                    new Vector3(
                        along * random.nextGaussian(),
                        along * random.nextGaussian(),
                        across * random.nextGaussian())))
        .toList();
  }

  public static List<Vector3> tilted(List<Vector3> centers) {
    return centers.stream()
        .map(center -> center.turned(new Vector3(1, 2, 0.5).unit(), 0.9))
        .toList();
  }

  public static double[] coordinates(List<Vector3> centers) {
    return centers.stream().flatMapToDouble(center -> Arrays.stream(center.toArray())).toArray();
  }

  /** The frames hold the same cells, each named by its index. */
  public static Tracks movie(List<List<Vector3>> frames, IntFunction<String> type) {
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < frames.get(0).size(); cell++) {
      List<Spot> spots = new ArrayList<>();
      for (List<Vector3> frame : frames) {
        spots.add(Movies.spot(spots.size(), frame.get(cell).toArray(), type.apply(cell)));
      }
      tracks.add(new Track(String.valueOf(cell), "", spots));
    }
    return Tracks.of(tracks);
  }
}
