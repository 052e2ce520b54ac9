package medusa.commands.dialog;

import java.util.List;
import java.util.Map;

/**
 * What a dialog can offer from its input. A list is empty where the input has nothing of its kind.
 *
 * @param channels the names of an image's
 * @param columns a table's columns or a tracker's features, each with its values if they are few
 * @param takeRoles whether the option {@code columns} applies to them
 * @param types those of the cells, before any are merged
 * @param design the columns that may hold a study's conditions and blocks
 * @param conditions those of a study
 */
record InputContents(
    List<String> channels,
    Map<String, List<String>> columns,
    boolean takeRoles,
    List<String> types,
    List<String> design,
    List<String> conditions) {
  static final InputContents NONE =
      new InputContents(List.of(), Map.of(), false, List.of(), List.of(), List.of());
}
