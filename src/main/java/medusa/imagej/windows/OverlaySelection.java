package medusa.imagej.windows;

import java.util.Set;

/** The parts and the types that are drawn. A contact is drawn only if both of its types are. */
record OverlaySelection(Set<OverlayPart> parts, Set<String> hiddenTypes) {
  boolean has(SliceMark mark) {
    return parts.contains(mark.part())
        && mark.cells().stream().noneMatch(cell -> hiddenTypes.contains(cell.type()));
  }
}
