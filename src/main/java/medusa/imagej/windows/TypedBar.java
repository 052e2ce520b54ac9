package medusa.imagej.windows;

import medusa.persistence.Bar;
import medusa.results.saved.NamedFeature;

/**
 * A bar that can be chosen.
 *
 * @param type the cell type whose barcode holds it
 * @param feature the cells that form it, or null if they were not traced
 */
record TypedBar(String type, Bar bar, NamedFeature feature) {
  /** What can be chosen of a bar, from left to right. */
  enum Part {
    BIRTH,
    WHOLE,
    DEATH
  }

  static TypedBar of(NamedFeature feature) {
    return new TypedBar(feature.type(), feature.bar(), feature);
  }
}
