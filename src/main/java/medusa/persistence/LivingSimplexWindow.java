package medusa.persistence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import medusa.persistence.Lifetimes.Layer;

/**
 * The simplices of one dimension that live at some time in an interval of moments, numbered anew in
 * the same order. Among all simplices of a movie the living ones lie far apart, and a reduction
 * that worked on those numbers would spend most of its time waiting for memory.
 */
final class LivingSimplexWindow {
  private static final int MIN_BIRTHS = 256;
  private static final int DIGIT_BITS = 10;

  final int faceCount;
  // By simplex. Its faces ascend.
  final int[] faces;
  final int[] deaths;
  // The simplices that enter, in that order, and when.
  final int[] born;
  final int[] births;

  /** For each simplex that lived at the end of the window before, its number in this one. */
  final int[] renumbered;

  private final Layer all;
  private final boolean groupedOnly;
  private final int[] originals;
  // The inverse, which the windows of a dimension hand on to each other.
  private final int[] numbers;
  private final int unborn;
  private int entered;

  /** The empty window before the first moment. */
  LivingSimplexWindow(Layer all, boolean groupedOnly) {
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
   * @param living how many simplices of the one before have not left
   * @param end the first moment after it
   * @param below the new window one dimension down, or null if no faces are needed
   */
  LivingSimplexWindow(LivingSimplexWindow before, int living, int end, LivingSimplexWindow below) {
    all = before.all;
    groupedOnly = before.groupedOnly;
    faceCount = below == null ? 0 : before.faceCount;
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
    for (int simplex = 0; simplex < originals.length; simplex++) {
      numbers[originals[simplex]] = simplex;
      deaths[simplex] = all.deaths[originals[simplex]];
    }
    Arrays.setAll(born, i -> numbers[born[i]]);
    renumbered = new int[living];
    Arrays.setAll(renumbered, simplex -> numbers[before.originals[simplex]]);
    for (int simplex = 0; simplex < originals.length; simplex++) {
      for (int i = 0; i < faceCount; i++) {
        faces[faceCount * simplex + i] = all.faces[faceCount * originals[simplex] + i];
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

  /** A copy, by radix sort. Comparisons of numbers in no order are slow to predict. */
  private static int[] sorted(int[] numbers) {
    int[] from = numbers.clone();
    int[] to = new int[numbers.length];
    int highest = Arrays.stream(numbers).max().orElse(0);
    for (int shift = 0; shift < Integer.SIZE && highest >> shift > 0; shift += DIGIT_BITS) {
      int[] starts = new int[(1 << DIGIT_BITS) + 1];
      int mask = starts.length - 2;
      for (int number : from) {
        starts[1 + (number >> shift & mask)]++;
      }
      for (int digit = 1; digit < starts.length; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (int number : from) {
        to[starts[number >> shift & mask]++] = number;
      }
      int[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }

  private static int[] merged(int[] ascending, int count, int[] unsorted) {
    int[] others = sorted(unsorted);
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

  /**
   * The first moment after the windows that follow these. They take four times as many births as
   * there are living simplices, which pays for renumbering those.
   */
  static int nextEnd(LivingSimplexWindow[] windows, int living, int moment, int momentCount) {
    for (long length = 1; ; length += 1 + length / 4) {
      int end = (int) Math.min(moment + length, momentCount);
      long births = Arrays.stream(windows).mapToLong(window -> window.birthsBefore(end)).sum();
      if (end == momentCount || births >= MIN_BIRTHS + 4L * living) {
        return end;
      }
    }
  }

  /** How many of {@link #born} have entered. */
  int entered() {
    return entered;
  }

  /** Of the simplices below a number, how many have entered. */
  int living(int notLeft) {
    return notLeft - (born.length - entered);
  }

  /**
   * Lets in the next moment's simplices: the last to leave first, so that they do not displace the
   * others.
   */
  void enter(int moment) {
    int first = entered;
    while (entered < births.length && births[entered] == moment) {
      entered++;
    }
    if (entered - first > 1) {
      Arrays.sort(born, first, entered);
    }
  }

  /** Of the simplices below a number, those that have entered: ascending, and not renumbered. */
  int[] present(int notLeft) {
    BitSet absent = new BitSet();
    Arrays.stream(born, entered, born.length).forEach(absent::set);
    return IntStream.range(0, notLeft).filter(c -> !absent.get(c)).map(this::original).toArray();
  }

  /** A simplex's number if it is in the group, else that plus {@link #count}. */
  int lifted(int simplex, int group) {
    return group(simplex) == group ? simplex : simplex + count();
  }

  /** Gives the faces their lifted numbers, so that those outside the group become pivots first. */
  void liftFaces(LivingSimplexWindow below, int group) {
    int[] lifted = new int[below.count()];
    Arrays.setAll(lifted, face -> below.lifted(face, group));
    Arrays.setAll(faces, i -> lifted[faces[i]]);
    for (int first = 0; first < faces.length; first += faceCount) {
      Arrays.sort(faces, first, first + faceCount);
    }
  }

  /** A simplex's number among all simplices of the movie. */
  int original(int simplex) {
    return originals[simplex];
  }

  /** The inverse, for a simplex of this window. */
  int number(int original) {
    return numbers[original];
  }

  /** How many simplices enter after this window and before a moment, in a group or not. */
  private int birthsBefore(int moment) {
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

  int group(int simplex) {
    return all.groups[originals[simplex]];
  }
}
