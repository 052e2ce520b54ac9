package medusa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/**
 * Cells in a box that is sheared and stretched along each axis. The truth has no flips and no
 * wraps, and the tracks have both, as a simulator writes them.
 */
public final class DeformedMovie {
  /** Of the first edge, by which the second tilts in each frame. */
  private static final double TILT = 0.27;

  private final int rank;
  private final Vector3[][] edges;
  private final Vector3[] origins;
  private final Vector3[][] places;

  /**
   * @param stretch the most by which an axis changes in a frame, as a share
   * @param step the deviation of a cell's own step along each axis, in boxes
   */
  public DeformedMovie(
      Random random, int dimension, int rank, int cells, int frames, double stretch, double step) {
    this.rank = rank;
    edges = new Vector3[frames][dimension];
    origins = new Vector3[frames];
    places = new Vector3[frames][cells];
    double[] sides = {10, 11, 12};
    double[] fractions = random.doubles((long) cells * dimension).toArray();
    for (int frame = 0; frame < frames; frame++) {
      origins[frame] = new Vector3(-sides[0] / 2, 0, 0);
      for (int edge = 0; edge < dimension; edge++) {
        edges[frame][edge] = Vector3.ZERO.with(edge, sides[edge]);
      }
      if (rank > 1) {
        edges[frame][1] = edges[frame][1].with(0, TILT * frame * sides[0]);
      }
      for (int cell = 0; cell < cells; cell++) {
        places[frame][cell] = origins[frame];
        for (int edge = 0; edge < dimension; edge++) {
          fractions[dimension * cell + edge] += step * random.nextGaussian();
          places[frame][cell] =
              places[frame][cell].plus(
                  edges[frame][edge].times(fractions[dimension * cell + edge]));
        }
      }
      for (int axis = 0; axis < rank; axis++) {
        sides[axis] *= 1 + stretch * (2 * random.nextDouble() - 1);
      }
    }
  }

  private static Vector3 at(double time, IntFunction<Vector3> ofFrame) {
    int frame = (int) time;
    Vector3 start = ofFrame.apply(frame);
    return time == frame
        ? start
        : start.plus(ofFrame.apply(frame + 1).minus(start).times(time - frame));
  }

  public Vector3 truePlace(int cell, double time) {
    return at(time, frame -> places[frame][cell]);
  }

  public Lattice trueLattice(double time) {
    double[][] own = new double[rank][];
    Arrays.setAll(own, edge -> at(time, frame -> edges[frame][edge]).toArray());
    return Lattice.of(at(time, frame -> origins[frame]).toArray(), own);
  }

  /** With a tilt of at most half the first edge. */
  public Lattice statedLattice(int frame) {
    double[] own = trueLattice(frame).edges();
    if (rank > 1) {
      own[3] -= Math.rint(own[3] / own[0]) * own[0];
    }
    return Lattice.ofEdges(origins[frame].toArray(), own);
  }

  /** Each cell is named by its number. With turnover, some start late and some end early. */
  public Tracks tracks(boolean turnover) {
    NavigableMap<Integer, Lattice> boxes = new TreeMap<>();
    for (int frame = 0; frame < places.length; frame++) {
      boxes.put(frame, statedLattice(frame));
    }
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < places[0].length; cell++) {
      List<Spot> spots = new ArrayList<>();
      int end = places.length - (turnover && cell % 7 == 2 ? 1 : 0);
      for (int frame = turnover && cell % 7 == 1 ? 1 : 0; frame < end; frame++) {
        double[] place = boxes.get(frame).wrapIntoBox(places[frame][cell].toArray());
        spots.add(Movies.spot(frame, place, cell % 2 == 0 ? "a" : "b"));
      }
      tracks.add(new Track(String.valueOf(cell), "", spots));
    }
    return Tracks.of(tracks).in(MovingLattice.of(boxes));
  }

  /** As LAMMPS writes a movie in space that repeats along all axes. */
  public String dump() {
    StringBuilder text = new StringBuilder();
    for (int frame = 0; frame < places.length; frame++) {
      Lattice box = statedLattice(frame);
      double[] e = box.edges();
      double low = box.origin()[0];
      text.append(
          "ITEM: TIMESTEP\n%s\nITEM: NUMBER OF ATOMS\n%s\n"
              .formatted(100 * frame, places[0].length));
      text.append("ITEM: BOX BOUNDS xy xz yz pp pp pp\n");
      text.append(
          "%s %s %s\n0 %s 0\n0 %s 0\nITEM: ATOMS id type x y z\n"
              .formatted(
                  low + Math.min(0, e[3]), low + e[0] + Math.max(0, e[3]), e[3], e[4], e[8]));
      for (int cell = 0; cell < places[0].length; cell++) {
        double[] at = box.wrapIntoBox(places[frame][cell].toArray());
        text.append("%s %s %s %s %s\n".formatted(cell, 1 + cell % 2, at[0], at[1], at[2]));
      }
    }
    return text.toString();
  }
}
