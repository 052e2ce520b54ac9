package medusa.imagej.windows;

import medusa.persistence.Bar;
import medusa.results.saved.NamedFeature;

/**
 * A bar that can be chosen.
 *
 * @param type whose barcode holds it
 * @param landmark its cells, or null if they were not sought
 */
record TypedBar(String type, Bar bar, NamedFeature landmark) {
  /** What can be chosen of a bar, from left to right. */
  enum Part {
    BIRTH,
    WHOLE,
    DEATH
  }

  static TypedBar of(NamedFeature landmark) {
    return new TypedBar(landmark.type(), landmark.bar(), landmark);
  }
}
