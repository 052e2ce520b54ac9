package medusa.analysis.features;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import medusa.analysis.features.Feature.Shape;
import medusa.persistence.Homology;
import medusa.persistence.ReductionCheckpoint;
import medusa.persistence.ReductionTrace;
import medusa.persistence.TracedBar;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.work.Progress;
import medusa.work.Workers;

/** Turns the long bars that a matrix reduction has traced into features. */
final class LongBars {
  /**
   * A bar of a type or of {@link FrameComplex#ALL}, with the sample to find its shape in, or null.
   */
  private record Wanted(int type, TracedBar traced, ReductionCheckpoint sample) {
    int dimension() {
      return traced.bar().dimension();
    }

    /** Tells it from all other bars. */
    long name() {
      return (long) (Homology.DIMENSIONS * type + dimension()) << Integer.SIZE
          | Integer.toUnsignedLong(traced.key());
    }
  }

  private final Medusa medusa;
  private final FeatureLimits limits;
  private final int[] types;
  private final List<Wanted> bars = new ArrayList<>();

  /** Takes the trace of all cells, or that of the types. */
  LongBars(Medusa medusa, ReductionTrace trace, boolean ofTypes, FeatureLimits limits) {
    this.medusa = medusa;
    this.limits = limits;
    types = medusa.typeNumbers();
    for (TracedBar bar : trace.bars()) {
      bars.add(new Wanted(ofTypes ? bar.group() : FrameComplex.ALL, bar, trace.sampleOf(bar)));
    }
  }

  List<Feature> features(int threads, Progress progress) {
    List<List<Wanted>> frames =
        List.copyOf(
            bars.stream()
                .filter(bar -> bar.sample != null)
                .collect(Collectors.groupingBy(bar -> bar.sample.checkpoint()))
                .values());
    Map<Long, Shape> shapes = new HashMap<>();
    Workers.map(
            frames.size(),
            threads,
            progress,
            (i, shared) -> {
              shared.report("Finding the cells of the long bars", (double) i / frames.size());
              return shapes(frames.get(i), shared);
            })
        .forEach(shapes::putAll);
    return bars.stream().map(bar -> feature(bar, shapes.get(bar.name()))).toList();
  }

  private Map<Long, Shape> shapes(List<Wanted> ofFrame, Progress progress) {
    int frame = medusa.trajectories().frameNumber(ofFrame.get(0).sample.checkpoint());
    FrameShapes finder = new FrameShapes(medusa, types, frame, progress);
    Map<Long, Shape> shapes = new HashMap<>();
    for (List<Wanted> ofType :
        ofFrame.stream().collect(Collectors.groupingBy(Wanted::type)).values()) {
      int type = ofType.get(0).type;
      FrameComplex complex = new FrameComplex(medusa, ofType.get(0).sample, type);
      for (List<Wanted> alike :
          ofType.stream().collect(Collectors.groupingBy(Wanted::dimension)).values()) {
        int dimension = alike.get(0).dimension();
        if (complex.cycles(dimension).size() <= limits.barsAtOnce()) {
          Set<Integer> keys =
              alike.stream().map(bar -> bar.traced.key()).collect(Collectors.toSet());
          Map<Integer, Shape> found = finder.of(complex, type, dimension, keys);
          alike.forEach(bar -> shapes.put(bar.name(), found.get(bar.traced.key())));
        }
      }
    }
    return shapes;
  }

  private Feature feature(Wanted bar, Shape shape) {
    TracedBar traced = bar.traced;
    return new Feature(
        bar.type == FrameComplex.ALL ? Spot.ALL_TYPES : medusa.types().get(bar.type),
        traced.bar(),
        medusa.corners(traced.birthDimension(), traced.birthSimplex()),
        medusa.corners(traced.deathDimension(), traced.deathSimplex()),
        shape);
  }
}
