package medusa.analysis.selection;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import medusa.tracks.Spot;
import medusa.work.Internal;

/**
 * A part of space.
 *
 * @param words as in "the mask"
 * @param holds is asked of spots that are wrapped into their periodic box, if there is one
 */
@Internal
public record Region(String words, Predicate<Spot> holds) {
  public static final Region EVERYWHERE = new Region("", spot -> true);

  /** From two opposite corners, with two coordinates each or three. Its faces belong to it. */
  public static Region box(double[] corners) {
    int axes = corners.length / 2;
    return new Region(
        "the box",
        spot -> {
          double[] place = spot.place();
          return IntStream.range(0, axes)
              .allMatch(
                  i ->
                      Math.min(corners[i], corners[axes + i]) <= place[i]
                          && place[i] <= Math.max(corners[i], corners[axes + i]));
        });
  }
}
