package medusa.delaunay;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import medusa.work.Internal;

/** A set of vertices. Simplices are ordered by size first, so that faces precede their cofaces. */
@Internal
public final class Simplex implements Comparable<Simplex> {
  private final int[] vertices;

  private Simplex(int[] vertices) {
    Arrays.sort(vertices);
    this.vertices = vertices;
  }

  /** The vertices whose positions in the array are the bits of the mask. */
  public static Simplex of(int[] vertices, int mask) {
    int[] chosen = new int[Integer.bitCount(mask)];
    for (int rest = mask, i = 0; rest != 0; rest &= rest - 1) {
      chosen[i++] = vertices[Integer.numberOfTrailingZeros(rest)];
    }
    return new Simplex(chosen);
  }

  public Simplex join(int vertex) {
    int[] joined = Arrays.copyOf(vertices, vertices.length + 1);
    joined[vertices.length] = vertex;
    return new Simplex(joined);
  }

  public Simplex renamed(IntUnaryOperator names) {
    int[] renamed = new int[vertices.length];
    Arrays.setAll(renamed, i -> names.applyAsInt(vertices[i]));
    return new Simplex(renamed);
  }

  public int size() {
    return vertices.length;
  }

  /** A copy, ascending. */
  public int[] vertices() {
    return vertices.clone();
  }

  @Override
  public int compareTo(Simplex other) {
    return size() != other.size()
        ? size() - other.size()
        : Arrays.compare(vertices, other.vertices);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Simplex simplex && Arrays.equals(vertices, simplex.vertices);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int vertex : vertices) {
      hash = (hash + vertex + 1) * 0x9E3779B1;
    }
    return hash;
  }

  @Override
  public String toString() {
    return Arrays.toString(vertices);
  }
}
