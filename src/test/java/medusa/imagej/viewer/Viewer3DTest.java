package medusa.imagej.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Replays;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Viewer3DTest {
  private static final ComplexReplay ONE_CELL =
      Replays.replay(7, Replays.track("a", "", 0, 0, 0, 0));

  @Test
  void withoutTheViewerItSaysWhereToGetIt() {
    assertFalse(Viewer3D.isAvailable());
    String message =
        assertThrows(
                BadInputException.class,
                () ->
                    Viewer3D.show(
                        "", ONE_CELL, null, null, new Focus(0), ViewOptions.DEFAULT, Progress.NONE))
            .getMessage();
    assertTrue(message.contains("run Medusa in Fiji"), message);
  }

  @Test
  void errorsWhileOpeningBecomeMessagesWithARemedy() {
    assertTrue(failWith(new OutOfMemoryError()).contains("Memory & Threads"));
    String message = failWith(new UnsatisfiedLinkError("no jogl"));
    assertTrue(message.contains("no jogl") && message.contains("graphics driver"), message);
  }

  private static String failWith(Error error) {
    ViewerOpener window =
        new ViewerOpener(
            "",
            new MovieSceneProvider(new MovieScenes(ONE_CELL), ViewOptions.DEFAULT),
            new Focus(0));
    return assertThrows(
            BadInputException.class,
            () ->
                window.open(
                    () -> {
                      throw error;
                    },
                    Progress.NONE))
        .getMessage();
  }

  /** In a JVM of its own, since this one is headless and lacks the viewer. */
  @Test
  void inTheRealViewerTheCellsSitOnTheNucleiAndTheControlsWork(@TempDir Path home)
      throws IOException, InterruptedException {
    String jars = System.getProperty("fiji.jars", "");
    assumeTrue(!jars.isEmpty(), "needs -Dfiji.jars=FOLDER with the 3D Viewer, and a display");
    String classPath;
    try (Stream<Path> files = Files.walk(Path.of(jars))) {
      classPath =
          Stream.concat(
                  Stream.of(System.getProperty("java.class.path")),
                  files.filter(Files::isDirectory).map(folder -> folder + File.separator + "*"))
              .collect(Collectors.joining(File.pathSeparator));
    }
    Path log = home.resolve("log.txt");
    Process probe =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-Duser.home=" + home,
                "--add-exports=java.desktop/sun.awt=ALL-UNNAMED",
                "-cp",
                classPath,
                ViewerProbe.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(probe.waitFor(10, TimeUnit.MINUTES), "the viewer hangs");
      assertEquals(0, probe.exitValue(), Files.readString(log));
    } finally {
      probe.destroyForcibly();
    }
  }
}
