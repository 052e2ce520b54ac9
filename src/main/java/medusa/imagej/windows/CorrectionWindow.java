package medusa.imagej.windows;

import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import medusa.tracking.correction.Doubts;

/** The window Check and Correct, which only shows things and passes on what the user does. */
final class CorrectionWindow {
  static final String TITLE = "Medusa: Check and Correct";

  private static final int GAP = 3;
  private static final String NO_TYPE = "(no type)";

  /** What the user asks for. */
  interface Listener {
    /** With a key, the mouse may be pointing at the place already. */
    void use(CorrectionTool tool, boolean byKey);

    void cancel();

    void chooseDoubt(int index);

    void chooseCorrection(int index);

    /** Whether the keys work in this window too. */
    boolean takesKeysOf(Window window);

    void closed();
  }

  private final Listener listener;
  private final ControlWindow.Frame frame;
  private final JTextArea cell = ControlWindow.text("");
  private final JTextArea message = ControlWindow.text("");
  private final JList<String> doubts = new JList<>();
  private final JList<String> corrections = new JList<>();
  private final JTabbedPane tabs = new JTabbedPane();
  private final JComboBox<String> types = new JComboBox<>();
  private final Map<CorrectionTool, JButton> buttons = new EnumMap<>(CorrectionTool.class);
  private final KeyEventDispatcher keys = this::press;
  private boolean filling;

  CorrectionWindow(Listener listener, Rectangle bounds) {
    this.listener = listener;
    frame = new ControlWindow.Frame(TITLE, () -> true, this::closed);
    addList(doubts, listener::chooseDoubt);
    addList(corrections, listener::chooseCorrection);
    cell.setName("cell");
    message.setName("message");
    for (JTextArea text : List.of(cell, message)) {
      text.setOpaque(false);
      text.setFocusable(false);
      text.setRows(2);
    }
    message.setFont(message.getFont().deriveFont(Font.BOLD));
    types.setName("type");
    types.setEditable(true);
    types.setRenderer(plainRenderer());
    types.setToolTipText("The type that Retype gives. You may write a new one.");
    JPanel typeRow = new JPanel(new BorderLayout(GAP, GAP));
    typeRow.add(new JLabel("Type for Add and Retype:"), BorderLayout.WEST);
    typeRow.add(types, BorderLayout.CENTER);
    JPanel grid = new JPanel(new GridLayout(0, 4, GAP, GAP));
    for (CorrectionTool tool : CorrectionTool.values()) {
      JButton button = ControlWindow.button(tool.label(), tool.tip());
      button.setName(tool.name());
      button.setMargin(new Insets(1, 0, 1, 0));
      button.setFont(button.getFont().deriveFont(Font.PLAIN));
      button.addActionListener(event -> listener.use(tool, false));
      buttons.put(tool, button);
      grid.add(button);
    }
    JPanel all = stack(tabs, stack(cell, stack(message, stack(typeRow, grid))));
    all.setBorder(BorderFactory.createEmptyBorder(GAP, GAP, GAP, GAP));
    frame.open(all, bounds);
    doubts.requestFocusInWindow();
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keys);
  }

  private static JPanel stack(Component upper, Component lower) {
    JPanel panel = new JPanel(new BorderLayout(GAP, GAP));
    panel.add(upper, BorderLayout.CENTER);
    panel.add(lower, BorderLayout.SOUTH);
    return panel;
  }

  /** It never takes a name for HTML. */
  private static DefaultListCellRenderer plainRenderer() {
    DefaultListCellRenderer renderer = new DefaultListCellRenderer();
    renderer.putClientProperty("html.disable", true);
    return renderer;
  }

  private void addList(JList<String> list, IntConsumer chosen) {
    list.setCellRenderer(plainRenderer());
    list.setFont(list.getFont().deriveFont(Font.PLAIN));
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.addListSelectionListener(
        event -> {
          if (!filling && !event.getValueIsAdjusting() && list.getSelectedIndex() >= 0) {
            chosen.accept(list.getSelectedIndex());
          }
        });
    tabs.addTab("", new JScrollPane(list));
  }

  private boolean isForUs(Component source) {
    Window window =
        source == null || source instanceof Window
            ? (Window) source
            : SwingUtilities.getWindowAncestor(source);
    return !(source instanceof JTextField) && (window == frame || listener.takesKeysOf(window));
  }

  /** ImageJ has commands on the same keys, so they are taken before any window gets them. */
  private boolean press(KeyEvent event) {
    if (!isForUs(event.getComponent())) {
      return false;
    }
    int code =
        event.getID() == KeyEvent.KEY_TYPED
            ? Character.toUpperCase(event.getKeyChar())
            : event.getKeyCode();
    boolean plain = event.getModifiersEx() == 0;
    boolean undoes = code == KeyEvent.VK_Z && (event.isControlDown() || event.isMetaDown());
    Optional<CorrectionTool> tool =
        undoes ? Optional.of(CorrectionTool.UNDO) : CorrectionTool.ofKey(code).filter(any -> plain);
    int type = code - KeyEvent.VK_1;
    boolean retypes = plain && type >= 0 && type < Math.min(9, types.getItemCount());
    if (event.getID() == KeyEvent.KEY_PRESSED) {
      if (retypes) {
        types.setSelectedIndex(type);
        listener.use(CorrectionTool.RETYPE, true);
      } else if (code == KeyEvent.VK_ESCAPE) {
        listener.cancel();
      }
      tool.ifPresent(chosen -> listener.use(chosen, true));
    }
    if (retypes || tool.isPresent()) {
      event.consume();
    }
    return retypes || tool.isPresent();
  }

  void showDoubts(List<String> lines, int chosen) {
    fill(doubts, lines, chosen);
    tabs.setTitleAt(
        0, "Doubtful places (" + lines.size() + (lines.size() == Doubts.MOST ? " or more)" : ")"));
  }

  void showCorrections(List<String> lines) {
    fill(corrections, lines, -1);
    tabs.setTitleAt(1, "Corrections (" + lines.size() + ")");
  }

  private void fill(JList<String> list, List<String> lines, int chosen) {
    filling = true;
    list.setListData(lines.toArray(String[]::new));
    list.setSelectedIndex(chosen);
    list.ensureIndexIsVisible(chosen);
    filling = false;
  }

  void markDoubt(int index) {
    filling = true;
    doubts.setSelectedIndex(index);
    doubts.ensureIndexIsVisible(index);
    filling = false;
  }

  void showTypes(List<String> all) {
    Object chosen = types.getItemCount() == 0 ? null : types.getEditor().getItem();
    types.setModel(
        new DefaultComboBoxModel<>(
            Stream.concat(all.stream(), Stream.of(NO_TYPE)).toArray(String[]::new)));
    if (chosen != null) {
      types.setSelectedItem(chosen);
    }
  }

  /** The empty string stands for none. */
  String chosenType() {
    String text = String.valueOf(types.getEditor().getItem()).strip();
    return text.equals(NO_TYPE) ? "" : text;
  }

  void showCell(String words) {
    cell.setText(words.isEmpty() ? "Click a cell in the image, the 3D Viewer or a table." : words);
  }

  void say(String text) {
    message.setText(text);
  }

  void enable(CorrectionTool tool, boolean enabled) {
    buttons.get(tool).setEnabled(enabled);
  }

  Rectangle bounds() {
    return frame.getBounds();
  }

  void toFront() {
    WindowManager.toFront(frame);
  }

  void close() {
    frame.closeAnyway();
  }

  private void closed() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keys);
    for (JList<String> list : List.of(doubts, corrections)) {
      Stream.of(list.getListSelectionListeners()).forEach(list::removeListSelectionListener);
    }
    listener.closed();
  }
}
