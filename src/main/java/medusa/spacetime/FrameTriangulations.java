package medusa.spacetime;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import medusa.kinetic.StaticComplex;
import medusa.kinetic.StaticTriangulator;

/**
 * Keeps the triangulations of some frames, since features, enclosed cells, lumens and other radii
 * each ask for them.
 */
final class FrameTriangulations {
  /** In all frames that are kept. Each cell takes about 350 bytes. */
  private static final int MOST_CELLS = 150_000;

  private final StaticTriangulator triangulator;
  private final Map<Double, SoftReference<StaticComplex>> kept = new ConcurrentHashMap<>();
  private final AtomicLong cells = new AtomicLong();

  FrameTriangulations(StaticTriangulator triangulator) {
    this.triangulator = triangulator;
  }

  /** Times between frames hardly recur, and are not kept. */
  StaticComplex at(double time) {
    StaticComplex complex = kept.containsKey(time) ? kept.get(time).get() : null;
    if (complex == null) {
      complex = triangulator.at(time);
      if (time == Math.rint(time) && cells.addAndGet(complex.cells().length) <= MOST_CELLS) {
        kept.put(time, new SoftReference<>(complex));
      }
    }
    return complex;
  }
}
