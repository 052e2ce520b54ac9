package medusa.pipeline.pointset;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.flat.FlatCells;
import medusa.flat.FlatQuotient;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.results.tables.VoronoiTables;
import medusa.voronoi.Balls;
import medusa.voronoi.CellShapes;
import medusa.voronoi.TrackLabels;
import medusa.voronoi.VoronoiFrame;
import medusa.work.Internal;
import medusa.work.Words;

/** The job of {@code voronoi} on a flat manifold. */
@Internal
public final class FlatVoronoiRun extends FlatRun<VoronoiRun.Found> {
  /** The cells of a frame, and for each of their edges the vector between its ends. */
  private record Cells(VoronoiFrame frame, double[][] sides) {}

  public FlatVoronoiRun(VoronoiRun.Options options, RunLog log) {
    super(
        "voronoi",
        VoronoiTables.NAMES,
        options.common(),
        ChosenOptions.of("weighted", options.weighting() == Weighting.TRUE)
            .and("radius", options.radius().isPresent())
            .and("meshes", options.shapes().meshes())
            .and("labelstack", options.shapes().labelStack())
            .and("image", options.image() != null),
        log);
  }

  @Override
  Map<String, String> parameters() {
    return new TreeMap<>(Map.of("radius", OptionValues.AUTO, "weighted", "false"));
  }

  @Override
  Outcome<VoronoiRun.Found> compute(Particles particles, Transcript told) {
    List<Cells> all = ofQuotients(particles, told, FlatVoronoiRun::measured);
    List<VoronoiFrame> frames = all.stream().map(Cells::frame).toList();
    VoronoiSummary account = new VoronoiSummary(frames, false);
    told.say(
        "Measured %s and %s in %s, as whole Voronoi cells, which fill the quotient."
            .formatted(
                Words.count(frames.stream().mapToLong(frame -> frame.balls().size()).sum(), "cell"),
                Words.count(
                    frames.stream()
                        .mapToLong(frame -> frame.shapes().contacts().cardinality())
                        .sum(),
                    "contact"),
                Words.count(frames.size(), "frame")));
    Table cells = VoronoiTables.of(frames, new TrackLabels(particles.tracked().tracks())).get(0);
    Table contacts =
        new Table(
            "contacts",
            List.of("frame", "particle", "other", "area", "dx", "dy", "dz"),
            rows -> all.forEach(one -> addContacts(one, rows)));
    return new Outcome<>(
        new VoronoiRun.Found(cells, contacts),
        rows -> {
          account.addRows(rows);
          addCell(rows);
        },
        List.of(cells, contacts, VoronoiTables.frames(frames)),
        List.of());
  }

  private static Cells measured(ParticleFrame frame, FlatQuotient quotient) {
    Balls balls =
        new Balls(
                frame.frame(),
                quotient.dimension() == 2 ? 2 : Balls.IN_SPACE,
                Double.POSITIVE_INFINITY,
                frame.cloud().centers(),
                frame.particles(),
                frame.types())
            .in(quotient.cell().lattice());
    double[][] sides = new double[quotient.size(1)][];
    Arrays.setAll(sides, edge -> Arrays.copyOf(quotient.sides(1, edge), 3));
    return new Cells(new VoronoiFrame(balls, FlatCells.of(quotient)), sides);
  }

  private static void addContacts(Cells cells, Rows rows) {
    Balls balls = cells.frame.balls();
    CellShapes shapes = cells.frame.shapes();
    for (int edge : shapes.contacts().stream().toArray()) {
      rows.count(balls.frame()).text(balls.particles().get(shapes.edgeEnds()[2 * edge]));
      rows.text(balls.particles().get(shapes.edgeEnds()[2 * edge + 1]));
      rows.measured(shapes.contactArea()[edge]);
      Arrays.stream(cells.sides[edge]).forEach(rows::measured);
      rows.endRow();
    }
  }
}
