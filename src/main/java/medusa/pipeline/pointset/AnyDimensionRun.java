package medusa.pipeline.pointset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import medusa.highdim.Coordinates;
import medusa.highdim.GeneralComplex;
import medusa.highdim.GeneralCovers;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.io.table.CoordinateTable;
import medusa.io.table.CoordinateTable.Frame;
import medusa.multicover.Covers.Order;
import medusa.multicover.TooLargeException;
import medusa.pipeline.ChosenOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.Transcript;
import medusa.pipeline.input.Input;
import medusa.pipeline.pointset.PointSetRun.Outcome;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.RunOutput;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.results.tables.AnyDimensionTables;
import medusa.results.tables.DelaunayTables;
import medusa.results.tables.PersistenceTables;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.Version;
import medusa.work.Words;
import medusa.work.Workers;

/**
 * The jobs of {@code delaunay} and {@code persistence} above 3D, where the input is a table of
 * coordinates and no movie. Each gives back the summary and then its main tables.
 */
@Internal
public final class AnyDimensionRun {
  private static final String FEWER = "Take fewer points or fewer dimensions.";

  private final PointSetOptions common;
  private final int dimension;
  private final Transcript told;
  private final double memory = Runtime.getRuntime().maxMemory();
  private final Map<String, String> parameters = new LinkedHashMap<>();
  private List<Frame> frames;
  private List<Coordinates> clouds;

  private AnyDimensionRun(PointSetOptions common, ChosenOptions refused, RunLog log) {
    this.common = common;
    dimension = common.dimension();
    told = new Transcript(log, List.of());
    ReadOptions reading = common.movie().reading();
    List<String> names =
        refused
            .and("voxel", reading.voxel() != null)
            .and("split", !reading.split().isEmpty())
            .and("periodic", common.movie().box().chosen().names().contains("periodic"))
            .and("box", common.movie().box().numbers().isPresent())
            .and("box", common.movie().box().namesFile())
            .names();
    if (!names.isEmpty()) {
      throw new BadInputException(
          "--%s does not apply to --dimension %s. Leave it out."
              .formatted(names.get(0), dimension));
    }
  }

  /** Gives the summary, the counts of each frame and, if they are listed, the simplices. */
  public static List<Table> delaunay(DelaunayRun.Options options, RunLog log) {
    ChosenOptions refused = ChosenOptions.of("weighted", options.weighting() == Weighting.TRUE);
    AnyDimensionRun run = new AnyDimensionRun(options.common(), refused, log);
    return run.run("delaunay", List.of(DelaunayTables.SIMPLICES), () -> run.triangulate(options));
  }

  /** Gives the summary, the diagram and the counts of the mosaics. */
  public static List<Table> persistence(PersistenceRun.Options options, RunLog log) {
    ChosenOptions refused =
        ChosenOptions.of("weighted", options.weighting() == Weighting.TRUE)
            .and("depth", options.inDepth())
            .and("shape", !Double.isNaN(options.shape()))
            .and("places", options.places())
            .and("cells degree", options.cells() == PersistenceRun.Mosaics.DEGREE)
            .and("bifiltration", options.savesBifiltration());
    AnyDimensionRun run = new AnyDimensionRun(options.common(), refused, log);
    if (options.listsCells() && options.common().folder() == null) {
      throw OptionValues.missing("output", "The cells are only saved.");
    }
    return run.run("persistence", PersistenceTables.NAMES, () -> run.cover(options));
  }

  private List<Table> run(String name, List<String> mainTables, Supplier<Outcome<Void>> job) {
    try (RunOutput output = new RunOutput()) {
      common.input().noteIn(output);
      RunFolder folder = null;
      if (common.folder() != null) {
        folder = output.claimFolder(common.folder(), mainTables);
        folder.requireEarlier(summary -> summary.text(Summary.COMMAND).equals(name));
      }
      read();
      parameters.put(Summary.COMMAND, name);
      Outcome<Void> outcome = job.get();
      Table summary = summary(outcome.summary());
      if (folder != null) {
        List<ResultFile> files = new ArrayList<>(outcome.files());
        files.addAll(0, outcome.tables().stream().map(ResultFile::of).toList());
        folder.stage(summary, files, common.movie().threads(), told);
        folder.warnings().forEach(told::warn);
        output.commit(told);
        told.say("The results are in " + common.folder() + ".");
      }
      List<Table> tables = new ArrayList<>(outcome.tables());
      tables.add(0, summary);
      return tables;
    }
  }

  private void read() {
    Input input = common.input();
    ReadOptions reading = common.movie().reading();
    if (input.isImage() || input.points() != null) {
      throw new BadInputException(
          "--dimension %s needs a table with the columns x1 to x%1$s.".formatted(dimension));
    }
    ReadLog log = new ReadLog(input.name(), input.file() == null ? "row" : "line");
    CoordinateTable table = new CoordinateTable(dimension, reading, log, told);
    frames = input.file() == null ? table.read(input.filledTable()) : table.read(input.file());
    parameters.put("version", Version.current());
    parameters.put("input", input.name());
    parameters.put("unit", reading.units().length("", log));
    parameters.put("columns", OptionValues.orAuto(reading.columns()));
    parameters.put("where", RowCondition.text(reading.where()));
    told.tell(log.understood(), log.warnings());
    ChosenOptions.of("types", !reading.typeColumn().isEmpty())
        .and("cutoff", !reading.markers().cutoffs().isEmpty())
        .and("axes", !reading.axes().isEmpty())
        .and("series", !reading.series().isEmpty())
        .and(common.movie().detection().chosen())
        .and(common.movie().linking().chosen())
        .warnUnused(told, "The rows are taken as bare points");
    clouds = frames.stream().map(frame -> new Coordinates(frame.points())).toList();
    warnOfFlat();
  }

  private void warnOfFlat() {
    int[] flat =
        IntStream.range(0, clouds.size()).filter(i -> clouds.get(i).span() < dimension).toArray();
    if (flat.length > 0) {
      told.warn(
          "The points of frame %s span %s of the %s dimensions, so it has no cells above dimension %2$s.%s"
              .formatted(
                  frames.get(flat[0]).number(),
                  clouds.get(flat[0]).span(),
                  dimension,
                  flat.length == 1
                      ? ""
                      : " In all, %s span less than %sD."
                          .formatted(Words.count(flat.length, "frame"), dimension)));
    }
  }

  private Table summary(Consumer<Rows> results) {
    parameters.put("weighted", "false");
    parameters.put("dimension", String.valueOf(dimension));
    parameters.put("threads", String.valueOf(common.movie().threads()));
    String warnings = String.join(" ", told.warnings());
    return Summary.table(
        parameters,
        rows -> {
          rows.text("frames").count(frames.size()).endRow();
          rows.text("particles").count(clouds.stream().mapToLong(Coordinates::size).sum()).endRow();
          results.accept(rows);
          rows.text(Summary.WARNINGS).text(warnings).endRow();
        });
  }

  /** One frame at a time, since each is told that it has all the memory. */
  private <T> List<T> eachFrame(String asked, BiFunction<Integer, Progress, T> work) {
    List<T> results = new ArrayList<>();
    for (int i = 0; i < frames.size(); i++) {
      if (frames.size() > 1) {
        told.report("Working through the frames", (double) i / frames.size());
      }
      try {
        results.add(work.apply(i, frames.size() == 1 ? told : Workers.silent(told)));
      } catch (TooLargeException cause) {
        throw TilingRefusal.refusal(
            cause,
            "%s %s in %sD".formatted(asked, Words.count(clouds.get(i).size(), "point"), dimension),
            cause.highestOrder() == 0
                ? FEWER
                : "Give --order %s, the highest that should fit.".formatted(cause.highestOrder()),
            told);
      }
    }
    return results;
  }

  private Outcome<Void> triangulate(DelaunayRun.Options options) {
    double radius = options.radius();
    parameters.put("radius", Double.isNaN(radius) ? "inf" : Words.exact(radius));
    parameters.put("simplices", String.valueOf(options.listed()));
    List<GeneralComplex> all =
        eachFrame(
            "Triangulating",
            (i, own) -> GeneralComplex.of(clouds.get(i), radius, options.listed(), memory, own));
    long[] totals = new long[dimension + 1];
    Arrays.setAll(totals, d -> all.stream().mapToLong(one -> one.counts()[d]).sum());
    String top = " of dimension " + dimension;
    told.say(
        "Found %s in %s: %s, %s, and so on up to %s."
            .formatted(
                Words.count(Arrays.stream(totals).sum(), "simplex", "simplices"),
                Words.count(frames.size(), "frame"),
                Words.count(totals[0], "vertex", "vertices"),
                Words.count(totals[1], "edge"),
                Words.count(totals[dimension], "simplex" + top, "simplices" + top)));
    warnOfDuplicates();
    AnyDimensionTables tables = new AnyDimensionTables(dimension, frames);
    return new Outcome<>(
        null,
        rows -> {
          for (int d = 0; d <= dimension; d++) {
            rows.text(AnyDimensionTables.countColumn(d)).count(totals[d]).endRow();
          }
          double seconds = all.stream().mapToDouble(GeneralComplex::seconds).sum();
          rows.text("triangulation_seconds").number(Math.ceil(1e6 * seconds) / 1e6).endRow();
        },
        options.listed()
            ? List.of(tables.counts(all), tables.simplices(all))
            : List.of(tables.counts(all)),
        List.of());
  }

  private void warnOfDuplicates() {
    long all = clouds.stream().mapToLong(cloud -> cloud.duplicates().length).sum();
    for (int i = 0; i < clouds.size(); i++) {
      int[] own = clouds.get(i).duplicates();
      if (own.length > 0) {
        told.warn(
            "Of duplicates at one place, only the first is a vertex. That leaves out %s, such as point %s in frame %s."
                .formatted(
                    Words.count(all, "point"),
                    frames.get(i).names().get(own[0]),
                    frames.get(i).number()));
        return;
      }
    }
  }

  private Outcome<Void> cover(PersistenceRun.Options options) {
    double limit = options.limit();
    parameters.put("order", String.valueOf(options.order()));
    parameters.put("limit", Double.isInfinite(limit) ? "inf" : Words.exact(limit));
    parameters.put("cells", options.cells().name().toLowerCase(Locale.ROOT));
    List<GeneralCovers> covers =
        clouds.stream().map(own -> new GeneralCovers(own, options.order(), limit, memory)).toList();
    List<List<Order>> all =
        eachFrame(
            "--order %s on".formatted(options.order()),
            (i, own) -> covers.get(i).orders(common.movie().threads(), own));
    long pairs = all.stream().flatMap(List::stream).mapToLong(order -> order.pairs().size()).sum();
    int highest = all.stream().mapToInt(List::size).max().orElseThrow();
    told.say(
        "Found %s in %s of %s, in %sD."
            .formatted(
                Words.count(pairs, "pair"),
                highest == 1 ? "order 1" : "the orders 1 to " + highest,
                Words.count(frames.size(), "frame"),
                dimension));
    if (all.stream().anyMatch(orders -> orders.size() < options.order())) {
      told.warn("The covers of orders above a frame's number of points are empty, and left out.");
    }
    AnyDimensionTables tables = new AnyDimensionTables(dimension, frames);
    List<ResultFile> files = new ArrayList<>();
    tables.mosaicCounts(all).forEach(table -> files.add(ResultFile.of(table)));
    if (options.listsCells()) {
      files.add(tables.cells(covers));
    }
    return new Outcome<>(
        null,
        rows -> rows.text("pairs").count(pairs).endRow(),
        List.of(tables.diagram(all), tables.mosaics(all)),
        files);
  }
}
