package medusa.spacetime.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.space.Vector3;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;

/**
 * The cells in a slab, pressed flat. A cell takes part from one frame to the next if its center is
 * in the slab halfway between them, and each such stay is a track. The flat movie repeats along
 * those edges of a periodic box that lie in the slab's plane.
 */
final class SlabTracks {
  private final List<Track> stays = new ArrayList<>();
  private final Map<String, String> sources = new HashMap<>();

  private final Map<String, double[]> radii = new HashMap<>();
  private final Trajectories all;
  private final Slab slab;
  private final MovingLattice boxes;

  /** For each step, the lattice halfway through it. */
  private final List<Lattice> halfways;

  /** The numbers of the box's edges that leave the slab's plane. */
  private final int[] leaving;

  SlabTracks(Trajectories all, Slab slab) {
    this.all = all;
    this.slab = slab;
    boxes = all.boxes();
    halfways =
        IntStream.range(0, all.frameCount() - 1).mapToObj(f -> boxes.at(halfway(f))).toList();
    leaving = IntStream.range(0, boxes.first().rank()).filter(edge -> !liesInPlane(edge)).toArray();
    for (int cell = 0; cell < all.count(); cell++) {
      addStays(all.get(cell));
    }
  }

  private boolean liesInPlane(int edge) {
    return boxes.lattices().stream().allMatch(lattice -> lattice.edge(edge)[slab.axis()] == 0);
  }

  private double halfway(int frame) {
    return ((double) all.frameNumber(frame) + all.frameNumber(frame + 1)) / 2;
  }

  private void addStays(Trajectory path) {
    int steps = path.centers().length / 3 - 1;
    List<Spot> stay = new ArrayList<>();
    Vector3 shift = null;
    for (int step = 0; step <= steps; step++) {
      Vector3 next = step < steps ? shiftIntoSlab(path, path.firstFrame() + step) : null;
      if (shift != null) {
        stay.add(spot(path, step, shift));
        if (!shift.equals(next)) {
          String name = Integer.toString(stays.size());
          stays.add(new Track(name, "", stay));
          sources.put(name, path.track());
          if (all.isWeighted()) {
            radii.put(name, Arrays.copyOfRange(path.radii(), step + 1 - stay.size(), step + 1));
          }
          stay = new ArrayList<>();
        }
      }
      if (next != null && stay.isEmpty()) {
        stay.add(spot(path, step, next));
      }
      shift = next;
    }
  }

  private Spot spot(Trajectory path, int step, Vector3 shift) {
    int frame = all.frameNumber(path.firstFrame() + step);
    Vector3 then = boxes.stretch(shift, all.frameNumber(0), frame);
    Vector3 flat = Vector3.of(path.centers(), step).plus(then).with(slab.axis(), 0);
    return new Spot(frame, flat.x(), flat.y(), flat.z(), path.type());
  }

  /**
   * The translation to the copy that is in the slab after a frame, as it was in the first frame.
   * Null if there is none.
   */
  private Vector3 shiftIntoSlab(Trajectory path, int frame) {
    Vector3 halfway = Vector3.of(path.place(frame, 0.5), 0);
    Lattice lattice = halfways.get(frame);
    int axis = slab.axis();
    long[] steps = lattice.steps(halfway.inBox(lattice).minus(halfway).toArray());
    if (leaving.length == 1) {
      // Then the slab is a whole layer wherever it lies, also across a face.
      double gap = (slab.from() + slab.to()) / 2 - halfway.along(axis);
      steps[leaving[0]] = Math.round(gap / lattice.edge(leaving[0])[axis]);
    }
    Vector3 shift = Vector3.ZERO;
    for (int edge : leaving) {
      shift = shift.plus(Vector3.of(lattice.edge(edge), 0).times(steps[edge]));
    }
    if (!slab.holds(halfway.plus(shift).along(axis))) {
      return null;
    }
    if (!boxes.changes()) {
      return shift;
    }
    // By whole numbers, so that the same copy gives the same bits at all times.
    double[] whole = boxes.steps(shift.toArray(), halfway(frame));
    return Vector3.of(boxes.translation(whole, all.frameNumber(0)), 0);
  }

  boolean isEmpty() {
    return stays.isEmpty();
  }

  Tracks tracks() {
    Lattice lattice = boxes.first();
    // A slanted box meets the slab beside its origin.
    Vector3 origin = Vector3.of(lattice.origin(), 0);
    if (leaving.length == 1) {
      Vector3 edge = Vector3.of(lattice.edge(leaving[0]), 0);
      double gap = (slab.from() + slab.to()) / 2 - origin.along(slab.axis());
      origin = origin.plus(edge.times(gap / edge.along(slab.axis())));
    }
    Tracks flat = all.isWeighted() ? Tracks.of(stays).withRadii(radii) : Tracks.of(stays);
    NavigableMap<Integer, Lattice> byFrame = new TreeMap<>();
    for (int frame : flat.frames()) {
      double[][] edges =
          IntStream.range(0, lattice.rank())
              .filter(this::liesInPlane)
              .mapToObj(boxes.at(frame)::edge)
              .toArray(double[][]::new);
      Vector3 corner = boxes.carry(origin, all.frameNumber(0), frame);
      byFrame.put(frame, Lattice.of(corner.with(slab.axis(), 0).toArray(), edges));
    }
    return flat.in(MovingLattice.of(byFrame));
  }

  /** The name of the movie's track that a stay is part of. */
  String source(String stay) {
    return sources.get(stay);
  }
}
