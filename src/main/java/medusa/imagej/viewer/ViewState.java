package medusa.imagej.viewer;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import medusa.spacetime.solid.CutAway;
import medusa.spacetime.solid.Slab;

/**
 * What the controls are set to.
 *
 * @param slabOrNull the slab whose medusa is shown, or null for the tissue in space
 */
record ViewState(Set<Switch> on, boolean image, CutAway cut, Slab slabOrNull) {
  /** A layer of one of the {@link TypeRows}. */
  record Switch(int row, Layer layer) {}

  /** With these layers on in all rows. */
  static ViewState of(Set<Layer> layers, TypeRows rows, CutAway cut, Slab slabOrNull) {
    Set<Switch> on = new HashSet<>();
    for (int row = 0; row <= rows.between(); row++) {
      for (Layer layer : layers) {
        on.add(new Switch(row, layer));
      }
    }
    return new ViewState(on, layers.contains(Layer.IMAGE), cut, slabOrNull);
  }

  boolean shows(int row, Layer layer) {
    return on.contains(new Switch(row, layer));
  }

  ViewState with(List<Switch> switches, boolean shown) {
    Set<Switch> changed = new HashSet<>(on);
    if (shown) {
      changed.addAll(switches);
    } else {
      switches.forEach(changed::remove);
    }
    return new ViewState(changed, image, cut, slabOrNull);
  }

  ViewState withImage(boolean shown) {
    return new ViewState(on, shown, cut, slabOrNull);
  }

  ViewState with(CutAway other) {
    return new ViewState(on, image, other, slabOrNull);
  }

  ViewState with(Slab other) {
    return new ViewState(on, image, cut, other);
  }
}
