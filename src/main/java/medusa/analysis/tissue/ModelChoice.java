package medusa.analysis.tissue;

import java.util.Optional;
import medusa.kinetic.Radius;
import medusa.work.Internal;

/**
 * What the user has settled about the cell model.
 *
 * @param radius empty for the balls that fit the tissue
 * @param layer whether the cells form one layer, or empty to find that out
 * @param inputSizes whether the cells must get the input's sizes, even if those do not fit
 */
@Internal
public record ModelChoice(Optional<Radius> radius, Optional<Boolean> layer, boolean inputSizes) {
  public static final ModelChoice AUTO = new ModelChoice(Optional.empty(), Optional.empty());

  public ModelChoice(Optional<Radius> radius, Optional<Boolean> layer) {
    this(radius, layer, radius.filter(Radius::isWeighted).isPresent());
  }

  public static ModelChoice of(Radius radius) {
    return new ModelChoice(Optional.of(radius), Optional.empty());
  }
}
