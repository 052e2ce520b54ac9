package medusa.pipeline.pointset;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.flat.FlatDiagram;
import medusa.flat.FlatQuotient;
import medusa.multicover.Covers;
import medusa.multicover.MosaicCounts;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.report.PersistenceReport;
import medusa.results.ResultFile;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.tables.PersistenceTables;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Workers;

/** The job of {@code persistence} on a flat manifold, which has order 1 alone. */
@Internal
public final class FlatPersistenceRun extends FlatRun<PersistenceRun.Found> {
  private final PersistenceRun.Options options;

  public FlatPersistenceRun(PersistenceRun.Options options, RunLog log) {
    super(
        "persistence",
        PersistenceTables.NAMES,
        options.common(),
        ChosenOptions.of("weighted", options.weighting() == Weighting.TRUE)
            .and("depth", options.inDepth())
            .and("shape", !Double.isNaN(options.shape()))
            .and("places", options.places())
            .and("cells", options.listsCells())
            .and("bifiltration", options.savesBifiltration()),
        log);
    this.options = options;
    if (options.order() > 1) {
      throw new BadInputException(
          "--order %s: with --space %s, only order 1 is computed. Leave the option out."
              .formatted(options.order(), common.space().word()));
    }
  }

  @Override
  Optional<String> reportFile() {
    return Optional.of(PersistenceReport.FILE);
  }

  @Override
  Map<String, String> parameters() {
    return new PersistenceRun(options, log).parameters();
  }

  @Override
  Outcome<PersistenceRun.Found> compute(Particles particles, Transcript told) {
    List<Covers> all =
        ofQuotients(
            particles, told, (frame, quotient) -> covers(frame, quotient, Workers.silent(told)));
    told.say(PersistenceReport.sentence(all));
    Table diagram = PersistenceTables.diagram(all);
    Table mosaics = PersistenceTables.mosaics(all);
    return new Outcome<>(
        new PersistenceRun.Found(particles, all, diagram, mosaics, Optional.empty()),
        rows -> {
          PersistenceTables.addSummary(all, rows);
          addCell(rows);
        },
        List.of(diagram, mosaics),
        saves() ? report(all, particles, told) : List.of());
  }

  private Covers covers(ParticleFrame frame, FlatQuotient quotient, Progress progress) {
    long[] cells =
        IntStream.rangeClosed(0, quotient.dimension())
            .mapToLong(d -> quotient.within(d, options.limit()).length)
            .toArray();
    MosaicCounts counts = new MosaicCounts(cells, new long[0], new long[0], List.of());
    Covers.Order first =
        new Covers.Order(1, FlatDiagram.of(quotient, options.limit(), progress), counts, cells);
    return new Covers(frame, List.of(first), null, null);
  }

  private List<ResultFile> report(List<Covers> all, Particles particles, Transcript told) {
    Map<String, String> stated = new LinkedHashMap<>(particles.tracked().settings());
    stated.putAll(parameters());
    stated.putAll(common.movie().box().described());
    stated.put("space", common.space().word());
    List<String> notes =
        List.of(
            spaceSentence(),
            "The classes of the quotient itself never die. The filling is born at the radius at"
                + " which the balls cover it all.");
    return ResultFile.ofTexts(
        PersistenceReport.files(all, new Summary(stated).title(), stated, told.warnings(), notes));
  }
}
