package medusa.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.Macro;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.app.StatusService;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.module.ModuleItem;
import org.scijava.module.process.DefaultValuePreprocessor;
import org.scijava.module.process.InitPreprocessor;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.service.Service;

/** The commands as Fiji meets them. */
class SciJavaTest {
  private static final Context CONTEXT = new Context(CommandService.class, StatusService.class);
  private static final CommandService COMMANDS = CONTEXT.service(CommandService.class);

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
        Definition.all().stream()
            .map(definition -> "Plugins > Medusa > " + definition.menuLabel())
            .collect(Collectors.toSet()),
        found);
  }

  @Test
  void sciJavaSeesTheSameOptionsInTheSameOrder() {
    for (Definition definition : Definition.all()) {
      CommandInfo info = COMMANDS.getCommand(definition.type());
      assertTrue(info.isValid(), () -> info.getProblems().toString());
      List<String> inputs = new ArrayList<>();
      for (ModuleItem<?> input : info.inputs()) {
        if (!Service.class.isAssignableFrom(input.getType()) && input.getType() != Context.class) {
          inputs.add(input.getName());
        }
      }
      assertEquals(definition.options().stream().map(Option::name).toList(), inputs);
    }
  }

  @Test
  void namesSurviveFijisMacroLayer() {
    for (Definition definition : Definition.all()) {
      List<String> names = definition.options().stream().map(Option::name).toList();
      for (String name : names) {
        assertTrue(name.matches("[a-z]+"), name);
        assertEquals(1, names.stream().filter(other -> other.endsWith(name)).count(), name);
      }
    }
  }

  @Test
  void macroResolvesEveryInputAndGetsDefaultsForTheRest() throws IOException {
    Path table = folder.resolve("t.csv");
    MedusaCommand command = preprocessedInMacro("cells=3 output=[" + table + "]");
    for (Option option : command.definition().options()) {
      assertTrue(command.isInputResolved(option.name()), option.name());
    }
    command.run();
    assertEquals(1 + 3 * 41, Files.readAllLines(table).size());
  }

  @Test
  void malformedNumberInAMacroIsAnErrorAndNotZero() {
    assertTrue(preprocessedInMacro("seed=1x output=t.csv").isCanceled());
    assertTrue(IJ.getErrorMessage().contains("\"seed\" must be a whole number"));
  }

  @Test
  void scriptKeepsItsInputsWhenAMacroStartedIt() {
    MedusaCommand command = preprocessedInMacro("option_of_the_script=1", "cells", 5);
    assertFalse(command.isCanceled());
    assertEquals(5, command.getInput("cells"));
  }

  /** Takes a command through SciJava's steps up to the dialog, on a thread as macros have. */
  private static MedusaCommand preprocessedInMacro(String options, Object... scriptInput) {
    MedusaCommand command = new SimulateCommand();
    command.setContext(CONTEXT);
    command.setInput("frames", 2); // As if persisted from an earlier dialog.
    if (scriptInput.length > 0) {
      command.setInput((String) scriptInput[0], scriptInput[1]);
      command.resolveInput((String) scriptInput[0]);
    }
    Thread thread = Thread.currentThread();
    String name = thread.getName();
    thread.setName("Run$_" + name);
    Macro.setOptions(options);
    try {
      for (PreprocessorPlugin step :
          List.of(new DefaultValuePreprocessor(), new InitPreprocessor())) {
        step.setContext(CONTEXT);
        step.process(command);
      }
    } finally {
      Macro.setOptions(null);
      thread.setName(name);
    }
    return command;
  }
}
