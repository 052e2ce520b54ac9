package medusa.work;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnionFindTest {
  @Test
  void eachRootIsTheLeastElementThatRelabelingReaches() {
    Random random = new Random(1);
    UnionFind sets = new UnionFind(5);
    int[] labels = IntStream.range(0, 300).toArray();
    while (sets.size() < labels.length) {
      assertEquals(sets.size(), sets.add());
      int one = random.nextInt(sets.size());
      int other = random.nextInt(sets.size());
      int low = Math.min(labels[one], labels[other]);
      int high = Math.max(labels[one], labels[other]);
      Arrays.setAll(labels, i -> labels[i] == high ? low : labels[i]);
      sets.join(one, other);
      for (int i = 0; i < sets.size(); i++) {
        assertEquals(labels[i] == i, sets.isRoot(i));
        assertEquals(labels[i], sets.root(i));
      }
    }
  }

  @Test
  void aDetachedElementTakesItsSubtreeAlong() {
    UnionFind sets = new UnionFind(3);
    sets.attach(0, 1);
    sets.attach(1, 2);
    assertEquals(2, sets.parent(sets.parent(0)));
    sets.detach(1);
    assertArrayEquals(new int[] {1, 1, 2}, IntStream.range(0, 3).map(sets::root).toArray());
  }

  @Test
  void clearingForgetsAllJoins() {
    UnionFind sets = new UnionFind(2);
    sets.attach(0, 1);
    sets.clear();
    assertEquals(0, sets.add());
    assertTrue(sets.isRoot(0));
  }
}
