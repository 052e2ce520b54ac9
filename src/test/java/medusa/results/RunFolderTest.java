package medusa.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import medusa.Cancel;
import medusa.work.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
  private static final Table SUMMARY = Summary.table(Map.of("version", "1"), rows -> {});

  @TempDir Path folder;

  private static ResultFile table(String name, double time) {
    return ResultFile.of(new Table(name, List.of("time"), rows -> rows.time(time).endRow()));
  }

  private static ResultFile text(String path, String text) {
    return ResultFile.ofTexts(Map.of(path, text)).get(0);
  }

  private List<String> write(int threads, Progress progress, ResultFile... files) {
    return write(folder, threads, progress, files);
  }

  private static List<String> write(
      Path place, int threads, Progress progress, ResultFile... files) {
    try (RunOutput output = new RunOutput()) {
      RunFolder run = output.claimFolder(place, List.of());
      run.stage(SUMMARY, List.of(files), threads, progress);
      output.commit(progress);
      return run.warnings();
    }
  }

  private List<String> write(ResultFile... files) {
    return write(2, Progress.NONE, files);
  }

  private Set<String> names() {
    return Set.of(folder.toFile().list());
  }

  private String read(String path) throws IOException {
    return Files.readString(folder.resolve(path));
  }

  @BeforeEach
  void writeEarlierResults() throws IOException {
    Files.writeString(folder.resolve("mine.csv"), "notes");
    write(table("a", 1), table("b", 1), text("figures/c.svg", "first"));
  }

  private void assertEarlierResultsAreWhole() throws IOException {
    assertEquals(Set.of("summary.csv", "a.csv", "b.csv", "figures", "mine.csv"), names());
    assertEquals("time\n1\n", read("a.csv"));
    assertEquals("time\n1\n", read("b.csv"));
    assertEquals("first", read("figures/c.svg"));
  }

  @Test
  void replacesFilesAndRemovesOnlyItsOwnStaleOnes() throws IOException {
    assertEquals(List.of(), write(table("a", 2 / 3.0)));
    assertEquals(Set.of("summary.csv", "a.csv", "mine.csv"), names());
    assertEquals("time\n0.66666667\n", read("a.csv"));
  }

  @Test
  void whatTheUserAddedOrChangedStays() throws IOException {
    Files.writeString(folder.resolve("figures/mine.svg"), "drawing");
    Files.setLastModifiedTime(
        folder.resolve("b.csv"), FileTime.from(Instant.now().plusSeconds(60)));
    assertTrue(write(table("a", 2)).get(0).contains("\"b.csv\""));
    assertEquals("drawing", read("figures/mine.svg"));
    assertEquals("time\n1\n", read("b.csv"));
    assertFalse(Files.exists(folder.resolve("figures/c.svg")));
  }

  @Test
  void aUsersFileOfTheSameNameIsNeverReplaced() throws IOException {
    Files.writeString(folder.resolve("meshes"), "a file");
    for (int run = 2; run <= 3; run++) {
      List<String> warnings = write(table("mine", run), text("meshes/m.ply", "mesh"));
      assertTrue(warnings.get(0).contains("mine-medusa.csv"), warnings::toString);
      assertEquals("time\n" + run + "\n", read("mine-medusa.csv"));
      assertEquals("mesh", read("meshes-medusa/m.ply"));
    }
    write();
    assertEquals(Set.of("summary.csv", "mine.csv", "meshes"), names());
    assertEquals("notes", read("mine.csv"));
  }

  @Test
  void aListOfFilesNeverLeadsOutOfTheFolder() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.writeString(
        inner.resolve("summary.csv"),
        "name,value\nversion,1\nfiles,../mine.csv " + folder.resolve("a.csv") + "\n");
    write(inner, 1, Progress.NONE);
    assertTrue(names().containsAll(Set.of("mine.csv", "a.csv")));
  }

  @Test
  void theRowsOfASummaryWithoutAListTellItsFiles() throws IOException {
    Files.writeString(folder.resolve("snapshots.csv"), "time,tracks\n");
    Files.writeString(folder.resolve("centers.csv"), "the user's");
    Files.writeString(
        folder.resolve("summary.csv"), "name,value\nversion,0.1.0\nvoxel,auto\nsnapshots,2\n");
    write();
    assertFalse(names().contains("snapshots.csv"));
    assertTrue(names().contains("centers.csv"));
  }

  @Test
  void failureInOneTableKeepsAllEarlierFiles() throws IOException {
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
          () -> write(threads, Progress.NONE, table("a", 2), ResultFile.of(failing)));
      assertEarlierResultsAreWhole();
    }
  }

  @Test
  void cancelingInTheLastTableKeepsAllEarlierFiles() throws IOException {
    AtomicBoolean canceled = new AtomicBoolean();
    Progress progress = Cancel.when(() -> canceled.get());
    Table last = new Table("b", List.of("time"), rows -> canceled.set(true));
    assertThrows(
        CancellationException.class, () -> write(1, progress, table("a", 2), ResultFile.of(last)));
    assertEarlierResultsAreWhole();
  }
}
