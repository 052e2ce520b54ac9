package medusa.spacetime;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import medusa.kinetic.ComplexHistory;
import medusa.kinetic.EventCounts;
import medusa.kinetic.KineticAlphaComplex;
import medusa.kinetic.Trajectories;
import medusa.persistence.Lifetimes;
import medusa.persistence.LifetimesBuilder;
import medusa.work.BadInputException;
import medusa.work.Progress;

/**
 * Builds the multi-nerve, which has one simplex for each stay of a simplex in the alpha complex
 * (Kerber and Edelsbrunner 2012, section 4). It plays the history backward, as a {@link
 * LifetimesBuilder} asks.
 */
final class MultiNerve {
  /**
   * The multi-nerve of a movie, without types.
   *
   * @param frameMoments for each frame, the moment after which the complex is that of its spots
   */
  record Result(
      Lifetimes lifetimes, int[] frameMoments, int[] trajectoryOfVertex, EventCounts events) {}

  /** Keeps the faces of one dimension within the range of an int. */
  private static final long MAX_SIMPLICES = 400_000_000;

  private static final int UNKNOWN = -1;

  private final LifetimesBuilder lifetimes = new LifetimesBuilder(ComplexHistory.MAX_SIZE - 1);
  // For each frame, how many moments come after it.
  private final int[] laterMoments;
  // For each trajectory the vertex of its current stay, and the reverse. A hidden cell may come
  // back.
  private final int[] vertexNumbers;
  private final TIntArrayList trajectoryOfVertex = new TIntArrayList();
  private final int[] codes;
  private final SimplexTable[] tables = new SimplexTable[ComplexHistory.MAX_SIZE];
  // The current step's vertices, and its faces by bit mask. Numbers are looked up when needed.
  private final int[] vertices = new int[ComplexHistory.MAX_SIZE];
  private final int[] numbers = new int[1 << ComplexHistory.MAX_SIZE];

  private final int[] hashes = new int[1 << ComplexHistory.MAX_SIZE];
  private final int[] faces = new int[ComplexHistory.MAX_SIZE];
  private long touched;

  private MultiNerve(Trajectories trajectories) {
    laterMoments = new int[trajectories.frameCount()];
    vertexNumbers = new int[trajectories.count()];
    codes = new SplittableRandom(0).ints(trajectories.count()).toArray();
    Arrays.setAll(tables, dimension -> new SimplexTable());
  }

  /** Takes each interval as soon as it is followed, so that the history is never held whole. */
  static Result of(KineticAlphaComplex complex, int threads, Progress progress) {
    MultiNerve nerve = new MultiNerve(complex.trajectories());
    EventCounts events =
        complex.follow(threads, progress, (steps, frame) -> nerve.undoAll(steps, frame, progress));
    if (!Arrays.stream(nerve.tables).allMatch(SimplexTable::isEmpty)) {
      throw new IllegalStateException("A simplex left the alpha complex without having entered");
    }
    int moments = nerve.lifetimes.momentCount();
    int dimension = complex.triangulator().dimension();
    return new Result(
        nerve.lifetimes.build(
            new Lifetimes.Space(dimension, complex.trajectories().lattice().rank())),
        Arrays.stream(nerve.laterMoments).map(later -> moments - 1 - later).toArray(),
        nerve.trajectoryOfVertex.toArray(),
        events);
  }

  private void undoAll(ComplexHistory steps, int frame, Progress progress) {
    boolean endsMoment = true;
    for (int step = steps.count() - 1; step >= 0; step--) {
      if (step % 4096 == 0) {
        progress.checkCanceled();
        requireFewSimplices();
      }
      if (steps.marksFrame(step)) {
        laterMoments[frame] = lifetimes.momentCount();
        continue;
      }
      if (endsMoment) {
        lifetimes.addMoment(steps.time(step));
        if (steps.beginsMoment(step) && steps.entering(step) != 0 && steps.leaving(step) != 0) {
          lifetimes.markFlip();
        }
      }
      undo(steps, step);
      endsMoment = steps.beginsMoment(step);
    }
  }

  private void requireFewSimplices() {
    if (lifetimes.simplexCount() > MAX_SIMPLICES) {
      throw new BadInputException(
          "The medusa has more than 400 million simplices, which is the limit. Split the movie into"
              + " shorter ones.");
    }
  }

  private void undo(ComplexHistory steps, int step) {
    int whole = (1 << steps.size(step)) - 1;
    prepare(steps, step);

    // Setting the bits of the mask again after each increment steps through its supersets. Faces
    // come back before their cofaces, and are withdrawn after them.
    int leaving = steps.leaving(step);
    for (int face = leaving; face != 0 && face <= whole; face = face + 1 | leaving) {
      revive(face);
    }
    int entering = steps.entering(step);
    for (int face = entering; face != 0 && face <= whole; face = face + 1 | entering) {
      withdraw(whole - face + entering);
    }
  }

  private void prepare(ComplexHistory steps, int step) {
    for (int i = 0; i < steps.size(step); i++) {
      int bit = 1 << i;
      vertices[i] = steps.vertex(step, i);
      numbers[bit] = vertexNumbers[vertices[i]];

      hashes[bit] = codes[vertices[i]];
      for (int rest = 1; rest < bit; rest++) {
        numbers[bit + rest] = UNKNOWN;
        hashes[bit + rest] = hashes[rest] + hashes[bit];
        touched += tables[Integer.bitCount(rest)].touch(hashes[bit + rest]);
      }
    }
  }

  private void revive(int face) {
    int dimension = Integer.bitCount(face) - 1;
    int last = Integer.highestOneBit(face);
    if (dimension == 0) {
      numbers[face] = lifetimes.addLeaving(0, faces);
      vertexNumbers[vertex(last)] = numbers[face];
      trajectoryOfVertex.add(vertex(last));
      return;
    }
    for (int rest = face, i = 0; rest != 0; rest &= rest - 1) {
      faces[i++] = number(face - Integer.lowestOneBit(rest));
    }
    numbers[face] = lifetimes.addLeaving(dimension, faces);
    tables[dimension].put(hashes[face], numbers[face - last], vertex(last), numbers[face]);
  }

  private void withdraw(int face) {
    int dimension = Integer.bitCount(face) - 1;
    int last = Integer.highestOneBit(face);
    int simplex =
        dimension == 0
            ? numbers[face]
            : tables[dimension].remove(hashes[face], number(face - last), vertex(last));
    lifetimes.addEntering(dimension, simplex);
  }

  private int number(int face) {
    if (numbers[face] == UNKNOWN) {
      int last = Integer.highestOneBit(face);
      numbers[face] =
          tables[Integer.bitCount(face) - 1].get(hashes[face], number(face - last), vertex(last));
    }
    return numbers[face];
  }

  private int vertex(int bit) {
    return vertices[Integer.numberOfTrailingZeros(bit)];
  }
}
