package medusa.tracks;

import java.util.List;
import medusa.work.Internal;

/**
 * How a numeric column became the cells' types.
 *
 * @param marker one of {@link Tracks#markers}
 * @param cutoffs ascending. A level that equals one belongs to the type above it.
 * @param types from the lowest levels up, one more than the cutoffs
 * @param given whether the user chose the cutoffs
 */
@Internal
public record MarkerCut(String marker, List<Double> cutoffs, List<String> types, boolean given) {}
