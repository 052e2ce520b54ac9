package medusa.io;

import static medusa.io.reading.ReadLog.quote;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import medusa.io.image.ImageFiles;
import medusa.io.image.LabelTracks;
import medusa.io.particles.ParticleFiles;
import medusa.io.particles.ParticleSteps;
import medusa.io.reading.Archive;
import medusa.io.reading.BoundedGzipStream;
import medusa.io.reading.CountedTableException;
import medusa.io.reading.Imported;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.ScratchFile;
import medusa.io.reading.UnreadFormats;
import medusa.io.simulator.SimulatorFiles;
import medusa.io.table.TableReader;
import medusa.io.text.DecodedText;
import medusa.io.tracker.GeffReader;
import medusa.io.tracker.TrackerFiles;
import medusa.io.zarr.ZarrStore;
import medusa.work.Progress;

/** Tells an input's format from its content, and hands it to the reader of that format. */
final class FormatDispatcher {
  private static final int OPENING_LENGTH = 4096;

  /** In bytes. A row with a name of its own takes a third of this, while its arrays grow. */
  private static final int HEAP_PER_ROW = 600;

  private static final String GZIP = "\37\213";
  private static final String EXCEL_97 = "\320\317\21\340";
  private static final List<String> ZIP = List.of("PK\3\4", "PK\5\6");
  private static final List<String> TIFF = List.of("II*\0", "MM\0*", "II+\0", "MM\0+");

  private interface FileFormat {
    Imported read(Path file) throws IOException;
  }

  private final Path file;
  private final ReadOptions options;
  private final ReadLog log;
  private final Progress progress;
  private final TrackerFiles trackers;

  /** Whether the bytes come out of a gzip or zip file. An archive within an archive is refused. */
  private boolean unpacked;

  private FormatDispatcher(Path file, ReadOptions options, Progress progress) {
    this.file = file;
    this.options = options;
    this.progress = progress;
    log = new ReadLog(file.toString(), "line");
    trackers = new TrackerFiles(options, log, progress);
  }

  /**
   * A table that is large for the heap is counted before it is kept, unless it comes from a pipe
   * and so cannot be read twice.
   */
  static Imported read(Path file, ReadOptions options, long heap, Progress progress)
      throws IOException {
    ReadOptions first =
        Files.isRegularFile(file) ? options.countingBeyond(heap / HEAP_PER_ROW) : options;
    try {
      return new FormatDispatcher(file, first, progress).read();
    } catch (CountedTableException e) {
      return new FormatDispatcher(file, options, progress).read();
    }
  }

  private Imported read() throws IOException {
    if (ParticleSteps.isPattern(file)) {
      return ParticleSteps.readPattern(file, options, log, progress);
    }
    if (ZarrStore.isAt(file)) {
      return GeffReader.read(file, options, log, progress).orElseGet(() -> readImage(file));
    }
    if (Files.isDirectory(file)) {
      return TrackFolders.read(file, options, log, progress)
          .orElseThrow(
              () ->
                  log.error(
                      "this is a folder, and holds no man_track.txt or res_track.txt, no Mastodon"
                          + " project, no nuclei files, no simulator's output and no file for each"
                          + " step. Name a file of tracks in it or, if it holds a stack's slices,"
                          + " give it to detect."));
    }
    try (InputStream in = InputFiles.open(file)) {
      return read(in, Files.size(file));
    }
  }

  /** The size is 0 if unknown. The input may be a pipe, so it is opened only once. */
  private Imported read(InputStream bytes, long size) throws IOException {
    PushbackInputStream in = new PushbackInputStream(bytes, OPENING_LENGTH);
    byte[] first = in.readNBytes(OPENING_LENGTH);
    in.unread(first);
    String signature = new String(first, StandardCharsets.ISO_8859_1);
    if (signature.startsWith(GZIP)) {
      unpackOnce();
      try (InputStream content = BoundedGzipStream.open(in, size, log, progress)) {
        return read(content, 0);
      }
    }
    FileFormat format = needingAFile(signature);
    if (format != null) {
      if (!unpacked && Files.isRegularFile(file)) {
        return format.read(file);
      }
      try (ScratchFile copy = new ScratchFile(in)) {
        return format.read(copy.path());
      }
    }
    if (signature.startsWith(TrackerFiles.JAVA_STREAM)) {
      return trackers.readPartOfProject(file);
    }
    UnreadFormats.refuse(file, signature, log);
    String opening = DecodedText.opening(first);
    Optional<Imported> known = new SimulatorFiles(options, log, progress).readFile(file, first, in);
    if (known.isEmpty()) {
      known = trackers.readText(file, opening, in, size);
    }
    if (known.isEmpty()) {
      known = ParticleFiles.read(opening, in, size, options, log, progress);
    }
    return known.isPresent() ? known.get() : TableReader.readText(file, in, options, log, progress);
  }

  /** The reader of a format that needs random access, and so a file and not a stream; or null. */
  private FileFormat needingAFile(String signature) {
    if (TIFF.stream().anyMatch(signature::startsWith) || ImageFiles.isImage(file)) {
      return this::readImage;
    }
    if (signature.startsWith(EXCEL_97)) {
      return this::readWorkbook;
    }
    return ZIP.stream().anyMatch(signature::startsWith) ? this::readZip : null;
  }

  private Imported readImage(Path image) {
    return LabelTracks.read(ImageFiles.open(image, log), options, log, progress);
  }

  private Imported readWorkbook(Path workbook) throws IOException {
    return TableReader.readWorkbook(workbook, options, log, progress);
  }

  private Imported readZip(Path zip) throws IOException {
    try (Archive archive = Archive.open(zip, log)) {
      if (archive.has("xl/workbook.xml") || archive.has("content.xml")) {
        return readWorkbook(zip);
      }
      Optional<Imported> project = trackers.readArchive(file, archive);
      if (project.isPresent()) {
        return project.get();
      }
      List<String> names = archive.names();
      UnreadFormats.refuseArchive(names, log);
      if (names.size() != 1) {
        throw log.error(
            "this zip archive is no workbook, Mastodon project, nuclei archive or Cell Tracking"
                + " Challenge layout. It holds %s. Unpack it and name the file of tracks.",
            names.isEmpty() ? "nothing" : quote(names));
      }
      unpackOnce();
      log.note("Unpacked %s.", quote(names.get(0)));
      try (InputStream in = archive.read(names.get(0))) {
        return read(in, archive.size(names.get(0)));
      }
    }
  }

  private void unpackOnce() {
    if (unpacked) {
      throw log.error("this is an archive within an archive. Unpack it and name what it holds.");
    }
    unpacked = true;
  }
}
