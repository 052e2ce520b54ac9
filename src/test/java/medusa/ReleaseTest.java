package medusa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a release has offered is still offered. The frozen lists may only grow. */
class ReleaseTest {
  private static final Path FROZEN = Path.of("src", "test", "resources", "medusa", "released");

  @Test
  void javaApiKeepsItsSignatures() throws IOException {
    assertKept("api.txt", ReleaseSurface.api());
  }

  @Test
  void commandsKeepTheirClassesMenusInputsAndOutputs() throws IOException {
    assertKept("commands.txt", ReleaseSurface.commands());
  }

  @Test
  void tablesKeepTheirColumns(@TempDir Path scratch) throws IOException {
    assertKept("columns.txt", ReleaseSurface.columns(scratch));
  }

  /** Also leaves this build's list in {@code target/surface}, for the next release to freeze. */
  private static void assertKept(String list, Set<String> offered) throws IOException {
    Files.write(Files.createDirectories(Path.of("target", "surface")).resolve(list), offered);
    List<String> promised = new ArrayList<>(Files.readAllLines(FROZEN.resolve(list)));
    assertFalse(promised.isEmpty());
    promised.removeAll(offered);
    assertEquals(List.of(), promised, "no longer offered");
  }
}
