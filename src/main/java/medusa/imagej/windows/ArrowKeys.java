package medusa.imagej.windows;

import java.awt.Component;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Takes some keys from one of ImageJ's components, and leaves it the others. */
final class ArrowKeys implements KeyListener {
  private final List<KeyListener> others = new ArrayList<>();
  private IntPredicate taker;

  /** The taker gets a key's code, and tells whether it has used it. It replaces an earlier one. */
  ArrowKeys(Component component, IntPredicate taker) {
    this.taker = taker;
    for (KeyListener listener : component.getKeyListeners()) {
      component.removeKeyListener(listener);
      others.addAll(listener instanceof ArrowKeys earlier ? earlier.others : List.of(listener));
    }
    component.addKeyListener(this);
  }

  void stop() {
    taker = key -> false;
  }

  @Override
  public void keyPressed(KeyEvent event) {
    if (event.getModifiersEx() != 0 || !taker.test(event.getKeyCode())) {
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
