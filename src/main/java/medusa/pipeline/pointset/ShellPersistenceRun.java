package medusa.pipeline.pointset;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import medusa.analysis.comparison.Outcome;
import medusa.multicover.PairList;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.report.CapReport;
import medusa.report.PersistenceReport;
import medusa.results.ResultFile;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.tables.PersistenceTables;
import medusa.results.tables.ShellTables;
import medusa.results.tables.ShellTables.Diagrams;
import medusa.sphere.CapDiagram;
import medusa.sphere.shell.Shell;
import medusa.work.Internal;
import medusa.work.Words;

/** The job of {@code persistence} on the sphere or on axes: the diagrams of covers by caps. */
@Internal
public final class ShellPersistenceRun extends ShellRun<ShellPersistenceRun.Found> {
  /** The diagrams of each frame, with their main tables. */
  public record Found(String unit, List<Diagrams> frames, Table diagram, Table mosaics) {}

  private final PersistenceRun.Options options;

  public ShellPersistenceRun(PersistenceRun.Options options, RunLog log) {
    super("persistence", PersistenceTables.NAMES, options.common(), log);
    this.options = options;
    common
        .space()
        .refuse(
            ChosenOptions.of("weighted", options.weighting() == Weighting.TRUE)
                .and("depth", options.inDepth())
                .and("shape", !Double.isNaN(options.shape()))
                .and("cells", options.listsCells())
                .and("bifiltration", options.savesBifiltration()));
    if (!saves() && options.places()) {
      throw OptionValues.missing("output", "The places are only saved.");
    }
  }

  @Override
  Optional<String> reportFile() {
    return Optional.of(PersistenceReport.FILE);
  }

  @Override
  Map<String, String> parameters() {
    return new TreeMap<>(
        Map.of(
            "order", String.valueOf(options.order()),
            "limit", Double.isInfinite(options.limit()) ? "inf" : Words.exact(options.limit()),
            "places", String.valueOf(options.places())));
  }

  @Override
  Outcome<Found> compute(Particles particles, List<Shell> shells, Transcript told) {
    // One frame at a time, since each is told that it has all the memory.
    List<Diagrams> all = new ArrayList<>();
    for (Shell shell : shells) {
      double limit = options.limit() / shell.radius();
      all.add(
          new Diagrams(shell, CapDiagram.upTo(shell.directions(), options.order(), limit, told)));
    }
    long pairs =
        all.stream()
            .flatMap(one -> one.orders().stream())
            .mapToLong(one -> one.pairs().size())
            .sum();
    int highest = all.stream().mapToInt(one -> one.orders().size()).max().orElse(1);
    String sentence =
        "Found %s in %s, in %s."
            .formatted(
                Words.count(pairs, "pair"),
                highest == 1 ? "order 1" : "the orders 1 to " + highest,
                Words.count(all.size(), "frame"));
    told.say(sentence);
    if (shells.stream().anyMatch(shell -> shell.size() < options.order())) {
      told.warn(
          "The covers of orders above a frame's number of particles are empty, and left out.");
    }
    new ShellAccount(shells, told)
        .warn(
            ShellAccount::isPartial,
            shell ->
                ShellAccount.gap(shell)
                    + ". The caps grow into it too, so the latest pairs tell of the gap, and not of"
                    + " the layer.");
    Diagrams last = all.get(all.size() - 1);
    String unit = last.shell().areAxes() ? "rad" : particles.tracked().tracks().unit();
    Map<String, String> stated = new LinkedHashMap<>(particles.tracked().settings());
    stated.putAll(parameters());
    stated.put("space", common.space().word());
    stated.put("unit", unit);
    List<ResultFile> files = new ArrayList<>();
    if (saves()) {
      List<PairList> orders =
          IntStream.rangeClosed(1, last.orders().size()).mapToObj(last::pairs).toList();
      files.addAll(
          ResultFile.ofTexts(
              CapReport.files(
                  last.shell(),
                  orders,
                  sentence,
                  new Summary(stated).title(),
                  stated,
                  told.warnings())));
    }
    if (options.places()) {
      files.add(ResultFile.of(ShellTables.places(all)));
    }
    Found found = new Found(unit, all, ShellTables.diagram(all), ShellTables.mosaics(all));
    return new Outcome<>(
        found,
        rows -> rows.text("pairs").count(pairs).endRow(),
        List.of(found.diagram, found.mosaics),
        files);
  }
}
