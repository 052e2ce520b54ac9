package medusa.imagej.viewer;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import medusa.tracks.SavedColors;
import medusa.work.BadInputException;
import medusa.work.Progress;

/** An open viewer with its controls, which repaints when they or the focus change. */
final class ViewerWindow {
  /** The one that was last in front comes last. */
  private static final List<ViewerWindow> OPEN = new CopyOnWriteArrayList<>();

  private final String title;
  private final ViewerUniverse universe;
  private final SceneProvider provider;
  private final SceneDisplay display;
  private final Focus focus;
  private final RepaintThread painter = new RepaintThread();
  private final AtomicBoolean resized = new AtomicBoolean();
  private Captions captions;
  private JPanel bottom;
  private JFrame windowWithControls;
  private final AtomicReference<Point> click = new AtomicReference<>();
  private final WindowAdapter activation =
      new WindowAdapter() {
        @Override
        public void windowActivated(WindowEvent event) {
          putInFront();
        }
      };

  ViewerWindow(
      String title,
      ViewerUniverse universe,
      SceneProvider provider,
      SceneDisplay display,
      Focus focus) {
    this.title = title;
    this.universe = universe;
    this.provider = provider;
    this.display = display;
    this.focus = focus;
  }

  /** Returns when the first picture is drawn. */
  void open() throws InterruptedException, InvocationTargetException {
    universe.openWindow();
    SwingUtilities.invokeAndWait(this::addControls);
    try {
      display.fixDrawingOrder();
      paint();
    } catch (RuntimeException e) {
      // A user who closes the window at once needs no message.
      if (isOpen()) {
        throw e;
      }
    }
    painter.start(this::paintOrExplain);
  }

  private void addControls() {
    captions = new Captions();
    JPanel saving =
        Widgets.row(
            Widgets.button(
                "Save Figure...",
                "Save this view at any size, with a scale bar",
                () -> save(Viewer3D.SAVE_FIGURE)),
            Widgets.button(
                "Save Movie...",
                "Save a movie through time or around the specimen",
                () -> save(Viewer3D.SAVE_MOVIE)));
    JPanel controls = provider.controls(painter::request, saving);
    TimeBar time =
        new TimeBar(universe, provider.framePositions(), focus, painter, provider.steps());
    bottom = new JPanel(new BorderLayout());
    Optional<MeasureChooser> chooser =
        Optional.ofNullable(focus.state().colorsOrNull())
            .map(colors -> new MeasureChooser(colors.field(), focus, true));
    JPanel upper = new JPanel(new BorderLayout());
    chooser.ifPresent(own -> upper.add(own.row(), BorderLayout.NORTH));
    upper.add(time.panel(), BorderLayout.CENTER);
    bottom.add(upper, BorderLayout.NORTH);
    bottom.add(controls, BorderLayout.CENTER);
    if (display.imageOrNull() != null) {
      bottom.add(ContrastRow.of(display.imageOrNull(), painter::request), BorderLayout.SOUTH);
    }
    universe.onClick(
        pixel -> {
          click.set(pixel);
          painter.request();
        });
    Runnable stopRecoloring =
        SavedColors.listen(
            () -> {
              painter.request();
              bottom.repaint();
            });
    putInFront();
    Runnable stopListening =
        focus.listen(
            () -> {
              painter.request();
              SwingUtilities.invokeLater(() -> follow(time));
            });
    universe.onClose(
        () -> {
          stopListening.run();
          stopRecoloring.run();
          chooser.ifPresent(MeasureChooser::close);
          OPEN.remove(this);
          windowWithControls.removeWindowListener(activation);
          painter.stop();
          // Java 3D and Swing may hold on to parts of the window, which must not keep the movie.
          Widgets.removeListeners(bottom);
          display.clear();
        });
    universe.onResize(this::attachControls);
    attachControls();
    windowWithControls.pack();
  }

  private void follow(TimeBar time) {
    if (isOpen()) {
      time.follow();
    }
  }

  /**
   * Adds the captions and controls to the window. It runs again for the new window that the viewer
   * makes when it leaves full screen.
   */
  private void attachControls() {
    JFrame window = universe.window();
    if (window != null && window != windowWithControls && !window.isUndecorated()) {
      windowWithControls = window;
      window.setTitle(title);
      window.addWindowListener(activation);
      window.add(captions.strip(), BorderLayout.NORTH);
      window.add(bottom, BorderLayout.SOUTH);
      window.validate();
    }
  }

  private void paint() throws InterruptedException {
    // A large scene takes too long to search on the event thread.
    Optional.ofNullable(click.getAndSet(null)).flatMap(display::trackAt).ifPresent(focus::select);
    Focus.State state = focus.state();
    String caption =
        provider.paint(display, state, resized.getAndSet(false), captions, this::isOpen);
    double time = provider.framePositions().within(state.time());
    ImageVolume image = display.imageOrNull();
    captions.showTime(
        time, provider.time(), image == null ? ImageMatch.NONE : image.timePoint(time));
    captions.say(caption);
    universe.awaitDrawing();
  }

  private void paintOrExplain() throws InterruptedException {
    try {
      paint();
    } catch (CancellationException outdated) {
      captions.say("");
    } catch (BadInputException e) {
      display.clear();
      captions.warn(e.getMessage());
    } catch (RuntimeException | OutOfMemoryError e) {
      if (isOpen()) {
        display.clear();
        captions.warn("This could not be drawn. The Log says why.");
        IJ.log(ViewerOpener.explain("draw its picture", e));
      }
    }
  }

  private void putInFront() {
    OPEN.remove(this);
    if (isOpen()) {
      OPEN.add(this);
    }
  }

  static Optional<ViewerWindow> front() {
    return OPEN.stream().filter(ViewerWindow::isOpen).reduce((earlier, later) -> later);
  }

  /** The command has the dialog, and tells the recorder. */
  private void save(String command) {
    putInFront();
    IJ.doCommand(command);
  }

  boolean isOpen() {
    return !painter.isStopped();
  }

  void close() {
    painter.stop();
    ViewerOpener.discard(universe);
  }

  void toFront() {
    SwingUtilities.invokeLater(
        () -> {
          if (isOpen()) {
            JFrame window = universe.window();
            window.setExtendedState(window.getExtendedState() & ~Frame.ICONIFIED);
            window.toFront();
          }
        });
  }

  void setBounds(Rectangle bounds) {
    SwingUtilities.invokeLater(
        () -> {
          if (isOpen()) {
            universe.window().setBounds(bounds);
            universe.window().validate();
            resized.set(true);
            painter.request();
          }
        });
  }

  /** What is on show, once the window has caught up. Not for the event thread. */
  FigureSubject subject() {
    try {
      SwingUtilities.invokeAndWait(painter::request);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Canceled.");
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    }
    painter.catchUp();
    if (!isOpen()) {
      throw new BadInputException("The 3D Viewer is closed. Open it again to take a picture.");
    }
    FigureSubject subject = new FigureSubject(provider, focus.state(), display.imageOrNull());
    subject.eyeOrNull = universe.eye();
    subject.reframed = display.isReframed(subject.eyeOrNull);
    return subject;
  }

  ImagePlus snapshot() {
    FigureSubject subject = subject();
    Dimension size = subject.eyeOrNull.canvas();
    FigureStyle style =
        FigureStyle.usual(
            Math.max(FigureStyle.LEAST_SIDE, size.width),
            Math.max(FigureStyle.LEAST_SIDE, size.height));
    FigureSeries still = FigureSeries.still(subject, style, Prefs.getThreads(), Progress.NONE);
    return new ImagePlus(title, still.picture(0, Progress.NONE));
  }
}
