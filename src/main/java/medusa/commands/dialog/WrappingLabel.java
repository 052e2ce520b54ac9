package medusa.commands.dialog;

import java.awt.Color;
import java.awt.Dimension;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.text.DefaultCaret;

/** A few lines of text in a dialog. Unlike a label, it wraps, and takes nothing for markup. */
final class WrappingLabel extends JTextArea {
  private static final long serialVersionUID = 1;
  private static final Color WARNING_ON_LIGHT = new Color(0xB02A00);
  private static final Color WARNING_ON_DARK = new Color(0xFF9E7A);

  private final int textWidth;

  /** The width counts letters. */
  WrappingLabel(int letters) {
    setEditable(false);
    setFocusable(false);
    setOpaque(false);
    setBackground(new Color(0, true));
    setBorder(null);
    setLineWrap(true);
    setWrapStyleWord(true);
    setFont(FieldRow.plainFont());
    // A new text must not scroll the dialog.
    ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    textWidth = letters * getFontMetrics(getFont()).charWidth('n');
  }

  void show(String text, boolean warning) {
    Color normal = UIManager.getColor("Label.foreground");
    Color alarm = normal.getGreen() < 128 ? WARNING_ON_LIGHT : WARNING_ON_DARK;
    setForeground(warning ? alarm : normal);
    setText(text);
    setVisible(!text.isEmpty());
  }

  @Override
  public Dimension getPreferredSize() {
    // A text area knows its height only once it has a width.
    if (getWidth() < textWidth) {
      setSize(textWidth, Short.MAX_VALUE);
    }
    return new Dimension(textWidth, super.getPreferredSize().height);
  }

  @Override
  public Dimension getMinimumSize() {
    return getPreferredSize();
  }
}
