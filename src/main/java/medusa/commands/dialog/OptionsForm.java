package medusa.commands.dialog;

import ij.Prefs;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.CommandDefinition.Setting;
import medusa.commands.options.Option;
import medusa.imagej.ActiveImage;
import medusa.imagej.InputSource;
import medusa.pipeline.OptionMentions;

/** The fields of a dialog: a few at first, and the rest on request. For the event thread. */
final class OptionsForm {
  private final CommandDefinition<?> definition;
  private final Object defaults;
  private final Map<String, FieldRow> rows = new LinkedHashMap<>();
  private final List<FieldRow> further = new ArrayList<>();
  private final JPanel panel = new JPanel(new BorderLayout());
  private final JTabbedPane tabs = new JTabbedPane();
  private final JButton more = new JButton();
  private final JButton reset = new JButton("Reset these");

  OptionsForm(CommandDefinition<?> definition) {
    this.definition = definition;
    defaults = definition.create();
    JPanel first = new JPanel(new GridBagLayout());
    definition.firstOptions().forEach(option -> add(option, first));
    panel.add(first, BorderLayout.NORTH);
    Map<String, JPanel> topics = new LinkedHashMap<>();
    for (Option option : definition.options()) {
      if (option.isInDialog() && !rows.containsKey(option.name())) {
        further.add(add(option, topics.computeIfAbsent(option.group(), this::newTab)));
      }
    }
    if (!further.isEmpty()) {
      addSwitchForMore();
    }
    chooseSource();
    update();
  }

  private FieldRow add(Option option, JPanel place) {
    FieldRow row = new FieldRow(option);
    String text = option.text(defaults);
    row.setText(text);
    row.setText(option.isRemembered() ? Prefs.get(key(option), text) : text);
    row.addTo(place);
    rows.put(option.name(), row);
    return row;
  }

  private JPanel newTab(String title) {
    JPanel fields = new JPanel(new GridBagLayout());
    JPanel tab = new JPanel(new BorderLayout());
    tab.setBorder(BorderFactory.createEmptyBorder(0, FieldRow.GAP, FieldRow.GAP, FieldRow.GAP));
    tab.add(fields, BorderLayout.NORTH);
    tabs.addTab(title, tab);
    return fields;
  }

  private void addSwitchForMore() {
    tabs.setVisible(false);
    tabs.setFont(FieldRow.plainFont());
    more.setName("more");
    more.addActionListener(event -> tabs.setVisible(!tabs.isVisible()));
    reset.setToolTipText("Puts the further options back to their defaults.");
    reset.addActionListener(
        event -> further.forEach(row -> row.setText(row.option().text(defaults))));
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT, FieldRow.GAP, FieldRow.GAP));
    for (JButton button : List.of(more, reset)) {
      button.setFont(FieldRow.plainFont());
      buttons.add(button);
    }
    JPanel rest = new JPanel(new BorderLayout());
    rest.add(buttons, BorderLayout.NORTH);
    rest.add(tabs);
    panel.add(rest);
  }

  /** A command that finds cells starts with the open image. */
  private void chooseSource() {
    boolean open = ActiveImage.find() != null;
    if (open && rows.containsKey("diameter")) {
      row("source").ifPresent(source -> source.setText(InputSource.IMAGE));
    } else if (!open && source().equals(InputSource.IMAGE)) {
      rows.get("source").setText(InputSource.FILE);
    }
  }

  private String source() {
    return row("source").map(FieldRow::text).orElse(InputSource.FILE);
  }

  /** Follows the user's entries. */
  void update() {
    row("input").ifPresent(input -> input.setApplies(source().equals(InputSource.FILE)));
    for (FieldRow row : rows.values()) {
      if (row.option().isImageTitle()) {
        row.setApplies(!source().equals(InputSource.IMAGE) && WindowManager.getImageCount() > 0);
      }
    }
    // What was remembered must not act unseen.
    List<String> changed =
        further.stream()
            .filter(row -> !row.text().strip().equals(row.option().text(defaults)))
            .map(row -> row.option().name())
            .toList();
    String named = changed.size() > 3 ? changed.size() + " options" : String.join(", ", changed);
    more.setText(
        (tabs.isVisible() ? "Fewer options" : "More options")
            + (changed.isEmpty() ? "" : " (changed: " + named + ")"));
    reset.setVisible(!changed.isEmpty());
  }

  JPanel panel() {
    return panel;
  }

  Optional<FieldRow> row(String option) {
    return Optional.ofNullable(rows.get(option));
  }

  Stream<FieldRow> rows() {
    return rows.values().stream();
  }

  /** Brings the field into view, and gives it the focus. */
  void reveal(FieldRow row) {
    for (int tab = 0; tab < tabs.getTabCount(); tab++) {
      if (SwingUtilities.isDescendingFrom(row.field(), tabs.getComponentAt(tab))) {
        tabs.setVisible(true);
        tabs.setSelectedIndex(tab);
      }
    }
    row.field().requestFocusInWindow();
  }

  List<Setting> settings() {
    return rows()
        .filter(FieldRow::applies)
        .map(row -> new Setting(row.option().name(), row.text()))
        .toList();
  }

  void remember() {
    rows()
        .filter(row -> row.option().isRemembered())
        .forEach(row -> Prefs.set(key(row.option()), row.text()));
  }

  /** Names options by their labels, as the user of a dialog knows them. */
  String worded(String message) {
    return OptionMentions.respelled(
        message,
        name ->
            '"'
                + row(name).map(row -> row.option().label().replaceFirst(" \\(.*", "")).orElse(name)
                + '"');
  }

  private String key(Option option) {
    return "medusa." + definition.name() + "." + option.name();
  }
}
