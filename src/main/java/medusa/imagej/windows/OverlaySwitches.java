package medusa.imagej.windows;

import java.awt.Color;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.GridLayout;
import java.awt.image.BufferedImage;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import medusa.imagej.viewer.TypeColors;

/** The row of the control window that chooses what is drawn on the image. For the event thread. */
final class OverlaySwitches {
  private static final int SWATCH = 10;
  private static final int LONGEST_COLUMN = 16;

  private final JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 2, 0));
  private final Map<OverlayPart, JCheckBox> boxes = new EnumMap<>(OverlayPart.class);
  private final Set<String> hidden = new HashSet<>();
  private final Consumer<OverlaySelection> listener;

  OverlaySwitches(
      Set<OverlayPart> parts,
      List<String> types,
      TypeColors colors,
      Consumer<OverlaySelection> listener) {
    this.listener = listener;
    row.add(new JLabel("Overlay:"));
    for (OverlayPart part : OverlayPart.values()) {
      JCheckBox box = new JCheckBox(part.label(), parts.contains(part));
      box.addItemListener(event -> changed());
      boxes.put(part, box);
      row.add(box);
    }
    if (types.size() > 1) {
      JButton button = ControlWindow.button("Types »", "Chooses the types that are drawn.");
      button.addActionListener(event -> menu(types, colors).show(button, 0, button.getHeight()));
      row.add(button);
    }
  }

  private JPopupMenu menu(List<String> types, TypeColors colors) {
    JPopupMenu menu = new JPopupMenu();
    menu.setLayout(new GridLayout(0, 1 + (types.size() - 1) / LONGEST_COLUMN));
    for (String type : types) {
      // Text that starts with a space is not taken for HTML.
      JCheckBoxMenuItem item =
          new JCheckBoxMenuItem(
              " " + DisplayNames.type(type), swatch(colors.of(type)), !hidden.contains(type));
      item.addActionListener(
          event -> {
            if (!hidden.remove(type)) {
              hidden.add(type);
            }
            changed();
          });
      menu.add(item);
    }
    return menu;
  }

  private static ImageIcon swatch(Color color) {
    BufferedImage square = new BufferedImage(SWATCH, SWATCH, BufferedImage.TYPE_INT_RGB);
    Graphics pen = square.getGraphics();
    pen.setColor(color);
    pen.fillRect(0, 0, SWATCH, SWATCH);
    pen.dispose();
    return new ImageIcon(square);
  }

  private void changed() {
    listener.accept(new OverlaySelection(parts(), Set.copyOf(hidden)));
  }

  JPanel row() {
    return row;
  }

  Set<OverlayPart> parts() {
    return boxes.keySet().stream()
        .filter(part -> boxes.get(part).isSelected())
        .collect(Collectors.toSet());
  }

  void switchTo(Set<OverlayPart> parts) {
    boxes.forEach((part, box) -> box.setSelected(parts.contains(part)));
  }

  /** Replaces the switches by a note, for a result without an image. */
  void disable() {
    row.removeAll();
    row.add(new JLabel("There is no image to draw the cells on."));
    row.revalidate();
    row.repaint();
  }
}
