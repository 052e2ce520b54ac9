package medusa.io.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import medusa.Cancel;
import medusa.work.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
  private static final List<String> NAMES = List.of("a", "b", "c");

  @TempDir Path folder;

  private static Table table(String name, double time) {
    return new Table(name, List.of("time"), rows -> rows.time(time).endRow());
  }

  @BeforeEach
  void writeEarlierResults() throws IOException {
    Files.writeString(folder.resolve("mine.csv"), "notes");
    ResultFolder.write(
        folder, List.of(table("a", 1), table("b", 1), table("c", 1)), NAMES, 3, Progress.NONE);
  }

  private void assertEarlierResultsAreWhole() throws IOException {
    assertEquals(Set.of("a.csv", "b.csv", "c.csv", "mine.csv"), Set.of(folder.toFile().list()));
    for (String name : NAMES) {
      assertEquals("time\n1\n", Files.readString(folder.resolve(name + ".csv")));
    }
  }

  @Test
  void replacesTablesAndRemovesOnlyItsOwnStaleOnes() throws IOException {
    ResultFolder.write(
        folder, List.of(table("a", 2 / 3.0), table("b", 2)), NAMES, 2, Progress.NONE);
    assertEquals(Set.of("a.csv", "b.csv", "mine.csv"), Set.of(folder.toFile().list()));
    assertEquals("time\n0.66666667\n", Files.readString(folder.resolve("a.csv")));
  }

  @Test
  void failureInOneTableKeepsAllEarlierOnes() throws IOException {
    Table failing =
        new Table(
            "b",
            List.of("time"),
            rows -> {
              throw new OutOfMemoryError();
            });
    for (int threads : new int[] {1, 2}) {
      assertThrows(
          OutOfMemoryError.class,
          () ->
              ResultFolder.write(
                  folder, List.of(table("a", 2), failing), NAMES, threads, Progress.NONE));
      assertEarlierResultsAreWhole();
    }
  }

  @Test
  void cancelingInTheLastTableKeepsAllEarlierOnes() throws IOException {
    AtomicBoolean canceled = new AtomicBoolean();
    Progress progress = Cancel.when(() -> canceled.get());
    Table last = new Table("b", List.of("time"), rows -> canceled.set(true));
    assertThrows(
        CancellationException.class,
        () -> ResultFolder.write(folder, List.of(table("a", 2), last), NAMES, 1, progress));
    assertEarlierResultsAreWhole();
  }
}
