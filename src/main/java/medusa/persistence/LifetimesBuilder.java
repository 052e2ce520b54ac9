package medusa.persistence;

import gnu.trove.list.array.TDoubleArrayList;
import java.util.Arrays;
import java.util.BitSet;
import medusa.work.Internal;

/** Fills {@link Lifetimes} from the last moment back to the first. */
@Internal
public final class LifetimesBuilder {
  private final Lifetimes.Layer[] layers;
  private final TDoubleArrayList times = new TDoubleArrayList();
  private final BitSet flips = new BitSet();

  /** For simplices of up to this dimension. */
  public LifetimesBuilder(int dimension) {
    layers = new Lifetimes.Layer[dimension + 1];
    Arrays.setAll(layers, Lifetimes.Layer::new);
  }

  /** Goes back by one moment, which has this time. */
  public void addMoment(double time) {
    times.add(time);
  }

  /** Notes that all that happens in this moment is one flip within the complex. */
  public void markFlip() {
    flips.set(times.size() - 1);
  }

  public int momentCount() {
    return times.size();
  }

  public long simplexCount() {
    return Arrays.stream(layers).mapToLong(Lifetimes.Layer::count).sum();
  }

  /** Adds a simplex that leaves in this moment, and returns its number. A vertex has no faces. */
  public int addLeaving(int dimension, int[] faces) {
    Lifetimes.Layer layer = layers[dimension];
    int at = layer.faces.size();
    for (int i = 0; i < layer.faceCount; i++) {
      layer.faces.add(0);
    }
    for (int i = 0; i < layer.faceCount; i++) {
      int rank = 0;
      for (int j = 0; j < layer.faceCount; j++) {
        rank += faces[j] - faces[i] >>> 31;
      }
      layer.faces.set(at + rank, faces[i]);
    }
    layer.deaths.add(times.size());
    return layer.count() - 1;
  }

  /** Completes a simplex that enters in this moment. */
  public void addEntering(int dimension, int simplex) {
    layers[dimension].born.add(simplex);
    layers[dimension].births.add(times.size());
  }

  /** Numbers the moments from the first on, which ends the building. */
  public Lifetimes build(Lifetimes.Space space) {
    for (Lifetimes.Layer layer : layers) {
      countForward(layer.deaths);
      countForward(layer.births);
    }
    times.reverse();
    return new Lifetimes(layers, times.toArray(), flips, space, null);
  }

  private void countForward(PagedInts moments) {
    for (int i = 0; i < moments.size(); i++) {
      moments.set(i, times.size() - moments.get(i));
    }
  }
}
