package medusa.multicover;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import medusa.persistence.CellComplex;
import medusa.persistence.PersistencePairing;
import medusa.work.Internal;
import medusa.work.Progress;

/** The diagram of any complex whose cells have radii, by the rules of a {@link CoverDiagram}. */
@Internal
public final class RadiusDiagram {
  /** The share by which radii may be wrong. */
  public static final double ROUNDING = 1e-10;

  /** At which a cell enters. */
  @Internal
  @FunctionalInterface
  public interface Radii {
    double of(int dimension, int cell);
  }

  private record Pair(int dimension, double birth, double death) {}

  private RadiusDiagram() {}

  /**
   * Sorted by dimension, birth and death. Pairs no longer than 1e-6 are left out.
   *
   * @param extent the sample's width, with which that bound shrinks below 0.1
   * @param limit a class that outlives it dies at infinity
   */
  public static PairList of(
      CellComplex complex,
      Radii radii,
      double extent,
      double limit,
      int threads,
      Progress progress) {
    double threshold = Math.pow(10, Math.min(0, Math.ceil(Math.log10(extent))) - 6);
    double last = limit * (1 + ROUNDING);
    List<Pair> pairs = new ArrayList<>();
    PersistencePairing.Listener listener =
        (d, born, dying) -> {
          double birth = radii.of(d, born);
          double death =
              dying == PersistencePairing.NEVER ? Double.POSITIVE_INFINITY : radii.of(d + 1, dying);
          if (birth <= last && death - birth > Math.max(threshold, ROUNDING * birth)) {
            pairs.add(new Pair(d, birth, death <= last ? death : Double.POSITIVE_INFINITY));
          }
        };
    new PersistencePairing(complex, threads, progress, listener).findAll();
    pairs.sort(
        Comparator.comparingInt(Pair::dimension)
            .thenComparingDouble(Pair::birth)
            .thenComparingDouble(Pair::death));
    return new PairList(
        pairs.stream().mapToInt(Pair::dimension).toArray(),
        pairs.stream().mapToDouble(Pair::birth).toArray(),
        pairs.stream().mapToDouble(Pair::death).toArray(),
        null,
        null);
  }
}
