package medusa.pipeline.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import medusa.io.reading.InputLimits;
import medusa.io.reading.ReadLog;
import medusa.io.table.TableKind;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The movies that {@code compare} is given, with an account of how they were found. */
@Internal
public record Study(List<StudyMovie> movies, List<String> understood, List<String> warnings) {
  /**
   * From a folder, a sheet, or one table of spots that holds all specimens.
   *
   * @param output the folder that is no part of the study, wherever it lies
   * @param conditionColumn empty to find a sheet's by its name
   * @param blockColumn empty for none
   * @param splits whether an option names a column of specimens
   */
  public static Study read(
      Path input, Path output, String conditionColumn, String blockColumn, boolean splits) {
    ReadLog log = new ReadLog(input.toString(), "line");
    List<StudyMovie> movies;
    if (Files.isDirectory(input)) {
      if (!blockColumn.isEmpty() && !splits) {
        throw new BadInputException(
            "--block names a column, and a folder has none. List the movies in a sheet, with a"
                + " column for their blocks.");
      }
      movies = new MovieFolder(input, output, log).movies();
    } else if (TableKind.of(input) != TableKind.SPOTS) {
      // With --split, the columns of conditions and blocks are the movies' own.
      movies =
          MovieSheet.read(input, splits ? "" : conditionColumn, splits ? "" : blockColumn, log);
    } else if (splits) {
      String name = StudyMovie.stem(input);
      movies = List.of(new StudyMovie(name, name, "", input, Map.of(), ""));
    } else {
      throw log.error(
          "this is a table of spots. Give a folder or a sheet of movies or, if it holds several"
              + " specimens, name their columns with --split and --condition.");
    }
    return new Study(movies, log.understood(), log.warnings());
  }

  static void checkSize(int movies, ReadLog log) {
    if (movies > InputLimits.SPECIMENS) {
      throw log.error(
          "it holds more than the limit of %,d movies. Compare a part of them.",
          InputLimits.SPECIMENS);
    }
  }
}
