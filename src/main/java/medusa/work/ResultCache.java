package medusa.work;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Keeps parts of one analysis for the next, which often differs only a little. Each slot holds one
 * result with the input that it came from, until another replaces it or Java needs the memory. It
 * may be shared between threads, and so must be its results.
 */
@Internal
public final class ResultCache {
  /** Keeps nothing. */
  public static final ResultCache NONE = new ResultCache();

  private record Entry(Object input, Object result) {}

  private final Map<Object, SoftReference<Entry>> entries = new ConcurrentHashMap<>();
  private final AtomicLong computed = new AtomicLong();

  /**
   * The result that a slot holds for an equal input, or else a new one.
   *
   * @param slot names one kind of result
   * @param input gives all that the result depends on
   */
  public <T> T get(Object slot, Supplier<?> input, Supplier<T> computation) {
    if (this == NONE) {
      return computation.get();
    }
    Object given = input.get();
    Entry entry = entries.containsKey(slot) ? entries.get(slot).get() : null;
    if (entry == null || !entry.input.equals(given)) {
      // Lets go of the old result before the new one takes up room.
      entry = null;
      entries.put(slot, new SoftReference<>(null));
      entry = new Entry(given, computation.get());
      entries.put(slot, new SoftReference<>(entry));
      computed.incrementAndGet();
    }
    @SuppressWarnings("unchecked")
    T result = (T) entry.result;
    return result;
  }

  /** How many results were not found, and had to be computed. */
  public long computed() {
    return computed.get();
  }
}
