package medusa.work;

import java.util.function.Supplier;

/** A value that is computed when it is first asked for. Other threads that ask wait for it. */
@Internal
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> computation;
  private T value;

  public Lazy(Supplier<T> computation) {
    this.computation = computation;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = computation.get();
    }
    return value;
  }
}
