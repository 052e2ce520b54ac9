package medusa.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderedTasksTest {
  @Test
  void resultsComeInTheOrderOfTheirTasks() {
    List<Integer> results = new ArrayList<>();
    OrderedTasks.run(3000, 5, Progress.NONE, number -> number, results::add);
    assertEquals(IntStream.range(0, 3000).boxed().toList(), results);
  }

  @Test
  void failureEndsTheThreadsThatWait() {
    assertThrows(
        ArithmeticException.class,
        () -> OrderedTasks.run(3000, 5, Progress.NONE, number -> 1 / number, result -> {}));
  }
}
