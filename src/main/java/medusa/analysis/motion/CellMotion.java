package medusa.analysis.motion;

import java.util.List;
import medusa.analysis.Finding;
import medusa.analysis.ScaleDownNote;
import medusa.analysis.events.Events;
import medusa.analysis.tissue.CellModel;
import medusa.spacetime.Medusa;
import medusa.work.Internal;
import medusa.work.Progress;

/** How the cells of each type move. */
@Internal
public record CellMotion(List<Finding> findings, List<ScaleDownNote> scaledDown) {
  public static CellMotion of(
      Medusa medusa,
      CellModel model,
      Events events,
      boolean thorough,
      int threads,
      Progress progress) {
    return new CellMotion(List.of(), List.of());
  }
}
