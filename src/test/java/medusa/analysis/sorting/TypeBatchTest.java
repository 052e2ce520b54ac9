package medusa.analysis.sorting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many assignments of types at once give the indices that each gives alone. */
class TypeBatchTest {
  @ParameterizedTest
  @CsvSource({"2,64", "2,1", "3,17", "21,64"})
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
}
