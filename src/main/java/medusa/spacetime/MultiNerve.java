package medusa.spacetime;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import medusa.kinetic.ComplexHistory;
import medusa.persistence.Lifetimes;
import medusa.work.Progress;

/**
 * Builds the multi-nerve, which has one simplex for each stay of a simplex in the alpha complex
 * (Kerber and Edelsbrunner 2012, section 4). It plays the history backward, as {@link Lifetimes}
 * asks.
 */
final class MultiNerve {
  private static final int UNKNOWN = -1;

  private final Lifetimes lifetimes;
  private final int[] groups;

  // For each trajectory the vertex of its current stay, and the reverse. A hidden cell may come
  // back.
  private final int[] vertexNumbers;
  private final int[] trajectoryOfVertex;

  private final int[] codes;
  private final SimplexTable[] tables = new SimplexTable[ComplexHistory.MAX_SIZE];
  // The current step's vertices, and its faces by bit mask. Numbers are looked up when needed.
  private final int[] vertices = new int[ComplexHistory.MAX_SIZE];
  private final int[] numbers = new int[1 << ComplexHistory.MAX_SIZE];
  private final int[] faceGroups = new int[1 << ComplexHistory.MAX_SIZE];
  private final int[] hashes = new int[1 << ComplexHistory.MAX_SIZE];
  private final int[] faces = new int[ComplexHistory.MAX_SIZE];
  private long touched;
  private int moment;

  /** Takes each trajectory's group. */
  MultiNerve(MomentIndex moments, int[] groups, int torusDimension) {
    this.groups = groups;
    lifetimes = new Lifetimes(moments.simplexCounts(), moments.times(), torusDimension);
    vertexNumbers = new int[groups.length];
    trajectoryOfVertex = new int[moments.simplexCounts()[0]];
    codes = new SplittableRandom(0).ints(groups.length).toArray();
    Arrays.setAll(tables, dimension -> new SimplexTable());
  }

  Lifetimes build(List<ComplexHistory> history, MomentIndex moments, Progress progress) {
    moment = moments.times().length - 1;
    int index = moments.stepCount();
    for (int frame = history.size() - 1; frame >= 0; frame--) {
      progress.report("Building the medusa", 1 - (double) index / moments.stepCount());
      ComplexHistory steps = history.get(frame);
      for (int step = steps.count() - 1; step >= 0; step--) {
        if (step % 4096 == 0) {
          progress.checkCanceled();
        }
        undo(steps, step);
        moment -= moments.starts().get(--index) ? 1 : 0;
      }
    }
    if (!Arrays.stream(tables).allMatch(SimplexTable::isEmpty)) {
      throw new IllegalStateException("A simplex left the alpha complex without having entered");
    }
    return lifetimes;
  }

  int[] trajectoryOfVertex() {
    return trajectoryOfVertex;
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
      faceGroups[bit] = groups[vertices[i]];
      hashes[bit] = codes[vertices[i]];
      for (int rest = 1; rest < bit; rest++) {
        numbers[bit + rest] = UNKNOWN;
        faceGroups[bit + rest] =
            faceGroups[rest] == faceGroups[bit] ? faceGroups[bit] : Lifetimes.NO_GROUP;
        hashes[bit + rest] = hashes[rest] + hashes[bit];
        touched += tables[Integer.bitCount(rest)].touch(hashes[bit + rest]);
      }
    }
  }

  private void revive(int face) {
    int dimension = Integer.bitCount(face) - 1;
    int last = Integer.highestOneBit(face);
    if (dimension == 0) {
      numbers[face] = lifetimes.addVertex(groups[vertex(last)], moment);
      vertexNumbers[vertex(last)] = numbers[face];
      trajectoryOfVertex[numbers[face]] = vertex(last);
      return;
    }
    for (int rest = face, i = 0; rest != 0; rest &= rest - 1) {
      faces[i++] = number(face - Integer.lowestOneBit(rest));
    }
    numbers[face] = lifetimes.addSimplex(dimension, faces, faceGroups[face], moment);
    tables[dimension].put(hashes[face], numbers[face - last], vertex(last), numbers[face]);
  }

  private void withdraw(int face) {
    int dimension = Integer.bitCount(face) - 1;
    int last = Integer.highestOneBit(face);
    int simplex =
        dimension == 0
            ? numbers[face]
            : tables[dimension].remove(hashes[face], number(face - last), vertex(last));
    lifetimes.setBirth(dimension, simplex, moment);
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
