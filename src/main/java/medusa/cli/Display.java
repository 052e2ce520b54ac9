package medusa.cli;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import medusa.work.BadInputException;

/** The screen on which ImageJ opens its windows. */
final class Display {
  private Display() {}

  /** Refuses a display that is announced and cannot be used, as after a broken remote login. */
  static void requireWorkingOrAbsent() {
    try {
      if (!GraphicsEnvironment.isHeadless()) {
        GraphicsEnvironment.getLocalGraphicsEnvironment();
      }
    } catch (AWTError | UnsatisfiedLinkError e) {
      throw new BadInputException(
          "Java cannot open windows here (" + e.getMessage() + "). Correct DISPLAY, or unset it.",
          e);
    }
  }
}
