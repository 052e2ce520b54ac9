package medusa.analysis.sorting;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.tissue.MedusaBalls;
import medusa.kinetic.Trajectory;
import medusa.labels.ContactMatch;
import medusa.labels.LabelShapes;
import medusa.persistence.Bar;
import medusa.spacetime.Medusa;
import medusa.voronoi.Balls;

/** Holds what the medusa's power cells show against the labels that they were fitted to. */
final class LabelFindings {
  private final Medusa medusa;
  private final LabelShapes labels;
  private final ContactMatch match;

  LabelFindings(Medusa medusa, LabelShapes labels) {
    this.medusa = medusa;
    this.labels = labels;
    ContactMatch[] sum = {ContactMatch.NONE};
    medusa.forEachFrame(
        (frame, vertices, edgeEnds) -> {
          Balls balls = MedusaBalls.in(medusa.triangulator(), frame);
          int[] cells = medusa.triangulator().cells(balls.frame());
          int[] touching =
              Arrays.stream(labels.of(balls).shapes().edgeEnds())
                  .map(cell -> cells[cell])
                  .toArray();
          sum[0] = sum[0].plus(ContactMatch.of(edgeEnds, touching));
        });
    match = sum[0];
  }

  /** Over all frames. */
  ContactMatch match() {
    return match;
  }

  Finding agreement() {
    String sentence =
        "Volumes, surfaces, contacts and clusters are counted in the labels' voxels. Barcodes,"
            + " exchanges and pictures come from power cells that are fitted to the labels.";
    Finding finding = Finding.of(FindingKind.LABEL_MATCH, sentence);
    if (match.ofModel() == 0 || match.ofLabels() == 0) {
      return finding.followedBy(
          match.ofModel() == 0 ? "Those have no contacts." : "Only those have contacts.");
    }
    // Rounded down, so that 100 % means all.
    return finding
        .followedBy(
            "Of the power cells' contacts, %d %% are true (precision), and they include %d %% of the true ones (recall)."
                .formatted(
                    100 * match.shared() / match.ofModel(),
                    100 * match.shared() / match.ofLabels()))
        .with("precision_percent", 100 * match.shared() / match.ofModel())
        .with("recall_percent", 100 * match.shared() / match.ofLabels());
  }

  /**
   * Whether the labels have a space of this kind in each frame of a bar, of which there is at least
   * one.
   */
  boolean confirms(String type, Bar bar) {
    int[] frames =
        Arrays.stream(medusa.triangulator().frames())
            .filter(frame -> bar.birth() <= frame && frame <= bar.death())
            .toArray();
    return frames.length > 0 && Arrays.stream(frames).allMatch(frame -> enclosed(type, frame) > 0);
  }

  /**
   * The spaces that the labels of a type, or all, close off in a frame: cavities, or in the plane
   * holes.
   */
  int enclosed(String type, int frame) {
    return enclosed(medusa, labels, type, frame);
  }

  static int enclosed(Medusa medusa, LabelShapes labels, String type, int frame) {
    if (type.equals(SortingResult.ALL)) {
      return labels.emptySpaces(frame);
    }
    Set<String> tracks =
        Arrays.stream(medusa.triangulator().cells(frame))
            .mapToObj(medusa.trajectories()::get)
            .filter(cell -> cell.type().equals(type))
            .map(Trajectory::track)
            .collect(Collectors.toSet());
    return labels.enclosedBy(frame, tracks::contains);
  }

  /** Percolation is not held against the labels, so its sentence says what it is of. */
  static Finding attributed(Finding finding) {
    boolean percolation =
        finding.kind() == FindingKind.PERCOLATION || finding.kind() == FindingKind.NO_PERCOLATION;
    return percolation
        ? finding.followedBy("That is so of the power cells, and may not be of the labels.")
        : finding;
  }

  boolean isFlat() {
    return labels.dimension() == 2;
  }
}
