/**
 * The tracks of a movie, as values. Start with {@link medusa.tracks.Tracks}: a set of {@link
 * medusa.tracks.Track}s, each an unbranched piece of a lineage with one {@link medusa.tracks.Spot}
 * per frame.
 */
package medusa.tracks;
