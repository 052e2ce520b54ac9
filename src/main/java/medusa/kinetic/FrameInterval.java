package medusa.kinetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import medusa.delaunay.AlphaComplex;
import medusa.delaunay.Simplex;
import medusa.delaunay.SimplexLists;
import medusa.delaunay.SpatialOrder;
import medusa.delaunay.Triangulation;
import medusa.exact.Points;
import medusa.space.PeriodicOffsets;
import medusa.work.Progress;

/**
 * What happens between a frame and the one before: the deletions at the frame before, the motion,
 * and the insertions. Every trajectory bends at a frame, which voids all certificates, so an
 * interval loses little by starting from a triangulation of its own, and all intervals can run at
 * once. The interval to the first frame has no motion. In a periodic space, a long motion is split
 * into parts, each from a fresh triangulation.
 */
final class FrameInterval {
  /** The fingerprints are those of the triangulation at the interval's two ends. */
  record Result(
      ComplexHistory steps, EventCounts counts, long startFingerprint, long endFingerprint) {}

  private final PerturbedMovie movie;
  private final Trajectories trajectories;
  private final int frame;
  private final int before;
  private final PeriodicOffsets offsets;
  // The vertices after the sentinels are these three groups, and the last array gives the
  // trajectory of each.
  private final int[] staying;
  private final int[] departing;
  private final int[] arriving;
  private final int[] cells;

  /** Those of the latest triangulation. In a box that changes, their number changes too. */
  private int sentinels;

  private final ComplexHistory steps = new ComplexHistory();
  private final int[] renamed = new int[ComplexHistory.MAX_SIZE];

  FrameInterval(PerturbedMovie movie, int frame) {
    this.movie = movie;
    this.frame = frame;
    trajectories = movie.trajectories();
    before = Math.max(0, frame - 1);
    offsets = movie.offsets();
    Predicate<Trajectory> stays =
        t -> frame == 0 ? !t.borrows() : t.firstFrame() < frame && t.lastFrame() >= frame;
    staying = sorted(before, stays);
    departing = sorted(before, t -> t.lastFrame() < frame);
    arriving = sorted(frame, stays.negate());
    cells =
        IntStream.concat(
                Arrays.stream(staying),
                IntStream.concat(Arrays.stream(departing), Arrays.stream(arriving)))
            .toArray();
  }

  private int[] sorted(int at, Predicate<Trajectory> filter) {
    int[] chosen =
        Arrays.stream(trajectories.at(at)).filter(c -> filter.test(trajectories.get(c))).toArray();
    int[] order = SpatialOrder.sort(trajectories.centers(chosen, at));
    return Arrays.stream(order).map(i -> chosen[i]).toArray();
  }

  Result run(FrameTriangulations triangulations, Progress progress) {
    int parts = movie.parts(staying, frame);
    LinearMotion motion = movie.motion(cells, frame, 0, parts);
    Triangulation triangulation = triangulate(motion.start(), before, 0, progress);
    triangulations.offer(before, staying, triangulation);
    long startFingerprint =
        depart(
            departing.length > 0 ? new Triangulation(triangulation) : triangulation,
            motion,
            progress);
    EventCounts counts = EventCounts.NONE;
    if (frame == 0) {
      open(new AlphaComplex(triangulation, motion.start(), motion.startDiameter()));
    }
    for (int part = 0; part < parts && frame > 0; part++) {
      if (part > 0) {
        motion = movie.motion(cells, frame, part, parts);
        triangulation = triangulate(motion.start(), before, (double) part / parts, progress);
      }
      counts = counts.plus(move(triangulation, motion, part, parts, progress));
    }
    Points end = motion.end();
    if (triangulation.isFolded() && arriving.length > 0) {
      // An insertion needs the sentinels that the flips have dropped.
      end = movie.points(cells, frame, 0);
      triangulation = triangulate(end, frame, 0, progress);
    }
    AlphaComplex atEnd = new AlphaComplex(triangulation, end, motion.endDiameter());
    arrive(atEnd, progress);
    if (frame == trajectories.frameCount() - 1) {
      close(atEnd);
    }
    steps.trim();
    return new Result(steps, counts, startFingerprint, fingerprint(triangulation, atEnd));
  }

  private Triangulation triangulate(Points points, int at, double share, Progress progress) {
    sentinels = points.count() - cells.length;
    return movie.triangulate(points, at, share, staying.length, progress);
  }

  /** Begins the movie. */
  private void open(AlphaComplex complex) {
    int[][] simplices = wholeComplex(complex, IntStream.range(0, staying.length));
    for (int size = 1; size <= simplices.length; size++) {
      stepEach(0, simplices[size - 1], size, true);
    }
  }

  /**
   * Ends the movie. All simplices leave at once, so any order would do. The reduction is fastest if
   * they leave star by star, from the fine rounds of {@link SpatialOrder#rounds} to the coarse
   * ones.
   */
  private void close(AlphaComplex complex) {
    int[] order = SpatialOrder.rounds(sentinels, sentinels + cells.length);
    int[] turns = new int[sentinels + cells.length];
    for (int i = 0; i < order.length; i++) {
      turns[order[i]] = order.length - i;
    }
    IntStream present =
        IntStream.range(0, cells.length)
            .filter(i -> trajectories.get(cells[i]).lastFrame() == frame);
    int[][] simplices = wholeComplex(complex, present);
    for (int size = simplices.length; size > 0; size--) {
      int[] inTurns = Arrays.stream(simplices[size - 1]).map(vertex -> turns[vertex]).toArray();
      int[] sorted = SimplexLists.sorted(inTurns, size, order.length + 1);
      Arrays.setAll(sorted, i -> order[order.length - sorted[i]]);
      stepEach(1, sorted, size, false);
    }
  }

  /** By dimension, given the indices of the cells that are present. */
  private int[][] wholeComplex(AlphaComplex complex, IntStream present) {
    int[][] simplices = new int[movie.dimension() + 1][];
    simplices[0] = present.map(i -> sentinels + i).filter(complex::hasVertex).toArray();
    byte[] members = complex.members();
    for (int dimension = 1; dimension < simplices.length; dimension++) {
      simplices[dimension] = complex.list(dimension + 1, members);
    }
    return simplices;
  }

  /** Lets simplices of one size enter or leave, one by one. */
  private void stepEach(double share, int[] simplices, int size, boolean enter) {
    int[] vertices = new int[size];
    int whole = (1 << size) - 1;
    for (int first = 0; first < simplices.length; first += size) {
      System.arraycopy(simplices, first, vertices, 0, size);
      step(share, vertices, size, enter ? whole : 0, enter ? 0 : whole);
    }
  }

  private EventCounts move(
      Triangulation triangulation, LinearMotion motion, int part, int parts, Progress progress) {
    KineticSweep sweep =
        new KineticSweep(
            triangulation,
            motion,
            (time, vertices, size, entering, leaving) ->
                step((part + time) / parts, vertices, size, entering, leaving));
    AlphaComplex atStart = new AlphaComplex(triangulation, motion.start(), motion.startDiameter());
    EventCounts counts = sweep.run(staying.length, atStart::hasSimplex, progress);
    checkRadii(
        sweep, triangulation, new AlphaComplex(triangulation, motion.end(), motion.endDiameter()));
    return counts;
  }

  private void checkRadii(KineticSweep sweep, Triangulation triangulation, AlphaComplex atEnd) {
    for (int simplex = 0; simplex < triangulation.simplexLimit(); simplex++) {
      if (triangulation.isUsed(simplex) && sweep.isShort(simplex) != atEnd.hasSimplex(simplex)) {
        throw new IllegalStateException("A radius event was missed before frame " + number(frame));
      }
    }
  }

  /** A deletion is an insertion played backward. */
  private long depart(Triangulation triangulation, LinearMotion motion, Progress progress) {
    AlphaComplex complex = new AlphaComplex(triangulation, motion.start(), motion.startDiameter());
    List<Join> joins = new ArrayList<>();
    for (int i : SpatialOrder.rounds(0, departing.length)) {
      progress.checkCanceled();
      joins.addAll(insert(complex, sentinels + staying.length + i));
    }
    Collections.reverse(joins);
    joins.forEach(join -> step(0, join.simplex(), join.face(), !join.enters()));
    return fingerprint(triangulation, complex);
  }

  /**
   * Inserts the arriving cells. The frame is marked before those that only borrow a spot in it,
   * such as daughters at their mother's last spot.
   */
  private void arrive(AlphaComplex complex, Progress progress) {
    for (boolean borrowing : new boolean[] {false, true}) {
      for (int i : SpatialOrder.rounds(0, arriving.length)) {
        if (trajectories.get(arriving[i]).borrows() == borrowing) {
          progress.checkCanceled();
          insert(complex, sentinels + staying.length + departing.length + i)
              .forEach(join -> step(1, join.simplex(), join.face(), join.enters()));
        }
      }
      if (!borrowing) {
        steps.markFrame(number(frame));
      }
    }
  }

  private record Join(Simplex simplex, Simplex face, boolean enters) {}

  /**
   * What an insertion gains enters, with the join of the new vertex and each simplex that is lost.
   * Then the lost ones leave with their joins (Kerber and Edelsbrunner 2012, section 4).
   */
  private static List<Join> insert(AlphaComplex complex, int vertex) {
    AlphaComplex.Change change = complex.insert(vertex);
    List<Simplex> entering = new ArrayList<>(change.gained());
    change.lost().forEach(lost -> entering.add(lost.join(vertex)));
    Collections.sort(entering);
    List<Join> joins = new ArrayList<>();
    entering.forEach(simplex -> joins.add(new Join(simplex, simplex, true)));
    for (int i = change.lost().size() - 1; i >= 0; i--) {
      joins.add(new Join(change.lost().get(i).join(vertex), change.lost().get(i), false));
    }
    return joins;
  }

  private void step(double share, Simplex simplex, Simplex face, boolean enters) {
    int[] vertices = simplex.vertices();
    int mask = 0;
    for (int vertex : face.vertices()) {
      mask |= 1 << Arrays.binarySearch(vertices, vertex);
    }
    step(share, vertices, vertices.length, enters ? mask : 0, enters ? 0 : mask);
  }

  private void step(double share, int[] vertices, int size, int entering, int leaving) {
    for (int i = 0; i < size; i++) {
      renamed[i] = cells[offsets.point(vertices[i]) - sentinels];
    }
    double time = number(before) + share * (number(frame) - number(before));
    steps.add(time, renamed, size, entering, leaving);
  }

  private double number(int index) {
    return trajectories.frameNumber(index);
  }

  /**
   * Depends on the cells' trajectories alone, and not on how anything is numbered. On a torus, it
   * leaves out the voids, whose sentinels depend on the flips so far.
   */
  private long fingerprint(Triangulation triangulation, AlphaComplex complex) {
    long[] codes = new long[sentinels + cells.length];
    Arrays.setAll(codes, v -> scramble(v < sentinels ? -1L - v : 1L + cells[v - sentinels]));
    long sum = 0;
    for (int simplex = 0; simplex < triangulation.simplexLimit(); simplex++) {
      long code = 0;
      boolean counts =
          triangulation.isUsed(simplex)
              && (!triangulation.isFolded() || complex.hasSimplex(simplex));
      for (int i = 0; i <= triangulation.dimension() && counts; i++) {
        code += codes[offsets.point(triangulation.vertex(simplex, i))];
      }
      sum += scramble(code);
    }
    return sum;
  }

  /** Mixes all bits, with the multipliers of SplitMix64, so that sums of codes rarely collide. */
  private static long scramble(long value) {
    long mixed = (value ^ value >>> 32) * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
  }
}
