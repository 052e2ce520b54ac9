package medusa.pipeline.pointset;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.hyperbolic.DoubleTorus;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.report.PoincarePicture;
import medusa.results.ResultFile;
import medusa.results.Table;
import medusa.results.tables.DelaunayTables;
import medusa.results.tables.DoubleTorusTables;
import medusa.work.Internal;
import medusa.work.Words;

/** The job of {@code delaunay} on the double torus. */
@Internal
public final class DoubleTorusRun extends PointSetRun<DoubleTorusRun.Found> {
  /** Two vertices that are nearer than this were perhaps meant to be one. */
  private static final double SUSPICIOUS = 1e-5;

  /** This near the circle, a coordinate's last bit moves a point by about 1e-8. */
  private static final double RIM = 1e-8;

  /** The tables, and the picture of the first frame. */
  public record Found(Table frames, Optional<Table> simplices, Supplier<PoincarePicture> picture) {}

  private final boolean listed;

  public DoubleTorusRun(DelaunayRun.Options options, RunLog log) {
    super("delaunay", List.of(DelaunayTables.SIMPLICES), options.common(), log);
    PointSpace.DOUBLE_TORUS.refuse(
        ChosenOptions.of("weighted", options.weighting() == Weighting.TRUE)
            .and("radius", !Double.isNaN(options.radius())));
    listed = options.listed();
  }

  @Override
  Map<String, String> parameters() {
    return Map.of("simplices", String.valueOf(listed));
  }

  @Override
  Outcome<Found> compute(Particles particles, Transcript told) {
    List<ParticleFrame> given = particles.frames();
    given.forEach(DoubleTorus::check);
    List<DoubleTorus> frames =
        EachFrame.sideBySide(
            given,
            threads,
            "Triangulating",
            told,
            (frame, share, own) -> new DoubleTorus(frame, own));
    told.say(
        "Found %s, %s and %s in %s, on the double torus."
            .formatted(
                Words.count(DoubleTorusTables.total(frames, 0), "vertex", "vertices"),
                Words.count(DoubleTorusTables.total(frames, 1), "edge"),
                Words.count(DoubleTorusTables.total(frames, 2), "triangle"),
                Words.count(frames.size(), "frame")));
    warnOfRim(given, told);
    warnOfDuplicates(frames, told);
    warnOfNearCopies(frames, told);
    Found found =
        new Found(
            DoubleTorusTables.frames(frames),
            listed ? Optional.of(DoubleTorusTables.simplices(frames)) : Optional.empty(),
            () -> new PoincarePicture(frames.get(0)));
    return new Outcome<>(
        found,
        rows -> DoubleTorusTables.addSummary(frames, rows),
        Stream.concat(Stream.of(found.frames), found.simplices.stream()).toList(),
        List.of(
            ResultFile.of(DoubleTorusTables.points(frames)),
            ResultFile.ofText(PoincarePicture.FILE, "", () -> found.picture.get().svg())));
  }

  private static void warnOfRim(List<ParticleFrame> frames, RunLog user) {
    for (ParticleFrame frame : frames) {
      for (int point = 0; point < frame.size(); point++) {
        double[] center = frame.center(point);
        if (Math.hypot(center[0], center[1]) > 1 - RIM) {
          user.warn(
              ("Particle %s in frame %s lies so near the unit circle that its place on the surface"
                      + " depends on its last digits. If you can, give a copy that is nearer to the"
                      + " center.")
                  .formatted(frame.particles().get(point), frame.frame()));
          return;
        }
      }
    }
  }

  private static void warnOfDuplicates(List<DoubleTorus> frames, RunLog user) {
    List<DoubleTorus> lacking =
        frames.stream().filter(frame -> frame.count(0) < frame.particles().size()).toList();
    if (lacking.isEmpty()) {
      return;
    }
    DoubleTorus first = lacking.get(0);
    List<String> names = first.particles().particles();
    int point =
        IntStream.range(0, names.size()).filter(i -> first.vertex(i) != i).min().orElseThrow();
    user.warn(
        ("Of duplicates at one place of the surface, only the first is a vertex. That leaves out"
                + " %s, such as particle %s in frame %s, which repeats particle %s.")
            .formatted(
                Words.count(
                    lacking.stream()
                        .mapToLong(frame -> frame.particles().size() - frame.count(0))
                        .sum(),
                    "particle"),
                names.get(point),
                first.particles().frame(),
                names.get(first.vertex(point))));
  }

  private static void warnOfNearCopies(List<DoubleTorus> frames, RunLog user) {
    for (DoubleTorus frame : frames) {
      Optional<int[]> pair = frame.nearCopies(SUSPICIOUS);
      if (pair.isPresent()) {
        List<String> names = frame.particles().particles();
        user.warn(
            ("Particles %s and %s in frame %s are nearly copies of each other, and both are"
                    + " vertices. If they are meant as one point, give more digits.")
                .formatted(
                    names.get(pair.get()[0]), names.get(pair.get()[1]), frame.particles().frame()));
        return;
      }
    }
  }
}
