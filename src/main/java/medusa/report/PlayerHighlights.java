package medusa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import medusa.kinetic.Trajectories;
import medusa.kinetic.Trajectory;

/**
 * Collects the highlights of a page, and ties each to the element that shows it on a click. An
 * element that would light no cell does not become clickable.
 */
final class PlayerHighlights {
  /** In frames. So long after a division, the daughters are there. */
  static final double MOMENT = 1e-4;

  private final Trajectories trajectories;
  private final List<PlayerHighlight> highlights = new ArrayList<>();

  PlayerHighlights(Trajectories trajectories) {
    this.trajectories = trajectories;
  }

  /**
   * Makes an element of SVG answer clicks and keys, with the first choice that lights a cell. If
   * none does, it gets only the first one's text as a tooltip.
   */
  void on(Element element, PlayerHighlight... choices) {
    for (PlayerHighlight choice : choices) {
      OptionalInt number = add(choice);
      if (number.isPresent()) {
        element.set("data-pick", number.getAsInt());
        return;
      }
    }
    element.tooltip(choices[0].text());
  }

  /** Appends a button, whose word is no part of the text around it. */
  void addButton(Element parent, PlayerHighlight highlight) {
    add(highlight)
        .ifPresent(
            number ->
                parent
                    .child("input")
                    .set("type", "button")
                    .set("value", "Show")
                    .set("data-pick", number));
  }

  /** Close to a frame, cells come and go. The time is moved to where the most of them are there. */
  private OptionalInt add(PlayerHighlight wanted) {
    double frame = Math.rint(wanted.time());
    PlayerHighlight best = at(wanted, wanted.time());
    if (size(best) < size(wanted) && Math.abs(wanted.time() - frame) < 2 * MOMENT) {
      for (double time : new double[] {frame, frame + MOMENT}) {
        PlayerHighlight other = at(wanted, time);
        best = size(other) > size(best) ? other : best;
      }
    }
    if (size(best) == 0) {
      return OptionalInt.empty();
    }
    highlights.add(best);
    return OptionalInt.of(highlights.size() - 1);
  }

  private PlayerHighlight at(PlayerHighlight highlight, double time) {
    return new PlayerHighlight(
        time,
        present(highlight.cells(), time),
        present(highlight.inner(), time),
        highlight.hollow(),
        highlight.text());
  }

  private static int size(PlayerHighlight highlight) {
    return highlight.cells().length + highlight.inner().length;
  }

  /** Those that the player draws at a time. At a frame, that is a mother and not her daughters. */
  int[] present(int[] cells, double time) {
    return Arrays.stream(cells).filter(cell -> exists(trajectories.get(cell), time)).toArray();
  }

  private boolean exists(Trajectory cell, double time) {
    int first = trajectories.frameNumber(cell.firstFrame());
    return (cell.borrows() ? time > first : time >= first)
        && time <= trajectories.frameNumber(cell.lastFrame());
  }

  List<PlayerHighlight> list() {
    return highlights;
  }
}
