package medusa.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import medusa.io.reading.FurtherColumns;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.TrackColumns;
import medusa.io.text.FieldText;
import medusa.io.writing.CsvWriter;
import medusa.io.writing.ImageReference;
import medusa.io.writing.TrackMateWriter;
import medusa.io.zarr.GeffWriter;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.FileErrors;
import medusa.work.files.StagedFiles;

/**
 * Reads and writes tracks. {@code docs/input.md} and {@code docs/trackers.md} describe the formats.
 *
 * <pre>{@code
 * Tracks tracks = TrackFiles.read(Path.of("embryo.xml"));
 * TrackFiles.write(tracks, Path.of("tracks.csv"));
 * }</pre>
 */
public final class TrackFiles {
  private TrackFiles() {}

  /**
   * The tracks in a table, a tracker's file or folder, or a label image, whose format is told from
   * its content.
   *
   * @throws BadInputException if the file cannot be read as tracks
   */
  public static Tracks read(Path file) {
    return load(file, ReadOptions.DEFAULTS, Progress.NONE).tracks();
  }

  /** As {@link #read}, with options, and with what was understood and what was doubtful. */
  @Internal
  public static Imported load(Path file, ReadOptions options, Progress progress) {
    try {
      return FormatDispatcher.read(file, options, Runtime.getRuntime().maxMemory(), progress);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotRead(file, e.getCause());
    }
  }

  /**
   * Writes the table {@code track,frame,x,y,z,type,parent}, from which {@link #read} gives the same
   * tracks; or TrackMate XML, if the name ends in {@code .xml}, or GEFF, if in {@code .geff}.
   * Radii, times and the unit go into further columns. An earlier file is replaced only once the
   * new one is whole.
   *
   * @throws BadInputException if the file cannot be written
   */
  public static void write(Tracks tracks, Path file) {
    try (StagedFiles files = new StagedFiles()) {
      write(tracks, file, files);
      files.commit();
    }
  }

  /** As {@link #write(Tracks, Path)}, as one of several files that the caller commits. */
  @Internal
  public static void write(Tracks tracks, Path file, StagedFiles files) {
    write(tracks, file, null, files);
  }

  /** With the image on which TrackMate is to show the tracks, or null. A table does not name it. */
  @Internal
  public static void write(Tracks tracks, Path file, ImageReference image, StagedFiles files) {
    if (GeffWriter.isNamed(file)) {
      GeffWriter.write(tracks, file, files);
    } else if (getsXml(file)) {
      TrackMateWriter.write(tracks, file, image, files);
    } else {
      writeTable(tracks, file, files);
    }
  }

  /** Whether a file of this name is written as TrackMate XML. */
  @Internal
  public static boolean getsXml(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".xml");
  }

  private static void writeTable(Tracks tracks, Path file, StagedFiles files) {
    FurtherColumns further = new FurtherColumns(tracks);
    String[] header =
        Stream.concat(TrackColumns.of(tracks).stream(), further.names().stream())
            .toArray(String[]::new);
    try (CsvWriter csv = CsvWriter.create(files, file, header)) {
      DoubleConsumer number = csv::optional;
      Consumer<String> text = csv::text;
      for (Track track : tracks.list()) {
        String name = FieldText.write(track.name());
        String parent = FieldText.write(track.parent());
        String type = "";
        String typeField = "";
        double[] radii = tracks.hasRadii() ? tracks.radii(track) : null;
        for (int i = 0; i < track.spots().size(); i++) {
          Spot spot = track.spots().get(i);
          if (!spot.type().equals(type)) {
            type = spot.type();
            typeField = FieldText.write(type);
          }
          csv.text(name).number(spot.frame()).number(spot.x()).number(spot.y()).number(spot.z());
          csv.text(typeField).text(parent);
          if (radii != null) {
            csv.optional(radii[i]);
          }
          further.write(track, i, number, text);
          csv.endRow();
        }
      }
    }
  }
}
