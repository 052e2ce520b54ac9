package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a small checkout, with stand-ins for Maven and Java. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher needs bash")
class LauncherTest {
  @TempDir Path folder;
  private Path source;
  private Path tools;

  @BeforeEach
  void makeCheckout() throws IOException {
    Path checkout = folder.resolve("my checkout");
    source = Files.createDirectories(checkout.resolve("src/main")).resolve("A.java");
    Files.writeString(source, "one");
    for (String file : List.of("pom.xml", "README.md", "CONTRIBUTING.md", "docs", "macros")) {
      Files.writeString(checkout.resolve(file), "");
    }
    script(checkout.resolve("medusa"), Files.readString(Path.of("medusa")));
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout", "medusa"));
    tools = Files.createDirectories(folder.resolve("the tools/bin"));
    script(
        tools.resolve("java"),
        "#!/bin/sh\nprintf '%s\\n' \"$@\"\n[ $1 = -version ] || exit ${STATUS:-0}\n");
    script(
        tools.resolve("mvn"),
        """
        #!/bin/sh
        grep -q broken src/main/A.java && echo 'cannot compile' && exit 1
        for word; do case $word in -Dlauncher.directory=*) out=${word#*=} ;; esac; done
        mkdir "$out/jars" && touch "$out/jars/medusa.jar" && echo built | tee -a ../builds
        """);
  }

  private static void script(Path file, String text) throws IOException {
    assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
  }

  private Run launch(Map<String, String> environment, String... arguments) throws Exception {
    List<String> command = Run.words(folder.resolve("link"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(tools.toFile());
    builder.environment().remove("JAVA_OPTS");
    builder.environment().put("PATH", tools + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", tools.getParent().toString());
    builder.environment().putAll(environment);
    return Run.of(builder);
  }

  private int buildsAfterLaunch() throws Exception {
    Run run = launch(Map.of()).assertSucceeded();
    assertFalse((run.out() + run.err()).contains("built"), "the build is quiet");
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  @Test
  void buildsOnlyWhenTheSourcesChange() throws Exception {
    assertEquals(1, buildsAfterLaunch());
    assertEquals(1, buildsAfterLaunch());
    Files.writeString(source, "two");
    assertEquals(2, buildsAfterLaunch());
    Files.move(source, source.resolveSibling("B.java"));
    assertEquals(3, buildsAfterLaunch());
  }

  @Test
  void passesOnArgumentsOptionsAndStatus() throws Exception {
    Run run =
        launch(Map.of("JAVA_OPTS", "-Xmx1g  -XX:+UseG1GC", "STATUS", "2"), "sorting", "a b", "*");
    assertEquals(2, run.status());
    assertTrue(run.out().contains("-Xmx1g\n-XX:+UseG1GC\n-cp\n"), run.out());
    assertTrue(run.out().endsWith("medusa.cli.Main\nsorting\na b\n*\n"), run.out());
    assertFalse(run.out().contains("ParallelGC"), run.out());
    assertTrue(launch(Map.of()).out().contains("ParallelGC"));
  }

  @Test
  void onlyASmallTableGoesWithoutTheOptimizingCompiler() throws Exception {
    String quick = "-XX:TieredStopAtLevel=1";
    Files.write(tools.resolve("small.csv"), new byte[500_000]);
    Files.write(tools.resolve("large.csv"), new byte[500_001]);
    assertTrue(launch(Map.of(), "sorting", "--input", "small.csv").out().contains(quick));
    assertTrue(launch(Map.of(), "persistence", "--input", "small.csv").out().contains(quick));
    for (String call :
        List.of(
            "sorting --input large.csv",
            "sorting --input missing.csv",
            "sorting --input",
            "sorting --input small.csv --thorough true",
            "persistence --order 3 --input small.csv",
            "persistence --input small.csv --depth 1",
            "voronoi --input small.csv")) {
      assertFalse(launch(Map.of(), call.split(" ")).assertSucceeded().out().contains(quick), call);
    }
  }

  @Test
  void failedBuildRunsNoOlderOne() throws Exception {
    launch(Map.of()).assertSucceeded();
    Files.writeString(source, "broken");
    Run run = launch(Map.of());
    assertEquals(new Run(1, "", run.err()), run);
    assertTrue(run.err().contains("cannot compile"), run.err());
  }

  @Test
  void missingJavaIsNamed() throws Exception {
    Run run = launch(Map.of("JAVA_HOME", folder.toString()));
    assertEquals(1, run.status());
    assertTrue(run.err().contains("Java was not found"), run.err());
  }
}
