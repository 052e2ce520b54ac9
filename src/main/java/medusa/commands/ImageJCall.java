package medusa.commands;

import ij.Macro;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Optional;
import medusa.commands.dialog.OptionsDialog;
import medusa.commands.macro.MacroOptions;
import medusa.commands.macro.MacroRecord;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.CommandDefinition.Setting;
import medusa.commands.options.Option;
import medusa.imagej.ImageJFrontend;
import medusa.pipeline.Failure;

/** One call of a command in ImageJ: by a user, a macro or a script. */
final class ImageJCall {
  private final MedusaCommand command;
  private final CommandDefinition<MedusaCommand> definition;
  private final boolean scripted;

  /** The options of the calling macro, or null. */
  private final String macro;

  /** Taken before Fiji fills in what it finds in a macro's options, which it may misread. */
  private final List<Setting> initial;

  ImageJCall(MedusaCommand command, boolean scripted) {
    this.command = command;
    this.scripted = scripted;
    definition = command.definition();
    // If a macro started the script, the macro's options are the script's.
    macro = scripted ? null : Macro.getOptions();
    initial =
        definition.options().stream()
            .map(option -> new Setting(option.name(), option.text(command)))
            .toList();
  }

  boolean isByUser() {
    return !scripted && macro == null && !GraphicsEnvironment.isHeadless();
  }

  void run() {
    try {
      MacroRecord record = new MacroRecord(definition);
      if (isByUser() && definition.options().stream().anyMatch(Option::isInDialog)) {
        converse();
      } else {
        execute(macro == null ? initial : MacroOptions.parse(macro));
      }
      if (isByUser()) {
        record.write(command);
      }
    } catch (RuntimeException | Error failure) {
      command.fail(failure, scripted);
    }
  }

  /** After a refusal, the dialog comes back as it was left. */
  private void converse() {
    try (OptionsDialog dialog = OptionsDialog.of(definition)) {
      String refusal = "";
      while (true) {
        List<Setting> answers = dialog.ask(refusal);
        try {
          execute(answers);
          return;
        } catch (RuntimeException | OutOfMemoryError failure) {
          Optional<String> message = Failure.explain(failure, ImageJFrontend.MEMORY_REMEDY);
          if (message.isEmpty()) {
            throw failure;
          }
          refusal = message.get();
        }
      }
    }
  }

  private void execute(List<Setting> settings) {
    List<Option> options = definition.options();
    MedusaCommand given = definition.create(settings, options);
    options.forEach(option -> option.set(command, option.text(given)));
    ImageJFrontend.run(command::execute, scripted);
  }
}
