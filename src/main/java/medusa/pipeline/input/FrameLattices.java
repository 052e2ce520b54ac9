package medusa.pipeline.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.results.Summary;
import medusa.space.Lattice;
import medusa.space.MovingLattice;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * The space of each frame of a movie, in the input's axes.
 *
 * @param dimension that of the boxes, or 0 in open space
 */
@Internal
public record FrameLattices(NavigableMap<Integer, Lattice> byFrame, int dimension) {
  static final FrameLattices OPEN = new FrameLattices(Collections.emptyNavigableMap(), 0);

  static FrameLattices of(NavigableMap<Integer, Lattice> byFrame, int dimension) {
    return byFrame.values().stream().anyMatch(Lattice::isPeriodic)
        ? new FrameLattices(byFrame, dimension)
        : OPEN;
  }

  public boolean isPeriodic() {
    return dimension > 0;
  }

  public Lattice at(int frame) {
    return byFrame.getOrDefault(frame, Lattice.NONE);
  }

  Lattice first() {
    return isPeriodic() ? byFrame.firstEntry().getValue() : Lattice.NONE;
  }

  /** The space through which cells are followed. */
  MovingLattice moving() {
    return isPeriodic() ? MovingLattice.of(byFrame) : MovingLattice.OPEN;
  }

  /** Puts tracks into the space that they are followed through. */
  Tracks place(Tracks tracks, boolean ofImage) {
    return ofImage ? tracks.in(fixed()) : tracks.in(moving());
  }

  /** The one space of all frames, as the cells of an image need it. */
  Lattice fixed() {
    byFrame.forEach(
        (frame, lattice) -> {
          if (!Arrays.equals(lattice.edges(), first().edges())) {
            throw new BadInputException(
                "The box changes in frame %s, but the cells of an image can be followed only through a fixed one."
                    .formatted(frame));
          }
        });
    return first();
  }

  /** The rows of {@code summary.csv} that tell the first frame's space. None in open space. */
  Map<String, String> described() {
    return described(first());
  }

  public static Map<String, String> described(Lattice lattice) {
    return lattice.isPeriodic()
        ? new TreeMap<>(
            Map.of(
                Summary.LATTICE,
                OptionValues.text(lattice.edges()),
                Summary.LATTICE_ORIGIN,
                OptionValues.text(lattice.origin())))
        : Map.of();
  }

  void tell(RunLog user) {
    if (isPeriodic()) {
      user.say(
          "Space repeats in %s, in %sD, and a center is %s from its nearest copy."
              .formatted(
                  Words.count(first().rank(), "direction"),
                  dimension,
                  Words.rounded(first().shortest())));
    }
  }
}
