package medusa.imagej;

import ij.IJ;
import ij.gui.GenericDialog;
import java.awt.Dialog;
import java.awt.GraphicsEnvironment;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.awt.event.KeyEvent;

/** Notices Escape in any window. ImageJ notices it only in its own. */
final class EscapeKey implements KeyEventDispatcher, AutoCloseable {
  // ImageJ forgets a press as soon as any other command starts.
  private volatile boolean pressed;

  EscapeKey() {
    IJ.resetEscape();
    if (!GraphicsEnvironment.isHeadless()) {
      KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
    }
  }

  boolean wasPressed() {
    if (IJ.escapePressed()) {
      pressed = true;
    }
    return pressed;
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_PRESSED
        && event.getKeyCode() == KeyEvent.VK_ESCAPE
        && !closesByEscape(
            KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow())) {
      pressed = true;
    }
    return false;
  }

  private static boolean closesByEscape(Window window) {
    return window instanceof GenericDialog
        || window instanceof Dialog dialog
            && (dialog.isModal() || ImageJFrontend.DIALOG_NAME.equals(dialog.getName()));
  }

  @Override
  public void close() {
    if (!GraphicsEnvironment.isHeadless()) {
      KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
    }
  }
}
