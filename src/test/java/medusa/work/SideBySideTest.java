package medusa.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SideBySideTest {
  private final List<String> stages = new CopyOnWriteArrayList<>();
  private final Progress recording = (stage, fraction) -> stages.add(stage);

  private static Function<Progress, Thread> reporting(String stage) {
    return progress -> {
      progress.report(stage, 0);
      return Thread.currentThread();
    };
  }

  @Test
  void oneThreadRunsAndReportsBothInTurn() {
    assertEquals(
        new SideBySide<>(Thread.currentThread(), Thread.currentThread()),
        SideBySide.of(1, recording, reporting("main"), reporting("side")));
    assertEquals(List.of("main", "side"), stages);
  }

  @Test
  void moreThreadsReportOnlyTheMainStage() {
    SideBySide.of(2, recording, reporting("main"), reporting("side"));
    assertEquals(List.of("main"), stages);
  }

  @Test
  void aFailureAtTheSideStopsTheMainStage() {
    Function<Progress, Object> endless =
        progress -> {
          while (true) {
            progress.checkCanceled();
            Thread.yield();
          }
        };
    Function<Progress, Object> failing =
        progress -> {
          throw new BadInputException("No.");
        };
    assertThrows(BadInputException.class, () -> SideBySide.of(2, recording, endless, failing));
  }
}
