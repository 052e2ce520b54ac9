package medusa.analysis.affinity;

import java.util.List;
import medusa.analysis.Finding;
import medusa.analysis.ScaleDownNote;
import medusa.analysis.tissue.CellModel;
import medusa.spacetime.Medusa;
import medusa.work.Internal;
import medusa.work.Progress;

/** How strongly each type is drawn to each. */
@Internal
public record Affinities(List<Finding> findings, List<ScaleDownNote> scaledDown) {
  public static Affinities of(
      Medusa medusa,
      CellModel model,
      Arrangement seen,
      boolean thorough,
      int threads,
      Progress progress) {
    return new Affinities(List.of(), List.of());
  }
}
