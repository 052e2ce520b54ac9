package medusa.pipeline.pointset;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import medusa.analysis.comparison.Outcome;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.results.Table;
import medusa.results.export.ShellMaps;
import medusa.results.tables.ShellTables;
import medusa.results.tables.VoronoiTables;
import medusa.sphere.shell.Shell;
import medusa.sphere.shell.ShellCells;
import medusa.sphere.shell.ShellCells.Measures;
import medusa.voronoi.TrackLabels;
import medusa.work.Internal;
import medusa.work.Words;

/** The job of {@code voronoi} on the sphere or on axes. */
@Internal
public final class ShellVoronoiRun extends ShellRun<ShellVoronoiRun.Found> {
  /** The cells of each frame, and their main tables. */
  public record Found(Particles particles, List<ShellCells> frames, Table cells, Table contacts) {}

  private final OptionalDouble radius;

  /** Without a radius, the cells are whole unless the centers cover only a part of the sphere. */
  public ShellVoronoiRun(PointSetOptions common, OptionalDouble radius, RunLog log) {
    super("voronoi", VoronoiTables.NAMES, common, log);
    this.radius = radius;
    if (radius.orElse(1) == 0) {
      throw OptionValues.refusal("radius", "a positive number, such as 7.5, or auto", 0);
    }
  }

  @Override
  Map<String, String> parameters() {
    return Map.of(
        "radius", radius.isPresent() ? OptionValues.text(radius.getAsDouble()) : OptionValues.AUTO);
  }

  private double radiusOf(Shell shell) {
    return radius.orElseGet(
        () ->
            ShellAccount.isPartial(shell)
                ? shell.radius() * shell.fillingAngle()
                : Double.POSITIVE_INFINITY);
  }

  @Override
  Outcome<Found> compute(Particles particles, List<Shell> shells, Transcript told) {
    List<ShellCells> all =
        each(
            shells,
            "Measuring the cells",
            told,
            (shell, own) -> new ShellCells(shell, radiusOf(shell), own));
    long cells = measures(all).filter(cell -> cell.area() > 0).count();
    long contacts = all.stream().mapToLong(ShellTables::contactCount).sum();
    double area = measures(all).mapToDouble(Measures::area).sum();
    double covered = area / shells.stream().mapToDouble(Shell::area).sum();
    IntSummaryStatistics sides =
        all.stream().flatMap(ShellCells::whole).mapToInt(Measures::sides).summaryStatistics();
    told.say(
        "Measured %s with %s in %s. %s"
            .formatted(
                Words.count(cells, "cell"),
                Words.count(contacts, "contact"),
                Words.count(shells.size(), "frame"),
                whole(cells, sides, covered)));
    warn(new ShellAccount(shells, told));
    Found found =
        new Found(
            particles,
            all,
            ShellTables.cells(all, new TrackLabels(particles.tracked().tracks())),
            ShellTables.contacts(all));
    return new Outcome<>(
        found,
        rows -> {
          rows.text("cells").count(shells.stream().mapToLong(Shell::size).sum()).endRow();
          rows.text("contacts").count(contacts).endRow();
          rows.text("area").measured(area).endRow();
          rows.text("covered_share").measured(covered).endRow();
          rows.text("cut_cells").count(cells - sides.getCount()).endRow();
          rows.text("mean_sides").measured((double) sides.getSum() / sides.getCount()).endRow();
        },
        List.of(found.cells, found.contacts, ShellTables.sums(all), ShellTables.sides(all)),
        List.of(
            ShellMaps.file(
                "map.png",
                () ->
                    ShellMaps.ofCells(
                        all.get(all.size() - 1), particles.tracked().tracks().types()))));
  }

  private static Stream<Measures> measures(List<ShellCells> all) {
    return all.stream().flatMap(ShellCells::all);
  }

  private static String whole(long cells, IntSummaryStatistics sides, double covered) {
    String mean = Words.rounded(sides.getAverage());
    if (sides.getCount() == cells) {
      return "The cells fill the whole surface, and their mean number of sides is %s."
          .formatted(mean);
    }
    return "The cells cover %s %% of the surface. The radius cuts %s, whose areas depend on it.%s"
        .formatted(
            Words.rounded(100 * covered),
            Words.count(cells - sides.getCount(), "cell"),
            sides.getCount() == 0
                ? ""
                : " The mean number of sides of the others is %s.".formatted(mean));
  }

  private void warn(ShellAccount account) {
    account.warnOfDuplicates("Only the first has a cell.");
    account.warn(
        shell -> radius.isEmpty() && ShellAccount.isPartial(shell),
        shell ->
            "%s, so each cell ends %s from its center, which follows the spacing. A cell with a free_surface above 0 is cut there. For another limit give --radius, and for whole cells one of %s or more."
                .formatted(
                    ShellAccount.gap(shell),
                    Words.rounded(radiusOf(shell)),
                    Words.rounded(1.01 * shell.gap() * shell.radius())));
    account.warn(
        shell -> ShellAccount.hasWideGap(shell) && radiusOf(shell) >= shell.gap() * shell.radius(),
        shell ->
            "%s. The cells around it share it, and reach up to %s from their centers. To keep them out of it, give a smaller --radius."
                .formatted(ShellAccount.gap(shell), Words.rounded(shell.gap() * shell.radius())));
  }
}
