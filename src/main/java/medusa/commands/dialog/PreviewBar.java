package medusa.commands.dialog;

import ij.Prefs;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.swing.ImageIcon;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import medusa.analysis.TimeWords;
import medusa.imagej.viewer.CenterOverlay.Part;
import medusa.imagej.viewer.TypeColors;

/** The switches and the legend of what a dialog draws on the image. For the event thread. */
final class PreviewBar {
  private static final int MOST_TYPES = 4;
  private static final int SWATCH = 10;

  private final JPanel panel = new JPanel(new BorderLayout());
  private final JPanel legend =
      new JPanel(new FlowLayout(FlowLayout.LEFT, FieldRow.GAP, FieldRow.GAP));
  private final Map<Part, JCheckBox> switches = new EnumMap<>(Part.class);

  PreviewBar() {
    JPanel boxes = new JPanel(new FlowLayout(FlowLayout.LEFT, 0, 0));
    JLabel title = new JLabel("On the image: ");
    title.setFont(FieldRow.plainFont());
    boxes.add(title);
    for (Part part : Part.values()) {
      String word = part.name().toLowerCase(Locale.ROOT);
      String key = "medusa.preview." + word;
      JCheckBox box =
          new JCheckBox(TimeWords.capitalized(word), Prefs.get(key, part != Part.CONTACTS));
      box.setName("show " + word);
      box.setFont(FieldRow.plainFont());
      box.addItemListener(event -> Prefs.set(key, box.isSelected()));
      switches.put(part, box);
      boxes.add(box);
    }
    panel.add(boxes, BorderLayout.WEST);
    panel.add(legend);
    legend.setPreferredSize(new Dimension());
    panel.setVisible(false);
  }

  /** The colors that these types have, or would get. */
  static TypeColors colorsOf(List<String> types) {
    return TypeColors.tried(types);
  }

  JPanel panel() {
    return panel;
  }

  Set<Part> wanted() {
    Set<Part> parts = EnumSet.allOf(Part.class);
    parts.removeIf(part -> !switches.get(part).isSelected());
    return parts;
  }

  void show(List<String> types, boolean withBalls) {
    panel.setVisible(true);
    switches.get(Part.BALLS).setVisible(withBalls);
    switches.get(Part.CONTACTS).setVisible(withBalls);
    legend.removeAll();
    TypeColors colors = colorsOf(types);
    types.stream().limit(MOST_TYPES).forEach(type -> legend.add(entry(type, colors.of(type))));
    legend.revalidate();
    legend.repaint();
  }

  void hide() {
    panel.setVisible(false);
  }

  private static JLabel entry(String type, Color color) {
    BufferedImage swatch = new BufferedImage(SWATCH, SWATCH, BufferedImage.TYPE_INT_RGB);
    Graphics graphics = swatch.getGraphics();
    graphics.setColor(color);
    graphics.fillRect(0, 0, SWATCH, SWATCH);
    graphics.dispose();
    JLabel label = new JLabel(new ImageIcon(swatch));
    label.putClientProperty("html.disable", true);
    label.setFont(FieldRow.plainFont());
    label.setText(type);
    return label;
  }
}
