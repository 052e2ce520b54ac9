package medusa.voronoi;

import gnu.trove.list.array.TDoubleArrayList;
import gnu.trove.list.array.TIntArrayList;
import gnu.trove.map.TLongIntMap;
import gnu.trove.map.hash.TLongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import medusa.space.Vector3;

/**
 * A convex body around the origin that planes cut down, or a polygon as its only face. Faces share
 * the vertices of a cut and the lid is made of their new edges, so no rounding can open it.
 */
final class Polyhedron {
  /** A face in the plane that lies so far along a unit normal. */
  record Face(int tag, Vector3 normal, double height, Vector3[] corners) {
    /** How far it extends from the origin. */
    double reach() {
      double most = 0;
      for (Vector3 corner : corners) {
        most = Math.max(most, corner.dot(corner));
      }
      return Math.sqrt(most);
    }
  }

  private final TDoubleArrayList vertices;
  private final boolean solid;
  private final TIntArrayList loop = new TIntArrayList();
  private List<int[]> faces;

  /** By face: the tag of its cut, or the complement of its number among the first faces. */
  private TIntArrayList tags;

  // Of the current cut: each vertex's height over the plane, and the lid's edges as pairs.
  private final TLongIntMap crossings = new TLongIntHashMap(32, 0.5f, -1, -1);
  private final TIntArrayList lid = new TIntArrayList();
  private double[] heights = new double[0];

  /** Faces run counterclockwise as seen from outside. Neither they nor the list are changed. */
  Polyhedron(double[] vertices, List<int[]> faces) {
    this.vertices = new TDoubleArrayList(vertices);
    this.faces = faces;
    solid = faces.size() > 1;
    tags = new TIntArrayList(faces.size());
    for (int face = 0; face < faces.size(); face++) {
      tags.add(~face);
    }
  }

  /** A copy that can be cut further. */
  Polyhedron(Polyhedron original) {
    vertices = new TDoubleArrayList(original.vertices.toArray());
    faces = original.faces;
    solid = original.solid;
    tags = original.tags;
  }

  boolean isEmpty() {
    return faces.isEmpty();
  }

  /**
   * Keeps what is no farther than the offset along the unit normal. A vertex within the slack of
   * the plane counts as on it, so that ties leave no faces without area.
   */
  void cut(double[] normal, double offset, double slack) {
    cut(normal, offset, slack, 0);
  }

  /** The same, with a tag for the new face. */
  void cut(double[] normal, double offset, double slack, int tag) {
    boolean reached = false;
    int count = vertices.size() / 3;
    heights = heights.length < count ? new double[2 * count] : heights;
    for (int vertex = 0; vertex < count; vertex++) {
      double height = -offset;
      for (int axis = 0; axis < 3; axis++) {
        height += normal[axis] * vertices.getQuick(3 * vertex + axis);
      }
      heights[vertex] = Math.abs(height) <= slack ? 0 : height;
      reached |= height > slack;
    }
    if (!reached) {
      return;
    }
    crossings.clear();
    lid.resetQuick();
    List<int[]> kept = new ArrayList<>(faces.size() + 1);
    TIntArrayList keptTags = new TIntArrayList(faces.size() + 1);
    for (int i = 0; i < faces.size(); i++) {
      int[] face = faces.get(i);
      int beyond = 0;
      for (int vertex : face) {
        beyond += heights[vertex] > 0 ? 1 : 0;
      }
      if (beyond == 0) {
        kept.add(face);
      } else if (beyond < face.length) {
        trim(face);
        keepLoop(kept);
      }
      if (kept.size() > keptTags.size()) {
        keptTags.add(tags.getQuick(i));
      }
    }
    while (solid && !lid.isEmpty()) {
      followLid();
      keepLoop(kept);
    }
    while (keptTags.size() < kept.size()) {
      keptTags.add(tag);
    }
    faces = kept;
    tags = keptTags;
  }

  /** What a function makes of each face's tag and corners, in a list that may be changed. */
  List<Face> faces(BiFunction<Integer, Vector3[], Face> maker) {
    double[] places = vertices.toArray();
    List<Face> made = new ArrayList<>(faces.size());
    for (int[] face : faces) {
      Vector3[] corners = new Vector3[face.length];
      Arrays.setAll(corners, i -> Vector3.of(places, face[i]));
      made.add(maker.apply(tags.getQuick(made.size()), corners));
    }
    return made;
  }

  private void keepLoop(List<int[]> kept) {
    if (loop.size() > 2) {
      kept.add(loop.toArray());
    }
    loop.resetQuick();
  }

  private void trim(int[] face) {
    int start = 0;
    while (heights[face[start]] > 0) {
      start++;
    }
    int exit = -1;
    for (int i = 0; i < face.length; i++) {
      int from = face[(start + i) % face.length];
      int to = face[(start + i + 1) % face.length];
      if (heights[from] <= 0) {
        loop.add(from);
        exit = heights[to] > 0 ? addCrossing(from, to) : exit;
      } else if (heights[to] <= 0) {
        lid.add(addCrossing(to, from));
        lid.add(exit);
      }
    }
  }

  /** Adds to the loop where an edge meets the plane, unless its kept end is there already. */
  private int addCrossing(int inside, int outside) {
    if (heights[inside] == 0) {
      return inside;
    }
    long edge = (long) inside << 32 | outside;
    if (!crossings.containsKey(edge)) {
      crossings.put(edge, vertices.size() / 3);
      double share = heights[inside] / (heights[inside] - heights[outside]);
      for (int axis = 0; axis < 3; axis++) {
        double from = vertices.getQuick(3 * inside + axis);
        vertices.add(from + share * (vertices.getQuick(3 * outside + axis) - from));
      }
    }
    loop.add(crossings.get(edge));
    return crossings.get(edge);
  }

  /** As many of the lid's edges enter a vertex as leave it, so a walk comes back to its start. */
  private void followLid() {
    int start = lid.get(0);
    int vertex = start;
    do {
      int at = 0;
      while (lid.get(at) != vertex) {
        at += 2;
      }
      int next = lid.get(at + 1);
      lid.remove(at, 2);
      if (next != vertex) {
        loop.add(vertex);
      }
      vertex = next;
    } while (vertex != start);
  }

  /** As triangles, moved to the center, without the vertices that were cut off. */
  Mesh at(double[] center) {
    int[] numbers = new int[vertices.size() / 3];
    Arrays.fill(numbers, -1);
    TDoubleArrayList used = new TDoubleArrayList();
    TIntArrayList triangles = new TIntArrayList();
    for (int[] face : faces) {
      for (int vertex : face) {
        if (numbers[vertex] < 0) {
          numbers[vertex] = used.size() / 3;
          for (int axis = 0; axis < 3; axis++) {
            used.add(center[axis] + vertices.getQuick(3 * vertex + axis));
          }
        }
      }
      for (int i = 2; i < face.length; i++) {
        triangles.add(numbers[face[0]]);
        triangles.add(numbers[face[i - 1]]);
        triangles.add(numbers[face[i]]);
      }
    }
    return new Mesh(used.toArray(), triangles.toArray());
  }
}
