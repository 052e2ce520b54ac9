package medusa.persistence;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Bars in the order of their dimensions and then their births. At any time between events, those of
 * dimension 0, 1 and 2 that span it count the clusters, tunnels and cavities. Bars no longer than
 * 1e-6 frames are left out.
 */
public final class Barcode implements Iterable<Bar> {
  /** The bars of one dimension. Arrays, since a movie can have millions. */
  record Bars(int dimension, double[] births, double[] deaths, byte[] ends) {
    private static final Ends[] ENDS = Ends.values();

    Bar get(int i) {
      return new Bar(dimension, births[i], deaths[i], ENDS[ends[i]]);
    }
  }

  private final Bars[] parts;

  Barcode(Bars... parts) {
    this.parts = parts;
  }

  Barcode with(Bars higher) {
    return new Barcode(Stream.concat(Arrays.stream(parts), Stream.of(higher)).toArray(Bars[]::new));
  }

  /** The clusters (0), tunnels (1) or cavities (2) alone. */
  public Barcode dimension(int dimension) {
    return new Barcode(
        Arrays.stream(parts).filter(part -> part.dimension() == dimension).toArray(Bars[]::new));
  }

  public int size() {
    return Arrays.stream(parts).mapToInt(part -> part.births().length).sum();
  }

  public Stream<Bar> stream() {
    return IntStream.range(0, size()).mapToObj(this::get);
  }

  @Override
  public Iterator<Bar> iterator() {
    return stream().iterator();
  }

  private Bar get(int index) {
    int part = 0;
    int rest = index;
    while (rest >= parts[part].births().length) {
      rest -= parts[part++].births().length;
    }
    return parts[part].get(rest);
  }
}
