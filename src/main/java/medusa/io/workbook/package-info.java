/**
 * Reads the values in .xlsx, .xls and .ods files. Start with {@link medusa.io.workbook.Workbook}.
 * {@link medusa.io.workbook.SheetLines} presents a sheet as lines of text, so that one table reader
 * serves both. What a spreadsheet calls a cell is called a field here, as in a text table.
 */
package medusa.io.workbook;
