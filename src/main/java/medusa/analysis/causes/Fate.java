package medusa.analysis.causes;

/** How a trajectory ends. */
enum Fate {
  /** With the movie, or in one successor: of another type, or an only daughter. */
  LASTS(Cause.MOVEMENT),
  DIVIDES(Cause.DIVISION),
  /** For no reason that the tracks show. The tracker may also have lost it. */
  DIES(Cause.DEATH),
  /** At the edge of the view, or of the selection. */
  LEAVES(Cause.ARRIVAL),
  /** Where another track of its type begins soon after, which most likely is the same cell. */
  BREAKS(Cause.ARRIVAL);

  private final Cause cause;

  Fate(Cause cause) {
    this.cause = cause;
  }

  Cause cause() {
    return cause;
  }
}
