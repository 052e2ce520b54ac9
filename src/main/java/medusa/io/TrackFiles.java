package medusa.io;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import medusa.io.image.LabelTracks;
import medusa.io.image.TiffStack;
import medusa.io.table.TableReader;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * Reads and writes tracks. {@code docs/input.md} describes the formats.
 *
 * <pre>{@code
 * Tracks tracks = TrackFiles.read(Path.of("labels.tif"));
 * TrackFiles.write(tracks, Path.of("tracks.csv"));
 * }</pre>
 */
public final class TrackFiles {
  private static final int SIGNATURE_LENGTH = 16;

  /** Formats that users may try, by their first bytes. */
  private static final Map<String, String> NOT_READ =
      Map.of(
          "PK\3\4", "a zip archive or a workbook",
          "\320\317\21\340", "an Excel workbook",
          "\37\213", "compressed with gzip",
          "<?xml", "XML",
          "\357\273\277<?xml", "XML",
          "\211PNG", "a PNG image",
          "\377\330\377", "a JPEG image",
          "\211HDF", "an HDF5 file",
          "II+\0", "a BigTIFF image",
          "MM\0+", "a BigTIFF image");

  private TrackFiles() {}

  /**
   * The tracks in a table or a label image, whose format is told from its content.
   *
   * @throws BadInputException if the file cannot be read as tracks
   */
  public static Tracks read(Path file) {
    return load(file, ReadOptions.DEFAULTS, Progress.NONE).tracks();
  }

  /** As {@link #read}, with options, and with what was understood and what was doubtful. */
  @Internal
  public static Imported load(Path file, ReadOptions options, Progress progress) {
    ReadLog log = new ReadLog(file.toString(), "line");
    if (Files.isDirectory(file)) {
      throw log.error("this is a folder. Name a table or a label image in it.");
    }
    try (var in = new PushbackInputStream(Files.newInputStream(file), SIGNATURE_LENGTH)) {
      byte[] first = in.readNBytes(SIGNATURE_LENGTH);
      in.unread(first);
      String signature = new String(first, StandardCharsets.ISO_8859_1);
      if (signature.startsWith("II*\0") || signature.startsWith("MM\0*")) {
        return LabelTracks.read(TiffStack.open(file, log), options, log, progress);
      }
      NOT_READ.forEach(
          (start, format) -> {
            if (signature.startsWith(start)) {
              throw log.error(
                  "this is %s, which Medusa does not read. Save the spots as a CSV table, or the"
                      + " labels as a TIFF from ImageJ.",
                  format);
            }
          });
      return TableReader.readText(file, in, options, log, progress);
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotRead(file, e.getCause());
    }
  }

  /**
   * Writes the table {@code track,frame,x,y,z,type,parent}, from which {@link #read} gives the same
   * tracks, without their unit. An earlier file is replaced only once the new one is whole.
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
    try (CsvWriter csv =
        CsvWriter.create(files, file, "track", "frame", "x", "y", "z", "type", "parent")) {
      for (Track track : tracks.list()) {
        String name = CellText.write(track.name());
        String parent = CellText.write(track.parent());
        String type = "";
        String typeCell = "";
        for (Spot spot : track.spots()) {
          if (!spot.type().equals(type)) {
            type = spot.type();
            typeCell = CellText.write(type);
          }
          csv.text(name).number(spot.frame()).number(spot.x()).number(spot.y()).number(spot.z());
          csv.text(typeCell).text(parent).endRow();
        }
      }
    }
  }
}
