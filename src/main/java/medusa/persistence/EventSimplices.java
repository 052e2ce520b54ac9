package medusa.persistence;

import java.util.stream.IntStream;
import medusa.work.Indices;
import medusa.work.Internal;

/** Looks up the simplices that enter or leave a complex at exactly one time. */
@Internal
public final class EventSimplices {
  private EventSimplices() {}

  public static IntStream entering(Lifetimes lifetimes, int dimension, double time) {
    Lifetimes.Layer layer = lifetimes.simplices(dimension);
    return at(lifetimes, layer.births, time).map(layer.born::get);
  }

  public static IntStream leaving(Lifetimes lifetimes, int dimension, double time) {
    return at(lifetimes, lifetimes.simplices(dimension).deaths, time);
  }

  /** The places in a descending list of moments that have this time. */
  private static IntStream at(Lifetimes lifetimes, PagedInts moments, double time) {
    int later = Indices.countLeading(moments.size(), i -> lifetimes.time(moments.get(i)) > time);
    return IntStream.range(later, moments.size())
        .takeWhile(place -> lifetimes.time(moments.get(place)) == time);
  }
}
