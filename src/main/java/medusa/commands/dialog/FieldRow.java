package medusa.commands.dialog;

import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.io.File;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.UIManager;
import medusa.commands.options.Option;
import org.scijava.widget.FileWidget;

/** One option in a dialog: its label, its field, and a hint below them. For the event thread. */
final class FieldRow {
  static final int GAP = 6;
  private static final int TEXT_COLUMNS = 10;

  private static final int PATH_COLUMNS = 24;
  private static final int NOTE_LETTERS = 54;

  private final Option option;
  private final JLabel label = new JLabel();
  private final JPanel line = new JPanel(new BorderLayout(GAP, 0));
  private final JComponent field;
  private final JLabel unit = new JLabel();
  private final JButton use = new JButton();
  private final WrappingLabel note = new WrappingLabel(NOTE_LETTERS);
  private final JPanel below = new JPanel(new BorderLayout(0, 2));

  /** Null unless the option is chosen from a list that follows the input. */
  private final ListField list;

  private String suggestion = "";

  FieldRow(Option option) {
    this.option = option;
    field = newField();
    field.setName(option.name());
    note.setName(option.name() + " hint");
    label.setText(option.isSwitch() ? "" : option.label());
    label.setLabelFor(field);
    unit.putClientProperty("html.disable", true);
    use.setMargin(new Insets(0, GAP, 0, GAP));
    use.addActionListener(event -> setText(suggestion));
    String tip = tooltip(option);
    for (JComponent part : List.of(label, field, unit, use)) {
      part.setToolTipText(tip);
      part.setFont(plainFont());
    }
    list = isListed() ? new ListField((JTextField) field) : null;
    below.add(note);
    line.add(
        list == null ? field : list.panel(),
        option.isPath() ? BorderLayout.CENTER : BorderLayout.WEST);
    if (option.isPath()) {
      JButton browse = new JButton("Browse...");
      browse.setFont(plainFont());
      browse.addActionListener(event -> browse());
      line.add(browse, BorderLayout.EAST);
    } else if (option.isLength()) {
      JPanel rest = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
      unit.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 2 * GAP));
      rest.add(unit);
      rest.add(use);
      line.add(rest);
    }
    show(Hint.NONE);
  }

  static Font plainFont() {
    return UIManager.getFont("Label.font").deriveFont(Font.PLAIN);
  }

  private static String tooltip(Option option) {
    String text = option.description().replace("&", "&amp;").replace("<", "&lt;");
    return "<html><p width=340>" + text + "<br><i>In a macro: " + option.name() + "</i>";
  }

  /** The order of a mosaic is a number, unlike that of conditions. */
  private boolean isListed() {
    return OptionLists.LISTED.containsKey(option.name())
        && option.placeholder().matches("(NAME|COLUMN|TYPE|ROLE|C,C).*");
  }

  private JComponent newField() {
    if (option.isSwitch()) {
      return new JCheckBox(option.label());
    }
    if (isListed()) {
      return new ListField.Text(OptionLists.LISTED.get(option.name()));
    }
    if (option.choices().isEmpty()) {
      return new JTextField(option.isPath() ? PATH_COLUMNS : TEXT_COLUMNS);
    }
    JComboBox<String> choice = new JComboBox<>(option.choices().toArray(String[]::new));
    if (option.isImageTitle()) {
      DefaultListCellRenderer titles = new DefaultListCellRenderer();
      titles.putClientProperty("html.disable", true);
      choice.setRenderer(titles);
      choice.setPrototypeDisplayValue("m".repeat(PATH_COLUMNS));
    }
    return choice;
  }

  private void browse() {
    JFileChooser chooser = new JFileChooser(OpenDialog.getDefaultDirectory());
    chooser.setDialogTitle(option.label());
    chooser.setFileSelectionMode(
        switch (option.style()) {
          case FileWidget.DIRECTORY_STYLE -> JFileChooser.DIRECTORIES_ONLY;
          case FileWidget.FILE_AND_DIRECTORY_STYLE -> JFileChooser.FILES_AND_DIRECTORIES;
          default -> JFileChooser.FILES_ONLY;
        });
    if (!text().isBlank()) {
      chooser.setSelectedFile(new File(text()));
    }
    // Only the dialog for saving makes a new folder on a Mac.
    boolean saves = option.style().equals(FileWidget.SAVE_STYLE) || option.name().equals("output");
    chooser.setDialogType(saves ? JFileChooser.SAVE_DIALOG : JFileChooser.OPEN_DIALOG);
    if (chooser.showDialog(line, "Choose") == JFileChooser.APPROVE_OPTION) {
      setText(chooser.getSelectedFile().getPath());
    }
  }

  /** Appends the row to a panel with a grid-bag layout. */
  void addTo(JPanel panel) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = panel.getComponentCount();
    place.anchor = GridBagConstraints.EAST;
    place.insets = new Insets(GAP, 0, 0, GAP);
    panel.add(label, place);
    place.gridx = 1;
    place.weightx = 1;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(GAP, 0, 0, 0);
    panel.add(line, place);
    place.gridy++;
    place.insets = new Insets(0, 0, 0, 0);
    note.setBorder(BorderFactory.createEmptyBorder(2, 0, GAP / 2, 0));
    panel.add(below, place);
  }

  /** Puts a figure between the field and its hint. */
  void illustrate(JComponent figure) {
    figure.setBorder(BorderFactory.createEmptyBorder(GAP, 0, 0, 0));
    below.add(figure, BorderLayout.NORTH);
  }

  void offer(Supplier<List<ListEntry>> entries) {
    if (list != null) {
      list.offer(entries);
    }
  }

  Option option() {
    return option;
  }

  JComponent field() {
    return field;
  }

  String text() {
    if (field instanceof JCheckBox box) {
      return String.valueOf(box.isSelected());
    }
    return field instanceof JComboBox<?> choice
        ? String.valueOf(choice.getSelectedItem())
        : ((JTextField) field).getText();
  }

  void setText(String text) {
    if (field instanceof JCheckBox box) {
      box.setSelected(Boolean.parseBoolean(text));
    } else if (field instanceof JComboBox<?> choice) {
      choice.setSelectedItem(text);
    } else {
      ((JTextField) field).setText(text);
    }
  }

  void setUnit(String name) {
    unit.setText(name);
  }

  void show(Hint hint) {
    note.show(hint.text(), hint.warning());
    suggestion = hint.suggestion();
    use.setText("Use " + suggestion);
    use.setVisible(!suggestion.isEmpty() && !suggestion.equals(text().strip()));
  }

  /** A row that does not apply is hidden, but its hint is not. */
  void setApplies(boolean applies) {
    label.setVisible(applies);
    line.setVisible(applies);
  }

  boolean applies() {
    return line.isVisible();
  }
}
