package medusa.analysis.sorting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many assignments of types at once give the indices that each gives alone. */
class TypeBatchTest {
  @ParameterizedTest
  @CsvSource({"2,64", "2,1", "3,17", "4,64", "21,64"})
  void aBatchAgreesWithEachAssignment(int typeCount, int assignments) {
    Random random = new Random(typeCount);
    int[][] types = new int[assignments][];
    // The first assignment makes nearly all contacts mixed, which fills the counters.
    Arrays.setAll(
        types,
        i ->
            IntStream.range(0, 200)
                .map(cell -> cell >= 190 ? -1 : i == 0 ? cell % 2 : random.nextInt(typeCount))
                .toArray());
    int[] ends = IntStream.range(0, 3000).map(end -> 2 * random.nextInt(100) + end % 2).toArray();
    ContactGraph graph = ContactGraph.of(ends, types[0]);
    assertArrayEquals(
        Stream.of(types).mapToDouble(each -> graph.segregation(each, typeCount)).toArray(),
        graph.segregations(new TypeBatch(types, typeCount)));
  }

  @Test
  void weightsMayExceedACounter() {
    TypeBatch batch = new TypeBatch(new int[][] {{0, 1, 1, -1}, {1, 1, 2, -1}}, 3);
    assertArrayEquals(
        new long[][] {{255, 1256, 0}, {0, 1255, 256}},
        batch.weightsByType(new int[] {255, 1000, 256, 0}));
  }

  /** From a tissue that falls apart to one in which each type has a giant cluster. */
  @ParameterizedTest
  @CsvSource({"2,64,150", "2,64,1500", "3,5,600", "21,64,1500"})
  void aFloodFindsTheClustersOfEachAssignment(int typeCount, int assignments, int contacts) {
    Random random = new Random(contacts);
    int[][] types = new int[assignments][];
    Arrays.setAll(
        types,
        i ->
            IntStream.range(0, 200)
                .map(cell -> cell < 10 ? -1 : random.nextInt(typeCount))
                .toArray());
    int[] ends = random.ints(2L * contacts, 0, 200).toArray();
    TypeBatch batch = new TypeBatch(types, typeCount);
    ClusterFlood flood =
        new ClusterFlood(ClusterFlood.Neighbors.of(ends, 200), new BitSet(), 200, batch);
    for (int i = 0; i < assignments; i++) {
      int[] sizes = TypeClusters.sizes(ends, types[i]);
      for (int type = 0; type < typeCount; type++) {
        IntSummaryStatistics expected = new IntSummaryStatistics();
        for (int cell = 0; cell < sizes.length; cell++) {
          if (types[i][cell] == type && sizes[cell] > 0) {
            expected.accept(sizes[cell]);
          }
        }
        int slot = batch.slot(i, 1 + type);
        assertEquals(expected.getCount(), flood.clusters[slot]);
        assertEquals(expected.getSum(), flood.cells[slot]);
        assertEquals(Math.max(0, expected.getMax()), flood.largest[slot]);
      }
    }
  }

  @Test
  void shufflesDrawTheNumbersOfTheJdk() {
    Random expected = new Random(-7);
    Random unshared = new UnsharedRandom(-7);
    for (int bound = 1; bound < 5000; bound++) {
      assertEquals(expected.nextInt(bound), unshared.nextInt(bound));
    }
  }
}
