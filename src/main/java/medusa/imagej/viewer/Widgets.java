package medusa.imagej.viewer;

import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.FlowLayout;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.ButtonGroup;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JSlider;
import javax.swing.plaf.basic.BasicSliderUI;
import medusa.spacetime.solid.Slab;

/** Makes the small Swing components of the controls. */
final class Widgets {
  private static final int SWATCH = 13;

  private Widgets() {}

  /** For users' text, which Swing must not take for markup. */
  static JLabel plainLabel(String text) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(text);
    return label;
  }

  /** An entry of a legend. Its color is asked for whenever it is drawn, and may be null. */
  static JLabel key(String text, Supplier<Color> color) {
    JLabel label = plainLabel(text);
    label.setIcon(swatch(color));
    label.setFont(label.getFont().deriveFont(0, 12f));
    return label;
  }

  /** Breaks a label that is too wide into lines. Only markup can, so the text is escaped. */
  static void wrap(JLabel label, int width) {
    if (label.getPreferredSize().width > width) {
      String text = label.getText().replace("&", "&amp;").replace("<", "&lt;");
      label.putClientProperty("html.disable", false);
      label.setText("<html><table cellpadding=0 cellspacing=0 width=" + width + "><tr><td>" + text);
    }
  }

  static Icon swatch(Supplier<Color> colorOrNull) {
    return new Icon() {
      @Override
      public void paintIcon(Component on, Graphics pen, int x, int y) {
        pen.setColor(Objects.requireNonNullElse(colorOrNull.get(), on.getBackground()));
        pen.fillRect(x, y, SWATCH, SWATCH);
      }

      @Override
      public int getIconWidth() {
        return SWATCH;
      }

      @Override
      public int getIconHeight() {
        return SWATCH;
      }
    };
  }

  static JButton button(String text, String tip, Runnable action) {
    JButton button = new JButton(text);
    button.setToolTipText(tip);
    button.setMargin(new Insets(1, 6, 1, 6));
    button.addActionListener(event -> action.run());
    return button;
  }

  /**
   * A slider whose knob jumps to a click. Swing would move it by one tick, which is hard to see.
   */
  static JSlider slider(String name, String tip, int last) {
    JSlider slider =
        new JSlider(0, last, 0) {
          @Override
          protected void processMouseEvent(MouseEvent event) {
            if (event.getID() == MouseEvent.MOUSE_PRESSED
                && getUI() instanceof BasicSliderUI look) {
              setValue(look.valueForXPosition(event.getX()));
            }
            super.processMouseEvent(event);
          }
        };
    slider.setName(name);
    slider.setToolTipText(tip);
    return slider;
  }

  /**
   * Empties a container and removes its controls' listeners. Swing's cache of icons keeps sliders
   * and buttons, and through their listeners would keep the movie in memory.
   */
  static void removeListeners(Container whole) {
    for (Component part : whole.getComponents()) {
      if (part instanceof JSlider slider) {
        List.of(slider.getChangeListeners()).forEach(slider::removeChangeListener);
      } else if (part instanceof AbstractButton button) {
        List.of(button.getActionListeners()).forEach(button::removeActionListener);
      } else if (part instanceof JLabel label) {
        label.setIcon(null);
        List.of(label.getMouseListeners()).forEach(label::removeMouseListener);
      } else if (part instanceof Container inner) {
        removeListeners(inner);
      }
    }
    whole.removeAll();
  }

  static JPanel row(Component... parts) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 3, 1));
    for (Component part : parts) {
      row.add(part);
    }
    return row;
  }

  /** A radio button for each of x, y and z, with a component name such as "Cut x". */
  static AbstractButton[] axes(String purpose, IntConsumer chosen) {
    ButtonGroup group = new ButtonGroup();
    AbstractButton[] buttons = new AbstractButton[3];
    for (int axis = 0; axis < 3; axis++) {
      int own = axis;
      buttons[axis] = new JRadioButton(Slab.AXES.get(axis));
      buttons[axis].setName(purpose + " " + Slab.AXES.get(axis));
      buttons[axis].addActionListener(event -> chosen.accept(own));
      group.add(buttons[axis]);
    }
    return buttons;
  }
}
