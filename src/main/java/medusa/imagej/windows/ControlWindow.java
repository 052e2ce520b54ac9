package medusa.imagej.windows;

import ij.Prefs;
import ij.WindowManager;
import ij.plugin.frame.PlugInFrame;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JRootPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import medusa.analysis.grains.GrainFindings;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.MeasureChooser;

/** A result's findings, what is on show, and buttons for its windows. For the event thread. */
final class ControlWindow {
  private static final int GAP = 4;

  /** A PlugInFrame, so that ImageJ's Close command can close it. */
  static final class Frame extends PlugInFrame {
    private static final long serialVersionUID = 1;

    private transient BooleanSupplier mayClose;
    private transient Runnable closing;

    Frame(String title, BooleanSupplier mayClose, Runnable closing) {
      super(title);
      this.mayClose = mayClose;
      this.closing = closing;
    }

    void open(JPanel content, Rectangle bounds) {
      // Without this pane, the menus would take no keys.
      JRootPane root = new JRootPane();
      root.setContentPane(content);
      add(root);
      parts(root).filter(Component::isFontSet).forEach(ControlWindow::scale);
      WindowManager.addWindow(this);
      setBounds(bounds);
      setVisible(true);
    }

    @Override
    public void close() {
      if (EventThread.get(() -> mayClose.getAsBoolean())) {
        EventThread.run(this::closeAnyway);
      }
    }

    /** AWT holds on to closed windows, so this one lets go of the result. */
    void closeAnyway() {
      Runnable once = closing;
      closing = null;
      mayClose = () -> true;
      for (Component part : parts(this).toList()) {
        if (part instanceof AbstractButton button) {
          Stream.of(button.getActionListeners()).forEach(button::removeActionListener);
          Stream.of(button.getItemListeners()).forEach(button::removeItemListener);
        }
      }
      super.close();
      if (once != null) {
        once.run();
      }
    }
  }

  private final JPanel all = panel();
  private final JPanel rows = panel();
  private final JPanel choices = panel();

  /** Null unless the cells are particles. */
  private MeasureChooser chooser;

  private final Frame frame;
  private final JTextArea status = text("");
  private final JButton unlight;
  private final JPanel buttons = new JPanel(new GridLayout(0, 3, GAP, GAP));

  /**
   * {@code onUnlight} runs when the user presses Unlight, and {@code closing} when the window is
   * closed.
   */
  ControlWindow(
      String title,
      List<String> sentences,
      JComponent switches,
      Runnable onUnlight,
      BooleanSupplier mayClose,
      Runnable closing) {
    frame = new Frame(title, mayClose, closing);
    JTextArea findings = text(String.join("\n\n", sentences));
    findings.setMargin(new Insets(GAP, GAP, GAP, GAP));
    findings.setCaretPosition(0);
    status.setOpaque(false);
    status.setRows(3);
    status.setName("status");
    unlight = button("Unlight", "Shows all cells alike again.");
    unlight.addActionListener(event -> onUnlight.run());
    JPanel light = panel();
    light.add(status, BorderLayout.CENTER);
    light.add(unlight, BorderLayout.EAST);
    JPanel controls = panel();
    controls.add(light, BorderLayout.NORTH);
    choices.add(switches, BorderLayout.CENTER);
    controls.add(choices, BorderLayout.CENTER);
    rows.add(buttons, BorderLayout.CENTER);
    controls.add(rows, BorderLayout.SOUTH);
    all.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    all.add(new JScrollPane(findings), BorderLayout.CENTER);
    all.add(controls, BorderLayout.SOUTH);
  }

  private static JPanel panel() {
    return new JPanel(new BorderLayout(GAP, GAP));
  }

  /** Unlike a label, this never takes a name for HTML. */
  static JTextArea text(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    return area;
  }

  static JButton button(String label, String tip) {
    JButton button = new JButton(label);
    button.setToolTipText(tip);
    button.setMargin(new Insets(1, GAP, 1, GAP));
    return button;
  }

  JButton add(String label, String tip, Runnable action) {
    JButton button = button(label, tip);
    button.setName(label);
    button.addActionListener(event -> action.run());
    buttons.add(button);
    return button;
  }

  void addChooser(MeasureChooser measures) {
    chooser = measures;
    choices.add(measures.row(), BorderLayout.NORTH);
  }

  /** A button across the window, above the others. */
  void addWide(String label, String tip, Runnable action) {
    rows.add(add(label, tip, action), BorderLayout.NORTH);
  }

  /** A button that drops a menu of these entries. */
  JButton addMenu(String label, String tip, Supplier<Map<String, Runnable>> entries) {
    JButton button = button(label + " »", tip);
    button.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          entries
              .get()
              .forEach((name, action) -> menu.add(name).addActionListener(e -> action.run()));
          menu.show(button, 0, button.getHeight());
        });
    buttons.add(button);
    return button;
  }

  void open(Rectangle bounds) {
    frame.open(all, bounds);
  }

  private static Stream<Component> parts(Component whole) {
    Component[] inner =
        whole instanceof Container container ? container.getComponents() : new Component[0];
    return Stream.concat(Stream.of(whole), Stream.of(inner).flatMap(ControlWindow::parts));
  }

  /** Scales the font by ImageJ's GUI scale, which ImageJ itself applies only to AWT components. */
  private static void scale(Component part) {
    part.setFont(
        part.getFont().deriveFont((float) (part.getFont().getSize() * Prefs.getGuiScale())));
  }

  /** The cell is the selected one in words, or empty. */
  void showState(String time, Light light, String cell) {
    String caption = (light.caption() + " " + cell).strip();
    String text =
        caption.isEmpty() ? "Click a cell to select it, or a bar to light its cells." : caption;
    status.setText(time + (chooser == null ? text : GrainFindings.ofParticles(text)));
    unlight.setEnabled(!caption.isEmpty());
  }

  void close() {
    if (chooser != null) {
      chooser.close();
    }
    frame.closeAnyway();
  }
}
