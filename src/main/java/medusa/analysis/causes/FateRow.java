package medusa.analysis.causes;

import medusa.work.Internal;

/**
 * What befell the cells of one type, or all cells, up to the movie's end frame.
 *
 * @param cellFrames the sum over the cells of how many frames each was followed for
 * @param deaths the tracks that end without a known reason
 * @param switches the cells that take another type, or have a daughter of one
 * @param departures the tracks that end at the edge of the view or the selection
 * @param breaks those that end where another begins
 * @param arrivals the tracks that begin during the movie without a mother
 */
@Internal
public record FateRow(
    String type,
    long cellFrames,
    long divisions,
    long deaths,
    long switches,
    long departures,
    long breaks,
    long arrivals,
    Misplacement dying,
    Misplacement switching) {
  /** For each cell and frame. */
  public double rate(long events) {
    return (double) events / cellFrames;
  }
}
