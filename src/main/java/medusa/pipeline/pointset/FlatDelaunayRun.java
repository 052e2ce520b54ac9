package medusa.pipeline.pointset;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.flat.FlatQuotient;
import medusa.multicover.DelaunayFrame;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.results.tables.DelaunayTables;
import medusa.work.Internal;

/** The job of {@code delaunay} on a flat manifold. */
@Internal
public final class FlatDelaunayRun extends FlatRun<DelaunayRun.Found> {
  private final DelaunayRun.Options options;

  public FlatDelaunayRun(DelaunayRun.Options options, RunLog log) {
    super(
        "delaunay",
        List.of(DelaunayTables.SIMPLICES),
        options.common(),
        ChosenOptions.of("weighted", options.weighting() == Weighting.TRUE),
        log);
    this.options = options;
  }

  @Override
  Map<String, String> parameters() {
    Map<String, String> parameters = new DelaunayRun(options, log).parameters();
    parameters.put("weighted", "false");
    return parameters;
  }

  @Override
  Outcome<DelaunayRun.Found> compute(Particles particles, Transcript told) {
    List<DelaunayFrame> frames = ofQuotients(particles, told, this::listed);
    told.say(DelaunayRun.sentence(frames, particles.dimension()));
    Outcome<DelaunayRun.Found> plain = DelaunayRun.outcome(frames, options.listed());
    return new Outcome<>(
        plain.found(), plain.summary().andThen(this::addCell), plain.tables(), plain.files());
  }

  private DelaunayFrame listed(ParticleFrame frame, FlatQuotient quotient) {
    double radius = Double.isNaN(options.radius()) ? Double.POSITIVE_INFINITY : options.radius();
    int[][] kept =
        IntStream.range(0, DelaunayFrame.DIMENSIONS)
            .mapToObj(d -> quotient.within(d, radius))
            .toArray(int[][]::new);
    return new DelaunayFrame(
        frame.in(cell.lattice()),
        Arrays.stream(kept).mapToInt(simplices -> simplices.length).toArray(),
        quotient.repeated(),
        quotient.dimension(),
        quotient.seconds(),
        options.listed()
            ? d ->
                Arrays.stream(kept[d])
                    .flatMap(one -> Arrays.stream(quotient.points(d, one)))
                    .toArray()
            : null,
        options.listed()
            ? d ->
                Arrays.stream(kept[d])
                    .mapToObj(one -> quotient.sides(d, one))
                    .flatMapToDouble(Arrays::stream)
                    .toArray()
            : null);
  }
}
