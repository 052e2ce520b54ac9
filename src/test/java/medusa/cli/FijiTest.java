package medusa.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import medusa.commands.FaultyCommand;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Under Fiji's real macro layer and script languages, from {@code -Dfiji.jars=FOLDER}. */
class FijiTest {
  private static final String TRACKS = "sample-data/flat-tracks.csv";

  @TempDir Path home;
  private List<String> jars;

  @BeforeEach
  void findFiji() throws IOException {
    String folder = System.getProperty("fiji.jars", "");
    assumeTrue(!folder.isEmpty(), "needs -Dfiji.jars=FOLDER");
    try (Stream<Path> files = Files.walk(Path.of(folder), FileVisitOption.FOLLOW_LINKS)) {
      jars = files.map(Path::toString).filter(name -> name.endsWith(".jar")).sorted().toList();
    }
    assumeJar("imagej-legacy");
  }

  private void assumeJar(String name) {
    assumeTrue(jars.stream().anyMatch(jar -> new File(jar).getName().startsWith(name)), name);
  }

  private List<String> fiji(boolean headless, Object... arguments) {
    List<String> java =
        Run.java(home, "-Djava.awt.headless=" + headless, FijiUser.class, arguments);
    int path = java.indexOf("-cp") + 1;
    java.set(path, java.get(path) + File.pathSeparator + String.join(File.pathSeparator, jars));
    java.add(1, "-Djava.util.prefs.userRoot=" + home);
    java.add(1, "-Dpython.cachedir.skip=true");
    return java;
  }

  private Run headless(Object... arguments) throws Exception {
    return Run.of(new ProcessBuilder(fiji(true, arguments))).assertSucceeded();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(home.resolve(name), text);
  }

  @Test
  void everyCommandRecordsAndReplaysWithoutADisplay() throws Exception {
    Recording recording = new Recording(home);
    Path macro = recording.macroOf(Run.onDisplay(fiji(false, "record", recording.folder())));
    recording.assertReplayedBy(headless(recording.folder(), macro));
  }

  @Test
  void wrongOptionStopsTheMacro() throws Exception {
    String macro =
        "run('Simulate Cell Sorting...', '%s output=' + getArgument()); print('go' + 'ne on');";
    Path table = home.resolve("t.csv");
    Run run =
        headless(
            table,
            file("name.ijm", macro.formatted("cels=3")),
            file("number.ijm", macro.formatted("cells=3x")),
            file("choice.ijm", macro.formatted("adhesion=glue")));
    for (String part : List.of("Did you mean \"cells\"?", "not \"3x\"", "not \"glue\"")) {
      // Fiji's patcher chooses the stream.
      assertTrue((run.out() + run.err()).contains(part), run::toString);
    }
    assertFalse(
        run.toString().contains("gone on") || run.err().contains("Exception"), run::toString);
    assertFalse(Files.exists(table));
  }

  @Test
  void anyFaultStopsTheMacroAndIsNamed() throws Exception {
    List<Object> arguments = new ArrayList<>(List.of("none"));
    for (String fault : FaultyCommand.FAULTS) {
      arguments.add(
          file(fault + ".ijm", "run('Fail', 'fault=" + fault + "'); print('go' + 'ne on');"));
    }
    Run run = headless(arguments.toArray());
    String all = run.out() + run.err();
    for (String fault : FaultyCommand.FAULTS) {
      assertTrue(all.matches("(?s).*Medusa: Internal error: \\S+ fault of " + fault + ".*"), all);
    }
    assertFalse(all.contains("gone on"), all);
  }

  @Test
  void onADisplayAnErrorInAMacroOpensADialog() throws Exception {
    Path wrong = file("wrong.ijm", "run('Fail', 'falt=x'); print('go' + 'ne on');");
    Path fault = file("fault.ijm", "run('Fail', 'fault=link'); print('go' + 'ne on');");
    String out = Run.onDisplay(fiji(false, "errors", wrong, fault)).assertSucceeded().out();
    assertTrue(out.matches("(?s).*Dialog: .*\"fault\"\\?.*Dialog: .*fault of link.*"), out);
    assertFalse(out.contains("gone on"), out);
  }

  @Test
  void pathWithApostropheBracketAndEqualsSignIsFound() throws Exception {
    String macro = "run('Simulate Cell Sorting...', \"cells=3 output='%s/it''s] seed=2 [.csv'\");";
    headless("none", file("path.ijm", macro.formatted(home)));
    assertTrue(Files.exists(home.resolve("it's] seed=2 [.csv")));
  }

  @Test
  void groovyAndJythonGetTheOutputs() throws Exception {
    assumeJar("groovy");
    assumeJar("jython");
    String script =
        """
        #@ CommandService commands
        #@ String input
        import ij.IJ
        run = commands.run("medusa.commands.SortingCommand", %s, "input", input, "radius", 7).get()
        ij.IJ.log("got %%s" %s)
        """;
    String count = "run.getOutput('tracks').list().size()";
    Run run =
        headless(
            TRACKS,
            file("a.groovy", script.formatted("true", ".formatted(" + count + ")")),
            file("b.py", script.formatted("True", "% " + count)));
    assertEquals(2, run.out().lines().filter("got 100"::equals).count(), run::toString);
    assertFalse(run.toString().contains("Ignoring unsupported output"), run::toString);
  }
}
