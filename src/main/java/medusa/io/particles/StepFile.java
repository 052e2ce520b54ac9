package medusa.io.particles;

import static medusa.io.reading.FolderListing.nameOf;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import medusa.io.particles.FrameFormat.Header;
import medusa.io.reading.BoundedGzipStream;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.text.DecodedText;
import medusa.io.text.TextLines;
import medusa.work.BadInputException;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** One file of a series, plain or gzipped. A look at it does not make it an input of the run. */
record StepFile(Path path) {
  private static final int OPENING_LENGTH = 4096;

  /** What is done with a file's text. */
  interface Use<T> {
    T of(InputStream in) throws IOException;
  }

  String name() {
    return nameOf(path);
  }

  private ReadLog log() {
    return new ReadLog(path.toString(), "line");
  }

  private <T> T unpacked(Progress progress, Use<T> use) throws IOException {
    boolean gzipped = InputFiles.signature(path, 2).equals("\37\213");
    try (InputStream packed = InputFiles.open(path);
        InputStream in =
            gzipped
                ? BoundedGzipStream.open(packed, Files.size(path), log(), progress)
                : new BufferedInputStream(packed)) {
      return use.of(in);
    }
  }

  private <T> T look(Use<T> use) {
    try {
      return InputFiles.peek(() -> unpacked(Progress.NONE, use));
    } catch (IOException e) {
      throw FileErrors.cannotRead(path, e);
    }
  }

  /** Empty if it is no dump and no XYZ file. */
  Optional<FrameFormat> format(ParticleLines lines) {
    return ParticleFiles.formatOf(
        look(in -> DecodedText.opening(in.readNBytes(OPENING_LENGTH))), lines);
  }

  /** False also if it cannot be read, as may be any file of a folder. */
  boolean holdsParticles() {
    try {
      return format(new ParticleLines()).isPresent();
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  /** That of a dump's first frame. Empty for another file, or one that ends before its atoms. */
  Optional<Long> timestep() {
    ParticleLines lines = new ParticleLines();
    return format(lines)
        .filter(LammpsDump.class::isInstance)
        .flatMap(format -> look(in -> firstHeader(in, lines, format)))
        .map(Header::timestep);
  }

  boolean hasOneFrame() {
    ParticleLines lines = new ParticleLines();
    FrameFormat format = format(lines).orElse(null);
    return format != null
        && look(
            in -> {
              int rows = firstHeader(in, lines, format).map(Header::count).orElse(0);
              while (rows >= 0 && lines.next()) {
                rows--;
              }
              return rows >= 0;
            });
  }

  private Optional<Header> firstHeader(InputStream in, ParticleLines lines, FrameFormat format) {
    lines.open(new TextLines(in, 0, log(), Progress.NONE), log(), name());
    try {
      return lines.next() ? Optional.of(format.header()) : Optional.empty();
    } catch (CutOffException cut) {
      return Optional.empty();
    }
  }

  /** Has the lines begin this file, for as long as the reading takes. */
  <T> T read(ParticleLines lines, ReadLog log, Progress progress, InputFiles.Reading<T> reading)
      throws IOException {
    ReadLog own = log.about(path.toString(), "line");
    return unpacked(
        progress,
        in -> {
          lines.open(new TextLines(in, 0, own, progress), own, name());
          return reading.read();
        });
  }
}
