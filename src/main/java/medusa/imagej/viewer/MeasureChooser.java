package medusa.imagej.viewer;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import medusa.analysis.grains.GrainColors;
import medusa.analysis.grains.GrainField;
import medusa.analysis.grains.GrainMeasure;
import medusa.work.Internal;

/** The list that chooses the particles' colors in all windows of a result. For the event thread. */
@Internal
public final class MeasureChooser {
  private static final int BAR_WIDTH = 230;

  private final JPanel row = Widgets.row(new JLabel("Color by"));
  private final JComboBox<String> list = new JComboBox<>();
  private final List<GrainMeasure> measures;
  private final Focus focus;
  private final Runnable unlisten;

  /** With the legend beside it, if that is asked for. */
  public MeasureChooser(GrainField field, Focus focus, boolean legend) {
    this.focus = focus;
    measures = Stream.of(GrainMeasure.values()).filter(field::has).toList();
    list.setName("Color by");
    list.setMaximumRowCount(1 + measures.size());
    list.addItem("Type");
    measures.forEach(measure -> list.addItem(measure.label("")));
    follow();
    list.addActionListener(
        event -> {
          int chosen = list.getSelectedIndex();
          if (chosen != shown()) {
            focus.color(chosen == 0 ? null : new GrainColors(field, measures.get(chosen - 1)));
          }
        });
    row.add(list);
    if (legend) {
      row.add(new JLabel(bar()));
    }
    unlisten = focus.listen(() -> EventQueue.invokeLater(this::follow));
  }

  private int shown() {
    GrainColors colors = focus.state().colorsOrNull();
    return colors == null ? 0 : 1 + measures.indexOf(colors.measure());
  }

  private void follow() {
    if (list.getSelectedIndex() != shown()) {
      list.setSelectedIndex(shown());
    }
    row.repaint();
  }

  private Icon bar() {
    return new Icon() {
      @Override
      public void paintIcon(Component on, Graphics graphics, int x, int y) {
        GrainColors colors = focus.state().colorsOrNull();
        if (colors != null) {
          Graphics2D pen = (Graphics2D) graphics.create();
          pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
          ColorBar.draw(
              colors,
              x,
              y,
              BAR_WIDTH,
              (shape, color) -> {
                pen.setColor(color);
                pen.fill(shape);
              });
          pen.dispose();
        }
      }

      @Override
      public int getIconWidth() {
        return BAR_WIDTH;
      }

      @Override
      public int getIconHeight() {
        return (int) Math.ceil(ColorBar.HEIGHT * BAR_WIDTH);
      }
    };
  }

  public JPanel row() {
    return row;
  }

  /** Swing may hold on to the list, which must not keep the movie. */
  public void close() {
    unlisten.run();
    List.of(list.getActionListeners()).forEach(list::removeActionListener);
    Widgets.removeListeners(row);
  }
}
