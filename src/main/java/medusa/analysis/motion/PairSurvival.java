package medusa.analysis.motion;

import medusa.work.Internal;

/**
 * How long the contacts between two types last. Both types are "all" for all contacts.
 *
 * @param formed those that form by motion during the movie, from their start
 * @param initial those of the first frame, from there on, since their age is unknown
 */
@Internal
public record PairSurvival(String type, String other, Survival formed, Survival initial) {}
