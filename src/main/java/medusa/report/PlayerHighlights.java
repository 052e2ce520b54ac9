package medusa.report;

import java.util.ArrayList;
import java.util.List;

/** All that can be clicked in a page. */
final class PlayerHighlights {
  private final List<PlayerHighlight> picks = new ArrayList<>();

  /** Makes an element answer clicks and keys, and returns it. */
  Element on(Element element, PlayerHighlight pick) {
    element.set("data-pick", picks.size());
    picks.add(pick);
    return element;
  }

  List<PlayerHighlight> list() {
    return picks;
  }
}
