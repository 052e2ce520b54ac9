package medusa.analysis.sorting;

import java.util.List;
import medusa.work.Internal;

/**
 * The shuffles of a movie's types.
 *
 * @param shuffles how many the p-value rests on, or 0 if there was no test
 * @param lineages how many have a type
 * @param frames how many were tested
 * @param bands by frame, type and measure; a large movie has them only in some frames
 */
@Internal
public record ShuffleResult(int shuffles, int lineages, int frames, List<ChanceBand> bands) {}
