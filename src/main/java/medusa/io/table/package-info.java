/**
 * Reads tables with one row for each spot, from text, a workbook or ImageJ's Results table. Start
 * with {@link medusa.io.table.TableReader}.
 *
 * <p>{@code TableHeader} finds the header, {@code ColumnRoles} decides what each column holds, and
 * {@code SpotParser} parses the rows into a {@code SpotTable}. {@code TableInterpreter} then has
 * {@code TrackBuilder} link each specimen's rows. The habits of other programs are in {@code
 * TableDialect}, and {@code TrackSearch} finds tracks that no known name marks. {@link
 * medusa.io.table.PlainTable} reads tables that hold no spots.
 */
package medusa.io.table;
