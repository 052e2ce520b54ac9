package medusa.pipeline.pointset;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import medusa.analysis.comparison.Outcome;
import medusa.delaunay.ParticleFrame;
import medusa.multicover.Bifiltration;
import medusa.multicover.CoverDiagram;
import medusa.multicover.Covers;
import medusa.multicover.Covers.Settings;
import medusa.multicover.PairList;
import medusa.multicover.TooLargeException;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.pipeline.input.TrackedMovie;
import medusa.report.PersistenceReport;
import medusa.results.ResultFile;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.export.BifiltrationFiles;
import medusa.results.tables.MosaicCountTables;
import medusa.results.tables.PersistenceTables;
import medusa.results.tables.PlaceTables;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Words;

/** The job of {@code persistence}: the diagrams of the k-fold covers of each frame. */
@Internal
public final class PersistenceRun extends PointSetRun<PersistenceRun.Found> {
  public static final int HIGHEST_ORDER = 2_000_000;

  /** Which mosaics have their cells listed. */
  public enum Mosaics {
    NONE,
    ORDER,
    DEGREE
  }

  /** The format of the filtration by radius and order. */
  public enum BifiltrationFormat {
    NONE,
    FIREP,
    SCC2020
  }

  /**
   * What to compute and save.
   *
   * @param order the highest
   * @param limit the radius at which the balls stop, or infinity
   * @param depth the radius of the diagram in depth, or NaN for none
   * @param shape the radius of the shape that the caller will show, or NaN for none
   * @param places whether to save where each pair is born and dies
   */
  public record Options(
      PointSetOptions common,
      Weighting weighting,
      int order,
      double limit,
      double depth,
      double shape,
      boolean places,
      Mosaics cells,
      BifiltrationFormat bifiltration) {
    boolean inDepth() {
      return !Double.isNaN(depth);
    }

    boolean isOrderOneAlone() {
      return order == 1 && !inDepth();
    }

    /** Whether any radius is given, whose meaning depends on the weighting. */
    boolean hasRadius() {
      return Double.isFinite(limit) || inDepth() || !Double.isNaN(shape);
    }

    boolean listsCells() {
      return cells != Mosaics.NONE;
    }

    boolean savesBifiltration() {
      return bifiltration != BifiltrationFormat.NONE;
    }
  }

  /** The covers of each frame, with their main tables. */
  public record Found(
      Particles particles,
      List<Covers> covers,
      Table diagram,
      Table mosaics,
      Optional<Table> inDepth) {}

  private final Options options;
  // Of the movie that is being worked on.
  private CoverWeights weights;

  /** Refuses options that do not go together. */
  public PersistenceRun(Options options, RunLog log) {
    super("persistence", PersistenceTables.NAMES, options.common, log);
    this.options = options;
    if (!saves() && (options.places || options.listsCells() || options.savesBifiltration())) {
      throw OptionValues.missing("output", "Places, cells and the bifiltration are only saved.");
    }
  }

  @Override
  Optional<Weighting> weighting() {
    return Optional.of(options.weighting);
  }

  @Override
  Weighting weightingOf(TrackedMovie tracked) {
    weights = CoverWeights.of(options, tracked, log);
    return weights.weighting();
  }

  @Override
  Optional<String> reportFile() {
    return Optional.of(PersistenceReport.FILE);
  }

  @Override
  Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("order", String.valueOf(options.order));
    parameters.put("limit", Double.isInfinite(options.limit) ? "inf" : Words.exact(options.limit));
    parameters.put("depth", options.inDepth() ? Words.exact(options.depth) : "");
    parameters.put("places", String.valueOf(options.places));
    parameters.put("cells", options.cells.name().toLowerCase(Locale.ROOT));
    parameters.put("bifiltration", options.bifiltration.name().toLowerCase(Locale.ROOT));
    parameters.put("weighted", "false");
    return parameters;
  }

  @Override
  Outcome<Found> compute(Particles particles, Transcript told) {
    List<ParticleFrame> frames = particles.frames();
    if (options.weighting == Weighting.TRUE && !options.isOrderOneAlone()) {
      CoverWeights.check(frames, threads, told);
    }
    weights.tell(particles, told);
    boolean kept = frames.size() == 1 && (options.listsCells() || options.savesBifiltration());
    Settings settings =
        new Settings(
            options.order, options.limit, options.places, options.savesBifiltration(), kept);
    List<Covers> all =
        EachFrame.map(
            frames, threads, told, (frame, own, progress) -> cover(frame, settings, progress));
    told.say(PersistenceReport.sentence(all));
    if (frames.stream()
        .anyMatch(frame -> frame.size() < options.order && !frame.cloud().lattice().isPeriodic())) {
      told.warn(
          "The covers of orders above a frame's number of particles are empty, and left out.");
    }
    Found found =
        new Found(
            particles,
            all,
            PersistenceTables.diagram(all),
            PersistenceTables.mosaics(all),
            options.inDepth() ? Optional.of(PersistenceTables.depth(all)) : Optional.empty());
    return new Outcome<>(
        found,
        rows -> PersistenceTables.addSummary(all, rows),
        Stream.concat(Stream.of(found.diagram, found.mosaics), found.inDepth.stream()).toList(),
        saves() ? files(all, particles, told) : List.of());
  }

  private Covers cover(ParticleFrame frame, Settings settings, Progress progress) {
    String size = Words.count(frame.size(), "particle");
    PairList inDepth = null;
    if (options.inDepth()) {
      inDepth =
          TilingRefusal.guard(
              () ->
                  PairList.of(
                      CoverDiagram.inDepth(frame.cloud(), options.depth, threads, progress),
                      settings.placed()),
              "--depth %s on %s".formatted(Words.exact(options.depth), size),
              "Give a smaller radius.",
              log);
    }
    try {
      return Covers.of(frame, settings, inDepth, threads, progress);
    } catch (TooLargeException cause) {
      boolean limitUnweights =
          options.weighting == Weighting.AUTO && options.order > 1 && frame.cloud().isWeighted();
      throw TilingRefusal.refusal(
          cause,
          "--order %s on %s".formatted(options.order, size),
          TilingRefusal.lowerOrder(cause, Double.isFinite(options.limit))
              + (limitUnweights ? " With a limit, --weighted true keeps the radii in use." : ""),
          log);
    }
  }

  private List<ResultFile> files(List<Covers> all, Particles particles, Transcript told) {
    List<Table> tables = new ArrayList<>(MosaicCountTables.all(all));
    if (options.places) {
      tables.add(PlaceTables.inScale(all));
      if (options.inDepth()) {
        tables.add(PlaceTables.inDepth(all));
      }
    }
    List<ResultFile> files = new ArrayList<>(tables.stream().map(ResultFile::of).toList());
    if (options.listsCells()) {
      files.add(PlaceTables.cells(all, options.cells == Mosaics.DEGREE));
    }
    if (options.savesBifiltration()) {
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
            TilingRefusal.guard(
                () -> Bifiltration.of(covers.tiling().apply(progress), progress),
                "--bifiltration",
                "Give a lower --order or a smaller --limit.",
                log);
    if (options.bifiltration == BifiltrationFormat.SCC2020) {
      files.add(BifiltrationFiles.scc2020(name + ".scc", space, made));
    } else {
      for (int d = 0; d < space; d++) {
        files.add(BifiltrationFiles.firep(name + "-h" + d + ".firep", d, made));
      }
    }
  }
}
