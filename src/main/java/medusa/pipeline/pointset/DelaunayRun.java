package medusa.pipeline.pointset;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.multicover.DelaunayFrame;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.results.Table;
import medusa.results.tables.DelaunayTables;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;

/** The job of {@code delaunay}: the triangulation or the alpha complex of each frame. */
@Internal
public final class DelaunayRun extends PointSetRun<DelaunayRun.Found> {
  private static final String STAGE = "Triangulating";
  private static final List<String> HULLS = List.of("at one place", "on a line", "in a plane");

  /**
   * How to triangulate.
   *
   * @param radius that of the alpha complex, or NaN for the whole triangulation
   * @param listed whether each simplex is listed, and not only counted
   */
  public record Options(
      PointSetOptions common, Weighting weighting, double radius, boolean listed) {
    public Options {
      if (radius < 0) {
        throw OptionValues.refusal("radius", "0 or more", radius);
      }
    }
  }

  /** The counts of each frame and, if they are listed, the simplices. */
  public record Found(Table frames, Optional<Table> simplices) {}

  private final Options options;

  public DelaunayRun(Options options, RunLog log) {
    super("delaunay", List.of(DelaunayTables.SIMPLICES), options.common, log);
    this.options = options;
  }

  @Override
  Optional<Weighting> weighting() {
    return Optional.of(options.weighting);
  }

  @Override
  Map<String, String> parameters() {
    return new TreeMap<>(
        Map.of(
            "simplices",
            String.valueOf(options.listed),
            "radius",
            Double.isNaN(options.radius) ? "inf" : Words.exact(options.radius)));
  }

  @Override
  Outcome<Found> compute(Particles particles, Transcript told) {
    List<DelaunayFrame> frames = triangulate(particles.frames(), told);
    told.say(sentence(frames, particles.dimension()));
    warnOfLeftOut(frames, particles.isWeighted(), told);
    warnOfFlat(frames, particles.dimension(), told);
    return outcome(frames, options.listed);
  }

  static Outcome<Found> outcome(List<DelaunayFrame> frames, boolean listed) {
    Found found =
        new Found(
            DelaunayTables.frames(frames),
            listed ? Optional.of(DelaunayTables.simplices(frames)) : Optional.empty());
    List<Table> tables = Stream.concat(Stream.of(found.frames), found.simplices.stream()).toList();
    return new Outcome<>(found, rows -> DelaunayTables.addSummary(frames, rows), tables, List.of());
  }

  private List<DelaunayFrame> triangulate(List<ParticleFrame> frames, Progress progress) {
    return EachFrame.sideBySide(
        frames,
        threads,
        STAGE,
        progress,
        (particles, share, own) -> {
          DelaunayFrame frame = DelaunayFrame.of(particles, options.listed, share, own);
          return Double.isNaN(options.radius) ? frame : within(frame, share, own);
        });
  }

  private DelaunayFrame within(DelaunayFrame whole, int share, Progress progress) {
    return TilingRefusal.guard(
        () -> whole.within(options.radius, share, progress), "--radius", "Crop the sample.", log);
  }

  static String sentence(List<DelaunayFrame> frames, int dimension) {
    List<String> counts = new ArrayList<>();
    counts.add(Words.count(DelaunayTables.total(frames, 0), "vertex", "vertices"));
    counts.add(Words.count(DelaunayTables.total(frames, 1), "edge"));
    counts.add(Words.count(DelaunayTables.total(frames, 2), "triangle"));
    counts.add(Words.count(DelaunayTables.total(frames, 3), "tetrahedron", "tetrahedra"));
    return "Found %s and %s in %s, in %sD."
        .formatted(
            String.join(", ", counts.subList(0, dimension)),
            counts.get(dimension),
            Words.count(frames.size(), "frame"),
            dimension);
  }

  private static void warnOfLeftOut(List<DelaunayFrame> frames, boolean weighted, RunLog user) {
    List<DelaunayFrame> lacking =
        frames.stream().filter(frame -> frame.leftOut().length > 0).toList();
    if (lacking.isEmpty()) {
      return;
    }
    ParticleFrame first = lacking.get(0).particles();
    user.warn(
        "%s That leaves out %s, such as particle %s in frame %s."
            .formatted(
                weighted
                    ? "A particle that larger ones hide, or that repeats another, is no vertex."
                    : "Of duplicates at one place, only the first is a vertex.",
                Words.count(
                    lacking.stream().mapToLong(frame -> frame.leftOut().length).sum(), "particle"),
                first.particles().get(lacking.get(0).leftOut()[0]),
                first.frame()));
  }

  private static void warnOfFlat(List<DelaunayFrame> frames, int dimension, RunLog user) {
    List<DelaunayFrame> flat = frames.stream().filter(frame -> frame.span() < dimension).toList();
    if (flat.isEmpty()) {
      return;
    }
    user.warn(
        "The centers of frame %s lie %s, so it has no %s.%s"
            .formatted(
                flat.get(0).particles().frame(),
                HULLS.get(flat.get(0).span()),
                List.of("edges", "triangles", "tetrahedra").get(flat.get(0).span()),
                flat.size() == 1
                    ? ""
                    : " In all, %s span less than %sD."
                        .formatted(Words.count(flat.size(), "frame"), dimension)));
  }
}
