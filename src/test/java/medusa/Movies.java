package medusa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/** Small seeded movies, most of them full of ties, for balls of radius 5 to 9. */
public enum Movies {
  WANDERING(random -> wandering(random, 24, 3, 0)),
  FLAT(random -> wandering(random, 30, 2, 0)),
  FEW_CELLS(random -> wandering(random, 1 + random.nextInt(5), 3, 0)),
  FEW_FLAT_CELLS(random -> wandering(random, 1 + random.nextInt(5), 2, 0)),
  FAR_FROM_ORIGIN(random -> wandering(random, 20, 3, 1e6)),
  FAR_APART(random -> of(random, 16, 3, (c, f) -> plus(hop(random, 3), c % 2 * 2e6 - 1e6))),
  GRID_AT_REST(random -> of(random, 27, 3, (c, f) -> grid(c, 3))),
  GRID_IN_MOTION(random -> of(random, 27, 3, (c, f) -> plus(grid(c, 3), 3.3 * f))),
  GRID_SHEARED(random -> of(random, 18, 3, (c, f) -> sheared(grid(c, 3), f))),
  FLAT_GRID_SHEARED(random -> of(random, 9, 4, (c, f) -> sheared(grid(c, 3), f))),
  GRID_COLLAPSING(random -> of(random, 18, 2, (c, f) -> times(grid(c, 3), 1 - 2 * f))),
  GRID_COLLAPSED_AT_A_FRAME(random -> of(random, 8, 3, (c, f) -> times(grid(c, 2), 1 - f))),
  FLAT_GRID_COLLAPSING(random -> of(random, 9, 2, (c, f) -> times(grid(c, 3), 1 - 3 * f))),
  HOPPING_AND_COLLIDING(random -> of(random, 12, 4, (c, f) -> hop(random, 3))),
  FLAT_HOPPING_AND_COLLIDING(random -> of(random, 12, 4, (c, f) -> hop(random, 2))),
  DUPLICATES(random -> of(random, 18, 3, (c, f) -> hop(new Random(c / 3 * 7919L + f * 31), 3))),
  ALL_IN_ONE_PLACE(random -> of(random, 6, 3, (c, f) -> new double[] {4, 5, 6})),
  COLLINEAR(random -> of(random, 8, 4, (c, f) -> hop(random, 1))),
  COLLINEAR_ASKEW(random -> of(random, 7, 3, (c, f) -> askew(hop(random, 1)))),
  COPLANAR_ASKEW(random -> of(random, 10, 3, (c, f) -> askew(hop(random, 2)))),
  UPRIGHT_PLANE(random -> of(random, 12, 3, (c, f) -> upright(hop(random, 2)))),
  LINEAGES(random -> lineages(random, 3)),
  FLAT_LINEAGES(random -> lineages(random, 2)),
  EMPTY_FRAMES(Movies::withEmptyFrames);

  /** Where a cell is in a frame. */
  @FunctionalInterface
  public interface Place {
    double[] of(int cell, int frame);
  }

  private final Function<Random, Tracks> maker;

  Movies(Function<Random, Tracks> maker) {
    this.maker = maker;
  }

  public Tracks make(Random random) {
    return maker.apply(random);
  }

  /** Cells of no type that last through all frames. */
  public static Tracks of(int cells, int frames, Place place) {
    return of(null, cells, frames, place);
  }

  private static Tracks of(Random types, int cells, int frames, Place place) {
    List<Track> tracks = new ArrayList<>();
    for (int c = 0; c < cells; c++) {
      int cell = c;
      String type = types == null ? "" : type(types);
      List<Spot> spots =
          IntStream.range(0, frames).mapToObj(f -> spot(f, place.of(cell, f), type)).toList();
      tracks.add(new Track("" + cell, "", spots));
    }
    return Tracks.of(tracks);
  }

  public static Spot spot(int frame, double[] place, String type) {
    return new Spot(frame, place[0], place[1], place[2], type);
  }

  /** A cubic grid of spacing 10, filled plane by plane. */
  public static double[] grid(int cell, int side) {
    return new double[] {10 * (cell % side), 10 * (cell / side % side), 10 * (cell / side / side)};
  }

  /** Uniform at first, and then each on a random walk. */
  public static Tracks wandering(Random random, int cells, int dimension, double origin) {
    double side = 8 * Math.pow(cells, 1.0 / dimension);
    double[] at = new double[3];
    return of(
        random,
        cells,
        4,
        (cell, frame) -> {
          for (int axis = 0; axis < dimension; axis++) {
            at[axis] =
                frame == 0 ? side * random.nextDouble() : at[axis] + 3 * random.nextGaussian();
          }
          return plus(at, origin);
        });
  }

  /**
   * A shaking grid of type a in a periodic box, with some cells that come and go, one of type b.
   */
  public static Tracks confluent(Random random, int dimension) {
    int grid = dimension == 2 ? 16 : 64;
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < grid + 6; cell++) {
      double[] home = grid(cell % grid, 4);
      List<Spot> spots = new ArrayList<>();
      for (int frame = cell < grid ? 0 : 1; frame < (cell < grid ? 4 : 3); frame++) {
        double[] place = new double[3];
        Arrays.setAll(
            place, axis -> axis < dimension ? home[axis] + 0.6 * random.nextGaussian() : 0);
        spots.add(spot(frame, place, cell == grid + 5 ? "b" : "a"));
      }
      tracks.add(new Track("" + cell, "", spots));
    }
    return Tracks.of(tracks)
        .periodic(Arrays.copyOf(new double[] {40, 0, 0, 0, 40, 0, 0, 0, 40}, 3 * dimension));
  }

  /** Whole-number tracks that start, end, divide, miss frames and change type. */
  private static Tracks lineages(Random random, int dimension) {
    List<Track> tracks = new ArrayList<>();
    for (int founder = 0; founder < 12; founder++) {
      grow(tracks, "c" + founder, "", random.nextInt(8) / 5 * 2, random, dimension);
    }
    return Tracks.of(tracks);
  }

  private static void grow(
      List<Track> tracks, String name, String parent, int start, Random random, int dimension) {
    List<Spot> spots = new ArrayList<>();
    String type = type(random);
    int frame = start;
    do {
      type = random.nextInt(6) == 0 ? type(random) : type;
      spots.add(spot(frame, hop(random, dimension), type));
      frame += random.nextInt(5) == 0 ? 2 : 1;
    } while (frame < 5 && random.nextInt(4) > 0);
    tracks.add(new Track(name, parent, spots));
    if (frame < 5 && random.nextBoolean()) {
      grow(tracks, name + "a", name, frame, random, dimension);
      grow(tracks, name + "p", name, frame, random, dimension);
    }
  }

  /**
   * Frames 0 and 1 have no spot, nobody lives between frames 3 and 7, and frame 5 has a lone spot.
   */
  private static Tracks withEmptyFrames(Random random) {
    List<Track> tracks = new ArrayList<>();
    tracks.add(new Track("lone", "", List.of(spot(5, hop(random, 3), "a"))));
    for (int cell = 0; cell < 16; cell++) {
      int[] frames = cell % 2 == 0 ? new int[] {-1, 2, 3} : new int[] {7, 8};
      String type = type(random);
      List<Spot> spots = IntStream.of(frames).mapToObj(f -> spot(f, hop(random, 3), type)).toList();
      tracks.add(new Track("" + cell, "", spots));
    }
    return Tracks.of(tracks);
  }

  private static String type(Random random) {
    return List.of("a", "a", "a", "a", "b", "b", "").get(random.nextInt(7));
  }

  private static double[] hop(Random random, int dimension) {
    double[] place = new double[3];
    for (int axis = 0; axis < dimension; axis++) {
      place[axis] = 5 * random.nextInt(dimension == 3 ? 4 : 7);
    }
    return place;
  }

  private static double[] plus(double[] p, double shift) {
    return new double[] {p[0] + shift, p[1] + shift, p[2] + shift};
  }

  private static double[] times(double[] p, double factor) {
    return new double[] {p[0] * factor, p[1] * factor, p[2] * factor};
  }

  private static double[] sheared(double[] p, int frame) {
    return new double[] {p[0] + frame * p[1], p[1], p[2]};
  }

  private static double[] askew(double[] p) {
    return new double[] {p[0] + p[1], p[0] - p[1], p[0] / 2};
  }

  private static double[] upright(double[] p) {
    return new double[] {p[0], 3, p[1]};
  }
}
