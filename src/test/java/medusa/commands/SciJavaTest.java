package medusa.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.Macro;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.Option;
import medusa.imagej.boot.CallPreprocessor;
import medusa.imagej.manual.Manual;
import medusa.pipeline.Failure;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.app.StatusService;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import org.scijava.module.Module;
import org.scijava.module.ModuleService;

/** The commands as Fiji meets them. */
class SciJavaTest {
  private static final Context CONTEXT = new Context(CommandService.class, StatusService.class);
  private static final CommandService COMMANDS = CONTEXT.service(CommandService.class);

  private static final String TRACKS = "sample-data/flat-tracks.csv";

  @TempDir Path folder;

  @AfterAll
  static void dispose() {
    CONTEXT.dispose();
  }

  @Test
  void contextFindsEveryCommandInTheMedusaMenu() {
    Set<String> found =
        COMMANDS.getCommands().stream()
            .filter(info -> info.getClassName().startsWith("medusa."))
            .map(info -> info.getMenuPath().getMenuString())
            .collect(Collectors.toSet());
    assertEquals(
        CommandCatalog.menu().stream()
            .map(definition -> "Plugins > Medusa > " + definition.menuLabel())
            .collect(Collectors.toSet()),
        found);
  }

  @Test
  void sciJavaSeesTheSameOptionsInTheSameOrder() {
    for (CommandDefinition<MedusaCommand> definition : CommandCatalog.all()) {
      CommandInfo info = COMMANDS.getCommand(definition.type());
      assertTrue(info.isValid(), () -> info.getProblems().toString());
      List<String> inputs = new ArrayList<>();
      info.inputs().forEach(input -> inputs.add(input.getName()));
      assertEquals(definition.options().stream().map(Option::name).toList(), inputs);
    }
  }

  @Test
  void namesSurviveFijisMacroLayer() {
    for (CommandDefinition<MedusaCommand> definition : CommandCatalog.all()) {
      List<String> names = definition.options().stream().map(Option::name).toList();
      for (String name : names) {
        assertTrue(name.matches("[a-z]+"), name);
        assertEquals(1, names.stream().filter(other -> other.endsWith(name)).count(), name);
      }
    }
  }

  @Test
  void everyCommandHasAPageOfTheManualAndFewFieldsAtFirst() {
    for (CommandDefinition<MedusaCommand> definition : CommandCatalog.all()) {
      assertTrue(Manual.has(definition.helpPage()), definition.helpPage());
      assertTrue(definition.firstOptions().size() <= 8, definition.name());
      definition.options().forEach(option -> assertFalse(option.description().isBlank()));
    }
  }

  @Test
  void eachRewordingIsOfAnOptionThatTheCommandHas() {
    for (CommandDefinition<MedusaCommand> definition : CommandCatalog.all()) {
      List<String> names = definition.options().stream().map(Option::name).toList();
      definition
          .rewordings()
          .forEach(each -> assertTrue(names.contains(each.option()), each::toString));
    }
  }

  @Test
  void macroGetsDefaultsForWhatItLeavesOut() throws IOException {
    Path table = folder.resolve("t.csv");
    Module module = preprocessedInMacro("cells=3 output=[" + table + "]");
    module.getInfo().inputs().forEach(item -> assertTrue(module.isInputResolved(item.getName())));
    module.run();
    assertEquals(1 + 3 * 41, Files.readAllLines(table).size());
  }

  @Test
  void malformedNumberInAMacroIsAnErrorAndNotZero() {
    CommandModule module = preprocessedInMacro("seed=1x output=t.csv");
    module.run();
    assertTrue(module.isCanceled());
    assertTrue(IJ.getErrorMessage().contains("\"seed\" must be a whole number"));
  }

  @Test
  void anyFaultIsToldToAMacroAndThrownToAScript() {
    for (String fault : FaultyCommand.FAULTS) {
      FaultyCommand command = new FaultyCommand(fault);
      command.prepare(false);
      command.run();
      assertTrue(command.isCanceled(), fault);
      String message = IJ.getErrorMessage();
      assertTrue(message.matches("Medusa: Internal error: .*fault of " + fault), message);
      Throwable thrown = assertThrows(Throwable.class, new FaultyCommand(fault)::run);
      assertEquals("fault of " + fault, thrown.getMessage());
    }
  }

  @Test
  void scriptKeepsItsInputsWhenAMacroStartedIt() throws IOException {
    Path table = folder.resolve("t.csv");
    Module module = preprocessedInMacro("cells=9 other=1", "cells", 5, "output", table.toFile());
    module.setInput("cells", 9); // As Fiji does.
    module.run();
    assertEquals(1 + 5 * 2, Files.readAllLines(table).size());
  }

  @Test
  void scriptGetsTheSavedTablesAsOutputs() throws Exception {
    Module run =
        run("Sorting", "input", TRACKS, "radius", 7, "shuffles", 0, "output", folder.toFile());
    assertEquals(2000, ((Tracks) run.getOutput("tracks")).spotCount());
    assertEquals(folder.resolve("report.html").toFile(), run.getOutput("page"));
    assertTrue(((List<?>) run.getOutput("findings")).toString().contains("closed ring"));
    for (String name : List.of("summary", "timeline", "barcode")) {
      assertMatchesFile((ResultsTable) run.getOutput(name), folder.resolve(name + ".csv"));
    }
    Module shown = run("Show", "input", folder.toFile());
    assertEquals(run.getOutput("findings"), shown.getOutput("findings"));
    assertEquals(run.getOutput("page"), shown.getOutput("page"));
    Module export = run("Export", "input", folder.toFile(), "meshes", false, "vtk", false);
    assertEquals(folder.resolve("export").toFile(), export.getOutput("folder"));
  }

  private static void assertMatchesFile(ResultsTable table, Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    assertEquals(lines.get(0), String.join(",", table.getHeadings()));
    // The summary's file also lists the files.
    long rows = lines.stream().skip(1).filter(line -> !line.startsWith("files,")).count();
    assertEquals(rows, table.size(), file.toString());
    assertTrue(lines.get(1).startsWith(table.getStringValue(0, 0) + ","), lines.get(1));
  }

  @Test
  void scriptNeedsNoOutputFile() throws Exception {
    Module centers = run("Detect", "input", "sample-data/flat-movie.tif", "diameter", 5);
    assertEquals(2000, ((ResultsTable) centers.getOutput("centers")).size());
    for (String command : List.of("Import", "Link")) {
      assertEquals(2000, ((Tracks) run(command, "input", TRACKS).getOutput("tracks")).spotCount());
    }
    assertEquals(2000, ((ResultsTable) run("Voronoi", "input", TRACKS).getOutput("cells")).size());
    ResultsTable complex = (ResultsTable) run("Delaunay", "input", TRACKS).getOutput("complex");
    assertEquals(2000, Arrays.stream(complex.getColumn("dimension")).filter(d -> d == 0).count());
  }

  @Test
  void scriptGetsARefusalAsAnException() {
    Exception failure =
        assertThrows(ExecutionException.class, () -> run("Sorting", "input", TRACKS, "radius", -1));
    assertTrue(Failure.explain(failure, "").orElseThrow().contains("--radius must be"));
  }

  private static Module run(String command, Object... inputs) throws Exception {
    return COMMANDS.run("medusa.commands." + command + "Command", true, inputs).get();
  }

  /** Takes a command through SciJava's first step, on a thread as macros have. */
  private static CommandModule preprocessedInMacro(String options, Object... scriptInputs) {
    CommandModule module =
        (CommandModule)
            CONTEXT
                .service(ModuleService.class)
                .createModule(COMMANDS.getCommand(SimulateCommand.class));
    module.setInput("frames", 2); // As if persisted from an earlier dialog.
    for (int i = 0; i < scriptInputs.length; i += 2) {
      module.setInput((String) scriptInputs[i], scriptInputs[i + 1]);
      module.resolveInput((String) scriptInputs[i]);
    }
    Thread thread = Thread.currentThread();
    String name = thread.getName();
    thread.setName("Run$_" + name);
    Macro.setOptions(options);
    try {
      new CallPreprocessor().process(module);
    } finally {
      Macro.setOptions(null);
      thread.setName(name);
    }
    return module;
  }
}
