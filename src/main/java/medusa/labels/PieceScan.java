package medusa.labels;

import gnu.trove.map.hash.TLongLongHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.labels.Pieces.Wall;
import medusa.work.UnionFind;

/** Finds the pieces of a frame and counts the voxel faces between them, slice by slice. */
final class PieceScan {
  private final int[] size;
  private final boolean[] wraps;

  /** A piece grows from parts, which are joined as the scan finds that they touch. */
  private final List<Piece> parts = new ArrayList<>();

  private final UnionFind joined = new UnionFind(0);

  /** By pair of parts: across x, y and z within the image, and then across the box's faces. */
  private final TLongLongHashMap[] faces = new TLongLongHashMap[6];

  // The part of each voxel, in the first slice and in the latest.
  private int[] first;
  private int[] latest;

  private int[] latestKeys;
  private int z;

  PieceScan(int[] size, boolean[] wraps) {
    this.size = size;
    this.wraps = wraps;
    Arrays.setAll(faces, kind -> new TLongLongHashMap());
  }

  /** Takes the {@link Piece#key} of each voxel. */
  void addSlice(int[] keys) {
    int width = size[0];
    int[] own = new int[keys.length];
    for (int y = 0; y < size[1]; y++) {
      int row = y * width;
      for (int start = row, end = row; start < row + width; start = end) {
        while (end < row + width && keys[end] == keys[start]) {
          end++;
        }
        int part = partFor(keys, own, start, end);
        Arrays.fill(own, start, end, part);
        parts.get(part).addRun(start - row, end - row, y, z);
        if (start > row) {
          addFaces(0, own[start - 1], part, 1);
        }
      }
      if (y > 0) {
        compare(1, own, row - width, own, row, width);
        markJunctions(keys, own, row);
      }
      close(0, own, row + width - 1, own, row, 1);
    }
    close(1, own, own.length - width, own, 0, width);
    if (z++ == 0) {
      first = own;
    } else {
      compare(2, latest, 0, own, 0, own.length);
    }
    latest = own;
    latestKeys = keys;
  }

  /** That of a voxel of the same key in the row or slice before, or else a new one. */
  private int partFor(int[] keys, int[] own, int start, int end) {
    for (int at = start; at < end; at++) {
      if (at >= size[0] && keys[at - size[0]] == keys[at]) {
        return own[at - size[0]];
      }
      if (z > 0 && latestKeys[at] == keys[at]) {
        return latest[at];
      }
    }
    parts.add(new Piece(keys[start]));
    return joined.add();
  }

  /** Counts the faces between two stretches of voxels that lie side by side. */
  private void compare(int kind, int[] lower, int lowerAt, int[] upper, int upperAt, int length) {
    for (int start = 0, end = 0; start < length; start = end) {
      int one = lower[lowerAt + start];
      int other = upper[upperAt + start];
      while (end < length && lower[lowerAt + end] == one && upper[upperAt + end] == other) {
        end++;
      }
      addFaces(kind, one, other, end - start);
    }
  }

  private void addFaces(int kind, int lower, int upper, int count) {
    if (kind < 3 && parts.get(lower).key == parts.get(upper).key) {
      joined.join(lower, upper);
    } else {
      faces[kind].adjustOrPutValue(Pairs.of(lower, upper), count, count);
    }
  }

  /** The last voxels along an axis meet the first ones, or else both lie on the image's edge. */
  private void close(int axis, int[] last, int lastAt, int[] start, int startAt, int length) {
    if (wraps[axis]) {
      compare(3 + axis, last, lastAt, start, startAt, length);
      return;
    }
    for (int i = 0; i < length; i++) {
      parts.get(last[lastAt + i]).onEdge[axis]++;
      parts.get(start[startAt + i]).onEdge[axis]++;
    }
  }

  /** Looks at each square of four voxels between a row and the one before it. */
  private void markJunctions(int[] keys, int[] own, int row) {
    int width = size[0];
    for (int at = row + 1; at < row + width; at++) {
      int above = at - width;
      if (keys[at] != keys[at - 1] || keys[above] != keys[above - 1]) {
        if (isJunction(keys[at], keys[at - 1], keys[above], keys[above - 1])) {
          for (int voxel : new int[] {at, at - 1, above, above - 1}) {
            parts.get(own[voxel]).atJunction = true;
          }
        }
      }
    }
  }

  /** Whether four voxels hold no background, and three labels or more. */
  private static boolean isJunction(int a, int b, int c, int d) {
    int others =
        (b != a ? 1 : 0) + (c != a && c != b ? 1 : 0) + (d != a && d != b && d != c ? 1 : 0);
    return others >= 2 && a != 0 && b != 0 && c != 0 && d != 0;
  }

  Pieces finish(long covered) {
    if (size[2] > 1) {
      close(2, latest, 0, first, 0, first.length);
    }
    List<Piece> pieces = new ArrayList<>();
    int[] pieceOf = new int[parts.size()];
    for (int part = 0; part < parts.size(); part++) {
      // A root is the lowest of its parts, and so has its number already.
      if (joined.isRoot(part)) {
        pieceOf[part] = pieces.size();
        pieces.add(parts.get(part));
      } else {
        pieceOf[part] = pieceOf[joined.root(part)];
        pieces.get(pieceOf[part]).add(parts.get(part));
      }
    }
    List<Wall> walls = new ArrayList<>();
    for (int kind = 0; kind < faces.length; kind++) {
      TLongLongHashMap merged = new TLongLongHashMap();
      faces[kind].forEachEntry(
          (pair, count) -> {
            merged.adjustOrPutValue(
                Pairs.of(pieceOf[Pairs.first(pair)], pieceOf[Pairs.second(pair)]), count, count);
            return true;
          });
      for (long pair : Arrays.stream(merged.keys()).sorted().toArray()) {
        walls.add(
            new Wall(Pairs.first(pair), Pairs.second(pair), kind % 3, kind >= 3, merged.get(pair)));
      }
    }
    return new Pieces(pieces, walls, covered);
  }
}
