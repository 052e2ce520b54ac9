package medusa.imagej.windows;

import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFrame;
import medusa.work.Internal;

/**
 * Fiji's Console, which opens over the top left of the screen when anything writes to standard
 * error. The 3D Viewer does so when it starts, though nothing is wrong.
 */
@Internal
public final class FijiConsole {
  private FijiConsole() {}

  /**
   * If the Console opens during the work, it goes behind the other windows, unless the work fails.
   */
  public static void behind(Runnable work) {
    Optional<Frame> hidden = find().filter(console -> !console.isVisible());
    work.run();
    hidden.ifPresent(console -> EventQueue.invokeLater(console::toBack));
  }

  /** Moves the Console, open or not, to the free area if it would cover the kept one. */
  static void keepOff(Rectangle kept, Rectangle free) {
    find()
        .filter(console -> console.getBounds().intersects(kept))
        .ifPresent(console -> console.setBounds(free));
  }

  /** Fiji makes the window at its start. */
  private static Optional<Frame> find() {
    return GraphicsEnvironment.isHeadless()
        ? Optional.empty()
        : Stream.of(Frame.getFrames())
            .filter(frame -> frame instanceof JFrame && "Console".equals(frame.getTitle()))
            .findFirst();
  }
}
