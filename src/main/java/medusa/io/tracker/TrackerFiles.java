package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import medusa.io.reading.Archive;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.UnreadFormats;
import medusa.io.table.TableKind;
import medusa.io.text.SafeXml;
import medusa.work.Internal;
import medusa.work.Progress;

/** Tells the trackers' formats apart and reads them. A result is empty if the input is of none. */
@Internal
public final class TrackerFiles {
  /** The first bytes of what an ObjectOutputStream writes. */
  public static final String JAVA_STREAM = "\254\355\0\5";

  private static final List<String> PROJECT_PARTS =
      List.of(MastodonProject.MODEL_NAME, "tags.raw", "project.xml");

  private final ReadOptions options;
  private final ReadLog log;
  private final Progress progress;

  public TrackerFiles(ReadOptions options, ReadLog log, Progress progress) {
    this.options = options;
    this.log = log;
    this.progress = progress;
  }

  /** Whether a file of this name makes its folder the project of one movie. */
  public static boolean marksProject(String name) {
    return Stream.of(MastodonProject.MODEL, ChallengeLayout.TEXT, NucleiFiles.NAME)
        .anyMatch(pattern -> pattern.matcher(name).matches());
  }

  /**
   * Reads the stream if {@code opening}, its first text, is of a tracker's format. Otherwise the
   * result is empty and the stream is untouched.
   */
  public Optional<Imported> readText(Path file, String opening, InputStream in, long size)
      throws IOException {
    if (opening.matches("(?s)<([?!]|[\\p{L}_][\\w:.-]*+(\\s|/?>(\\s*+<|\\s*+$))).*")) {
      return Optional.of(readXml(file, new SafeXml(in, size, log, progress)));
    }
    if (MtrackjFile.begins(opening)) {
      warnOfTableOptions();
      WordLines lines = new WordLines(in, size, log, progress);
      return Optional.of(MtrackjFile.read(lines, options, log, progress));
    }
    if (OrganoidFile.begins(opening, nameOf(file))) {
      warnOfTableOptions();
      return Optional.of(OrganoidFile.read(in, size, options, log, progress));
    }
    if (!TableKind.isGraph(file)) {
      UnreadFormats.refuseJson(opening, log);
    }
    String name = nameOf(file);
    if (NucleiFiles.NAME.matcher(name).matches() && !opening.matches("(?s)\\D.*")) {
      return readBeside(file);
    }
    boolean named = ChallengeLayout.TEXT.matcher(name).matches() && !opening.matches("(?s)\\D.*");
    if ((named || ChallengeLayout.begins(opening)) && Files.isRegularFile(file)) {
      ProjectFiles folder = new ProjectFiles(folderOf(file), 1, log);
      if (folder.has(name) && (named || !ChallengeLayout.masks(folder, name, log).isEmpty())) {
        warnOfTableOptions();
        return Optional.of(ChallengeLayout.read(folder, name, in, options, log, progress));
      }
    }
    return Optional.empty();
  }

  private Imported readXml(Path file, SafeXml xml) throws IOException {
    xml.next();
    String root = xml.name();
    if (root.equals("MamutProject")) {
      return readPartOfProject(file);
    }
    warnOfTableOptions();
    if (root.equals("TrackMate")) {
      return TrackMateXml.read(xml, options, log, progress);
    }
    if (root.equals(AceTreeConfiguration.ROOT)) {
      return readEmbryo(file, AceTreeConfiguration.read(xml, nameOf(file)));
    }
    String inner = root.equals("root") && xml.next() ? xml.name() : root;
    if (root.equals(ParticlesXml.SIMPLE) || inner.equals(ParticlesXml.CHALLENGE)) {
      return ParticlesXml.read(xml, options, log, progress);
    }
    if (IcyXml.FIRST_ELEMENTS.contains(inner)) {
      return IcyXml.read(xml, options, log, progress);
    }
    throw log.error(
        root.equals("SpimData")
            ? "this XML (%s) describes images for BigDataViewer, not tracks. Name the file that"
                + " MaMuT or Mastodon saved."
            : "this XML begins with %s, and so is not from TrackMate, MaMuT, Icy or the ISBI"
                + " challenge. Save the spots as a CSV table.",
        quote(root));
  }

  private Imported readEmbryo(Path file, AceTreeConfiguration configuration) throws IOException {
    Path zip = configuration.archiveBeside(file, log);
    try (Archive archive = Archive.open(zip, new ReadLog(zip.toString(), "line"))) {
      ProjectFiles files = new ProjectFiles(zip, archive);
      List<String> nuclei = files.find(NucleiFiles.NAME);
      if (nuclei.isEmpty()) {
        throw log.error("its archive %s holds no nuclei files. Run StarryNite first.", zip);
      }
      return readNuclei(files, nuclei, configuration.resolution());
    }
  }

  /** Reads the Mastodon project in whose folder this file lies. */
  public Imported readPartOfProject(Path file) throws IOException {
    ProjectFiles folder = new ProjectFiles(folderOf(file), 1, log);
    if (!folder.has(MastodonProject.MODEL_NAME) || !PROJECT_PARTS.contains(nameOf(file))) {
      throw log.error(
          "this is a part of a Mastodon project, or other data of a Java program. Name the"
              + " .mastodon file, or the folder that holds model.raw.");
    }
    warnOfTableOptions();
    return MastodonProject.read(folder, MastodonProject.MODEL_NAME, options, log, progress);
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  private Optional<Imported> readBeside(Path file) throws IOException {
    return read(new ProjectFiles(folderOf(file), 1, log));
  }

  private static Path folderOf(Path file) {
    return file.getParent() == null ? Path.of(".") : file.getParent();
  }

  public Optional<Imported> readFolder(Path folder) throws IOException {
    return read(new ProjectFiles(folder, ProjectFiles.DEPTH, log));
  }

  public Optional<Imported> readArchive(Path zip, Archive archive) throws IOException {
    return read(new ProjectFiles(zip, archive));
  }

  private Optional<Imported> read(ProjectFiles files) throws IOException {
    List<String> models = files.find(MastodonProject.MODEL);
    List<String> texts = files.find(ChallengeLayout.TEXT);
    List<String> nuclei = files.find(NucleiFiles.NAME);
    List<String> movies =
        Stream.of(
                models.stream(),
                texts.stream(),
                nuclei.stream().map(ProjectFiles::folderOf).distinct())
            .flatMap(names -> names)
            .toList();
    if (movies.isEmpty()) {
      return Optional.empty();
    }
    if (movies.size() > 1) {
      throw log.error(
          "it holds the tracks of several movies: %s. %s one of them.",
          quote(movies), files.isArchive() ? "Unpack it and name" : "Name");
    }
    warnOfTableOptions();
    if (!models.isEmpty()) {
      return Optional.of(MastodonProject.read(files, models.get(0), options, log, progress));
    }
    if (!nuclei.isEmpty()) {
      return Optional.of(readNuclei(files, nuclei, null));
    }
    try (InputStream in = files.open(texts.get(0))) {
      return Optional.of(ChallengeLayout.read(files, texts.get(0), in, options, log, progress));
    }
  }

  private Imported readNuclei(ProjectFiles files, List<String> names, AceTreeResolution stated)
      throws IOException {
    boolean sought = stated == null && options.voxel() == null;
    AceTreeResolution resolution = sought ? AceTreeResolution.find(files, log) : stated;
    return NucleiFiles.read(files, names, resolution, options, log, progress);
  }

  public void warnOfTableOptions() {
    if (!options.columns().isEmpty()) {
      log.warn("This is no table, so --columns has no effect.");
    }
    if (!options.split().isEmpty()) {
      log.warn("This is no table and holds one specimen, so --split has no effect.");
    }
  }
}
