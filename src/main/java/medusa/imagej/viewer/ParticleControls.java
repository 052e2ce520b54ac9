package medusa.imagej.viewer;

import java.awt.BorderLayout;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import medusa.imagej.manual.Manual;
import medusa.imagej.viewer.ParticleDrawing.Key;
import medusa.spacetime.solid.CutAway;

/** A legend with a check box for each part, and the cut. For the event thread. */
final class ParticleControls {
  /** What the controls are set to. */
  record Choice(Set<ScenePart> on, boolean image, CutAway cut) {}

  private final JPanel panel = new JPanel(new BorderLayout());
  private final Map<ScenePart, JCheckBox> boxes = new EnumMap<>(ScenePart.class);
  private final JCheckBox image = new JCheckBox("Image");
  private final JSlider depth =
      Widgets.slider("Cut depth", "The share of the particles to take away, to see within", 100);
  private final Runnable changed;
  private int cutAxis;
  private volatile Choice choice;

  ParticleControls(
      ParticleDrawing drawing, boolean hasImage, int flatAxis, Runnable changed, JPanel saving) {
    this.changed = changed;
    JPanel legend = Widgets.row();
    for (Key key : drawing.keys()) {
      JCheckBox box = new JCheckBox("", key.on());
      box.setName(key.part().title());
      box.setBorder(BorderFactory.createEmptyBorder(2, 6, 2, 0));
      box.addActionListener(event -> change());
      boxes.put(key.part(), box);
      legend.add(box);
      legend.add(Widgets.key(key.part().title(), key::color));
    }
    image.setName("Image");
    image.setSelected(hasImage);
    image.setVisible(hasImage);
    image.addActionListener(event -> change());
    legend.add(image);
    AbstractButton[] axes = Widgets.axes("Cut", this::cutAlong);
    cutAxis = flatAxis == drawing.firstAxis() ? 0 : drawing.firstAxis();
    axes[cutAxis].setSelected(true);
    if (flatAxis >= 0) {
      axes[flatAxis].setVisible(false);
    }
    depth.addChangeListener(event -> change());
    panel.add(legend, BorderLayout.NORTH);
    panel.add(Widgets.row(new JLabel("Cut away"), axes[0], axes[1], axes[2]), BorderLayout.WEST);
    panel.add(depth, BorderLayout.CENTER);
    panel.add(
        Widgets.row(saving, Widgets.button("Help", "Open the manual", () -> Manual.open("viewer"))),
        BorderLayout.EAST);
    panel.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 4));
    choice = read();
  }

  /** Choosing an axis also cuts away half, if nothing was cut away so far. */
  private void cutAlong(int axis) {
    cutAxis = axis;
    depth.setValue(depth.getValue() > 0 ? depth.getValue() : 50);
    change();
  }

  private void change() {
    Choice next = read();
    if (!next.equals(choice)) {
      choice = next;
      changed.run();
    }
  }

  private Choice read() {
    return new Choice(
        boxes.keySet().stream()
            .filter(part -> boxes.get(part).isSelected())
            .collect(Collectors.toSet()),
        image.isSelected(),
        new CutAway(cutAxis, depth.getValue()));
  }

  JPanel panel() {
    return panel;
  }

  /** From any thread. */
  Choice choice() {
    return choice;
  }
}
