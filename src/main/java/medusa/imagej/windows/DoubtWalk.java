package medusa.imagej.windows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import medusa.tracking.correction.CorrectedTracks;
import medusa.tracking.correction.Doubt;
import medusa.tracking.correction.Doubts;
import medusa.tracks.Spot;

/** The way through the doubtful places, whose list changes with each correction. */
final class DoubtWalk {
  private List<Doubt> doubts = List.of();

  /** Of the present doubt or, once that is settled, of the one that has taken its place. */
  private int index;

  private boolean isAtOne;

  /** Keeps the doubts in these frames, which are ascending. */
  void update(CorrectedTracks tracks, int[] frames) {
    Spot present = present().map(Doubt::spot).orElse(null);
    doubts =
        Doubts.of(tracks.tracks(), tracks.kept()).stream()
            .filter(doubt -> Arrays.binarySearch(frames, doubt.spot().frame()) >= 0)
            .toList();
    int found = doubts.stream().map(Doubt::spot).toList().indexOf(present);
    isAtOne = present != null && found >= 0;
    index = isAtOne ? found : Math.min(index, doubts.size());
  }

  Optional<Doubt> present() {
    return isAtOne ? Optional.of(doubts.get(index)) : Optional.empty();
  }

  /** Of the present doubt, or -1. */
  int index() {
    return isAtOne ? index : -1;
  }

  void choose(int chosen) {
    index = chosen;
    isAtOne = true;
  }

  /** Goes to the next (1) or the previous (-1), and around at the ends. */
  void step(int direction) {
    if (!doubts.isEmpty()) {
      choose(Math.floorMod(isAtOne || direction < 0 ? index + direction : index, doubts.size()));
    }
  }

  List<Doubt> list() {
    return doubts;
  }
}
