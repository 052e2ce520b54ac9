package medusa.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.multicover.Bifiltration;
import medusa.multicover.CoverDiagram;
import medusa.multicover.Covers;
import medusa.multicover.Covers.Settings;
import medusa.multicover.PairList;
import medusa.multicover.TooLargeException;
import medusa.report.PersistenceReport;
import medusa.results.ResultFile;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.export.BifiltrationFiles;
import medusa.results.tables.MosaicCountTables;
import medusa.results.tables.PersistenceTables;
import medusa.results.tables.PlaceTables;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.Words;

/** One run of {@code persistence}. */
final class PersistenceRun extends PointSetRun {
  static final String NONE = "none";

  private final int order;
  private final double limit;
  private final double depth;
  private final double shape;
  private final boolean fromDialog;

  /** Checks the options, and reads nothing yet. The folder may be null. */
  PersistenceRun(Input input, Given given, Path folder, boolean fromDialog, Frontend frontend) {
    super("persistence", PersistenceTables.NAMES, input, given, folder, frontend);
    this.fromDialog = fromDialog;
    order =
        given.has("order") ? (int) Numbers.whole("order", given.text("order"), 1, 2_000_000) : 1;
    boolean limited = given.has("limit") && !given.text("limit").equals("inf");
    limit = limited ? given.length("limit") : Double.POSITIVE_INFINITY;
    depth = given.length("depth");
    shape = given.length("shape");
    if (given.text("weighted").equals("true") && !takesWeights()) {
      throw new BadInputException(
          "--weighted true: radii count only in order 1. Leave out --order and --depth, or this"
              + " option.");
    }
    if (folder == null
        && (given.has("places") || given.has("cells") || given.has("bifiltration"))) {
      throw MedusaCommand.missing("output", "Places, cells and the bifiltration are only saved.");
    }
  }

  @Override
  boolean takesWeights() {
    return order == 1 && Double.isNaN(depth);
  }

  @Override
  Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("order", String.valueOf(order));
    parameters.put("limit", Double.isInfinite(limit) ? "inf" : Words.exact(limit));
    parameters.put("depth", Double.isNaN(depth) ? "" : Words.exact(depth));
    parameters.put("places", String.valueOf(given.has("places")));
    for (String option : List.of("cells", "bifiltration")) {
      parameters.put(option, given.has(option) ? given.text(option) : NONE);
    }
    parameters.put("weighted", "false");
    return parameters;
  }

  @Override
  Outcome compute(Particles particles, Transcript told) {
    List<ParticleFrame> frames = particles.frames();
    if (!takesWeights() && particles.points().radiiDiffer()) {
      told.say("Radii count only in order 1 alone, so they are not used.");
    }
    boolean kept = frames.size() == 1 && (given.has("cells") || given.has("bifiltration"));
    Settings wishes =
        new Settings(order, limit, given.has("places"), given.has("bifiltration"), kept);
    List<Covers> all =
        Frames.map(frames, threads, told, (frame, own, progress) -> cover(frame, wishes, progress));
    told.say(PersistenceReport.sentence(all));
    if (frames.stream()
        .anyMatch(frame -> frame.size() < order && !frame.cloud().lattice().isPeriodic())) {
      told.warn(
          "The covers of orders above a frame's number of particles are empty, and left out.");
    }
    List<Table> tables =
        new ArrayList<>(List.of(PersistenceTables.diagram(all), PersistenceTables.mosaics(all)));
    if (!Double.isNaN(depth)) {
      tables.add(PersistenceTables.depth(all));
      // No output can be called as the table is, since the option has that name.
      frontend.give("deep", tables.get(2));
    }
    return new Outcome(
        rows -> PersistenceTables.addSummary(all, rows),
        tables,
        folder == null ? List.of() : files(all, particles, told),
        () -> show(particles, all));
  }

  private Covers cover(ParticleFrame frame, Settings wishes, Progress progress) {
    String size = Words.count(frame.size(), "particle");
    PairList inDepth = null;
    if (!Double.isNaN(depth)) {
      inDepth =
          TooLarge.guard(
              () ->
                  PairList.of(
                      CoverDiagram.inDepth(frame.cloud(), depth, threads, progress),
                      wishes.placed()),
              "--depth %s on %s".formatted(given.text("depth"), size),
              "Give a smaller radius.",
              frontend);
    }
    try {
      return Covers.of(frame, wishes, inDepth, threads, progress);
    } catch (TooLargeException cause) {
      throw TooLarge.refusal(
          cause,
          "--order %s on %s".formatted(order, size),
          TooLarge.lowerOrder(cause, Double.isFinite(limit)),
          frontend);
    }
  }

  private List<ResultFile> files(List<Covers> all, Particles particles, Transcript told) {
    List<Table> tables = new ArrayList<>(MosaicCountTables.all(all));
    if (given.has("places")) {
      tables.add(PlaceTables.inScale(all));
      if (!Double.isNaN(depth)) {
        tables.add(PlaceTables.inDepth(all));
      }
    }
    List<ResultFile> files = new ArrayList<>(tables.stream().map(ResultFile::of).toList());
    if (given.has("cells")) {
      files.add(PlaceTables.cells(all, given.text("cells").equals("degree")));
    }
    if (given.has("bifiltration")) {
      all.forEach(covers -> addBifiltration(covers, all.size() > 1, files));
    }
    Map<String, String> stated = new LinkedHashMap<>(particles.tracked().settings());
    stated.putAll(parameters());
    stated.put("weighted", String.valueOf(particles.isWeighted()));
    files.addAll(
        ResultFile.ofTexts(
            PersistenceReport.files(all, new Summary(stated).title(), stated, told.warnings())));
    return files;
  }

  private void addBifiltration(Covers covers, boolean numbered, List<ResultFile> files) {
    String name = numbered ? "bifiltration/frame-" + covers.frame().frame() : "bifiltration";
    int space = covers.frame().cloud().dimension();
    Function<Progress, Bifiltration> made =
        progress ->
            TooLarge.guard(
                () -> Bifiltration.of(covers.tiling().apply(progress), progress),
                "--bifiltration",
                "Give a lower --order or a smaller --limit.",
                frontend);
    if (given.text("bifiltration").equals("scc2020")) {
      files.add(BifiltrationFiles.scc2020(name + ".scc", space, made));
    } else {
      for (int d = 0; d < space; d++) {
        files.add(BifiltrationFiles.firep(name + "-h" + d + ".firep", d, made));
      }
    }
  }

  private void show(Particles particles, List<Covers> all) {
    if (fromDialog && frontend.hasWindows()) {
      DiagramPlot.of(all.get(all.size() - 1), particles.tracked().tracks().unit()).show();
      if (folder != null) {
        frontend.offer(folder.resolve(PersistenceReport.FILE));
      }
    }
    if (!Double.isNaN(shape)) {
      ShapeView.show(particles, order, shape, threads, frontend);
    }
  }
}
