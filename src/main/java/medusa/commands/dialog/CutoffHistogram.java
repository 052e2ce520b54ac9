package medusa.commands.dialog;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.UIManager;
import medusa.imagej.viewer.TypeColors;
import medusa.work.Words;

/** The cells' levels in the colors of their types, with cutoffs that the mouse can move. */
final class CutoffHistogram extends JComponent {
  private static final long serialVersionUID = 1;
  private static final int BINS = 48;
  private static final int TALL = 66;

  /** One level in this many may be an outlier at either end, which goes into the last bin. */
  private static final int OUTLIERS = 200;

  private transient CutLevels levels;
  private transient TypeColors colors;
  private double low;
  private double high;
  private int[] counts;

  /** The consumer gets the text of the cutoffs that the user has set. */
  CutoffHistogram(Consumer<String> onMove) {
    setName("histogram");
    setFont(FieldRow.plainFont());
    setToolTipText("How many cells have each level. Click or drag to set the cutoff.");
    setCursor(Cursor.getPredefinedCursor(Cursor.E_RESIZE_CURSOR));
    setPreferredSize(new Dimension(6 * BINS, TALL));
    setMinimumSize(getPreferredSize());
    setVisible(false);
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mouseDragged(MouseEvent event) {
            moveTo(event.getX());
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            moveTo(event.getX());
            onMove.accept(
                levels.cutoffs().stream()
                    .distinct()
                    .map(Words::exact)
                    .collect(Collectors.joining(",")));
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  /** Null hides it. */
  void show(CutLevels next) {
    setVisible(next != null);
    if (next != null) {
      levels = next;
      colors = PreviewBar.colorsOf(next.types());
      double[] values = next.values();
      int outliers = values.length / OUTLIERS;
      low = Math.min(values[outliers], next.cutoffs().get(0));
      high =
          Math.max(
              values[values.length - 1 - outliers], next.cutoffs().get(next.cutoffs().size() - 1));
      high = high > low ? high : low + 1;
      counts = new int[BINS];
      for (double value : values) {
        counts[(int) Math.max(0, Math.min(BINS - 1, BINS * (value - low) / (high - low)))]++;
      }
      repaint();
    }
  }

  private void moveTo(int x) {
    double level = levelAt(Math.max(0, Math.min(getWidth(), x)));
    // No more digits than a pixel tells apart.
    int decimals = (int) Math.ceil(-Math.log10((high - low) / getWidth()));
    List<Double> cutoffs = new ArrayList<>(levels.cutoffs());
    int nearest =
        IntStream.range(0, cutoffs.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(cutoffs.get(i) - level)))
            .orElseThrow();
    cutoffs.set(
        nearest,
        BigDecimal.valueOf(level).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue());
    levels = new CutLevels(levels.values(), cutoffs, levels.types());
    repaint();
  }

  private double levelAt(double x) {
    return low + (high - low) * x / getWidth();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    FontMetrics font = graphics.getFontMetrics();
    int floor = getHeight() - font.getHeight();
    double most = Arrays.stream(counts).max().orElseThrow();
    for (int x = 0; x < getWidth(); x++) {
      // By the square root, so that a rare type shows.
      int height =
          (int)
              Math.ceil(
                  (floor - getInsets().top) * Math.sqrt(counts[x * BINS / getWidth()] / most));
      graphics.setColor(colors.of(levels.typeAt(levelAt(x + 0.5))));
      graphics.fillRect(x, floor - height, 1, height);
    }
    Color ink = UIManager.getColor("Label.foreground");
    graphics.setColor(ink);
    graphics.drawLine(0, floor, getWidth(), floor);
    int baseline = floor + font.getAscent();
    int first = getWidth();
    int last = 0;
    for (double cutoff : levels.cutoffs()) {
      int x = (int) ((getWidth() - 2) * (cutoff - low) / (high - low));
      String text = Words.rounded(cutoff);
      int width = font.stringWidth(text);
      int left = Math.max(0, Math.min(getWidth() - width, x - width / 2));
      graphics.fillRect(x, getInsets().top, 2, floor + 2 - getInsets().top);
      graphics.drawString(text, left, baseline);
      first = Math.min(first, left);
      last = Math.max(last, left + width);
    }
    graphics.setColor(Color.GRAY);
    if (font.stringWidth(Words.rounded(low)) + FieldRow.GAP < first) {
      graphics.drawString(Words.rounded(low), 0, baseline);
    }
    int right = getWidth() - font.stringWidth(Words.rounded(high));
    if (right > last + FieldRow.GAP) {
      graphics.drawString(Words.rounded(high), right, baseline);
    }
  }
}
