package medusa.io.tracker;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import medusa.io.reading.Archive;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ScratchFile;

/** The files of a project, alike whether they lie in a folder or in a zip archive. */
final class ProjectFiles {
  /** Deep enough for a data set's 01_GT/TRA/man_track.txt. */
  static final int DEPTH = 3;

  private final Path place;
  private final List<String> names;

  /** Null for a folder. */
  private final Archive archive;

  private final Map<String, Path> files = new TreeMap<>();

  ProjectFiles(Path zip, Archive archive) {
    place = zip;
    this.archive = archive;
    names = archive.names();
  }

  /** The files down to this depth, where 1 is the folder itself. */
  ProjectFiles(Path folder, int depth, ReadLog log) throws IOException {
    place = folder;
    archive = null;
    Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new Listing(log));
    names = List.copyOf(files.keySet());
  }

  /** The archive or the folder. */
  Path place() {
    return place;
  }

  boolean isArchive() {
    return archive != null;
  }

  /** The paths, with forward slashes and in order, whose last part matches. */
  List<String> find(Pattern fileName) {
    return names.stream().filter(name -> fileName.matcher(lastPart(name)).matches()).toList();
  }

  boolean has(String name) {
    return isArchive() ? archive.has(name) : files.containsKey(name);
  }

  static String lastPart(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  /** With its final slash, or empty at the top. */
  static String folderOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  long size(String name) throws IOException {
    return isArchive() ? archive.size(name) : Files.size(files.get(name));
  }

  /** Refuses at once if these would unpack to too much. */
  void checkSize(Collection<String> wanted) {
    if (isArchive()) {
      archive.checkSize(wanted);
    }
  }

  InputStream open(String name) throws IOException {
    return isArchive() ? archive.read(name) : InputFiles.open(files.get(name));
  }

  /** Notes a file that was only peeked at so far. An archive was noted when it was opened. */
  void noteAsRead(String name) {
    if (!isArchive()) {
      InputFiles.note(files.get(name));
    }
  }

  /**
   * For readers that need random access. A file in an archive is unpacked for the time of the call.
   */
  <T> T withFile(String name, Function<Path, T> reader) throws IOException {
    if (!isArchive()) {
      return reader.apply(files.get(name));
    }
    try (InputStream in = open(name);
        ScratchFile copy = new ScratchFile(in)) {
      return reader.apply(copy.path());
    }
  }

  /** A log whose errors name this file within the project. */
  ReadLog logOf(String name) {
    String shown = name.replaceAll("\\p{Cc}", " ");
    return new ReadLog(isArchive() ? place + ", " + shown : files.get(name).toString(), "line");
  }

  private final class Listing extends SimpleFileVisitor<Path> {
    private final ReadLog log;
    private int seen;

    Listing(ReadLog log) {
      this.log = log;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (++seen > Archive.MOST_ENTRIES) {
        throw log.error(
            "the folder holds more than the limit of %,d files. Name the folder of one movie.",
            Archive.MOST_ENTRIES);
      }
      String name = place.relativize(file).toString().replace('\\', '/');
      if (attributes.isRegularFile() && !Archive.isClutter(name)) {
        files.put(name, file);
      }
      return FileVisitResult.CONTINUE;
    }

    /** A subfolder that is closed to the user does not keep the others from being searched. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
      if (file.equals(place)) {
        throw failure;
      }
      return FileVisitResult.CONTINUE;
    }
  }
}
