package medusa.analysis.sorting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.analysis.TimeWords;
import medusa.kinetic.Trajectories;
import medusa.spacetime.Medusa;
import medusa.tracks.MovieTime;
import medusa.work.Words;

/** Tells how many cells heavier neighbors hide in a movie's frames, and what follows from that. */
final class HiddenCellWarning {
  private HiddenCellWarning() {}

  /** Empty if no cell is hidden. */
  static Optional<String> of(Medusa medusa, MovieTime time, boolean ofLabels) {
    Trajectories cells = medusa.trajectories();
    List<int[]> hidden = cells.isWeighted() ? medusa.hiddenCells() : List.of();
    if (hidden.stream().allMatch(inFrame -> inFrame.length == 0)) {
      return Optional.empty();
    }
    String consequence =
        ofLabels
            ? "A hidden cell is missing from the barcodes, exchanges and pictures, but its label is"
                + " measured like any other."
            : "A hidden cell counts as a cell, but has no volume or contact and is in no cluster."
                + " If that is wrong, check the sizes or give --radius spacing.";
    return Optional.of(
        "The balls of larger neighbors hide %s. %s"
            .formatted(which(cells, hidden, time), consequence));
  }

  /** With an example from the frame that has the most. */
  private static String which(Trajectories cells, List<int[]> hidden, MovieTime time) {
    long tracks =
        hidden.stream()
            .flatMapToInt(Arrays::stream)
            .mapToObj(cell -> cells.get(cell).track())
            .distinct()
            .count();
    int worst =
        IntStream.range(0, hidden.size())
            .reduce((a, b) -> hidden.get(b).length > hidden.get(a).length ? b : a)
            .orElseThrow();
    String example = "track " + cells.get(hidden.get(worst)[0]).track();
    if (hidden.size() == 1) {
      return tracks == 1 ? example : Words.count(tracks, "cell") + ", such as " + example;
    }
    long frames = hidden.stream().filter(inFrame -> inFrame.length > 0).count();
    String when = TimeWords.inPicture(time, cells.frameNumber(worst));
    if (tracks == 1) {
      return frames == 1
          ? example + " " + when
          : "%s in %s, first %s".formatted(example, Words.count(frames, "frame"), when);
    }
    return "%s in one frame or more, such as %s %s, where %s hidden"
        .formatted(
            Words.count(tracks, "cell"),
            example,
            when,
            hidden.get(worst).length == 1
                ? "no other is"
                : Words.count(hidden.get(worst).length, "cell") + " are");
  }
}
