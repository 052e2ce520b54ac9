package medusa.imagej.windows;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageCanvas;
import ij.gui.Plot;
import ij.gui.PlotWindow;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import java.awt.Choice;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Panel;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.event.ItemListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseListener;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.imagej.viewer.Focus;
import medusa.tracks.SavedColors;

/** One of ImageJ's plot windows, with lists to choose from and a cursor. For the event thread. */
final class PlotView {
  /** What is plotted. */
  interface Content {
    TimeAxis axis();

    /** The entries of each list. */
    List<List<String>> choices();

    /** Draws the plot for the chosen entry of each list, at this size. */
    Plot draw(int[] chosen, Dimension size);

    /** Handles a click at a pixel within the plot's frame. */
    void click(Plot plot, int x, int y);

    /** Handles a key, and returns whether it has a meaning here. */
    boolean press(int key);

    /** The pixels to draw a box around. */
    default Optional<Line2D> mark(Plot plot) {
      return Optional.empty();
    }
  }

  private static final Color CURSOR = new Color(0xD0, 0x1C, 0x3C);

  /** The approximate size of a plot window's border and buttons. */
  private static final Dimension TRIM = new Dimension(14, 112);

  private final Content content;
  private final Focus focus;
  private final List<Choice> lists = new ArrayList<>();
  private final PlotWindow window;
  private final ImagePlus image;
  private final OwnOverlay overlay;
  private final ImageWatch watch;
  private final Runnable unlisten;
  private final Runnable unlistenToColors;
  private final ImageCanvas canvas;
  private final KeyInterceptor keys;
  private final ItemListener chosen = event -> redraw();
  private final MouseListener mouse =
      new MouseAdapter() {
        @Override
        public void mouseClicked(MouseEvent event) {
          click(event);
        }
      };

  /** The size for which the legend and the rows were laid out. */
  private Dimension drawn;

  private List<Object> asDrawn;

  PlotView(Content content, Focus focus, Rectangle bounds) {
    this.content = content;
    this.focus = focus;
    Panel panel = new Panel(new FlowLayout(FlowLayout.LEFT, 4, 0));
    for (List<String> entries : content.choices()) {
      Choice list = new Choice();
      entries.forEach(list::add);
      list.addItemListener(chosen);
      lists.add(list);
      panel.add(list);
    }
    Plot plot = plot(new Dimension(bounds.width - TRIM.width, bounds.height - TRIM.height));
    image = plot.getImagePlus();
    image.setTitle(WindowManager.makeUniqueName(image.getTitle()));
    overlay = new OwnOverlay(image);
    // Plot.show() opens no window while a macro runs without ImageJ's own window.
    PlotWindow.setNextLocation(bounds.getLocation());
    window = new PlotWindow(image, plot);
    GUI.scale(panel);
    window.add(panel, 1);
    // The window's own size lags behind, until the window manager has answered.
    Dimension whole = window.getPreferredSize();
    int width = image.getWidth() + bounds.width - whole.width;
    window.drawPlot(plot(new Dimension(width, image.getHeight() + bounds.height - whole.height)));
    window.setBounds(bounds);
    window.validate();
    noteDrawing();
    canvas = window.getCanvas();
    canvas.addMouseListener(mouse);
    keys = new KeyInterceptor(canvas, content::press);
    watch = new ImageWatch(image, this::updated, this::close).start();
    unlistenToColors = SavedColors.listen(() -> EventQueue.invokeLater(this::redraw));
    unlisten = focus.listen(() -> EventQueue.invokeLater(this::drawCursor));
    drawCursor();
  }

  private void click(MouseEvent event) {
    // A frozen plot can be magnified like an image.
    int x = canvas.offScreenX(event.getX());
    int y = canvas.offScreenY(event.getY());
    Plot plot = window.getPlot();
    if (event.getButton() == MouseEvent.BUTTON1 && plot.getDrawingFrame().contains(x, y)) {
      content.click(plot, x, y);
      drawCursor();
    }
  }

  private Plot plot(Dimension size) {
    Plot plot = content.draw(lists.stream().mapToInt(Choice::getSelectedIndex).toArray(), size);
    plot.setLineWidth(1); // ImageJ draws the plot's frame with the last width that was set.
    plot.setSize(size.width, size.height);
    return plot;
  }

  private Dimension size() {
    return new Dimension(image.getWidth(), image.getHeight());
  }

  private void noteDrawing() {
    drawn = size();
    asDrawn = appearance();
  }

  /** What a user can change with the plot's own buttons. */
  private List<Object> appearance() {
    Plot plot = window.getPlot();
    return List.of(
        plot.isFrozen(),
        Arrays.toString(plot.getLimits()),
        plot.getLabel('x') + plot.getLabel('y'),
        IntStream.range(0, plot.getNumPlotObjects()).mapToObj(plot::getPlotObjectStyle).toList());
  }

  /** Lays the plot out for a new size, unless that would undo the user's changes to it. */
  private void updated() {
    if (!isOpen() || size().equals(drawn) || !appearance().equals(asDrawn)) {
      drawCursor();
    } else {
      redraw();
    }
  }

  private void redraw() {
    if (isOpen()) {
      window.drawPlot(plot(size()));
      noteDrawing();
      drawCursor();
    }
  }

  /** The cursor is an overlay, so that it is no part of the plot's data. */
  private void drawCursor() {
    if (!isOpen()) {
      return;
    }
    Plot plot = window.getPlot();
    Rectangle frame = plot.getDrawingFrame();
    List<Roi> rois = new ArrayList<>();
    double x = plot.scaleXtoPxl(content.axis().time().at(focus.state().time()));
    if (!content.axis().isSingleFrame() && x >= frame.x && x <= frame.getMaxX()) {
      rois.add(roi(new Rectangle((int) Math.round(x), frame.y, 0, frame.height), CURSOR));
    }
    content
        .mark(plot)
        .map(line -> around(line).intersection(frame))
        .filter(box -> !box.isEmpty())
        .ifPresent(box -> rois.add(roi(box, Color.BLACK)));
    overlay.draw(rois);
  }

  private static Rectangle around(Line2D line) {
    Rectangle box = line.getBounds();
    box.grow(5, 4);
    return box;
  }

  private static Roi roi(Shape shape, Color color) {
    Roi roi = new ShapeRoi(shape);
    roi.setStrokeColor(color);
    return roi;
  }

  boolean isOpen() {
    return !window.isClosed() && window.getPlot() != null;
  }

  PlotWindow window() {
    return window;
  }

  void close() {
    watch.stop();
    unlisten.run();
    unlistenToColors.run();
    // AWT holds on to closed windows, which must not hold the result.
    canvas.removeMouseListener(mouse);
    keys.stop();
    lists.forEach(list -> list.removeItemListener(chosen));
    if (!window.isClosed()) {
      image.changes = false;
      window.close();
    }
  }
}
