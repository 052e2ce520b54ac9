package medusa.analysis.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import medusa.space.Lattice;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * A movie of cell sorting by differential adhesion: two types start mixed on a grid, and end as a
 * core within a shell, or still mixed. The model is described in {@code docs/simulation.md}.
 */
@Internal
public final class SortingSimulation {
  private static final int MAX_CELLS = 20_000;
  private static final int MAX_FRAMES = 10_000;
  private static final int MAX_SPOTS = 2_000_000;

  /** The whole process takes this many steps, however many frames are taken of it. */
  private static final int STEPS = 2000;

  /** Adhesion grows from this share to its full strength, which evens out the cells' speed. */
  private static final double FIRST_MATURITY = 0.2;

  /**
   * In a periodic box, one cell in this many is of the inner type. With more, their core would
   * touch its own copies.
   */
  private static final int CELLS_PER_INNER = 5;

  private SortingSimulation() {}

  /**
   * The tracks, in µm, with frames from 0. The same arguments give the same tracks on every JVM.
   *
   * @param flat whether the cells form one layer, at z = 0
   */
  public static Tracks run(int cells, int frames, long seed, boolean flat, Progress progress) {
    return run(cells, frames, seed, flat, Adhesion.ENGULFING, progress);
  }

  /** The same with any adhesion. */
  public static Tracks run(
      int cells, int frames, long seed, boolean flat, Adhesion adhesion, Progress progress) {
    checkSize(cells, frames);
    int dimensions = flat ? 2 : 3;
    int firstCells =
        adhesion == Adhesion.ENGULFING ? MixedGrid.innerCells(cells, dimensions) : (cells + 1) / 2;
    // Java specifies Random's algorithm, so a seed gives the same movie everywhere.
    Random random = new Random(seed);
    MixedGrid start = MixedGrid.of(cells, firstCells, dimensions, random);
    List<double[]> movie = movie(start, Lattice.NONE, frames, adhesion, random, progress);
    double[] shift = shiftToPositive(movie, dimensions);
    movie.forEach(places -> Arrays.setAll(places, i -> rounded(places[i] + shift[i % 3])));
    return tracks(movie, start, adhesion);
  }

  /**
   * A confluent tissue, whose tracks are wrapped into the box.
   *
   * @param box of rank 3, or of rank 2 in the plane z = 0 for a layer
   */
  public static Tracks run(
      int cells, int frames, long seed, Lattice box, Adhesion adhesion, Progress progress) {
    checkSize(cells, frames);
    double scale = TissueBox.scale(box, cells);
    Lattice lattice =
        Lattice.ofEdges(
            new double[3], Arrays.stream(box.edges()).map(length -> length / scale).toArray());
    int firstCells =
        adhesion == Adhesion.ENGULFING ? Math.max(1, cells / CELLS_PER_INNER) : (cells + 1) / 2;
    Random random = new Random(seed);
    MixedGrid start = MixedGrid.filling(lattice, cells, firstCells, random, progress);
    List<double[]> movie = movie(start, lattice, frames, adhesion, random, progress);
    movie.replaceAll(
        places -> roundedInto(box, Arrays.stream(places).map(x -> scale * x).toArray()));
    return tracks(movie, start, adhesion).in(box);
  }

  /** Rounding may take a center over a face. */
  private static double[] roundedInto(Lattice box, double[] places) {
    return box.wrapIntoBox(
        Arrays.stream(box.wrapIntoBox(places)).map(SortingSimulation::rounded).toArray());
  }

  /** The box, with edges in tenths of a µm, that so many cells of the usual size fill. */
  public static Lattice fittingBox(int cells, boolean flat) {
    checkSize(cells, 1);
    return TissueBox.fitting(cells, flat ? 2 : 3);
  }

  private static List<double[]> movie(
      MixedGrid start,
      Lattice lattice,
      int frames,
      Adhesion adhesion,
      Random random,
      Progress progress) {
    Aggregate aggregate = new Aggregate(start, lattice, adhesion, random);
    int steps =
        Math.max(frames, start.dimensions() == 2 ? flatSteps(start.ofFirstType().length) : STEPS);
    List<double[]> movie = new ArrayList<>(List.of(aggregate.positions()));
    for (long step = 1; movie.size() < frames; step++) {
      progress.checkCanceled();
      double done = (double) step / steps;
      aggregate.step(FIRST_MATURITY + (1 - FIRST_MATURITY) * done);
      if (step * (frames - 1) >= (long) movie.size() * steps) {
        movie.add(aggregate.positions());
      }
      progress.report("Simulating", done);
    }
    return movie;
  }

  /** A layer is much wider than a ball of as many cells, so its cells have farther to go. */
  private static int flatSteps(int cells) {
    return STEPS / 2 * Math.min(4, 1 + (int) (MixedGrid.radius(cells, 2) / 5));
  }

  private static void checkSize(int cells, int frames) {
    if (cells < 1 || cells > MAX_CELLS) {
      throw refusal("Cannot simulate %,d cells. Set cells to between 1 and %,d.", cells, MAX_CELLS);
    }
    if (frames < 1 || frames > MAX_FRAMES) {
      throw refusal(
          "Cannot simulate %,d frames. Set frames to between 1 and %,d.", frames, MAX_FRAMES);
    }
    if (cells * frames > MAX_SPOTS) {
      throw refusal(
          "Cannot simulate %,d spots (cells times frames); the limit is %,d. Lower cells or"
              + " frames.",
          cells * frames, MAX_SPOTS);
    }
  }

  private static BadInputException refusal(String message, int asked, int limit) {
    return new BadInputException(String.format(Locale.US, message, asked, limit));
  }

  private static Tracks tracks(List<double[]> movie, MixedGrid start, Adhesion adhesion) {
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < start.ofFirstType().length; cell++) {
      String type = adhesion.typeName(start.ofFirstType()[cell]);
      List<Spot> spots = new ArrayList<>();
      for (double[] positions : movie) {
        spots.add(
            new Spot(
                spots.size(),
                positions[3 * cell],
                positions[3 * cell + 1],
                positions[3 * cell + 2],
                type));
      }
      tracks.add(new Track(Integer.toString(cell + 1), "", spots));
    }
    return Tracks.of(tracks, "µm");
  }

  /** Moves the whole of every cell to positive coordinates, where an image can show it. */
  private static double[] shiftToPositive(List<double[]> movie, int dimensions) {
    double[] shift = new double[3];
    for (double[] positions : movie) {
      for (int axis = 0; axis < dimensions; axis++) {
        for (int i = axis; i < positions.length; i += 3) {
          shift[axis] = Math.max(shift[axis], Aggregate.DIAMETER / 2 - positions[i]);
        }
      }
    }
    return shift;
  }

  private static double rounded(double length) {
    return Math.round(length * 1000) / 1000.0;
  }
}
