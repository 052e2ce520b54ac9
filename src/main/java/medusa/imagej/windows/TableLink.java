package medusa.imagej.windows;

import ij.measure.ResultsTable;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.Canvas;
import java.awt.Component;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.util.Arrays;

/**
 * Lets a click or a key in a table's window choose the feature, bar or frame of a row. For the
 * event thread.
 */
final class TableLink {
  private final TextWindow window;
  private final TextPanel panel;
  private final ResultsTable table;
  private final TableRowLookup rows;
  private final Component canvas;
  private final KeyInterceptor keys;
  private final MouseListener mouse =
      new MouseAdapter() {
        @Override
        public void mouseReleased(MouseEvent event) {
          int row = panel.getSelectionStart();
          if (event.getButton() == MouseEvent.BUTTON1 && row == panel.getSelectionEnd()) {
            choose(row);
          }
        }
      };

  TableLink(TextWindow window, TableRowLookup rows) {
    this.window = window;
    this.rows = rows;
    panel = window.getTextPanel();
    table = panel.getResultsTable();
    canvas =
        Arrays.stream(panel.getComponents())
            .filter(Canvas.class::isInstance)
            .findAny()
            .orElseThrow();
    canvas.addMouseListener(mouse);
    keys = new KeyInterceptor(canvas, this::press);
  }

  /** False once the window is closed, or a later run has put its own table in it. */
  boolean isLive() {
    return window.isDisplayable() && panel.getResultsTable() == table;
  }

  TextWindow window() {
    return window;
  }

  private boolean press(int key) {
    if (!isLive() || !rows.canChoose(table) || table.size() == 0) {
      return false;
    }
    switch (key) {
      case KeyEvent.VK_UP -> select(panel.getSelectionStart() - 1);
      case KeyEvent.VK_DOWN -> select(panel.getSelectionEnd() + 1);
      case KeyEvent.VK_LEFT -> rows.step(-1);
      case KeyEvent.VK_RIGHT -> rows.step(1);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void select(int wanted) {
    int row = Math.max(0, Math.min(table.size() - 1, wanted));
    panel.setSelection(row, row);
    choose(row);
  }

  private void choose(int row) {
    if (isLive() && row >= 0 && row < table.size()) {
      rows.choose(table, row);
    }
  }

  /** Marks the row of a cell, if the table has one, and scrolls to it. */
  void mark(String track, int frame) {
    int marked = panel.getSelectionStart();
    if (isLive()
        && !(marked >= 0
            && marked < table.size()
            && TableRowLookup.isOf(table, marked, track, frame))) {
      int row = TableRowLookup.rowOf(table, track, frame);
      if (row >= 0) {
        panel.setSelection(row, row);
      }
    }
  }

  /** Closes the window too, if it still shows this table. */
  void close() {
    canvas.removeMouseListener(mouse);
    keys.stop();
    if (isLive()) {
      window.close(false);
    }
  }
}
