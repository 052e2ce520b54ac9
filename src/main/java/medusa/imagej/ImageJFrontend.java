package medusa.imagej;

import ij.IJ;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.text.TextWindow;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import medusa.imagej.boot.ErrorDialog;
import medusa.imagej.windows.FijiConsole;
import medusa.imagej.windows.TableWindow;
import medusa.pipeline.Failure;
import medusa.pipeline.OptionMentions;
import medusa.results.Table;
import medusa.work.Internal;
import medusa.work.ResultCache;

/** ImageJ's log, status bar, table windows and Escape key. */
@Internal
public final class ImageJFrontend implements Frontend {
  /** It lasts as long as ImageJ, and so serves a second look at a movie. */
  private static final ResultCache CACHE = new ResultCache();

  public static final String MEMORY_REMEDY =
      "Raise the limit under Edit > Options > Memory & Threads and restart, or start ./medusa with"
          + " a larger one, such as JAVA_OPTS=-Xmx16g.";

  /** The name of a dialog in which Escape closes the dialog, and cancels no run. */
  public static final String DIALOG_NAME = "Medusa options";

  private static final String LOG = "Log";
  private static final int LOG_WIDTH = 720;
  private static final int LOG_HEIGHT = 440;

  private final boolean scripted;
  private final EscapeKey escape;

  private volatile boolean openedLog;

  private ImageJFrontend(boolean scripted, EscapeKey escape) {
    this.scripted = scripted;
    this.escape = escape;
  }

  /** A script gets outputs instead of table windows. */
  public static void run(Consumer<Frontend> command, boolean scripted) {
    try (EscapeKey escape = new EscapeKey()) {
      new ImageJFrontend(scripted, escape).execute(command);
    } finally {
      IJ.showProgress(1.0);
      IJ.showStatus("");
    }
  }

  private void execute(Consumer<Frontend> command) {
    try {
      FijiConsole.behind(() -> command.accept(this));
    } catch (RuntimeException failure) {
      if (Failure.isCancellation(failure)
          && openedLog
          && WindowManager.getWindow(LOG) instanceof TextWindow log) {
        log.close(false);
      }
      throw failure;
    }
  }

  /** Shows the failure's message, and stops a running macro. */
  public static void reportFailure(Throwable failure) {
    try {
      if (Failure.isCancellation(failure)) {
        IJ.showStatus("Medusa was canceled.");
        Macro.abort();
      } else {
        showError(failure);
      }
    } catch (RuntimeException e) {
      // ImageJ throws once it has stopped the macro. SciJava would print that as a stack trace.
      if (!Macro.MACRO_CANCELED.equals(e.getMessage())) {
        throw e;
      }
    }
  }

  private static void showError(Throwable failure) {
    if (Macro.MACRO_CANCELED.equals(failure.getMessage())) {
      return; // ImageJ has shown an error of its own.
    }
    Optional<String> explanation = Failure.explain(failure, MEMORY_REMEDY);
    if (explanation.isEmpty()) {
      IJ.handleException(failure);
    }
    String message = OptionMentions.quoted(explanation.orElse("Internal error: " + failure));
    // The prefix also keeps a file name from being taken for HTML.
    ErrorDialog.show(wrapped("Medusa: " + message));
  }

  /** ImageJ's dialogs and log do not break long lines. */
  private static String wrapped(String message) {
    return IJ.getInstance() == null
        ? message
        : message.replaceAll("(.{1,80})( +|$)", "$1\n").strip();
  }

  @Override
  public void say(String sentence) {
    boolean firstLine = WindowManager.getWindow(LOG) == null;
    // The log takes text that starts with a backslash for a command.
    IJ.log((sentence.startsWith("\\") ? " " : "") + wrapped(OptionMentions.quoted(sentence)));
    Window log = WindowManager.getWindow(LOG);
    if (firstLine && log != null) {
      openedLog = true;
      log.setSize(Math.max(log.getWidth(), LOG_WIDTH), Math.max(log.getHeight(), LOG_HEIGHT));
    }
  }

  @Override
  public void warn(String sentence) {
    say("Warning: " + sentence);
  }

  @Override
  public int defaultThreads() {
    return Prefs.getThreads();
  }

  @Override
  public ResultCache cache() {
    return CACHE;
  }

  @Override
  public String memoryRemedy() {
    return MEMORY_REMEDY;
  }

  @Override
  public boolean isImageJ() {
    return true;
  }

  @Override
  public boolean hasWindows() {
    return !GraphicsEnvironment.isHeadless();
  }

  @Override
  public boolean keepsResults() {
    return scripted || hasWindows();
  }

  @Override
  public ResultsTable forScript(Table table) {
    return scripted ? ScriptTable.of(table) : null;
  }

  @Override
  public void show(List<Table> tables) {
    if (hasWindows() && !scripted) {
      for (int i = 0; i < tables.size(); i++) {
        TableWindow.show(tables.get(i), i, this::say);
      }
      // The findings are what to read first.
      Optional.ofNullable(WindowManager.getWindow(LOG)).ifPresent(Window::toFront);
    }
  }

  @Override
  public void offer(Path report) {
    if (hasWindows()) {
      ReportOffer.show(report);
    }
  }

  @Override
  public void report(String stage, double fraction) {
    IJ.showStatus("Medusa: " + stage + " (Escape cancels)");
    IJ.showProgress(fraction);
  }

  @Override
  public boolean isCanceled() {
    return escape.wasPressed();
  }
}
