package medusa.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * The space of a movie at all times: one lattice, or one for each frame. Between frames, each
 * translation changes linearly, so the copies of a cell move in straight lines as the cell does.
 * Times are in the input's frame numbers.
 *
 * <p>The box <i>carries</i> a place if it keeps its fractions of the edges, as a barostat or a
 * shear moves all particles. What a cell moves beyond that is its own motion.
 */
@Internal
public final class MovingLattice {
  public static final MovingLattice OPEN = fixed(Lattice.NONE);

  /** From one frame to the next, no length may shrink below this share. */
  private static final double LEAST_STRETCH = 0.2;

  /** An edge may leave the first frame's line or plane by this share of its length. */
  private static final double IN_SPAN = 1e-9;

  /** Beyond this shear in all, the first frame's edges are too skewed to count in. */
  private static final double MOST_SHEAR = 1e4;

  /** Empty if the lattice is fixed. */
  private final int[] frames;

  private final List<Lattice> lattices;
  private final List<Deformation> deformations = new ArrayList<>();
  private final List<Lattice> unflipped = new ArrayList<>();

  // By frame, what has become of the first frame's reduced edges, and of its corner.
  private final List<Basis> edges = new ArrayList<>();
  private final List<Vector3> corners = new ArrayList<>();

  private final double shortest;
  private double shear;

  private MovingLattice(int[] frames, List<Lattice> lattices) {
    this.frames = frames;
    this.lattices = lattices;
    edges.add(first().reduced());
    corners.add(Vector3.of(first().origin(), 0));
    double[][] steps =
        Arrays.stream(first().reduced().vectors())
            .map(first().reduced()::steps)
            .toArray(double[][]::new);
    for (int frame = 1; frame < frames.length; frame++) {
      follow(frame, steps);
    }
    shortest =
        deformations.stream()
            .mapToDouble(Deformation::shortest)
            .reduce(first().shortest(), Math::min);
  }

  /**
   * The steps give the first frame's reduced edges in those of the frame before, and then in its.
   */
  private void follow(int frame, double[][] steps) {
    Lattice before = lattices.get(frame - 1);
    Lattice now = lattices.get(frame);
    if (now.rank() != first().rank()
        || !Arrays.stream(now.given().vectors()).allMatch(this::spans)) {
      throw new BadInputException(
          "In frame %s, space repeats in other directions than in frame %s, so the cells cannot be followed."
              .formatted(frames[frame], frames[0]));
    }
    Deformation deformation = new Deformation(before, now);
    if (!(deformation.leastStretch() >= LEAST_STRETCH)) {
      throw new BadInputException(
          "From frame %s to frame %s, the box collapses or turns over, so the cells cannot be followed. Check the boxes, or save more frames."
              .formatted(frames[frame - 1], frames[frame]));
    }
    deformations.add(deformation);
    Lattice next = deformation.unflipped();
    unflipped.add(next);
    Arrays.setAll(steps, edge -> deformation.continued(steps[edge]));
    shear =
        Arrays.stream(steps)
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .reduce(shear, Math::max);
    edges.add(new Basis(Arrays.stream(steps).map(now::translation).toArray(double[][]::new)));
    Vector3 corner = corners.get(frame - 1);
    Vector3 within = corner.minus(Vector3.of(before.origin(), 0));
    Vector3 shift = Vector3.of(next.origin(), 0).minus(Vector3.of(before.origin(), 0));
    corners.add(
        corner.plus(change(within, before.given(), next.given())).plus(inSpan(shift.toArray())));
  }

  /** Along an open axis, the box's walls may move without the cells. */
  private Vector3 inSpan(double[] vector) {
    Basis basis = first().reduced();
    return Vector3.of(basis.sum(basis.coordinates(vector)), 0);
  }

  private boolean spans(double[] edge) {
    return inSpan(edge).minus(Vector3.of(edge, 0)).length() <= IN_SPAN * Basis.length(edge);
  }

  private static Vector3 change(Vector3 vector, Basis from, Basis to) {
    double[] fractions = from.coordinates(vector.toArray());
    return Vector3.of(to.sum(fractions), 0).minus(Vector3.of(from.sum(fractions), 0));
  }

  public static MovingLattice fixed(Lattice lattice) {
    return new MovingLattice(new int[0], List.of(lattice));
  }

  /**
   * From the lattices of one frame or more. If only their corners differ, it is fixed at the first.
   *
   * @throws BadInputException if one cannot turn into the next
   */
  public static MovingLattice of(NavigableMap<Integer, Lattice> byFrame) {
    Lattice first = byFrame.firstEntry().getValue();
    return byFrame.values().stream().allMatch(each -> Arrays.equals(each.edges(), first.edges()))
        ? fixed(first)
        : new MovingLattice(
            byFrame.keySet().stream().mapToInt(Integer::intValue).toArray(),
            List.copyOf(byFrame.values()));
  }

  /** The same space in a movie of these frames. */
  public MovingLattice in(int[] others) {
    if (!changes() || others.length == 0 || Arrays.equals(frames, others)) {
      return this;
    }
    NavigableMap<Integer, Lattice> byFrame = new TreeMap<>();
    IntStream.of(others).forEach(frame -> byFrame.put(frame, at(frame)));
    return of(byFrame);
  }

  public boolean changes() {
    return frames.length > 0;
  }

  /** All frames have its rank, and the same open directions. */
  public Lattice first() {
    return lattices.get(0);
  }

  /** That of each frame, or the only one. */
  public List<Lattice> lattices() {
    return lattices;
  }

  /** The change from a frame, counted from 0, to the next. */
  public Deformation deformation(int frame) {
    return deformations.get(frame);
  }

  /** The least distance between a point and a copy of it, over all times. */
  public double shortest() {
    return shortest;
  }

  /** Refuses a box in which the cells' paths would lose their digits. */
  public void checkShear() {
    if (!(shear <= MOST_SHEAR)) {
      throw new BadInputException(
          "In all, the box is sheared by more than the limit of 10,000 times its size. Take fewer"
              + " frames.");
    }
  }

  /** The last frame that is not after a time, or else the first. */
  private int frameAt(double time) {
    int found = Arrays.binarySearch(frames, (int) Math.floor(time));
    return Math.max(0, found >= 0 ? found : -found - 2);
  }

  private double shareAfter(int frame, double time) {
    return frame + 1 >= frames.length || time <= frames[frame]
        ? 0
        : (time - frames[frame]) / ((double) frames[frame + 1] - frames[frame]);
  }

  private static double[] between(double[] start, double[] end, double share) {
    double[] blend = new double[start.length];
    Arrays.setAll(blend, i -> start[i] + share * (end[i] - start[i]));
    return blend;
  }

  /**
   * At a frame, it has the box that was stated. Between frames, it is reduced anew, which is slow.
   */
  public Lattice at(double time) {
    int frame = frameAt(time);
    double share = shareAfter(frame, time);
    Lattice start = lattices.get(frame);
    if (share == 0) {
      return start;
    }
    Lattice end = unflipped.get(frame);
    return Lattice.ofEdges(
        between(start.origin(), end.origin(), share), between(start.edges(), end.edges(), share));
  }

  private Basis edgesAt(double time) {
    int frame = frameAt(time);
    double share = shareAfter(frame, time);
    Basis start = edges.get(frame);
    if (share == 0) {
      return start;
    }
    double[][] blend = new double[start.size()][];
    Arrays.setAll(blend, i -> between(start.vector(i), edges.get(frame + 1).vector(i), share));
    return new Basis(blend);
  }

  /** Where the box carries a place from one of the frames to another, later or earlier. */
  public Vector3 carry(Vector3 place, int from, int to) {
    if (!changes()) {
      return place;
    }
    Vector3 start = corners.get(frameAt(from));
    Vector3 stretching = change(place.minus(start), edgesAt(from), edgesAt(to));
    return place.plus(stretching).plus(corners.get(frameAt(to)).minus(start));
  }

  /** What a vector, such as a translation, becomes from one time to another. */
  public Vector3 stretch(Vector3 vector, double from, double to) {
    return changes() ? vector.plus(change(vector, edgesAt(from), edgesAt(to))) : vector;
  }

  /** A translation in whole numbers that stay the same at all times. */
  public double[] steps(double[] translation, double time) {
    return edgesAt(time).steps(translation);
  }

  /** The reverse of {@link #steps}. */
  public double[] translation(double[] steps, double time) {
    return edgesAt(time).sum(steps);
  }

  /** By which {@link #steps} the vector between two places exceeds the shortest one. */
  public double[] stepsBetween(double[] from, double[] to, double time) {
    if (!changes()) {
      return first().stepsBetween(from, 0, to, 0);
    }
    Vector3 way = Vector3.of(to, 0).minus(Vector3.of(from, 0));
    // The frame's own lattice nearly always tells, which spares reducing another.
    int frame = frames[frameAt(time)];
    Vector3 earlier = stretch(way, time, frame);
    Vector3 rest = stretch(earlier.near(Vector3.ZERO, at(frame)), frame, time);
    if (2 * rest.length() >= shortest) {
      rest = way.near(Vector3.ZERO, at(time));
    }
    return steps(way.minus(rest).toArray(), time);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof MovingLattice moving
        && Arrays.equals(frames, moving.frames)
        && lattices.equals(moving.lattices);
  }

  @Override
  public int hashCode() {
    return first().hashCode();
  }
}
