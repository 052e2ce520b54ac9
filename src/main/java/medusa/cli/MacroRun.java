package medusa.cli;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.Macro_Runner;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import medusa.work.BadInputException;

/**
 * One unattended run of ImageJ's interpreter. ImageJ cannot be asked whether a macro failed: it
 * prints most failures and returns as usual. So this class watches who prints.
 */
final class MacroRun {
  /** The calls by which ImageJ prints a failure, each as caller and callee. */
  private static final Set<String> FAILURE_CALLS =
      Set.of(
          "ij.macro.Interpreter.error ij.macro.Interpreter.showError",
          "ij.macro.Functions.exit ij.IJ.showMessage",
          "ij.IJ.error ij.IJ.showMessage",
          "ij.Executer.run ij.IJ.log",
          "ij.IJ.handleException ij.IJ.log",
          "ij.IJ.outOfMemory ij.IJ.log");

  /** How far below the print those calls can be. */
  private static final int CALL_DEPTH = 8;

  private final AtomicReference<String> firstFailure = new AtomicReference<>();

  private MacroRun() {}

  static void execute(Path file, String source, String argument) {
    IJ.run("Clear Results"); // The first command makes ImageJ build its table of commands.
    MenuEntry.installAll();
    Macro_Runner.setFilePath(file.toAbsolutePath().toString());
    String failure = new MacroRun().failureOf(source, argument);
    if (failure != null) {
      // After an empty line, ImageJ quotes the macro's statement.
      String message = failure.replaceAll("(?s)^Macro Error: (.*?)\n \n.*", "$1").strip();
      throw new BadInputException(file + ": " + message);
    }
  }

  private String failureOf(String source, String argument) {
    PrintStream out = System.out;
    PrintStream err = System.err;
    System.setOut(withoutFailures(out));
    System.setErr(withoutFailures(err));
    try {
      String result = new Interpreter().run(source, argument);
      if (result != null) {
        out.println(result);
      }
    } catch (RuntimeException | StackOverflowError e) {
      // A macro's plain exit() arrives as a cancellation too.
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        firstFailure.compareAndSet(null, e.toString());
      }
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    return firstFailure.get();
  }

  private PrintStream withoutFailures(PrintStream target) {
    return new PrintStream(target, true) {
      @Override
      public void println(String line) {
        if (isPrintingFailure()) {
          firstFailure.compareAndSet(null, line);
        } else {
          target.println(line);
        }
      }
    };
  }

  private static boolean isPrintingFailure() {
    List<String> calls =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .limit(CALL_DEPTH)
                        .map(frame -> frame.getClassName() + "." + frame.getMethodName())
                        .toList());
    for (int i = 1; i < calls.size(); i++) {
      if (FAILURE_CALLS.contains(calls.get(i) + " " + calls.get(i - 1))) {
        return true;
      }
    }
    return false;
  }
}
