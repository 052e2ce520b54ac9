package medusa.analysis.features;

import java.util.Optional;
import medusa.spacetime.Medusa;
import medusa.work.Internal;

/** Finds again the cells around a lumen that a finding counts, where no one bar stands for it. */
@Internal
public final class LumenLining {
  private LumenLining() {}

  /** Those of the widest void of a frame that has so many, as numbers of trajectories. */
  public static Optional<int[]> of(Medusa medusa, int frame, int cells) {
    return new WideVoids(medusa, frame)
        .find().stream()
            .map(WideVoids.Sighting::lining)
            .filter(lining -> lining.length == cells)
            .findFirst();
  }
}
