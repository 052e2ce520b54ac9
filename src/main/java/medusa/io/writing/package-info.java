/**
 * Writes CSV tables and TrackMate XML. Start with {@link medusa.io.writing.CsvWriter}, which every
 * table of results goes through.
 */
package medusa.io.writing;
