package medusa.io.particles;

import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.text.TextLines;
import medusa.work.Internal;
import medusa.work.Progress;

/** Tells LAMMPS dumps and XYZ files from other text, and reads them. */
@Internal
public final class ParticleFiles {
  private static final Pattern COMMENTS = Pattern.compile("(?:#[^\\r\\n]*+\\s++)*+");
  private static final Pattern DATA_FILE =
      Pattern.compile("(?m)^\\h*+\\S++\\h++\\S++\\h++xlo\\h++xhi");

  private ParticleFiles() {}

  /**
   * Reads the stream if {@code opening}, its first text, is of one of these formats. Otherwise the
   * result is empty and the stream is untouched.
   */
  public static Optional<Imported> read(
      String opening,
      InputStream in,
      long size,
      ReadOptions options,
      ReadLog log,
      Progress progress) {
    ParticleLines lines = new ParticleLines();
    Optional<FrameFormat> format = formatOf(opening, lines);
    if (format.isPresent()) {
      lines.open(new TextLines(in, size, log, progress), log, "");
      FrameSequenceReader reader = new FrameSequenceReader(lines, format.get(), options, log);
      reader.readFile(FrameSequenceReader.Position.ALONE);
      return Optional.of(reader.finish(progress));
    }
    if (DATA_FILE.matcher(opening).find()) {
      throw log.error(
          "this is a LAMMPS data file, which Medusa does not read. Save a dump, as with write_dump"
              + " all custom FILE id type x y z.");
    }
    return Optional.empty();
  }

  /** The format that a file's first text is of, to be read from these lines. */
  static Optional<FrameFormat> formatOf(String opening, ParticleLines lines) {
    String start = COMMENTS.matcher(opening).replaceFirst("");
    return LammpsDump.begins(start)
        ? Optional.of(new LammpsDump(lines))
        : XyzFile.begins(start) ? Optional.of(new XyzFile(lines)) : Optional.empty();
  }
}
