package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands into a folder of the test's own, and reads what they write. */
public abstract class Commands {
  @TempDir protected Path folder;

  /** The options are separated by spaces. */
  protected Run run(String command, Path input, String output, String options) {
    List<String> arguments =
        Run.words(command, "--input", input, "--output", folder.resolve(output));
    arguments.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    return Run.of(arguments.toArray());
  }

  protected Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  protected List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }

  /** One column of a table without quotes. */
  protected List<String> column(String name, String heading) throws IOException {
    List<String> lines = lines(name);
    int column = List.of(lines.get(0).split(",")).indexOf(heading);
    return lines.stream().skip(1).map(line -> line.split(",", -1)[column]).toList();
  }

  protected static void assertHolds(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no \"" + part + "\" in " + text);
    }
  }
}
