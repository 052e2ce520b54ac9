/**
 * Corrects tracks, and finds the places that may need it. Start with {@link
 * medusa.tracking.correction.CorrectedTracks}, which applies {@link
 * medusa.tracking.correction.Correction}s in order, and with {@link
 * medusa.tracking.correction.Doubts}. The rules are in {@code docs/corrections.md}.
 */
package medusa.tracking.correction;
