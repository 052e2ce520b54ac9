package medusa.persistence;

import java.util.Arrays;
import medusa.persistence.Lifetimes.Layer;
import medusa.work.Indices;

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
  private final int[] groups;
  private final boolean groupedOnly;
  private final int[] originals;
  // The inverse, which the windows of a dimension hand on to each other.
  private final int[] numbers;
  private final int unborn;
  private int entered;

  /** The empty window before the first moment. */
  LivingSimplexWindow(Lifetimes lifetimes, int dimension, boolean groupedOnly) {
    this(lifetimes.simplices(dimension), lifetimes.groups(dimension), groupedOnly);
  }

  /** The same, with each simplex's group given. */
  LivingSimplexWindow(Layer all, int[] groups, boolean groupedOnly) {
    this.all = all;
    this.groups = groups;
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
    groups = before.groups;
    groupedOnly = before.groupedOnly;
    faceCount = below == null ? 0 : before.faceCount;
    numbers = before.numbers;
    unborn = before.unborn - before.birthsBefore(end);
    int[] entries = entries(before.unborn);
    born = gathered(all.born, entries);
    births = gathered(all.births, entries);
    originals = merged(before.originals, living, born);
    deaths = gathered(all.deaths, originals);
    for (int simplex = 0; simplex < originals.length; simplex++) {
      numbers[originals[simplex]] = simplex;
    }
    renumber(born, numbers);
    renumbered = Arrays.copyOf(before.originals, living);
    renumber(renumbered, numbers);
    faces = originalFaces();
    renumber(faces, below == null ? null : below.numbers);
  }

  private static int[] gathered(PagedInts values, int[] places) {
    int[] gathered = new int[places.length];
    for (int i = 0; i < places.length; i++) {
      gathered[i] = values.get(places[i]);
    }
    return gathered;
  }

  private static void renumber(int[] simplices, int[] numbers) {
    for (int i = 0; i < simplices.length; i++) {
      simplices[i] = numbers[simplices[i]];
    }
  }

  private int[] originalFaces() {
    int[] found = new int[faceCount * originals.length];
    for (int simplex = 0; simplex < originals.length; simplex++) {
      for (int i = 0; i < faceCount; i++) {
        found[faceCount * simplex + i] = all.faces.get(faceCount * originals[simplex] + i);
      }
    }
    return found;
  }

  /** The places in the list of all births that fall into this window, in the order of time. */
  private int[] entries(int unbornBefore) {
    int[] entries = new int[unbornBefore - unborn];
    int count = 0;
    for (int entry = unbornBefore - 1; entry >= unborn; entry--) {
      entries[count] = entry;
      // Only NO_GROUP is negative.
      count += groupedOnly ? ~groups[all.born.get(entry)] >>> 31 : 1;
    }
    return Arrays.copyOf(entries, count);
  }

  /** A copy, by radix sort. Comparisons of numbers in no order are slow to predict. */
  private static int[] sorted(int[] numbers) {
    int[] from = numbers.clone();
    int[] to = new int[numbers.length];
    int highest = 0;
    for (int number : numbers) {
      highest |= number;
    }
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
      int first = ascending[i] - others[j] >>> 31;
      merged[i + j] = Math.min(ascending[i], others[j]);
      i += first;
      j += 1 - first;
    }
    System.arraycopy(ascending, i, merged, i + j, count - i);
    System.arraycopy(others, j, merged, count + j, others.length - j);
    return merged;
  }

  /**
   * The first moment after the windows that follow these. They take twice as many births as there
   * are living simplices, which pays for renumbering those.
   */
  static int nextEnd(LivingSimplexWindow[] windows, int living, int moment, int momentCount) {
    for (long length = 1; ; length += 1 + length / 4) {
      int end = (int) Math.min(moment + length, momentCount);
      long births = Arrays.stream(windows).mapToLong(window -> window.birthsBefore(end)).sum();
      if (end == momentCount || births >= MIN_BIRTHS + 2L * living) {
        return end;
      }
    }
  }

  /** How many of {@link #born} have entered. */
  int entered() {
    return entered;
  }

  /** How many enter in the next moment. */
  int entering(int moment) {
    int end = entered;
    while (end < births.length && births[end] == moment) {
      end++;
    }
    return end - entered;
  }

  /** Of the simplices below a number, how many leave in the next moment. */
  int leaving(int moment, int notLeft) {
    int leaving = 0;
    while (leaving < notLeft && deaths[notLeft - 1 - leaving] == moment) {
      leaving++;
    }
    return leaving;
  }

  /** Among so many of those that enter next. */
  int lastToLeave(int count) {
    int lowest = born[entered];
    for (int i = entered + 1; i < entered + count; i++) {
      lowest = Math.min(lowest, born[i]);
    }
    return lowest;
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
    entered += entering(moment);
    if (entered - first == 2) {
      order(first, first + 1);
    } else if (entered - first == 3) {
      order(first, first + 1);
      order(first + 1, first + 2);
      order(first, first + 1);
    } else if (entered - first > 3) {
      Arrays.sort(born, first, entered);
    }
  }

  private void order(int one, int other) {
    int low = Math.min(born[one], born[other]);
    born[other] = Math.max(born[one], born[other]);
    born[one] = low;
  }

  /** Of the simplices below a number, those that have entered: ascending, and not renumbered. */
  int[] present(int notLeft) {
    int[] present = Arrays.copyOf(originals, notLeft);
    for (int i = entered; i < born.length; i++) {
      present[born[i]] = -1;
    }
    int count = 0;
    for (int simplex : present) {
      present[count] = simplex;
      count += ~simplex >>> 31;
    }
    return Arrays.copyOf(present, count);
  }

  /**
   * Adds the count of their window to the faces outside a group, so that they become pivots first.
   */
  void liftFaces(LivingSimplexWindow below, int group) {
    int[] lifted = new int[below.count()];
    for (int face = 0; face < lifted.length; face++) {
      lifted[face] = below.group(face) == group ? face : face + lifted.length;
    }
    renumber(faces, lifted);
    // Of the order, only the highest face matters, which must come last.
    for (int first = 0; first < faces.length; first += faceCount) {
      for (int i = first + 1; i < first + faceCount; i++) {
        int low = Math.min(faces[i - 1], faces[i]);
        faces[i] = Math.max(faces[i - 1], faces[i]);
        faces[i - 1] = low;
      }
    }
  }

  /** A simplex's number among all simplices of the movie. */
  int original(int simplex) {
    return originals[simplex];
  }

  void toOriginals(int[] simplices) {
    renumber(simplices, originals);
  }

  /** The inverse, for a simplex of this window. */
  int number(int original) {
    return numbers[original];
  }

  /** How many simplices enter after this window and before a moment, in a group or not. */
  private int birthsBefore(int moment) {
    return unborn - Indices.countLeading(unborn, i -> all.births.get(i) >= moment);
  }

  int count() {
    return originals.length;
  }

  int group(int simplex) {
    return groups[originals[simplex]];
  }
}
