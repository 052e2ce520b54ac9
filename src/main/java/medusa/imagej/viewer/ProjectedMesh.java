package medusa.imagej.viewer;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import medusa.space.Vector3;

/** One part of a scene as triangles in a picture. A line becomes a band of two. */
final class ProjectedMesh {
  /** The values of a vertex: column, row, depth, the normal as the eye sees it, and the color. */
  static final int VALUES = 9;

  static final int DEPTH = 2;
  static final int NORMAL = 3;
  static final int COLOR = 6;

  private final ScenePart part;
  private final float[] values;
  private int filled;

  ProjectedMesh(ScenePart part, ColoredMesh mesh, Projection projection, double lineWidth) {
    this.part = part;
    values = new float[VALUES * mesh.vertices() * (part.isLines() ? 3 : 1)];
    float[] normals = mesh.normals();
    float[] colors = mesh.colors();
    int corners = part.isLines() ? 2 : 3;
    Vector3[] at = new Vector3[corners];
    for (int first = 0; first < mesh.vertices(); first += corners) {
      for (int i = 0; i < corners; i++) {
        at[i] = projection.toPicture(mesh.place(first + i));
      }
      if (part.isLines()) {
        band(at, lineWidth, colors, first);
        continue;
      }
      // Rows run downward, so a triangle that faces the eye runs clockwise in these numbers.
      boolean facing = at[1].minus(at[0]).cross(at[2].minus(at[0])).z() < 0;
      for (int i = 0; i < corners && (facing || part.showsBacks()); i++) {
        int own = 3 * (first + i);
        Vector3 normal = new Vector3(normals[own], normals[own + 1], normals[own + 2]);
        add(at[i], projection.turned(normal).times(facing ? 1 : -1), colors, first + i);
      }
    }
  }

  /** It is lifted toward the eye, or the triangles that it bounds would hide half of it. */
  private void band(Vector3[] ends, double width, float[] colors, int vertex) {
    Vector3 along = ends[1].minus(ends[0]).with(2, 0).unit().times(width / 2);
    Vector3 across = new Vector3(-along.y(), along.x(), 0);
    Vector3 from = ends[0].minus(along).with(2, ends[0].z() - width);
    Vector3 to = ends[1].plus(along).with(2, ends[1].z() - width);
    Vector3[] band = {from.plus(across), from.minus(across), to.minus(across), to.plus(across)};
    for (int corner : new int[] {0, 1, 2, 0, 2, 3}) {
      add(band[corner], Vector3.ZERO, colors, vertex);
    }
  }

  private void add(Vector3 place, Vector3 normal, float[] colors, int vertex) {
    for (int axis = 0; axis < 3; axis++) {
      values[filled + axis] = (float) place.along(axis);
      values[filled + NORMAL + axis] = (float) normal.along(axis);
      values[filled + COLOR + axis] = colors[3 * vertex + axis];
    }
    filled += VALUES;
  }

  ScenePart part() {
    return part;
  }

  float[] values() {
    return values;
  }

  /** For each tile, row by row, where the values of the triangles that may touch it begin. */
  TIntArrayList[] byTile(int columns, int rows) {
    TIntArrayList[] bins = new TIntArrayList[columns * rows];
    Arrays.setAll(bins, any -> new TIntArrayList());
    for (int at = 0; at < filled; at += 3 * VALUES) {
      int[] across = tiles(at, columns);
      int[] down = tiles(at + 1, rows);
      for (int row = down[0]; row <= down[1]; row++) {
        for (int column = across[0]; column <= across[1]; column++) {
          bins[row * columns + column].add(at);
        }
      }
    }
    return bins;
  }

  private int[] tiles(int at, int count) {
    float low = Math.min(values[at], Math.min(values[at + VALUES], values[at + 2 * VALUES]));
    float high = Math.max(values[at], Math.max(values[at + VALUES], values[at + 2 * VALUES]));
    return new int[] {
      (int) Math.max(0, low / RasterTile.SIDE),
      (int) Math.min(count - 1, Math.floor(high / RasterTile.SIDE))
    };
  }
}
