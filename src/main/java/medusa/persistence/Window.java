package medusa.persistence;

import java.util.Arrays;
import medusa.persistence.Lifetimes.Cells;

/**
 * The cells of one dimension that live at some time in a stretch of moments, numbered anew in the
 * same order. Among all cells of a movie the living ones lie far apart, and a reduction that worked
 * on those numbers would spend most of its time waiting for memory.
 */
final class Window {
  final int faceCount;
  // By cell. Its faces ascend.
  final int[] faces;
  final int[] deaths;
  // The cells that enter, in that order, and when.
  final int[] born;
  final int[] births;

  /** For each cell that lived at the end of the window before, its number in this one. */
  final int[] renumbered;

  private final Cells all;
  private final boolean groupedOnly;
  private final int[] originals;
  // The inverse, which the windows of a dimension hand on to each other.
  private final int[] numbers;
  private final int unborn;

  /** The empty window before the first moment. */
  Window(Cells all, boolean groupedOnly) {
    this.all = all;
    this.groupedOnly = groupedOnly;
    faceCount = all.faceCount;
    numbers = new int[all.count()];
    unborn = all.count();
    originals = new int[0];
    faces = originals;
    deaths = originals;
    born = originals;
    births = originals;
    renumbered = originals;
  }

  /**
   * The window that follows another.
   *
   * @param living how many cells of the one before have not left
   * @param end the first moment after it
   * @param below the new window one dimension down, if there is one
   */
  Window(Window before, int living, int end, Window below) {
    all = before.all;
    groupedOnly = before.groupedOnly;
    faceCount = before.faceCount;
    numbers = before.numbers;
    unborn = before.unborn - before.birthsBefore(end);
    int[] entries = entries(before.unborn);
    born = new int[entries.length];
    births = new int[entries.length];
    Arrays.setAll(born, i -> all.born[entries[i]]);
    Arrays.setAll(births, i -> all.births[entries[i]]);
    originals = merged(before.originals, living, born);
    deaths = new int[originals.length];
    faces = new int[faceCount * originals.length];
    for (int cell = 0; cell < originals.length; cell++) {
      numbers[originals[cell]] = cell;
      deaths[cell] = all.deaths[originals[cell]];
    }
    Arrays.setAll(born, i -> numbers[born[i]]);
    renumbered = new int[living];
    Arrays.setAll(renumbered, cell -> numbers[before.originals[cell]]);
    for (int cell = 0; cell < originals.length; cell++) {
      for (int i = 0; i < faceCount; i++) {
        faces[faceCount * cell + i] = all.faces[faceCount * originals[cell] + i];
      }
    }
    Arrays.setAll(faces, i -> below.numbers[faces[i]]);
  }

  /** The places in the list of all births that fall into this window, in the order of time. */
  private int[] entries(int unbornBefore) {
    int[] entries = new int[unbornBefore - unborn];
    int count = 0;
    for (int entry = unbornBefore - 1; entry >= unborn; entry--) {
      entries[count] = entry;
      count += !groupedOnly || all.groups[all.born[entry]] != Lifetimes.NO_GROUP ? 1 : 0;
    }
    return Arrays.copyOf(entries, count);
  }

  private static int[] merged(int[] ascending, int count, int[] unsorted) {
    int[] others = unsorted.clone();
    Arrays.sort(others);
    int[] merged = new int[count + others.length];
    int i = 0;
    int j = 0;
    while (i < count && j < others.length) {
      int first = ascending[i] < others[j] ? 1 : 0;
      merged[i + j] = Math.min(ascending[i], others[j]);
      i += first;
      j += 1 - first;
    }
    System.arraycopy(ascending, i, merged, i + j, count - i);
    System.arraycopy(others, j, merged, count + j, others.length - j);
    return merged;
  }

  /** How many cells enter after this window and before a moment, in a group or not. */
  int birthsBefore(int moment) {
    int low = 0;
    int high = unborn;
    while (low < high) {
      int middle = (low + high) >>> 1;
      low = all.births[middle] < moment ? low : middle + 1;
      high = all.births[middle] < moment ? middle : high;
    }
    return unborn - low;
  }

  int count() {
    return originals.length;
  }

  int group(int cell) {
    return all.groups[originals[cell]];
  }
}
