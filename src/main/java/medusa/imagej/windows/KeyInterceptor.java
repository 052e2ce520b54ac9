package medusa.imagej.windows;

import java.awt.Component;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Intercepts some keys of one of ImageJ's components, and passes the others on. */
final class KeyInterceptor implements KeyListener {
  private final List<KeyListener> others = new ArrayList<>();
  private IntPredicate handler;

  /**
   * The handler gets a key's code, and returns whether it has used the key. It replaces an earlier
   * handler.
   */
  KeyInterceptor(Component component, IntPredicate handler) {
    this.handler = handler;
    for (KeyListener listener : component.getKeyListeners()) {
      component.removeKeyListener(listener);
      others.addAll(
          listener instanceof KeyInterceptor earlier ? earlier.others : List.of(listener));
    }
    component.addKeyListener(this);
  }

  void stop() {
    handler = key -> false;
  }

  @Override
  public void keyPressed(KeyEvent event) {
    if (event.getModifiersEx() != 0 || !handler.test(event.getKeyCode())) {
      others.forEach(other -> other.keyPressed(event));
    }
  }

  @Override
  public void keyReleased(KeyEvent event) {
    others.forEach(other -> other.keyReleased(event));
  }

  @Override
  public void keyTyped(KeyEvent event) {
    others.forEach(other -> other.keyTyped(event));
  }
}
