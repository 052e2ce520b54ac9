package medusa.commands.dialog;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.plaf.basic.BasicArrowButton;

/**
 * Gives a text field a list to choose from. Unlike a combo box, it can tick several entries and
 * have submenus. The text can still be typed, as for an input that is read only after OK.
 */
final class ListField {
  /** More lines would leave a laptop's screen, and go into a submenu. */
  private static final int MOST_LINES = 20;

  private static final int MOST_ENTRIES = 400;
  private static final int LONGEST_LABEL = 80;

  private final JTextField field;
  private final JPanel panel = new JPanel(new BorderLayout());
  private Supplier<List<ListEntry>> entries = List::of;

  /** A text field that says in gray what it means while it is empty. */
  static final class Text extends JTextField {
    private static final long serialVersionUID = 1;
    private static final int COLUMNS = 18;
    private final String meaning;

    Text(String meaning) {
      super(COLUMNS);
      this.meaning = meaning;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      super.paintComponent(graphics);
      if (getText().isEmpty()) {
        graphics.setColor(Color.GRAY);
        graphics.drawString(meaning, getInsets().left + 2, getBaseline(getWidth(), getHeight()));
      }
    }
  }

  ListField(JTextField field) {
    this.field = field;
    JButton arrow = new BasicArrowButton(SwingConstants.SOUTH);
    arrow.setName(field.getName() + " list");
    arrow.addActionListener(event -> open());
    field.registerKeyboardAction(
        event -> open(), KeyStroke.getKeyStroke(KeyEvent.VK_DOWN, 0), JComponent.WHEN_FOCUSED);
    panel.add(field);
    panel.add(arrow, BorderLayout.EAST);
  }

  JPanel panel() {
    return panel;
  }

  /** They are asked for whenever the list opens. */
  void offer(Supplier<List<ListEntry>> source) {
    entries = source;
  }

  private void open() {
    List<ListEntry> lines = entries.get();
    JPopupMenu menu = new JPopupMenu();
    fill(
        menu,
        lines.isEmpty()
            ? List.of(ListEntry.remark("Nothing to list from this input so far"))
            : lines,
        new ArrayList<>());
    menu.show(panel, 0, panel.getHeight());
  }

  /** A click on one line can change the ticks of all, which the refreshers bring up to date. */
  private void fill(JPopupMenu menu, List<ListEntry> all, List<Runnable> refreshers) {
    List<ListEntry> lines = all;
    if (all.size() > MOST_LINES + 1) {
      lines = new ArrayList<>(all.subList(0, MOST_LINES));
      lines.add(
          ListEntry.submenu("More", all.subList(MOST_LINES, Math.min(all.size(), MOST_ENTRIES))));
    }
    for (ListEntry line : lines) {
      JMenuItem item =
          switch (line.kind()) {
            case ONE_OF -> new JRadioButtonMenuItem();
            case ANY_OF -> new JCheckBoxMenuItem();
            case SUBMENU -> new JMenu();
            case REMARK -> new JMenuItem();
          };
      item.putClientProperty("html.disable", true);
      item.putClientProperty("CheckBoxMenuItem.doNotCloseOnMouseClick", true);
      item.setText(line.label().substring(0, Math.min(line.label().length(), LONGEST_LABEL)));
      item.setFont(FieldRow.plainFont());
      item.setEnabled(line.kind() != ListEntry.Kind.REMARK);
      if (item instanceof JMenu submenu) {
        fill(submenu.getPopupMenu(), line.within(), refreshers);
      } else {
        Runnable refresh = () -> item.setSelected(line.isChosen().test(field.getText()));
        refresh.run();
        refreshers.add(refresh);
        item.addActionListener(
            event -> {
              field.setText(line.edit().apply(field.getText()));
              refreshers.forEach(Runnable::run);
            });
      }
      menu.add(item);
    }
  }
}
