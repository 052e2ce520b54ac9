package medusa.tracking.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import medusa.tracks.Spot;

/** Movies with known links, in which neighbors are about 1 apart. */
final class Scenes {
  private Scenes() {}

  /** Where a flow takes a place from a frame to the next. */
  interface Current extends BiFunction<Integer, double[], double[]> {
    Current NONE = (frame, place) -> place;
  }

  /**
   * Particles that start at random in a square or cube about the origin, and diffuse in a current.
   *
   * @param step the standard deviation of a step along each axis
   */
  static Truth particles(int count, int frames, int dimension, double step, Current current) {
    Random random = new Random(count + 31L * frames + dimension);
    double side = Math.pow(count, 1.0 / dimension);
    Truth truth = new Truth(new ArrayList<>(), new HashMap<>());
    for (int i = 0; i < count; i++) {
      double[] place = new double[3];
      Arrays.setAll(place, axis -> axis < dimension ? side * (random.nextDouble() - 0.5) : 0);
      Spot last = null;
      for (int frame = 0; frame < frames; frame++) {
        last = add(truth, frame, place, last);
        place = current.apply(frame, place);
        for (int axis = 0; axis < dimension; axis++) {
          place[axis] += step * random.nextGaussian();
        }
      }
    }
    return truth;
  }

  /** A square grid that moves along x. */
  static Truth grid(int side, int frames, double shift) {
    Truth truth = new Truth(new ArrayList<>(), new HashMap<>());
    for (int i = 0; i < side * side; i++) {
      Spot last = null;
      for (int frame = 0; frame < frames; frame++) {
        last = add(truth, frame, new double[] {i % side + frame * shift, i / side, 0}, last);
      }
    }
    return truth;
  }

  /** Particles that each come into being at a random time, unless they are there from the start. */
  static Truth appearing(int count, int frames, int dimension, double step) {
    Truth all = particles(count, frames, dimension, step, Current.NONE);
    Random random = new Random(1);
    Set<Spot> present = new HashSet<>();
    for (int i = 0; i < count; i++) {
      int first = Math.max(0, random.nextInt(3 * frames / 2) - frames / 2);
      present.addAll(all.spots().subList(frames * i + first, frames * (i + 1)));
    }
    return all.keep(present::contains);
  }

  static Current shift(double x, double y) {
    return (frame, p) -> new double[] {p[0] + x, p[1] + y, p[2]};
  }

  static Current turn(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return (frame, p) -> new double[] {cos * p[0] - sin * p[1], sin * p[0] + cos * p[1], p[2]};
  }

  /** Vortices that keep the density. */
  static Current eddies(double speed, double wavelength) {
    double k = 2 * Math.PI / wavelength;
    return (frame, p) -> {
      double x = p[0] + speed * Math.sin(k * p[1]);
      return new double[] {x, p[1] + speed * Math.sin(k * x), p[2]};
    };
  }

  private static final class Cell {
    private double[] place = new double[3];
    private Spot last;
    private int dividesAt;
  }

  /** Cells that push each other apart and divide every 10 to 16 frames, ever smaller. */
  static Truth embryo(int frames, int dimension, double step, long seed) {
    Random random = new Random(seed);
    Truth truth = new Truth(new ArrayList<>(), new HashMap<>());
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Cell cell = new Cell();
      Arrays.setAll(cell.place, axis -> axis < dimension ? random.nextGaussian() : 0);
      cell.dividesAt = 3 + random.nextInt(12);
      cells.add(cell);
    }
    for (int frame = -10; frame < frames; frame++) {
      relax(cells);
      for (Cell cell : List.copyOf(cells)) {
        for (int axis = 0; axis < dimension; axis++) {
          cell.place[axis] += step * random.nextGaussian();
        }
        if (cell.dividesAt == frame) {
          cells.add(divide(cell, dimension, random));
        }
      }
      double size = Math.pow(2, -frame / 13.0 / dimension);
      for (int i = 0; frame >= 0 && i < cells.size(); i++) {
        Cell cell = cells.get(i);
        cell.last =
            add(truth, frame, Arrays.stream(cell.place).map(x -> x * size).toArray(), cell.last);
      }
    }
    return truth;
  }

  private static Cell divide(Cell cell, int dimension, Random random) {
    double[] axis = new double[3];
    Arrays.setAll(axis, a -> a < dimension ? random.nextGaussian() : 0);
    double half = (0.3 + 0.15 * random.nextDouble()) / Math.sqrt(LinkingSpace.square(axis));
    Cell sister = new Cell();
    sister.last = cell.last;
    Arrays.setAll(sister.place, a -> cell.place[a] + half * axis[a]);
    Arrays.setAll(cell.place, a -> cell.place[a] - half * axis[a]);
    sister.dividesAt = cell.dividesAt + 10 + random.nextInt(7);
    cell.dividesAt += 10 + random.nextInt(7);
    return sister;
  }

  private static void relax(List<Cell> cells) {
    Map<Cell, double[]> moved = new HashMap<>();
    double[] away = new double[3];
    for (Cell cell : cells) {
      double[] place = cell.place.clone();
      for (Cell other : cells) {
        Arrays.setAll(away, axis -> cell.place[axis] - other.place[axis]);
        double distance = Math.sqrt(LinkingSpace.square(away));
        if (distance > 0 && distance < 1.1) {
          Arrays.setAll(place, a -> place[a] + 0.35 * (1.1 - distance) * away[a] / distance);
        }
      }
      moved.put(cell, place);
    }
    cells.forEach(cell -> cell.place = moved.get(cell));
  }

  private static Spot add(Truth truth, int frame, double[] place, Spot last) {
    Spot spot = new Spot(frame, place[0], place[1], place[2], "");
    truth.spots().add(spot);
    if (last != null) {
      truth.before().put(spot, last);
    }
    return spot;
  }
}
