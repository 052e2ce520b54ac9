package medusa.imagej.viewer;

import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import medusa.imagej.viewer.ViewState.Switch;

/** A check box for each layer of each type, and one for all types. It is also the legend. */
final class SwitchGrid {

  private static final int NAME_WIDTH = 210;
  private static final int MOST_WIDTH = 600;
  private static final int MOST_HEIGHT = 116;

  /** A layer, as one view calls and explains it. */
  record Column(Layer layer, String name, String tip) {}

  static final List<Column> OF_TISSUE =
      List.of(
          new Column(Layer.CENTERS, "Centers", "A ball at each cell's center"),
          new Column(Layer.TRACKS, "Tracks", "The way that each cell and its ancestors have come"),
          new Column(Layer.COMPLEX, "Complex", "The alpha complex: which cells touch"),
          new Column(Layer.CELLS, "Cells", "Each cell's ball, less what is nearer to another"));

  static final List<Column> OF_MEDUSA =
      List.of(
          new Column(Layer.TRACKS, "Tracks", "Each cell's way through space and time"),
          new Column(Layer.COMPLEX, "Solid", "The alpha complex, stacked through time"));

  private final JPanel grid = new JPanel(new GridBagLayout());
  private final Map<JCheckBox, List<Switch>> boxes = new HashMap<>();
  private final Consumer<UnaryOperator<ViewState>> change;

  SwitchGrid(TypeRows rows, List<Column> columns, Consumer<UnaryOperator<ViewState>> change) {
    this.change = change;
    int count = rows.list().size();
    for (int row = 0; row < count; row++) {
      placeName(name(rows, row), columns.size() + 1, row + 2);
    }
    if (count > 1) {
      placeName(Widgets.key("all", () -> null), columns.size() + 1, 1);
    }
    for (int x = 1; x <= columns.size(); x++) {
      Column column = columns.get(x - 1);
      JLabel heading = new JLabel(column.name());
      heading.setToolTipText(column.tip());
      heading.setFont(heading.getFont().deriveFont(0, 11f));
      place(heading, x, 0);
      List<Switch> all = new ArrayList<>();
      for (int row = 0; row < count; row++) {
        if (row < rows.between() || column.layer() == Layer.COMPLEX) {
          Switch one = new Switch(row, column.layer());
          all.add(one);
          place(box(column, rows.list().get(row).label(), List.of(one)), x, row + 2);
        }
      }
      if (count > 1) {
        place(box(column, "all", all), x, 1);
      }
    }
  }

  private static JComponent name(TypeRows rows, int row) {
    JLabel label = Widgets.key(rows.list().get(row).label(), () -> rows.list().get(row).color());
    Widgets.wrap(label, NAME_WIDTH);
    rows.type(row)
        .ifPresent(
            type -> {
              label.setToolTipText("Click to set this type's color");
              label.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
              label.addMouseListener(
                  new MouseAdapter() {
                    @Override
                    public void mouseClicked(MouseEvent event) {
                      ColorList.chooseAndSave(label, type, rows.color(type));
                    }
                  });
            });
    return label;
  }

  /** Names come last, so that one of any length is whole and pushes no check box out of sight. */
  private void placeName(JComponent name, int column, int row) {
    place(name, column, row, GridBagConstraints.WEST);
  }

  private JCheckBox box(Column column, String row, List<Switch> switches) {
    JCheckBox box = new JCheckBox();
    box.setName(column.name() + " of " + row);
    box.setToolTipText(column.tip());
    box.setBorder(BorderFactory.createEmptyBorder(2, 2, 2, 2));
    box.addActionListener(event -> change.accept(view -> view.with(switches, box.isSelected())));
    boxes.put(box, switches);
    return box;
  }

  private void place(JComponent part, int column, int row) {
    place(part, column, row, GridBagConstraints.CENTER);
  }

  private void place(JComponent part, int column, int row, int anchor) {
    GridBagConstraints at = new GridBagConstraints();
    at.anchor = anchor;
    at.gridx = column;
    at.gridy = row;
    at.insets = new Insets(0, 3, 0, 3);
    grid.add(part, at);
  }

  JComponent component() {
    JScrollPane pane = new JScrollPane(Widgets.row(grid));
    pane.setBorder(null);
    pane.getVerticalScrollBar().setUnitIncrement(10);
    Dimension size = pane.getPreferredSize();
    pane.setPreferredSize(
        new Dimension(Math.min(MOST_WIDTH, size.width), Math.min(MOST_HEIGHT, size.height)));
    return pane;
  }

  void show(ViewState view) {
    boxes.forEach((box, switches) -> box.setSelected(view.on().containsAll(switches)));
  }
}
