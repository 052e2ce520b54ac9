package medusa.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The outcome of one run of the command line. */
public record Run(int status, String out, String err) {
  /** Runs in this JVM. */
  public static Run of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), false);
    int status = new CommandLine(terminal).run(words(arguments));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The command for a new JVM, which keeps ImageJ's preferences out of the user's home. */
  public static List<String> java(Path home, String option, Class<?> main, Object... arguments) {
    List<String> command =
        words(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xmx512m",
            "-XX:TieredStopAtLevel=1",
            "-Dfile.encoding=UTF-8",
            "-Duser.home=" + home,
            "-Djava.io.tmpdir=" + home,
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            option,
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    command.addAll(words(arguments));
    return command;
  }

  /** Runs in a new JVM that has no display. */
  public static Run headless(Path home, Object... arguments) throws Exception {
    return of(new ProcessBuilder(java(home, "-Djava.awt.headless=true", Main.class, arguments)));
  }

  /** Runs in a new JVM on a display of its own. Skips the calling test where there is none. */
  public static Run onDisplay(Path home, Class<?> main, Object... arguments) throws Exception {
    return onDisplay(java(home, "-Djava.awt.headless=false", main, arguments));
  }

  public static boolean isInstalled(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }

  public static Run onDisplay(List<String> java) throws Exception {
    assumeTrue(isInstalled("xvfb-run"), "needs xvfb-run for a display");
    assumeTrue(
        Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so")),
        "needs a Java that can open windows");
    List<String> command = words("xvfb-run", "--auto-servernum");
    command.addAll(java);
    return of(new ProcessBuilder(command));
  }

  public static Run of(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("medusa", ".out");
    Path err = Files.createTempFile("medusa", ".err");
    // Java announces these on standard error.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      boolean ended = process.waitFor(2, TimeUnit.MINUTES);
      assertTrue(ended, "hangs after printing: " + text(out) + text(err));
      return new Run(process.exitValue(), text(out), text(err));
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  public static List<String> words(Object... arguments) {
    return new ArrayList<>(Arrays.stream(arguments).map(String::valueOf).toList());
  }

  public Run assertSucceeded() {
    assertEquals(0, status, this::toString);
    return this;
  }

  /** Status 2, and one line on standard error that holds each of the parts. */
  public void assertRefused(String... parts) {
    assertEquals(2, status, this::toString);
    assertEquals(1, err.lines().count(), this::toString);
    assertFalse((out + err).contains("Exception"), this::toString);
    for (String part : parts) {
      assertTrue(err.contains(part), () -> "no \"" + part + "\" in " + err);
    }
  }
}
