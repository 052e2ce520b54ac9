package medusa.viewer;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** The strip above the picture, which names the colors and the time point. */
final class Legend {
  private final JPanel strip = new JPanel(new BorderLayout());
  private final JLabel caption = label(" ", Color.WHITE);

  Legend(Map<String, Color> colors) {
    JPanel entries = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    entries.setOpaque(false);
    // Text that starts with the dot cannot be taken for HTML.
    colors.forEach((name, color) -> entries.add(label("● " + name, color)));
    entries.setPreferredSize(new Dimension(0, entries.getPreferredSize().height));
    strip.setBackground(Color.BLACK);
    strip.add(entries, BorderLayout.CENTER);
    strip.add(caption, BorderLayout.EAST);
  }

  private static JLabel label(String text, Color color) {
    JLabel label = new JLabel(text);
    label.setForeground(color);
    label.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
    return label;
  }

  JPanel strip() {
    return strip;
  }

  void setCaption(String text) {
    SwingUtilities.invokeLater(() -> caption.setText(text));
  }
}
