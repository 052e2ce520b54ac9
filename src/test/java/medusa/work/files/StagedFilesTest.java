package medusa.work.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import medusa.io.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class StagedFilesTest extends Tables {
  /** A program that is ended while it writes. */
  static final class Interrupted {
    private Interrupted() {}

    public static void main(String[] arguments) throws IOException {
      Files.writeString(new StagedFiles().stage(Path.of(arguments[0])), "half");
      System.exit(7);
    }
  }

  private List<String> content() throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.map(path -> path.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void filesAppearOnCommit() throws IOException {
    Path old = Files.writeString(folder.resolve("a"), "old");
    try (StagedFiles files = new StagedFiles()) {
      Files.writeString(files.stage(old), "new");
      Files.writeString(files.stage(folder.resolve("b/c/d")), "deep");
      assertEquals("old", Files.readString(old));
      files.commit();
    }
    assertEquals("new", Files.readString(old));
    assertEquals("deep", Files.readString(folder.resolve("b/c/d")));
    assertEquals(List.of("a", "b"), content());
  }

  @Test
  void withoutCommitNothingChanges() throws IOException {
    Path old = Files.writeString(folder.resolve("a"), "old");
    try (StagedFiles files = new StagedFiles()) {
      Files.writeString(files.stage(old), "new");
      files.stage(folder.resolve("b/c/d"));
    }
    assertEquals("old", Files.readString(old));
    assertEquals(List.of("a"), content());
  }

  @Test
  void aFailedCommitPutsEarlierFilesBack() throws IOException {
    Path old = Files.writeString(folder.resolve("a"), "old");
    try (StagedFiles files = new StagedFiles()) {
      Files.writeString(files.stage(old), "new");
      files.stage(folder.resolve("b"));
      files.stage(folder.resolve("c"));
      Files.createDirectories(folder.resolve("c/in the way"));
      assertRefused(files::commit, "Cannot write");
    }
    assertEquals("old", Files.readString(old));
    assertEquals(List.of("a", "c"), content());
  }

  @Test
  void shutdownRemovesDrafts() throws IOException, InterruptedException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Interrupted.class.getName(),
                folder.resolve("results/a").toString())
            .start();
    assertEquals(7, java.waitFor());
    assertEquals(List.of(), content());
  }

  @Test
  void refusesAFolderAndAPlaceInsideAFile() throws IOException {
    Path file = Files.createFile(folder.resolve("a"));
    try (StagedFiles files = new StagedFiles()) {
      assertRefused(() -> files.stage(folder), "is a folder");
      assertRefused(() -> files.stage(file.resolve("b/c")), "is no folder");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALink() throws IOException {
    Path real = Files.writeString(folder.resolve("a"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("b"), real);
    try (StagedFiles files = new StagedFiles()) {
      Files.writeString(files.stage(link), "new");
      files.commit();
    }
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(real));
  }
}
