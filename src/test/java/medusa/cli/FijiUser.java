package medusa.cli;

import ij.IJ;
import ij.gui.GenericDialog;
import ij.gui.MultiLineLabel;
import java.awt.Component;
import java.awt.Window;
import java.io.File;
import java.io.FileNotFoundException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import javax.script.ScriptException;
import medusa.commands.FaultyCommand;
import net.imagej.patcher.LegacyInjector;
import org.scijava.Context;
import org.scijava.command.Command;
import org.scijava.plugin.PluginIndex;
import org.scijava.plugin.PluginInfo;
import org.scijava.script.ScriptService;
import org.scijava.ui.UIService;

/** Starts ImageJ as Fiji does, with Fiji's jars on the class path. */
final class FijiUser {
  private FijiUser() {}

  /**
   * Takes {@code record} and a folder, or {@code errors} and macros that fail, or else an argument
   * and the macros and scripts to run.
   */
  public static void main(String[] arguments) {
    LegacyInjector.preinit();
    PluginIndex plugins = new PluginIndex();
    plugins.add(PluginInfo.create(FaultyCommand.class, Command.class));
    Context context = new Context(plugins);
    Desk.session(
        () -> {
          if (arguments[0].equals("record")) {
            context.service(UIService.class).showUI();
            RecordingUser.record(Path.of(arguments[1]));
          } else if (arguments[0].equals("errors")) {
            context.service(UIService.class).showUI();
            for (int i = 1; i < arguments.length; i++) {
              readError(context, arguments[i]);
            }
          } else {
            for (int i = 1; i < arguments.length; i++) {
              run(context, arguments[i], arguments[0]);
            }
          }
        });
  }

  /** Prints what the dialog says, and closes it. */
  private static void readError(Context context, String macro) {
    CompletableFuture<Void> running = CompletableFuture.runAsync(() -> run(context, macro, ""));
    Supplier<Optional<Window>> shown =
        () -> Desk.showing().stream().filter(GenericDialog.class::isInstance).findAny();
    Window dialog = Desk.await(shown, seen -> seen.isPresent() || running.isDone()).orElseThrow();
    System.out.println("Dialog: " + text(((GenericDialog) dialog).getMessage()));
    Desk.onEventThread(dialog::dispose);
    running.join();
    System.out.println(IJ.getLog());
  }

  private static String text(Component label) {
    try {
      Field lines = MultiLineLabel.class.getDeclaredField("lines");
      lines.setAccessible(true);
      return String.join(" ", (String[]) lines.get(label));
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static void run(Context context, String file, String argument) {
    try {
      if (file.endsWith(".ijm")) {
        // Only a thread with such a name can give options to a command.
        Thread macro = new Thread(() -> IJ.runMacroFile(file, argument), "Run$_Macro$");
        macro.start();
        macro.join();
      } else {
        context.service(ScriptService.class).run(new File(file), true, "input", argument).get();
      }
    } catch (InterruptedException
        | ExecutionException
        | FileNotFoundException
        | ScriptException e) {
      throw new AssertionError(e);
    }
  }
}
