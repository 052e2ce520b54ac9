package medusa.report;

import java.util.ArrayList;
import java.util.List;

/** Collects the highlights of a page, and ties each to the element that shows it on a click. */
final class PlayerHighlights {
  private final List<PlayerHighlight> highlights = new ArrayList<>();

  /** Makes an element answer clicks and keys, and returns it. */
  Element on(Element element, PlayerHighlight highlight) {
    element.set("data-pick", highlights.size());
    highlights.add(highlight);
    return element;
  }

  List<PlayerHighlight> list() {
    return highlights;
  }
}
