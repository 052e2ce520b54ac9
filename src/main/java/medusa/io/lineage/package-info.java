/**
 * Turns the spots and links that a reader has found into tracks with unique names. Start with
 * {@link medusa.io.lineage.SpotGraph}.
 */
package medusa.io.lineage;
