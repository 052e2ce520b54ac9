package medusa.io.table;

/** The mothers in a table of Cell-ACDC, which names a relative for each cell in each frame. */
final class YeastBuds {
  private YeastBuds() {}

  /** Each row's mother, if its cell began as the bud of one that was there before; or null. */
  static TextColumn mothers(SpotTable table, RowGroups cells) {
    TextColumn relatives = table.ownText(table.columns().withKey("relativeid"));
    TextColumn relations = table.ownText(table.columns().withKey("relationship"));
    if (relatives == null || relations == null) {
      return null;
    }
    TextColumn names = cells.names();
    TextColumn mothers =
        TextColumn.of(
            relatives.heading(),
            table.size(),
            row -> {
              int first = cells.row(names.code(row), 0);
              int mother = names.find(relatives.at(first));
              return relations.at(first).equals("bud")
                      && mother != TextColumn.EMPTY
                      && cells.firstFrame(mother) < table.frame(first)
                  ? relatives.at(first)
                  : "";
            });
    return mothers.filled() == 0 ? null : mothers;
  }
}
