package medusa.commands.dialog;

import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagLayout;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

  private final List<Option> offered;
  private final CutoffHistogram histogram =
      new CutoffHistogram(text -> rows.get("cutoff").setText(text));
  private final PreviewBar previewBar = new PreviewBar();
  private InputContents contents = InputContents.NONE;

  /** The options that mean nothing for the input. */
  private Set<String> idle = Set.of();

  private String lastSource = InputSource.FILE;
  private boolean tabsAreNew;

  OptionsForm(CommandDefinition<?> definition) {
    this.definition = definition;
    offered = definition.options().stream().filter(Option::isInDialog).toList();
    defaults = definition.create();
    JPanel first = new JPanel(new GridBagLayout());
    definition.firstOptions().stream()
        .flatMap(this::withFollowers)
        .forEach(option -> add(option, first));
    panel.add(first, BorderLayout.NORTH);
    row("cutoff").ifPresent(row -> row.illustrate(histogram));
    Map<String, JPanel> topics = new LinkedHashMap<>();
    for (Option option :
        offered.stream()
            .sorted(Comparator.comparing(each -> each.group().equals(Option.OTHER)))
            .toList()) {
      if (!rows.containsKey(option.name()) && leaderOf(option).isEmpty()) {
        JPanel tab = topics.computeIfAbsent(option.group(), this::newTab);
        withFollowers(option).forEach(each -> further.add(add(each, tab)));
      }
    }
    if (!further.isEmpty()) {
      addSwitchForMore();
    }
    chooseSource();
    update();
  }

  /** The option, and those that stand below it. */
  private Stream<Option> withFollowers(Option leader) {
    return Stream.concat(
        Stream.of(leader),
        offered.stream()
            .filter(option -> leaderOf(option).equals(leader.name()))
            .flatMap(this::withFollowers));
  }

  /** The name of the option that it stands below, or the empty string. */
  private String leaderOf(Option option) {
    return option.follows().stream()
        .filter(name -> offered.stream().anyMatch(other -> other.name().equals(name)))
        .findFirst()
        .orElse("");
  }

  private FieldRow add(Option option, JPanel place) {
    FieldRow row = new FieldRow(option);
    row.offer(() -> new OptionLists(contents, text("merge")).of(option.name()));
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
    more.addActionListener(
        event -> {
          tabs.setVisible(!tabs.isVisible());
          tabsAreNew = tabs.isVisible();
        });
    tabs.addChangeListener(
        event -> {
          fitTabs();
          tabsAreNew = tabs.isVisible();
        });
    fitTabs();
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

  /**
   * A command that finds cells starts with the open image, unless it read points that are still
   * there.
   */
  private void chooseSource() {
    ImagePlus open = ActiveImage.find();
    if (open != null && (rows.containsKey("diameter") || rows.containsKey("threshold"))) {
      row("source")
          .ifPresent(
              source -> {
                boolean marked = List.of(InputSource.POINTS, InputSource.ROIS).contains(source());
                if (!marked || !hasPoints(source())) {
                  source.setText(InputSource.IMAGE);
                }
              });
    } else if (open == null && List.of(InputSource.IMAGE, InputSource.POINTS).contains(source())) {
      rows.get("source").setText(InputSource.FILE);
    }
  }

  /** The tabs are only as high as the one on show, which a small screen needs. */
  private void fitTabs() {
    for (int index = 0; index < tabs.getTabCount(); index++) {
      Component tab = tabs.getComponentAt(index);
      tab.setPreferredSize(null);
      if (index != tabs.getSelectedIndex()) {
        tab.setPreferredSize(new Dimension(tab.getPreferredSize().width, 0));
      }
    }
    tabs.revalidate();
  }

  /** Scrolls to a tab that was just opened, once the window has its size. */
  void scrollToNewTab() {
    if (tabsAreNew) {
      tabsAreNew = false;
      SwingUtilities.getWindowAncestor(panel).validate();
      tabs.scrollRectToVisible(new Rectangle(tabs.getSize()));
    }
  }

  private static boolean hasPoints(String source) {
    return ActiveImage.find().getProcessor() != null
        && !InputSource.of(source, null).points().marks().isEmpty();
  }

  /** The text of a field, or the empty string if the dialog lacks it. */
  String text(String option) {
    return row(option).map(row -> row.text().strip()).orElse("");
  }

  /** Takes what is known of the input, and the options that mean nothing for it. */
  void follow(InputContents found, Set<String> needless) {
    contents = found;
    idle = needless;
    update();
  }

  CutoffHistogram histogram() {
    return histogram;
  }

  PreviewBar previewBar() {
    return previewBar;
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
        // Points belong to the image that they were set on.
        ImagePlus active = ActiveImage.find();
        if (active != null
            && !source().equals(lastSource)
            && List.of(InputSource.POINTS, InputSource.ROIS).contains(source())) {
          row.setText(active.getTitle());
        }
      } else if (InputSurvey.OCCASIONAL.contains(row.option().name())) {
        // An entry stays in view, where it can be taken back.
        row.setApplies(
            !idle.contains(row.option().name())
                || !row.text().strip().equals(row.option().text(defaults)));
      }
    }
    lastSource = source();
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
