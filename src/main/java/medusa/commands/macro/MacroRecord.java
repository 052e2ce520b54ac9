package medusa.commands.macro;

import ij.plugin.frame.Recorder;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.Option;
import medusa.work.Internal;

/**
 * Writes a call into ImageJ's recorder. Left to themselves, ImageJ and Fiji would also record a
 * call that failed, and would not protect brackets, quotes and backslashes.
 */
@Internal
public final class MacroRecord {
  private final CommandDefinition<?> definition;
  private final boolean wanted;

  /** Takes the call over, if the recorder is waiting for it. */
  public MacroRecord(CommandDefinition<?> definition) {
    this.definition = definition;
    wanted = definition.menuLabel().equals(Recorder.getCommand());
    if (wanted) {
      Recorder.setCommand(null);
    }
  }

  public void write(Object command) {
    if (wanted && Recorder.record) {
      Recorder.recordString((Recorder.scriptMode() ? "IJ." : "") + line(command) + "\n");
    }
  }

  /** Names what the dialog shows first, and whatever else is not at its default. */
  private String line(Object command) {
    Object defaults = definition.create();
    List<Option> first = definition.firstOptions();
    List<String> settings = new ArrayList<>();
    for (Option option : definition.options()) {
      String text = option.text(command);
      boolean shown =
          first.stream().anyMatch(each -> each.name().equals(option.name()))
              && !text.isEmpty()
              && !option.isImageTitle();
      if (option.isRecorded() && (shown || !text.equals(option.text(defaults)))) {
        // ImageJ's own habit, which lets a macro from Windows be read.
        String value = option.isPath() ? text.replace(File.separatorChar, '/') : text;
        settings.add(option.name() + "=" + MacroOptions.quote(value));
      }
    }
    String options =
        String.join(" ", settings)
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("\n", "\\n")
            .replace("\r", "\\r");
    boolean asks = !first.isEmpty() || !settings.isEmpty();
    return "run(\"" + definition.menuLabel() + (asks ? "\", \"" + options : "") + "\");";
  }
}
