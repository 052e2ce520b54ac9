package medusa.results.saved;

import java.util.List;
import medusa.persistence.Bar;
import medusa.work.Internal;

/**
 * A long bar with the names of its cells' tracks: a row of {@code features.csv}.
 *
 * @param number from 1, as in that table
 * @param type whose barcode holds the bar, or {@code all}
 * @param frame the one in which members and inner cells hold; NaN if none were sought
 * @param members the cluster or the shell, or the loop in the order of a walk along it
 * @param inner the cells that a shell encloses
 * @param emptyShare of the room in a shell; NaN for what encloses no room
 */
@Internal
public record NamedFeature(
    int number,
    String type,
    Bar bar,
    List<String> birthTracks,
    List<String> deathTracks,
    double frame,
    List<String> members,
    List<String> inner,
    double emptyShare) {}
