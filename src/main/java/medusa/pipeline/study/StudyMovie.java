package medusa.pipeline.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import medusa.results.saved.SavedSpecimen;
import medusa.work.Internal;

/**
 * One entry of a study: something that {@code sorting} reads, or a folder that it wrote.
 *
 * @param name which no other entry has
 * @param block such as its litter, or empty
 * @param options those that hold for this movie alone, by name
 * @param place the sheet and line that list it, or the empty string
 */
@Internal
public record StudyMovie(
    String name,
    String condition,
    String block,
    Path path,
    Map<String, String> options,
    String place) {
  public boolean isResult() {
    return Files.isDirectory(path) && SavedSpecimen.isIn(path);
  }

  /** The last part of a path, without the ending of a file. */
  static String stem(Path path) {
    String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
    String store = name.replaceFirst("(?i)(?<=.)(\\.ome)?\\.(zarr|geff)(\\.zip)?$", "");
    if (!store.equals(name)) {
      return store;
    }
    return Files.isDirectory(path)
        ? name
        : name.replaceFirst("(?i)(?<=.)(\\.ome)?\\.[a-z][a-z0-9]*(\\.gz)?$", "");
  }
}
