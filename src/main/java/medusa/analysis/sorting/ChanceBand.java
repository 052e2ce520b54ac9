package medusa.analysis.sorting;

import medusa.work.Internal;

/**
 * Where 95 % of the shuffles put a measure in one frame.
 *
 * @param frame the input's own frame number
 * @param observed NaN if undefined; the other three are always finite
 */
@Internal
public record ChanceBand(
    int frame,
    String type,
    Measure measure,
    double observed,
    double low,
    double median,
    double high) {}
