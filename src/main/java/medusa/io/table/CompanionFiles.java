package medusa.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.reading.Archive;
import medusa.work.Progress;
import medusa.work.Workers;

/**
 * The files and sheets that may hold the other half of a table: the links of its spots, or the
 * spots of its links. Only their content shows whether they do.
 *
 * @param file the table's own, or null if no folder is to be searched
 * @param given sheets of the same workbook, or the one file of links that the user named
 * @param required whether the user named the links, so that it is an error if they do not fit
 */
record CompanionFiles(Path file, List<TableSource> given, boolean required, Progress progress) {
  static final CompanionFiles NONE = new CompanionFiles(null, List.of(), false, Progress.NONE);

  private static final int MOST_OTHERS = 20;
  private static final Pattern TABLE = Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx?|ods)");
  private static final Pattern GRAPH = Pattern.compile("(?i).*graph.*\\.(txt|json)");

  /** The words in which the names of a pair of files differ, such as "spots" and "edges". */
  private static final Pattern PART_WORD =
      Pattern.compile("intracks|allspots|spots?|edges?|links?|vertices|nodes|tracks?|graph|data");

  /** Those that were given, and the tables whose names pair with this one's. */
  List<TableSource> partners() {
    return Stream.concat(given.stream(), sources(beside(TABLE).filter(this::pairs))).toList();
  }

  /**
   * The first few of the other tables in the folder. They are tried too, since TrackMate proposes
   * the name "export" for every table.
   */
  List<TableSource> others() {
    return sources(unpaired().stream()).toList();
  }

  List<Path> unpaired() {
    return beside(TABLE).filter(other -> !pairs(other)).limit(MOST_OTHERS).toList();
  }

  /** The tables and graphs whose names pair with this one's. */
  List<Path> paired() {
    return Stream.concat(beside(TABLE), beside(GRAPH)).filter(this::pairs).distinct().toList();
  }

  /** The files that may hold napari's graph of these tracks. */
  List<Path> graphs() {
    return beside(GRAPH).filter(this::pairs).toList();
  }

  boolean isGraph() {
    return file != null && isGraph(file);
  }

  static boolean isGraph(Path path) {
    return GRAPH.matcher(path.getFileName().toString()).matches();
  }

  /** The table whose name pairs with this graph's. */
  Optional<Path> tracksOfGraph() {
    return beside(TABLE).filter(other -> pairs(other) && !isGraph(other)).findFirst();
  }

  private Stream<TableSource> sources(Stream<Path> tables) {
    return tables.map(path -> new TableSource.InFile(path, Workers.silent(progress)));
  }

  private boolean pairs(Path other) {
    return stem(other).equals(stem(file));
  }

  private static String stem(Path path) {
    String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
    return PART_WORD.matcher(name.replaceAll("\\.[^.]*$|[^\\p{L}\\p{N}]", "")).replaceAll("");
  }

  private Stream<Path> beside(Pattern names) {
    if (file == null || !Files.isRegularFile(file)) {
      return Stream.empty();
    }
    try (Stream<Path> all = Files.list(file.toAbsolutePath().getParent())) {
      return all
          .map(path -> file.resolveSibling(path.getFileName()))
          .filter(path -> names.matcher(path.getFileName().toString()).matches())
          .filter(path -> !path.equals(file) && !Archive.isClutter(path.getFileName().toString()))
          .filter(Files::isRegularFile)
          .sorted()
          .toList()
          .stream();
    } catch (IOException | UncheckedIOException e) {
      // A folder that may not be listed holds no companions that could be read.
      return Stream.empty();
    }
  }
}
