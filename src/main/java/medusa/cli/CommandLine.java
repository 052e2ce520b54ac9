package medusa.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import medusa.commands.CommandCatalog;
import medusa.commands.MedusaCommand;
import medusa.pipeline.Failure;
import medusa.work.Version;

/** Turns arguments into a run, and its outcome into an exit status. */
final class CommandLine {
  static final int SUCCESS = 0;
  static final int INTERNAL_ERROR = 1;
  static final int BAD_INPUT = 2;
  static final int SOME_MOVIES_FAILED = 3;
  static final int CANCELED = 130;

  /** No status: ImageJ is open, and ends the process when it quits. */
  static final int STILL_RUNNING = -1;

  static final String IMAGEJ = "imagej";
  static final String MACRO = "macro";

  private final Terminal terminal;
  private boolean failed;

  CommandLine(Terminal terminal) {
    this.terminal = terminal;
  }

  int run(List<String> arguments) {
    try {
      return dispatch(arguments);
    } catch (RuntimeException | Error failure) {
      return reportFailure(failure);
    }
  }

  private int dispatch(List<String> arguments) {
    if (arguments.isEmpty()) {
      terminal.printError(Help.overview());
      return BAD_INPUT;
    }
    String name = arguments.get(0);
    List<String> rest = arguments.subList(1, arguments.size());
    if (name.equals("help") || isHelp(name)) {
      terminal.say(rest.isEmpty() ? Help.overview() : Help.of(rest.get(0)));
    } else if (name.equals("--version")) {
      terminal.say("Medusa " + Version.current());
    } else if (rest.stream().anyMatch(CommandLine::isHelp)) {
      terminal.say(Help.of(name));
    } else if (name.equals(IMAGEJ)) {
      ImageJWindow.open(rest);
      return STILL_RUNNING;
    } else if (name.equals(MACRO)) {
      MacroFile.run(rest);
    } else {
      MedusaCommand command = Arguments.parse(CommandCatalog.named(name, IMAGEJ, MACRO), rest);
      terminal.execute(command);
    }
    return terminal.hasGaps() ? SOME_MOVIES_FAILED : SUCCESS;
  }

  private static boolean isHelp(String argument) {
    return argument.equals("--help") || argument.equals("-h");
  }

  /** Prints the first failure, from whichever thread, and gives the exit status. */
  synchronized int reportFailure(Throwable failure) {
    if (terminal.isCanceled()) {
      return CANCELED;
    }
    Optional<String> message = Failure.explain(failure, terminal.memoryRemedy());
    if (!failed) {
      terminal.fail(message.orElseGet(() -> internalError(failure)));
      failed = true;
    }
    return message.isPresent() ? BAD_INPUT : INTERNAL_ERROR;
  }

  private static String internalError(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return "Internal error. Please report it, with the input and these lines:\n" + trace;
  }
}
