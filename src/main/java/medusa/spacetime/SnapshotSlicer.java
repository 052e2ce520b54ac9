package medusa.spacetime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.delaunay.SimplexLists;
import medusa.kinetic.Trajectories;
import medusa.persistence.Lifetimes;
import medusa.persistence.Lifetimes.Survivors;
import medusa.space.Lattice;

/** Reads alpha complexes from a medusa's lifetimes, at ever later times. */
final class SnapshotSlicer {
  private final Lifetimes lifetimes;
  private final Trajectories trajectories;
  private final int[] trajectoryOfVertex;
  private final Survivors[] survivors = new Survivors[4];
  // For each living trajectory, its index in the snapshot under way.
  private final int[] indices;

  SnapshotSlicer(Lifetimes lifetimes, Trajectories trajectories, int[] trajectoryOfVertex) {
    this.lifetimes = lifetimes;
    this.trajectories = trajectories;
    this.trajectoryOfVertex = trajectoryOfVertex;
    indices = new int[trajectories.count()];
    Arrays.setAll(survivors, lifetimes::survivors);
  }

  /** The trajectories that live after a moment, in any order. */
  int[] cells(int moment) {
    return Arrays.stream(survivors[0].after(moment)).map(v -> trajectoryOfVertex[v]).toArray();
  }

  /** The same for the ends of the edges, two by two. */
  int[] edges(int moment) {
    int[] edges = survivors[1].after(moment);
    int[] ends = new int[2 * edges.length];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = trajectoryOfVertex[lifetimes.face(1, edges[i / 2], i % 2)];
    }
    return ends;
  }

  Snapshot snapshot(int moment, double time, double radius) {
    int frame = trajectories.frameAt(time);
    double share = trajectories.shareAfter(frame, time);
    int[] present = cells(moment);
    Arrays.sort(present);
    List<Snapshot.Cell> cells = new ArrayList<>();
    Lattice lattice = trajectories.boxes().at(time);
    for (int cell : present) {
      indices[cell] = cells.size();
      cells.add(Snapshot.cellOf(trajectories.get(cell), frame, share, lattice));
    }
    return new Snapshot(
        time,
        radius,
        cells,
        Arrays.stream(present)
            .mapToDouble(cell -> trajectories.get(cell).radius(frame, share))
            .toArray(),
        simplices(1, moment, present.length),
        simplices(2, moment, present.length),
        simplices(3, moment, present.length));
  }

  private int[] simplices(int dimension, int moment, int cells) {
    int[] corners =
        Arrays.stream(survivors[dimension].after(moment))
            .flatMap(simplex -> Arrays.stream(lifetimes.corners(dimension, simplex)))
            .map(vertex -> indices[trajectoryOfVertex[vertex]])
            .toArray();
    return SimplexLists.sorted(corners, dimension + 1, cells);
  }
}
