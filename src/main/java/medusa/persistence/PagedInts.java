package medusa.persistence;

import java.util.Arrays;

/** A list of whole numbers that grows by pages, so that a long one is never copied. */
final class PagedInts {
  private static final int PAGE_BITS = 14;
  private static final int PAGE = 1 << PAGE_BITS;

  private int[][] pages = {new int[16]};
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return pages[index >> PAGE_BITS][index & PAGE - 1];
  }

  void set(int index, int value) {
    pages[index >> PAGE_BITS][index & PAGE - 1] = value;
  }

  void add(int value) {
    // Only the first page starts small, and doubles.
    if ((size & PAGE - 1) == 0 || size == pages[0].length) {
      grow();
    }
    set(size++, value);
  }

  private void grow() {
    int page = size >> PAGE_BITS;
    if (page == 0) {
      pages[0] = Arrays.copyOf(pages[0], Math.max(16, 2 * size));
      return;
    }
    if (page == pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    pages[page] = new int[PAGE];
  }
}
