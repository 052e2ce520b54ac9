package medusa.imagej.viewer;

import ij.IJ;
import ij.ImagePlus;
import java.awt.AWTException;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Robot;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import medusa.work.BadInputException;

/** An open viewer with its controls, which repaints when they or the focus change. */
final class ViewerWindow {
  /** The time that a window manager may take to raise a window. */
  private static final int RAISING_MILLISECONDS = 300;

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
    JPanel controls = provider.controls(painter::request, this::savePicture);
    TimeBar time =
        new TimeBar(universe, provider.framePositions(), focus, painter, provider.steps());
    bottom = new JPanel(new BorderLayout());
    bottom.add(time.panel(), BorderLayout.NORTH);
    bottom.add(controls, BorderLayout.CENTER);
    Runnable stopListening =
        focus.listen(
            () -> {
              painter.request();
              SwingUtilities.invokeLater(() -> follow(time));
            });
    universe.onClose(
        () -> {
          stopListening.run();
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
      window.add(captions.strip(), BorderLayout.NORTH);
      window.add(bottom, BorderLayout.SOUTH);
      window.validate();
    }
  }

  private void paint() throws InterruptedException {
    Focus.State state = focus.state();
    String caption =
        provider.paint(display, state, resized.getAndSet(false), captions, this::isOpen);
    captions.showTime(provider.framePositions().within(state.time()), provider.time());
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

  private void savePicture() {
    Runnable saving =
        () -> {
          try {
            PictureFile.offer(snapshot());
          } catch (BadInputException e) {
            captions.warn(e.getMessage());
          }
        };
    new Thread(saving, "Saving the 3D Viewer's picture").start();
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

  /**
   * Captures the picture from the screen, since the viewer's own pictures of any other size are
   * black, or crash the JVM.
   */
  ImagePlus snapshot() {
    try {
      toFront();
      Thread.sleep(RAISING_MILLISECONDS);
      SwingUtilities.invokeAndWait(painter::request);
      painter.catchUp();
      if (!isOpen()) {
        throw new BadInputException("The 3D Viewer is closed. Open it again to take a picture.");
      }
      Component canvas = universe.canvas();
      Rectangle area = new Rectangle(canvas.getLocationOnScreen(), canvas.getSize());
      Robot robot = new Robot(canvas.getGraphicsConfiguration().getDevice());
      return new ImagePlus(title, robot.createScreenCapture(area));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Canceled.");
    } catch (AWTException | InvocationTargetException | SecurityException e) {
      throw new BadInputException(ViewerOpener.explain("take a picture", e), e);
    }
  }
}
