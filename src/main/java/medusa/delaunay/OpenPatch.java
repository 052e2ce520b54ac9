package medusa.delaunay;

import java.util.Arrays;
import medusa.exact.SimplexTests;
import medusa.work.Internal;

/**
 * The triangulation, in open space, of some of the points or images that its tests know. They are
 * numbered anew as they come, after the sentinels, which keep their numbers.
 */
@Internal
public final class OpenPatch {
  private final Triangulation mesh;
  private final VertexInserter inserter;
  private final int[] named = new int[5];
  private int[] images;
  private int count;

  public OpenPatch(int dimension, SimplexTests tests, int capacity) {
    count = dimension + 1;
    mesh = new Triangulation(dimension, count + capacity);
    images = new int[count + capacity];
    Arrays.setAll(images, vertex -> vertex);
    inserter =
        new VertexInserter(
            mesh,
            new SimplexTests() {
              @Override
              public boolean isBeyond(int[] cell, int index, int point) {
                return tests.isBeyond(name(cell), index, images[point]);
              }

              @Override
              public boolean isInSphere(int[] cell, int point) {
                return tests.isInSphere(name(cell), images[point]);
              }
            });
  }

  private int[] name(int[] cell) {
    named[0] = images[cell[0]];
    named[1] = images[cell[1]];
    named[2] = images[cell[2]];
    named[mesh.dimension()] = images[cell[mesh.dimension()]];
    return named;
  }

  public Triangulation mesh() {
    return mesh;
  }

  /** All vertices are numbered below this, hidden ones too. */
  public int count() {
    return count;
  }

  /** What a vertex stands for. */
  public int image(int vertex) {
    return images[vertex];
  }

  /** Writes what a cell's vertices stand for, into an array of at least four. */
  public void copyCell(int cell, int[] corners) {
    mesh.copyCell(cell, corners);
    for (int i = 0; i <= mesh.dimension(); i++) {
      corners[i] = images[corners[i]];
    }
  }

  /** Goes back to the sentinels alone, and keeps its memory. */
  public void clear() {
    count = mesh.dimension() + 1;
    mesh.clear();
  }

  public void insert(int image) {
    inserter.insert(probe(image));
    count++;
  }

  /** The cells that an image would destroy. */
  int[] findConflicts(int image) {
    return inserter.findConflicts(probe(image));
  }

  /** A cell that holds an image. */
  int locate(int image) {
    return inserter.locate(probe(image));
  }

  private int probe(int image) {
    if (count == images.length) {
      images = Arrays.copyOf(images, 2 * count);
    }
    mesh.makeRoomFor(count);
    images[count] = image;
    return count;
  }
}
