package medusa.pipeline.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import medusa.io.TrackFolders;
import medusa.io.image.ImageSets;
import medusa.io.particles.ParticleSteps;
import medusa.io.reading.ReadLog;
import medusa.io.table.TableKind;
import medusa.io.zarr.ZarrStore;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** A hash of all that a movie's results depend on. Times of files do not count, only content. */
@Internal
public final class Fingerprint {
  private static final int DEPTH = 4;

  private Fingerprint() {}

  public static String of(Path movie, Map<String, String> options, Progress progress) {
    MessageDigest digest = sha256();
    new TreeMap<>(options).forEach((name, value) -> add(name + "=" + value, digest));
    try {
      for (Path file : files(movie, options.getOrDefault(StudySeries.OPTION, ""))) {
        // In a folder, the names order the slices.
        add(file.startsWith(movie) ? movie.relativize(file).toString() : "", digest);
        add(String.valueOf(Files.size(file)), digest);
        addContent(file, digest, progress);
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(movie, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotRead(movie, e.getCause());
    }
    // The prefix keeps a spreadsheet from taking it for a number.
    return "sha256:" + HexFormat.of().formatHex(digest.digest());
  }

  private static List<Path> files(Path movie, String series) throws IOException {
    if (ParticleSteps.isPattern(movie)) {
      return ParticleSteps.matching(movie, new ReadLog(movie.toString(), "line"));
    }
    boolean folder = Files.isDirectory(movie);
    if (folder && ZarrStore.isAt(movie)) {
      // Chunks lie deep, and the scales are in hidden files.
      try (Stream<Path> all = Files.walk(movie.resolve("."))) {
        return all.filter(Files::isRegularFile)
            .filter(file -> !file.endsWith(".DS_Store"))
            .sorted()
            .toList();
      }
    }
    List<Path> ofSeries =
        folder && series.isEmpty() ? List.of() : new ImageSets().filesOf(movie, series);
    if (!ofSeries.isEmpty()) {
      return ofSeries;
    }
    if (folder) {
      return filesIn(movie);
    }
    if (Files.exists(movie) && !Files.isRegularFile(movie)) {
      throw new BadInputException(movie + " is no ordinary file. Save the movie in one.");
    }
    if (Files.exists(movie) && TrackFolders.marksProject(movie.getFileName().toString())) {
      return filesIn(movie.toAbsolutePath().getParent());
    }
    List<Path> files = new ArrayList<>(List.of(movie));
    if (Files.exists(movie)) {
      files.addAll(TableKind.companions(movie));
    }
    return files;
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder, DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile)
          .filter(file -> !file.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    }
  }

  private static void addContent(Path file, MessageDigest digest, Progress progress)
      throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = new byte[1 << 18];
      for (int length = in.read(bytes); length >= 0; length = in.read(bytes)) {
        progress.checkCanceled();
        digest.update(bytes, 0, length);
      }
    }
  }

  private static void add(String text, MessageDigest digest) {
    digest.update((text + '\0').getBytes(StandardCharsets.UTF_8));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
