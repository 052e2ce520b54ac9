package medusa.analysis.features;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import medusa.persistence.ReductionTrace;
import medusa.spacetime.Medusa;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * The reductions of all cells and of the types, with the features of their long bars.
 *
 * @param features those of all cells first
 */
record TracedReductions(ReductionTrace ofAll, ReductionTrace ofTypes, List<Feature> features) {
  static TracedReductions of(
      Medusa medusa, Tracks tracks, FeatureLimits limits, int threads, Progress progress) {
    int stride = FeatureLimits.stride(tracks.spotCount(), limits.sampledSpots());
    // No bar of a single frame has a length, and all of them count.
    double shortest = tracks.frames().length > 1 ? 1 : 0;
    Supplier<ReductionTrace> empty =
        () -> new ReductionTrace(shortest, limits.barsKept(), stride, limits.numbersKept(), true);
    List<Feature> ofTypes = new ArrayList<>();
    // The types are reduced sooner, which leaves time for their features.
    Workers.Task<ReductionTrace> reduction =
        (task, shared) -> {
          if (task == 0) {
            return medusa.reduceAll(empty.get(), shared);
          }
          ReductionTrace trace = medusa.reduceTypes(empty.get(), shared);
          ofTypes.addAll(
              new LongBars(medusa, trace, true, limits)
                  .features(Math.max(1, threads - 1), Workers.silent(shared)));
          return trace;
        };
    List<ReductionTrace> traces = Workers.map(2, threads, progress, reduction);
    List<Feature> ofAll =
        medusa
            .cache()
            .ofMovie(
                LongBars.class,
                List.of(traces.get(0).settings(), limits),
                () ->
                    new LongBars(medusa, traces.get(0), false, limits).features(threads, progress));
    return new TracedReductions(
        traces.get(0), traces.get(1), Stream.concat(ofAll.stream(), ofTypes.stream()).toList());
  }
}
