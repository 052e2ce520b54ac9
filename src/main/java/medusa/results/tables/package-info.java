/**
 * The columns and rows of every command's tables. Each class turns one kind of result into {@link
 * medusa.results.Table}s; start with {@link medusa.results.tables.SortingTables}.
 */
package medusa.results.tables;
