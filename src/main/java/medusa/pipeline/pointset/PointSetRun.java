package medusa.pipeline.pointset;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import medusa.io.reading.Imported.Specimen;
import medusa.pipeline.OptionValues;
import medusa.pipeline.RunLog;
import medusa.pipeline.SpecimenLog;
import medusa.pipeline.Transcript;
import medusa.pipeline.input.MovieInput;
import medusa.pipeline.input.TrackedMovie;
import medusa.results.ResultFile;
import medusa.results.RunFolder;
import medusa.results.RunOutput;
import medusa.results.SafeNames;
import medusa.results.Summary;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.results.tables.TracksTable;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;

/**
 * A job that takes each frame's centers alone, of one movie or of each specimen of a table. It
 * reads, and saves all files or none. A subclass computes.
 *
 * @param <T> what is found of one movie
 */
@Internal
public abstract class PointSetRun<T> {
  /**
   * What a run gives back.
   *
   * @param <T> what is found of one movie
   * @param tables the summary, and the main tables unless the input was split
   * @param found empty if the input was split
   * @param report empty unless one movie's was saved
   */
  public record Result<T>(List<Table> tables, Optional<T> found, Optional<Path> report) {}

  /**
   * What was computed of one movie.
   *
   * @param summary adds the rows of {@code summary.csv} between the parameters and the warnings
   * @param tables saved and returned
   * @param files only saved
   */
  record Outcome<T>(T found, Consumer<Rows> summary, List<Table> tables, List<ResultFile> files) {}

  final PointSetOptions common;
  final RunLog log;
  final int threads;
  private final String name;
  private final List<String> mainTables;

  /**
   * Reads nothing yet.
   *
   * @param name the command's
   * @param mainTables the names of the tables whose place must not be the input's
   */
  PointSetRun(String name, List<String> mainTables, PointSetOptions common, RunLog log) {
    this.name = name;
    this.mainTables = mainTables;
    this.common = common;
    this.log = log;
    threads = common.movie().threads();
  }

  /** The command's own options, as {@code summary.csv} has them. */
  abstract Map<String, String> parameters();

  /** Works on one movie. Progress, results and warnings go to {@code told}. */
  abstract Outcome<T> compute(Particles particles, Transcript told);

  /** Empty if this run has no use for the particles' radii. */
  Optional<Weighting> weighting() {
    return Optional.empty();
  }

  /** The weighting for one movie. */
  Weighting weightingOf(TrackedMovie tracked) {
    return weighting().orElse(Weighting.FALSE);
  }

  /** The image that goes with one movie, or null. */
  ImagePlus imageOf(TrackedMovie tracked) {
    return tracked.source();
  }

  /** The name of the page among the files, if the job makes one. */
  Optional<String> reportFile() {
    return Optional.empty();
  }

  /** Notes the files of further options, before the folder is claimed. */
  void noteInputs(RunOutput output) {}

  /** Refuses a folder in which one of the further files would replace that of an option. */
  void checkPlaces(RunFolder folder) {}

  /** Opens what else the run needs, once the folder is claimed and before the input is read. */
  void prepare() {}

  public final Result<T> run() {
    try (RunOutput output = new RunOutput()) {
      common.input().noteIn(output);
      common.movie().box().noteIn(output);
      noteInputs(output);
      RunFolder folder = saves() ? checked(output.claimFolder(common.folder(), mainTables)) : null;
      prepare();
      MovieInput input =
          MovieInput.asPointSets(common.input(), common.toRead(), common.dimension(), log);
      Result<T> result =
          input.specimens().isEmpty()
              ? runOne(input, input.tracked(), folder, log)
              : runEach(input, folder);
      output.commit(log);
      if (saves()) {
        log.say("The results are in " + common.folder() + ".");
      }
      return result;
    }
  }

  final boolean saves() {
    return common.folder() != null;
  }

  private RunFolder checked(RunFolder folder) {
    folder.requireEarlier(summary -> summary.text(Summary.COMMAND).equals(name));
    checkPlaces(folder);
    return folder;
  }

  private Result<T> runEach(MovieInput input, RunFolder folder) {
    if (folder == null) {
      throw OptionValues.missing("output", "Give a folder, in which each specimen gets its own.");
    }
    List<Specimen> specimens = input.specimens();
    List<RunFolder> places =
        SafeNames.of(specimens.stream().map(Specimen::name).toList()).stream()
            .map(safe -> checked(folder.subfolder(safe, mainTables)))
            .toList();
    for (int i = 0; i < places.size(); i++) {
      Specimen specimen = specimens.get(i);
      RunFolder place = places.get(i);
      SpecimenLog.run(
          specimen.name(),
          log,
          own -> {
            TrackedMovie tracked = input.tracked(specimen.tracks(), own);
            tracked.settings().put(Summary.SPECIMEN, specimen.name());
            return runOne(input, tracked, place, own);
          });
    }
    Table summary =
        Summary.table(
            allParameters(input.settings(specimens.get(0).tracks())),
            rows -> rows.text("specimens").count(specimens.size()).endRow());
    stage(folder, summary, List.of(), log);
    return new Result<>(List.of(summary), Optional.empty(), Optional.empty());
  }

  /** Stages all files unless the place is null. */
  private Result<T> runOne(MovieInput input, TrackedMovie read, RunFolder place, RunLog user) {
    Transcript told = new Transcript(user, read.warnings());
    TrackedMovie tracked = chosenRows(read, told);
    Particles particles =
        new Particles(
            tracked,
            askedDimension(tracked, input.statedDimension()),
            input.statedDimension(),
            weightingOf(tracked),
            common.container(),
            imageOf(tracked),
            told);
    Outcome<T> outcome = compute(particles, told);
    Map<String, String> parameters = allParameters(tracked.settings());
    parameters.put("dimension", String.valueOf(particles.dimension()));
    parameters.replace("weighted", String.valueOf(particles.isWeighted()));
    String warnings = String.join(" ", told.warnings());
    Table summary =
        Summary.table(
            parameters,
            outcome.summary().andThen(rows -> rows.text(Summary.WARNINGS).text(warnings).endRow()));
    List<Table> tables = new ArrayList<>(outcome.tables());
    if (tracked.source() != null) {
      tables.add(TracksTable.of(tracked.tracks()));
    }
    if (place != null) {
      List<ResultFile> files = new ArrayList<>(tables.stream().map(ResultFile::of).toList());
      files.addAll(outcome.files());
      stage(place, summary, files, user);
    }
    tables.add(0, summary);
    return new Result<>(
        tables,
        Optional.of(outcome.found()),
        place == null ? Optional.empty() : reportFile().map(place::place));
  }

  /** The reader only marks the spots that {@code --where} leaves out. */
  private static TrackedMovie chosenRows(TrackedMovie read, RunLog user) {
    if (read.reading().where().isEmpty()) {
      return read;
    }
    Tracks all = read.tracks();
    Tracks chosen = Container.keeping(all, (track, i) -> !all.isExcluded(track, i));
    user.say(
        "--where keeps %s of %s."
            .formatted(chosen.spotCount(), Words.count(all.spotCount(), "spot")));
    return read.with(chosen);
  }

  private int askedDimension(TrackedMovie tracked, int stated) {
    PointSpace space = common.space();
    if (stated == 2 && space.isFlatManifold() && space.coordinates() == 3) {
      throw new BadInputException(
          "--space %s takes x, y and z, but the input has no z. Name its column with --columns."
              .formatted(space.word()));
    }
    if (space.coordinates() == 2
        && tracked.tracks().spots().mapToDouble(spot -> spot.z() + 0.0).distinct().limit(2).count()
            > 1) {
      throw new BadInputException(
          "--space %s takes x and y, but the centers differ in z. To drop it, give --columns z:none."
              .formatted(space.word()));
    }
    return space == PointSpace.ORDINARY ? common.dimension() : space.coordinates();
  }

  private void stage(RunFolder place, Table summary, List<ResultFile> files, RunLog user) {
    place.stage(summary, files, threads, user);
    place.warnings().forEach(user::warn);
  }

  private Map<String, String> allParameters(Map<String, String> ofReading) {
    Map<String, String> parameters = new LinkedHashMap<>(ofReading);
    parameters.put(Summary.COMMAND, name);
    parameters.putAll(parameters());
    parameters.putIfAbsent("dimension", common.describeDimension());
    weighting().ifPresent(chosen -> parameters.put("weighted", chosen.word()));
    parameters.putAll(common.container().described());
    if (common.space() != PointSpace.ORDINARY) {
      parameters.putAll(common.movie().box().described());
    }
    parameters.put("space", common.space().word());
    parameters.put("threads", String.valueOf(threads));
    return parameters;
  }
}
