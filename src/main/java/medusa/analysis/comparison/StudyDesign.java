package medusa.analysis.comparison;

import java.util.List;
import medusa.work.Internal;

/**
 * How the conditions of a comparison are related.
 *
 * @param control the condition that each other one is tested against, or empty for all pairs
 * @param conditionName what the conditions are, such as "Stage", or empty
 * @param blockName what the specimens' blocks are, such as "Litter", or empty if there are none
 * @param omissions sentences on the specimens that the user's selection left out altogether
 */
@Internal
public record StudyDesign(
    String control,
    ConditionOrder order,
    String conditionName,
    String blockName,
    List<String> omissions) {
  public boolean hasBlocks() {
    return !blockName.isEmpty();
  }
}
