package medusa.pipeline.study;

import static medusa.io.reading.ReadLog.quote;
import static medusa.work.Words.count;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.io.TrackFolders;
import medusa.io.image.ImageFiles;
import medusa.io.image.ImageSets;
import medusa.io.reading.ReadLog;
import medusa.io.table.TableKind;
import medusa.io.zarr.ZarrStore;
import medusa.results.Summary;
import medusa.results.saved.SavedSpecimen;
import medusa.results.tables.ComparisonTables;
import medusa.work.files.FileErrors;

/** Finds the movies in a folder, whose subfolders are the conditions. */
final class MovieFolder {
  /** What systems and editors leave behind. */
  private static final Pattern HIDDEN =
      Pattern.compile("(?i)\\..*|~\\$.*|.*~|__MACOSX|thumbs\\.db|desktop\\.ini");

  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?i).*\\.(md|pdf|docx?|odt|rtf|pptx?|html?|svg|log|out|err|sh|py|r|m|ijm|ipynb|ya?ml|bak)"
              + "|(readme|notes?|licen[cs]e)(\\..*)?");

  private static final Pattern IMAGE = Pattern.compile("(?i).*\\.(tiff?|png|jpe?g|gif|bmp)");
  private static final Pattern PICTURE = Pattern.compile("(?i).*\\.(png|jpe?g|bmp)");

  private final Path root;
  private final ReadLog log;
  private final Set<Path> visited = new HashSet<>();
  private final List<Path> found = new ArrayList<>();
  private final List<Path> skipped = new ArrayList<>();
  private final List<Path> empty = new ArrayList<>();

  MovieFolder(Path root, Path output, ReadLog log) {
    this.root = root;
    this.log = log;
    if (Files.isDirectory(output)) {
      visited.add(real(output));
    }
  }

  List<StudyMovie> movies() {
    if (!visited.add(real(root))) {
      throw log.error("this is the folder of --output too. Save in another, which may lie in it.");
    }
    if (isComparison(root)) {
      throw log.error("this folder holds a comparison. Give the movies that it was made of.");
    }
    if (SavedSpecimen.isIn(root) || isWhole(root) || isProject(entries(root))) {
      throw log.error("this folder holds one movie. Give the folder that holds those of all.");
    }
    search(root, entries(root));
    if (found.isEmpty()) {
      throw log.error(
          "this folder holds no movie. Put each condition's movies, or the folders that sorting"
              + " wrote for them, into a subfolder.");
    }
    Map<String, Long> uses =
        found.stream().collect(Collectors.groupingBy(this::bareName, Collectors.counting()));
    Function<Path, String> name = p -> uses.get(bareName(p)) > 1 ? relative(p) : bareName(p);
    List<StudyMovie> movies =
        StudySeries.of(
            found.stream()
                .map(
                    path ->
                        new StudyMovie(name.apply(path), condition(path), "", path, Map.of(), ""))
                .toList(),
            log);
    log.note("Found %s in %s.", count(movies.size(), "movie"), root);
    if (!skipped.isEmpty()) {
      log.note("Taken for no movies of their own: %s.", quote(relative(skipped)));
    }
    if (!empty.isEmpty()) {
      log.warn("These folders hold neither a movie nor results: %s.", quote(relative(empty)));
    }
    return movies;
  }

  private String condition(Path movie) {
    Path relative = root.relativize(movie);
    return relative.getNameCount() > 1 ? relative.getName(0).toString() : StudyMovie.stem(root);
  }

  private String bareName(Path movie) {
    String path = relative(movie);
    return path.substring(0, path.lastIndexOf('/') + 1) + StudyMovie.stem(movie);
  }

  private String relative(Path path) {
    return root.relativize(path).toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private List<String> relative(List<Path> paths) {
    return paths.stream().map(this::relative).toList();
  }

  private void search(Path folder, List<Path> entries) {
    List<Path> movies = moviesAmong(folder, entries);
    for (Path entry : entries) {
      if (movies.contains(entry)) {
        found.add(entry);
      } else if (!Files.isDirectory(entry) || ZarrStore.isAt(entry) || isResultOf(entry, movies)) {
        skipped.add(entry);
      } else if (visited.add(real(entry))) {
        enter(entry, folder.equals(root));
      }
      Study.checkSize(found.size(), log);
    }
  }

  private void enter(Path folder, boolean isCondition) {
    if (!Files.isReadable(folder) || SavedSpecimen.isIn(folder) || isWhole(folder)) {
      found.add(folder);
      return;
    }
    List<Path> entries = entries(folder);
    List<Path> positions = entries.stream().filter(p -> name(p).endsWith("_Position.csv")).toList();
    if (isComparison(folder)) {
      skipped.add(folder);
    } else if (isProject(entries)
        || !isCondition && (isStack(entries) || TrackFolders.holdsSteps(folder))) {
      found.add(folder);
    } else if (name(folder).endsWith("_Statistics") && positions.size() == 1) {
      found.addAll(positions); // Imaris writes a table for each of its statistics.
    } else {
      int before = found.size();
      int emptyBefore = empty.size();
      search(folder, entries);
      if (found.size() == before && empty.size() == emptyBefore) {
        empty.add(folder);
      }
    }
  }

  private static boolean isComparison(Path folder) {
    return Summary.find(folder).has(ComparisonTables.CONDITIONS);
  }

  private static boolean isProject(List<Path> entries) {
    return entries.stream().map(MovieFolder::name).anyMatch(TrackFolders::marksProject);
  }

  /** Whether the folder is one movie by its own word, wherever it lies. */
  private static boolean isWhole(Path folder) {
    return ZarrStore.isAt(folder) || ImageSets.isPosition(folder);
  }

  /** Whether a tracker or a simulator wrote the folder, whatever images it holds too. */
  static boolean holdsTracks(Path folder) {
    return Files.isReadable(folder)
        && (isProject(entries(folder)) || TrackFolders.holdsSteps(folder));
  }

  private static boolean isStack(List<Path> entries) {
    return entries.stream().anyMatch(entry -> is(IMAGE, entry))
        && entries.stream().allMatch(entry -> is(IMAGE, entry) || !mayBeMovie(entry));
  }

  /** Results that lie beside their movie would count it twice. */
  private static boolean isResultOf(Path folder, List<Path> movies) {
    String input = "/" + Summary.find(folder).text("input").replace('\\', '/');
    return movies.stream().anyMatch(movie -> input.endsWith("/" + name(movie)));
  }

  private List<Path> moviesAmong(Path folder, List<Path> entries) {
    Summary summary = Summary.find(folder);
    Set<String> written = new HashSet<>(summary.files());
    if (summary.has("version")) {
      written.add(Summary.FILE);
    }
    List<Path> files =
        entries.stream()
            .filter(entry -> !Files.isDirectory(entry) || ZarrStore.isAt(entry))
            .filter(entry -> !written.contains(name(entry)))
            .filter(entry -> ZarrStore.isAt(entry) || mayBeMovie(entry) && !isSheet(entry))
            .toList();
    List<String> tracked = files.stream().filter(f -> !isImage(f)).map(StudyMovie::stem).toList();
    return files.stream().filter(file -> !isImage(file) || !isTracked(file, tracked)).toList();
  }

  private static boolean isImage(Path entry) {
    return is(IMAGE, entry) || Files.isReadable(entry) && ImageFiles.isImage(entry);
  }

  /** As {@code e1.tif} is by {@code e1.xml} or {@code e1_spots.csv}. A picture is a screenshot. */
  private static boolean isTracked(Path image, List<String> tracks) {
    Pattern own = Pattern.compile(Pattern.quote(StudyMovie.stem(image)) + "([^\\p{L}\\p{N}].*)?");
    return tracks.stream().anyMatch(stem -> is(PICTURE, image) || own.matcher(stem).matches());
  }

  private boolean isSheet(Path file) {
    boolean sheet = !isImage(file) && Files.isRegularFile(file) && MovieSheet.isOne(file);
    if (sheet) {
      log.warn("%s is a sheet of movies, and is not used. To use it, give it as --input.", file);
    }
    return sheet;
  }

  /** In doubt it is one, so that a damaged movie is named and not passed over. */
  private static boolean mayBeMovie(Path entry) {
    if (is(DOCUMENT, entry)) {
      return false;
    }
    if (!Files.isRegularFile(entry)) {
      return Files.isDirectory(entry) || !Files.exists(entry); // A pipe would never end.
    }
    if (ImageSets.isSidecar(entry)) {
      return false;
    }
    if (isImage(entry)) {
      return true;
    }
    TableKind kind = TableKind.of(entry);
    return kind == TableKind.SPOTS
        || kind != TableKind.COMPANION
            && !TableKind.isGraph(entry)
            && !(kind == TableKind.PROSE && name(entry).matches("(?i).*\\.txt|[^.]*"));
  }

  private static boolean is(Pattern names, Path entry) {
    return names.matcher(name(entry)).matches() && !Files.isDirectory(entry);
  }

  private static String name(Path entry) {
    return entry.getFileName().toString();
  }

  private static List<Path> entries(Path folder) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(entry -> !HIDDEN.matcher(name(entry)).matches())
          .sorted(Comparator.comparing(MovieFolder::name, NaturalOrder.INSTANCE))
          .toList();
    } catch (IOException e) {
      throw FileErrors.cannotRead(folder, e);
    }
  }

  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException e) {
      throw FileErrors.cannotRead(folder, e);
    }
  }
}
