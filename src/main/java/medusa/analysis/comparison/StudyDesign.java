package medusa.analysis.comparison;

import medusa.work.Internal;

/**
 * How the conditions of a comparison are related.
 *
 * @param control the condition that each other one is tested against, or empty for all pairs
 * @param conditionName what the conditions are, such as "Stage", or empty
 * @param blockName what the specimens' blocks are, such as "Litter", or empty if there are none
 */
@Internal
public record StudyDesign(
    String control, ConditionOrder order, String conditionName, String blockName) {
  public boolean hasBlocks() {
    return !blockName.isEmpty();
  }
}
