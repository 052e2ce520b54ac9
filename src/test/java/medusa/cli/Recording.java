package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import medusa.commands.CommandCatalog;
import medusa.commands.MedusaCommand;
import medusa.commands.options.CommandDefinition;

/** A macro that {@link RecordingUser} records, and the check of its replay. */
final class Recording {
  private static final String SHEET = "movie,condition\ntracks.csv,a\ntruth.csv,b\n";

  private final Path folder;
  private final Path first;

  Recording(Path home) throws IOException {
    folder = home.resolve("Ann's \"day\" 2] [b] \\n radius=3");
    first = home.resolve("first");
    prepareFolder();
  }

  private void prepareFolder() throws IOException {
    Files.writeString(Files.createDirectory(folder).resolve("sheet.csv"), SHEET);
    Stacks.save(Solids.ball(12, 4), folder.resolve("ball.tif"));
  }

  Path folder() {
    return folder;
  }

  /** Saves the macro that the run has printed, and puts that run's files aside. */
  Path macroOf(Run run) throws IOException {
    List<String> lines =
        run.assertSucceeded()
            .out()
            .lines()
            .filter(line -> line.matches("(run|open)\\(.*"))
            .toList();
    for (CommandDefinition<MedusaCommand> command : CommandCatalog.all()) {
      if (List.of("figure", "movie", "colors").contains(command.name())) {
        continue; // They save no tables to compare.
      }
      String call = "run(\"" + command.menuLabel() + "\", \"";
      assertEquals(1, lines.stream().filter(line -> line.startsWith(call)).count(), run::toString);
    }
    Files.move(folder, first);
    prepareFolder();
    return Files.write(folder.resolveSibling("recorded.ijm"), lines);
  }

  void assertReplayedBy(Run replay) throws IOException {
    assertEquals(names(first), names(folder), replay::toString);
    assertTrue(Files.exists(folder.resolve("rois.zip")));
    for (String name : names(first)) {
      // A summary names the file of an open image, and when it was changed.
      if (name.endsWith(".csv") && !name.endsWith("summary.csv")) {
        assertEquals(-1, Files.mismatch(first.resolve(name), folder.resolve(name)), name);
      }
    }
  }

  private static List<String> names(Path top) throws IOException {
    try (Stream<Path> files = Files.walk(top)) {
      return files.map(file -> top.relativize(file).toString()).sorted().toList();
    }
  }
}
