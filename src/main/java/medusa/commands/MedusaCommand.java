package medusa.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import medusa.commands.options.CommandDefinition;
import medusa.imagej.Frontend;
import medusa.imagej.ImageJFrontend;
import medusa.imagej.boot.Preparable;
import medusa.pipeline.Failure;
import medusa.pipeline.OptionValues;
import medusa.work.Internal;
import org.scijava.Cancelable;
import org.scijava.command.Command;

/**
 * A command of Medusa: a shell around a run of the pipeline. A subclass declares its options and
 * outputs as SciJava parameters; its menu entry, dialog, macro call and command line follow from
 * that.
 *
 * <p>Messages spell an option as {@code --name}, and ImageJ shows them without the dashes.
 */
@Internal
public abstract class MedusaCommand implements Command, Cancelable, Preparable {
  /** Null if a program has skipped SciJava's preprocessors. */
  private ImageJCall call;

  private volatile String cancelReason;

  MedusaCommand() {}

  /** Fills the record of options, calls the run, and presents what it gives back. */
  abstract void execute(Frontend frontend);

  /** Runs with the options that are set. It needs no SciJava context. */
  public final void runIn(Frontend frontend) {
    execute(frontend);
  }

  @Override
  public final void prepare(boolean scripted) {
    try {
      call = new ImageJCall(this, scripted);
    } catch (RuntimeException | Error failure) {
      fail(failure, scripted);
    }
  }

  /**
   * A failure is thrown to a script. Otherwise it becomes a message that stops a macro, since Fiji
   * lets a macro go on after whatever a command throws.
   */
  final void fail(Throwable failure, boolean scripted) {
    cancel(null);
    if (!scripted || Failure.isCancellation(failure)) {
      ImageJFrontend.reportFailure(failure);
    } else if (failure instanceof Error error) {
      throw error;
    } else {
      throw (RuntimeException) failure;
    }
  }

  /** Runs in ImageJ, after a dialog if nobody gave options. */
  @Override
  public final void run() {
    if (call == null && !isCanceled()) {
      prepare(true);
    }
    if (call != null) {
      call.run();
    }
  }

  /** Whether someone is there to look at windows. */
  final boolean isFromDialog() {
    return call != null && call.isByUser();
  }

  @Override
  public final boolean isCanceled() {
    return cancelReason != null;
  }

  @Override
  public final void cancel(String reason) {
    cancelReason = reason == null ? "" : reason;
  }

  @Override
  public final String getCancelReason() {
    return cancelReason;
  }

  final CommandDefinition<MedusaCommand> definition() {
    return new CommandDefinition<>(getClass());
  }

  /** The path, or null for a field that was left empty. */
  static Path pathOrNull(File file) {
    return file == null || file.getPath().isBlank() ? null : file.toPath();
  }

  /** Null if none was given, which is refused where the results would then be lost. */
  static Path outputOrNull(File output, Frontend frontend, String remedy) {
    return pathOrNull(output) == null && frontend.keepsResults()
        ? null
        : required("output", output, remedy);
  }

  static Path required(String option, File file, String remedy) {
    if (pathOrNull(file) == null) {
      throw OptionValues.missing(option, remedy);
    }
    return file.toPath();
  }

  /** The constant of one of an option's choices. */
  static <E extends Enum<E>> E chosen(Class<E> choices, String choice) {
    return Enum.valueOf(choices, choice.toUpperCase(Locale.ROOT));
  }
}
