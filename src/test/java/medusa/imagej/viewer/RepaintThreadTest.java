package medusa.imagej.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RepaintThreadTest {
  @Test
  void aDragDuringOnePictureCostsOneMore() throws InterruptedException {
    AtomicInteger wanted = new AtomicInteger();
    List<Integer> painted = new CopyOnWriteArrayList<>();
    Semaphore started = new Semaphore(0);
    Semaphore mayEnd = new Semaphore(0);
    RepaintThread painter = new RepaintThread();
    painter.start(
        () -> {
          painted.add(wanted.get());
          started.release();
          mayEnd.acquire();
        });
    painter.request();
    started.acquire();
    while (wanted.incrementAndGet() < 100) {
      painter.request();
    }
    mayEnd.release(100);
    painter.catchUp();
    painter.stop();
    painter.request();
    painter.catchUp();
    assertEquals(List.of(0, 100), painted);
  }
}
