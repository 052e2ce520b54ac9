package medusa.commands.dialog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.table.PlainTable;
import medusa.io.table.TableKind;
import medusa.io.zarr.ZarrStore;
import medusa.pipeline.study.Study;
import medusa.pipeline.study.StudyMovie;
import medusa.work.BadInputException;
import medusa.work.Words;

/**
 * What a dialog can tell of the input of a comparison.
 *
 * @param sheetColumns empty unless the input is a sheet of movies
 * @param conditions those that the folder or the sheet gives
 * @param example a movie whose channels, columns and types stand for those of all
 */
record StudySurvey(
    Hint hint, List<String> sheetColumns, List<String> conditions, Optional<Path> example) {
  /** Each folder on the way to a typed path is looked at, and must not be searched for long. */
  private static final int MOST_FILES = 1000;

  /** A sheet's header is the first line that names a column of movies. */
  private static final Pattern MOVIES =
      Pattern.compile(
          "movies?|files?|(movie|file)?path|filename|moviefile|input|folder|results?|tracks");

  /**
   * Takes the texts of the options.
   *
   * @param splits whether a column of specimens is named
   */
  static StudySurvey of(Path input, String output, String condition, boolean splits) {
    boolean folder = Files.isDirectory(input);
    if (folder && !isSmall(input)) {
      return new StudySurvey(
          Hint.of("So large a folder is read only after OK."),
          List.of(),
          List.of(),
          Optional.empty());
    }
    if (!folder && TableKind.of(input) == TableKind.SPOTS) {
      return new StudySurvey(Hint.NONE, List.of(), List.of(), Optional.of(input));
    }
    List<String> columns = List.of();
    try {
      columns = folder ? columns : header(input);
      Path saved = output.isEmpty() ? input.resolve(".none") : Path.of(output);
      List<StudyMovie> movies = Study.read(input, saved, condition, "", splits).movies();
      List<String> conditions = movies.stream().map(StudyMovie::condition).distinct().toList();
      String text =
          Words.count(movies.size(), "movie")
              + (splits && !condition.isEmpty()
                  ? ""
                  : ", of the conditions " + ReadLog.quote(conditions));
      return new StudySurvey(
          Hint.of(text + "."),
          columns,
          conditions,
          movies.stream()
              .filter(
                  movie ->
                      Set.of("series").containsAll(movie.options().keySet())
                          && (Files.isRegularFile(movie.path()) || ZarrStore.isAt(movie.path())))
              .map(StudyMovie::path)
              .findFirst());
    } catch (BadInputException refusal) {
      return new StudySurvey(
          Hint.warning(refusal.getMessage()), columns, List.of(), Optional.empty());
    }
  }

  private static boolean isSmall(Path folder) {
    try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return all.limit(MOST_FILES).count() < MOST_FILES;
    } catch (IOException | UncheckedIOException unreadable) {
      return false;
    }
  }

  private static List<String> header(Path sheet) {
    return PlainTable.read(
            sheet,
            keys -> keys.stream().anyMatch(MOVIES.asMatchPredicate()) ? keys.size() : 0,
            new ReadLog(sheet.toString(), "line"),
            table -> table.header().stream().filter(name -> !name.isBlank()).toList())
        .orElse(List.of());
  }
}
