package medusa.cli;

import ij.IJ;
import ij.Prefs;
import ij.gui.GenericDialog;
import ij.gui.NonBlockingGenericDialog;
import ij.plugin.frame.Recorder;
import java.awt.Button;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.FileDialog;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Panel;
import java.awt.TextField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import medusa.commands.Definition;
import medusa.commands.MedusaCommand;
import medusa.commands.Option;
import medusa.work.BadInputException;
import org.scijava.widget.FileWidget;

/** A command's dialog in plain ImageJ. It remembers its fields and records them as Fiji does. */
final class OptionsDialog {
  private static final int TEXT_COLUMNS = 16;
  private static final int PATH_COLUMNS = 32;

  private final Definition definition;
  private final MedusaCommand command;
  private final GenericDialog dialog;

  // GenericDialog's own getters would record each value under the first word of its label.
  private final Map<Option, Supplier<String>> fields = new LinkedHashMap<>();

  private OptionsDialog(Definition definition, MedusaCommand command) {
    this.definition = definition;
    this.command = command;
    String title = definition.menuLabel().replace("...", "");
    boolean previews = command.prepareDialog();
    this.dialog = previews ? new NonBlockingGenericDialog(title) : new GenericDialog(title);
    StringBuilder help = new StringBuilder("<html><body width=480>" + definition.description());
    for (Option option : definition.options()) {
      if (option.isInDialog()) {
        String value = option.text(command);
        fields.put(
            option,
            addField(option, option.isRemembered() ? Prefs.get(key(option), value) : value));
        help.append("<p><br><b>" + option.label() + "</b><br>" + option.description());
      }
    }
    dialog.addHelp(help.toString());
    if (previews) {
      dialog.addDialogListener((source, event) -> preview());
      preview();
    }
  }

  /** Sets the command's options to the user's answers, or cancels it. */
  static void ask(Definition definition, MedusaCommand command) {
    try {
      new OptionsDialog(definition, command).show();
    } finally {
      command.cancel(); // SciJava's name for undoing a preview.
    }
  }

  /** Always true, which keeps OK enabled, so that a mistake gets its full message. */
  private boolean preview() {
    try {
      apply();
      command.preview();
    } catch (BadInputException e) {
      IJ.showStatus(e.getMessage());
    }
    return true;
  }

  private void apply() {
    fields.forEach((option, field) -> option.set(command, field.get()));
  }

  private void show() {
    dialog.showDialog();
    if (dialog.wasCanceled()) {
      Recorder.setCommand(null);
      command.cancel(null);
      return;
    }
    // Remembered first, so that one wrong field does not cost the user the others.
    fields.forEach((option, field) -> Prefs.set(key(option), field.get()));
    apply();
    if (Recorder.record) {
      // Commands that ran while the dialog was open have taken the recorder's place.
      Recorder.setCommand(definition.menuLabel());
      fields.keySet().stream()
          .filter(Option::isRecorded)
          .forEach(option -> record(option, option.text(command)));
    }
  }

  private static void record(Option option, String value) {
    if (!value.isEmpty()) {
      String text = option.isPath() ? Recorder.fixPath(value) : value;
      Recorder.recordOption(option.name(), Recorder.fixString(text));
    }
  }

  private Supplier<String> addField(Option option, String value) {
    List<String> choices = option.choices();
    if (option.isSwitch()) {
      dialog.addCheckbox(option.label(), Boolean.parseBoolean(value));
      Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
      return () -> String.valueOf(box.getState());
    }
    if (!choices.isEmpty()) {
      dialog.addChoice(option.label(), choices.toArray(String[]::new), value);
      return ((Choice) dialog.getChoices().lastElement())::getSelectedItem;
    }
    if (!option.isPath()) {
      dialog.addStringField(option.label(), value, TEXT_COLUMNS);
    } else if (option.style().equals(FileWidget.DIRECTORY_STYLE)) {
      dialog.addDirectoryField(option.label(), value, PATH_COLUMNS);
    } else if (option.style().equals(FileWidget.SAVE_STYLE)) {
      addSaveField(option, value);
    } else {
      dialog.addFileField(option.label(), value, PATH_COLUMNS);
    }
    return lastTextField()::getText;
  }

  /** ImageJ's own file field browses only for files that exist. */
  private void addSaveField(Option option, String value) {
    dialog.addStringField(option.label(), value, PATH_COLUMNS);
    TextField field = lastTextField();
    Button browse = new Button("Browse");
    browse.addActionListener(
        event -> {
          FileDialog chooser = new FileDialog(dialog, option.label(), FileDialog.SAVE);
          chooser.setVisible(true);
          if (chooser.getFile() != null) {
            field.setText(chooser.getDirectory() + chooser.getFile());
          }
        });
    GridBagConstraints place = ((GridBagLayout) dialog.getLayout()).getConstraints(field);
    Panel row = new Panel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    row.add(field);
    row.add(browse);
    dialog.add(row, place);
  }

  private TextField lastTextField() {
    return (TextField) dialog.getStringFields().lastElement();
  }

  private String key(Option option) {
    return "medusa." + definition.name() + "." + option.name();
  }
}
