package medusa.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkersTest {
  @Test
  void resultsKeepTheOrderOfTheirTasks() {
    assertEquals(List.of(0, 1, 4, 9, 16), Workers.map(5, 3, Progress.NONE, (i, progress) -> i * i));
  }

  @Test
  @Timeout(60)
  void aFailureStopsTheOthersAndArrivesUnwrapped() {
    Error failure = new OutOfMemoryError("simulated");
    Workers.Task<Void> task =
        (i, progress) -> {
          while (i == 0) {
            progress.checkCanceled();
          }
          throw failure;
        };
    assertSame(failure, assertThrows(Error.class, () -> Workers.map(2, 2, Progress.NONE, task)));
  }
}
