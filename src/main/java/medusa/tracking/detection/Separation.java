package medusa.tracking.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import medusa.space.Lattice;
import medusa.space.NeighborSearch;

/**
 * How near two centers may be and still be two particles.
 *
 * @param least in diameters
 * @param ofRadii as a share of the sum of their radii, since a large particle has several peaks
 */
record Separation(double least, double ofRadii) {
  private static final Separation AUTO = new Separation(0.5, 0.6);

  /** NaN follows the particles' sizes. */
  static Separation of(double distance) {
    return Double.isNaN(distance) ? AUTO : new Separation(distance, 0);
  }

  /**
   * Non-maximum suppression: keeps the items that no better one is too near to. Grains, whose
   * quality is NaN, count as best.
   */
  <T> List<T> thin(List<T> items, Function<T, MeasuredParticle> particleOf) {
    double largest =
        items.stream().map(particleOf).mapToDouble(MeasuredParticle::radius).max().orElse(0);
    // The least distance may be 0, which cannot be the width of the search's cubes.
    double reach = Math.max(AUTO.least, Math.max(least, 2 * ofRadii * largest));
    NeighborSearch search = new NeighborSearch(Lattice.NONE, reach);
    List<T> sorted = new ArrayList<>(items);
    sorted.sort(Comparator.<T>comparingDouble(item -> particleOf.apply(item).quality()).reversed());
    List<T> kept = new ArrayList<>();
    for (T item : sorted) {
      MeasuredParticle particle = particleOf.apply(item);
      if (Arrays.stream(search.near(particle.place()))
          .allMatch(other -> areSeparate(particle, particleOf.apply(kept.get(other))))) {
        search.add(particle.place());
        kept.add(item);
      }
    }
    return kept;
  }

  private boolean areSeparate(MeasuredParticle one, MeasuredParticle other) {
    return WorkingGrid.distance(one.place(), other.place())
        >= Math.max(least, ofRadii * (one.radius() + other.radius()));
  }
}
