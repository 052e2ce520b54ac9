package medusa.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.multicover.DelaunayFrame;
import medusa.results.Table;
import medusa.results.tables.DelaunayTables;
import medusa.work.Progress;
import medusa.work.Words;

/** One run of {@code delaunay}. */
final class DelaunayRun extends PointSetRun {
  private static final String STAGE = "Triangulating";
  private static final List<String> HULLS = List.of("at one place", "on a line", "in a plane");

  private final boolean listed;
  private final double radius;

  /** Checks the options, and reads nothing yet. The folder may be null. */
  DelaunayRun(Input input, Given given, Path folder, Frontend frontend) {
    super("delaunay", List.of(DelaunayTables.SIMPLICES), input, given, folder, frontend);
    listed = !given.has("simplices");
    radius = given.number("radius");
    if (radius < 0) {
      throw Option.refusal("radius", "0 or more", given.text("radius"));
    }
  }

  @Override
  boolean takesWeights() {
    return true;
  }

  @Override
  Map<String, String> parameters() {
    return new TreeMap<>(
        Map.of(
            "simplices",
            String.valueOf(listed),
            "radius",
            Double.isNaN(radius) ? "inf" : Words.exact(radius)));
  }

  @Override
  Outcome compute(Particles particles, Transcript told) {
    List<DelaunayFrame> frames = triangulate(particles.frames(), told);
    told.say(sentence(frames, particles.dimension()));
    warnOfLeftOut(frames, particles.isWeighted(), told);
    warnOfFlat(frames, particles.dimension(), told);
    List<Table> tables = new ArrayList<>(List.of(DelaunayTables.frames(frames)));
    if (listed) {
      Table simplices = DelaunayTables.simplices(frames);
      tables.add(simplices);
      // No output can be called as the table is, since the option has that name.
      frontend.give("complex", simplices);
    }
    return new Outcome(rows -> DelaunayTables.addSummary(frames, rows), tables, List.of());
  }

  private List<DelaunayFrame> triangulate(List<ParticleFrame> frames, Progress progress) {
    return Frames.sideBySide(
        frames,
        threads,
        STAGE,
        progress,
        (particles, own) -> {
          DelaunayFrame frame = DelaunayFrame.of(particles, listed, own);
          return Double.isNaN(radius) ? frame : within(frame, own);
        });
  }

  private DelaunayFrame within(DelaunayFrame whole, Progress progress) {
    return TooLarge.guard(
        () -> whole.within(radius, progress), "--radius", "Crop the sample.", frontend);
  }

  private static String sentence(List<DelaunayFrame> frames, int dimension) {
    List<String> counts = new ArrayList<>();
    counts.add(Words.count(DelaunayTables.total(frames, 0), "vertex").replace("exs", "ices"));
    counts.add(Words.count(DelaunayTables.total(frames, 1), "edge"));
    counts.add(Words.count(DelaunayTables.total(frames, 2), "triangle"));
    counts.add(Words.count(DelaunayTables.total(frames, 3), "tetrahedron").replace("ons", "a"));
    return "Found %s and %s in %s, in %sD."
        .formatted(
            String.join(", ", counts.subList(0, dimension)),
            counts.get(dimension),
            Words.count(frames.size(), "frame"),
            dimension);
  }

  private static void warnOfLeftOut(List<DelaunayFrame> frames, boolean weighted, Frontend user) {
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

  private static void warnOfFlat(List<DelaunayFrame> frames, int dimension, Frontend user) {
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
