/**
 * Links centers into tracks with gaps and divisions. Start with {@link
 * medusa.tracking.linking.Linker}. {@code LinkEstimate} alternates between learning the motion from
 * the links and a {@code LinkingPass} that links afresh.
 *
 * <p>A <i>spacing</i> is the usual distance between neighbors in a frame. A <i>residual</i> is the
 * vector from where a cell was expected to where it is. The letter {@code f} counts the frames that
 * hold spots, and an {@code id} is the number of a spot in the whole movie.
 */
package medusa.tracking.linking;
