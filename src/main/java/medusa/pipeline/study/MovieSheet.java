package medusa.pipeline.study;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.io.reading.ReadLog;
import medusa.io.table.PlainTable;
import medusa.io.table.TableKind;
import medusa.io.text.FieldText;
import medusa.work.BadInputException;

/** Reads a table that lists movies with their conditions, and perhaps their own options. */
final class MovieSheet {
  // The names of columns, the plainest first.
  private static final List<String> MOVIE =
      words(
          "file path filename filepath input moviefile moviepath folder results result movie movies"
              + " files tracks");
  private static final List<String> CONDITION =
      words("condition conditions group treatment genotype");
  private static final List<String> SPECIMEN =
      words("specimen specimenid name embryo embryoid sample sampleid movie id");

  private final Path file;
  private final PlainTable table;
  private final ReadLog log;
  private final int movie;
  private final int condition;
  private final int specimen;
  private final int block;
  private final SheetOptions options;

  private MovieSheet(Path file, PlainTable table, List<String> conditionNames, String blockColumn) {
    this.file = file;
    this.table = table;
    log = table.log();
    movie = column(MOVIE, -1);
    condition = column(conditionNames, movie);
    int named = column(SPECIMEN, movie);
    block = blockColumn.isEmpty() ? -1 : column(List.of(PlainTable.key(blockColumn)), movie);
    if (block < 0 && !blockColumn.isEmpty()) {
      throw log.errorAt(
          table.line(),
          "no column is called %s. Name the column of blocks with --block, out of %s.",
          quote(blockColumn),
          quote(table.header()));
    }
    // As a block, an embryo may well have several movies.
    specimen = named == condition || named == block ? -1 : named;
    options = new SheetOptions(table, file, List.of(condition, block));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }

  static List<StudyMovie> read(Path file, String conditionColumn, String blockColumn, ReadLog log) {
    List<String> conditions =
        conditionColumn.isEmpty() ? CONDITION : List.of(PlainTable.key(conditionColumn));
    return PlainTable.read(
            file,
            keys -> score(keys, conditions),
            log,
            table -> new MovieSheet(file, table, conditions, blockColumn).movies(conditionColumn))
        .orElseThrow(
            () ->
                log.error(
                    "no line of it heads a sheet of movies. Head the column of their paths with"
                        + " \"movie\" and that of their conditions with \"condition\", or give a"
                        + " folder."));
  }

  static boolean isOne(Path file) {
    try {
      return TableKind.of(file) != TableKind.SPOTS
          && PlainTable.read(
                  file,
                  keys -> score(keys, CONDITION),
                  new ReadLog("", "line"),
                  table -> table.keys().stream().anyMatch(CONDITION::contains))
              .orElse(false);
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  private static int score(List<String> keys, List<String> conditions) {
    List<String> known =
        Stream.of(MOVIE, conditions, SPECIMEN, SheetOptions.KEYS).flatMap(List::stream).toList();
    return keys.stream().anyMatch(MOVIE::contains)
        ? (int) keys.stream().filter(known::contains).count()
        : 0;
  }

  /** -1 if there is none but the taken one. */
  private int column(List<String> names, int taken) {
    List<String> keys = table.keys();
    for (String name : names) {
      int index = keys.indexOf(name);
      if (index != keys.lastIndexOf(name)) {
        throw log.errorAt(
            table.line(),
            "two columns are called %s. Rename one.",
            quote(table.header().get(index)));
      }
      if (index >= 0 && index != taken) {
        return index;
      }
    }
    return -1;
  }

  private List<StudyMovie> movies(String conditionColumn) {
    if (condition < 0) {
      throw log.errorAt(
          table.line(),
          "no column is called %s. Name the column of conditions with --condition, out of %s.",
          quote(conditionColumn.isEmpty() ? "condition" : conditionColumn),
          quote(table.header()));
    }
    List<StudyMovie> movies = new ArrayList<>();
    while (table.next()) {
      if (!isRemark()) {
        movies.add(row());
        Study.checkSize(movies.size(), log);
      }
    }
    if (movies.isEmpty()) {
      throw log.error("the sheet lists no movie. Add a row for each.");
    }
    describe(movies.size());
    return StudySeries.of(new SheetNames(movies).distinct(), log);
  }

  /** A comment, a total, a header that is repeated, or a note beside no movie. */
  private boolean isRemark() {
    String first = field(0);
    if (PlainTable.key(field(movie)).equals(table.keys().get(movie))
        && field(condition).equals(table.header().get(condition))) {
      return true;
    }
    boolean remark =
        field(movie).isEmpty() && field(condition).isEmpty()
            || (first.matches("(?s)(#|```).*") && !first.matches("#\\d+")
                    || FieldText.isSummary(first))
                && (field(movie).isEmpty() || !Files.exists(path()));
    if (remark) {
      log.warn("The sheet's %s lists no movie, and is left out.", log.place(table.line()));
    }
    return remark;
  }

  private String field(int column) {
    return table.text(column).replaceAll("^[\\h\\v]+|[\\h\\v]+$", "");
  }

  private String label(int column) {
    return Normalizer.normalize(field(column).replaceAll("[\\h\\v]+", " "), Normalizer.Form.NFC);
  }

  private StudyMovie row() {
    for (int needed : List.of(movie, condition)) {
      if (field(needed).isEmpty()) {
        throw log.errorAt(
            table.line(),
            "the column %s is empty. Fill it in every row, also where cells are merged.",
            quote(table.header().get(needed)));
      }
    }
    String place = log.source() + ", " + log.place(table.line());
    String within = SheetOptions.isMissing(label(block)) ? "" : label(block);
    return new StudyMovie(
        label(specimen), label(condition), within, path(), options.ofRow(), place);
  }

  /** From the sheet's folder. A path that leads nowhere is also tried as others would mean it. */
  private Path path() {
    String text = field(movie).replaceFirst("^\"(.*)\"$", "$1");
    try {
      List<Path> meanings =
          Stream.of(
                  text,
                  text.replace('\\', '/').replaceFirst("^~(?=/)", home()),
                  Normalizer.normalize(text, Normalizer.Form.NFC),
                  Normalizer.normalize(text, Normalizer.Form.NFD))
              .map(file::resolveSibling)
              .toList();
      return Stream.concat(meanings.stream(), Stream.of(Path.of(text)))
          .filter(Files::exists)
          .findFirst()
          .orElse(meanings.get(0));
    } catch (InvalidPathException e) {
      throw log.errorAt(
          table.line(), "%s cannot be a path on this system. Rename the movie.", quote(text));
    }
  }

  private static String home() {
    return Matcher.quoteReplacement(System.getProperty("user.home"));
  }

  private void describe(int movies) {
    List<String> header = table.header();
    log.note(
        "The sheet lists %s in the column %s, with their conditions in %s.",
        count(movies, "movie"), quote(header.get(movie)), quote(header.get(condition)));
    List<String> unused =
        IntStream.range(0, header.size())
            .filter(
                i -> !List.of(movie, condition, specimen, block).contains(i) && !options.uses(i))
            .mapToObj(header::get)
            .filter(name -> !name.isEmpty())
            .toList();
    if (!unused.isEmpty()) {
      log.note("These of its columns are not used: %s.", quote(unused));
    }
  }
}
