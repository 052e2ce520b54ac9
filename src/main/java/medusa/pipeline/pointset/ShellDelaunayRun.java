package medusa.pipeline.pointset;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import medusa.analysis.comparison.Outcome;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.results.Table;
import medusa.results.tables.DelaunayTables;
import medusa.results.tables.ShellTables;
import medusa.results.tables.ShellTables.Complex;
import medusa.sphere.shell.Shell;
import medusa.work.Internal;
import medusa.work.Words;

/** The job of {@code delaunay} on the sphere or on axes. */
@Internal
public final class ShellDelaunayRun extends ShellRun<ShellDelaunayRun.Found> {
  /** The shell of each frame, its counts and, if they are listed, the simplices. */
  public record Found(List<Shell> shells, Table frames, Optional<Table> simplices) {}

  private final double radius;
  private final boolean listed;

  public ShellDelaunayRun(DelaunayRun.Options options, RunLog log) {
    super("delaunay", List.of(DelaunayTables.SIMPLICES), options.common(), log);
    common.space().refuse(ChosenOptions.of("weighted", options.weighting() == Weighting.TRUE));
    radius = Double.isNaN(options.radius()) ? Double.POSITIVE_INFINITY : options.radius();
    listed = options.listed();
  }

  @Override
  Map<String, String> parameters() {
    return new TreeMap<>(
        Map.of(
            "simplices",
            String.valueOf(listed),
            "radius",
            Double.isInfinite(radius) ? "inf" : Words.exact(radius)));
  }

  @Override
  Outcome<Found> compute(Particles particles, List<Shell> shells, Transcript told) {
    List<Complex> all =
        each(shells, "Counting", told, (shell, own) -> Complex.of(shell, radius / shell.radius()));
    long vertices = all.stream().mapToLong(Complex::vertices).sum();
    long edges = all.stream().mapToLong(Complex::edges).sum();
    long triangles = all.stream().mapToLong(Complex::triangles).sum();
    told.say(
        "Found %s, %s and %s in %s. That makes %s edges at a vertex."
            .formatted(
                Words.count(vertices, "vertex", "vertices"),
                Words.count(edges, "edge"),
                Words.count(triangles, "triangle"),
                Words.count(shells.size(), "frame"),
                Words.rounded(2.0 * edges / vertices)));
    ShellAccount account = new ShellAccount(shells, told);
    account.warnOfDuplicates("Only the first is a vertex.");
    account.warn(
        shell ->
            !shell.areAxes()
                && ShellAccount.hasWideGap(shell)
                && radius >= shell.gap() * shell.radius(),
        shell ->
            "%s. The triangles across it join centers that are no neighbors. To leave them out, give --radius, such as %s."
                .formatted(
                    ShellAccount.gap(shell), Words.rounded(shell.radius() * shell.fillingAngle())));
    Found found =
        new Found(
            shells,
            ShellTables.counts(all),
            listed ? Optional.of(ShellTables.simplices(all)) : Optional.empty());
    double seconds = shells.stream().mapToDouble(Shell::seconds).sum();
    return new Outcome<>(
        found,
        rows -> {
          rows.text("vertices").count(vertices).endRow();
          rows.text("edges").count(edges).endRow();
          rows.text("triangles").count(triangles).endRow();
          rows.text("tetrahedra").count(0).endRow();
          rows.text("triangulation_seconds").number(Math.ceil(1e6 * seconds) / 1e6).endRow();
        },
        Stream.concat(Stream.of(found.frames), found.simplices.stream()).toList(),
        List.of());
  }
}
