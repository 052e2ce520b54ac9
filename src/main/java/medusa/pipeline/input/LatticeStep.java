package medusa.pipeline.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import medusa.io.reading.Imported;
import medusa.io.reading.StatedLabels;
import medusa.labels.LabelFrame;
import medusa.labels.LabelImage;
import medusa.labels.LabelShapes;
import medusa.pipeline.RunLog;
import medusa.space.Lattice;
import medusa.tracking.detection.Center;
import medusa.tracks.Tracks;

/** The step from a simulator's lattice to the shapes that its cells have themselves. */
final class LatticeStep {
  private LatticeStep() {}

  /** Empty unless the input states the sites of its cells. */
  static Optional<LabelShapes> shapes(Imported imported, Tracks tracks, Lattice space, RunLog log) {
    if (imported.labels().isEmpty()) {
      return Optional.empty();
    }
    StatedLabels labels = imported.labels().get();
    LabelImage image = new LabelImage(labels.movie(), List.of(0), labels.size(), space);
    List<LabelFrame> measured = new ArrayList<>();
    for (List<Center> frame : labels.frames()) {
      log.report("Measuring the cells' shapes", (double) measured.size() / labels.frames().size());
      measured.add(image.measure(frame, log));
    }
    if (image.wrappedAxes() < space.rank()) {
      log.warn(
          "The box is not that of the lattice. Cells touch only across those of its faces that are"
              + " the lattice's too. Check --box.");
    }
    return Optional.of(new LabelShapes(measured, tracks, image.dimension(), true));
  }
}
