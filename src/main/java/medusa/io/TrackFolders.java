package medusa.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import medusa.io.particles.ParticleSteps;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.simulator.SimulatorFiles;
import medusa.io.tracker.GeffReader;
import medusa.io.tracker.TrackerFiles;
import medusa.io.zarr.ZarrStore;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** Tells the formats apart in which a folder holds the tracks of one movie. */
@Internal
public final class TrackFolders {
  private interface FolderFormat {
    /** Empty if the folder is of another format. */
    Optional<Imported> read(Path folder, ReadOptions options, ReadLog log, Progress progress)
        throws IOException;
  }

  /** They are tried in this order. */
  private static final List<FolderFormat> FORMATS =
      List.of(
          (folder, options, log, progress) ->
              new TrackerFiles(options, log, progress).readFolder(folder),
          (folder, options, log, progress) ->
              new SimulatorFiles(options, log, progress).readFolder(folder),
          ParticleSteps::readFolder,
          (folder, options, log, progress) ->
              new SimulatorFiles(options, log, progress).readTables(folder));

  private TrackFolders() {}

  /** Empty if the folder holds no tracks, though it may hold images. */
  public static Optional<Imported> read(
      Path folder, ReadOptions options, ReadLog log, Progress progress) {
    try {
      if (ZarrStore.isAt(folder)) {
        return GeffReader.read(folder, options, log, progress);
      }
      for (FolderFormat format : FORMATS) {
        Optional<Imported> read = format.read(folder, options, log, progress);
        if (read.isPresent()) {
          return read;
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw FileErrors.cannotRead(folder, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotRead(folder, e.getCause());
    }
  }

  /** Whether a file of this name makes its folder the project of one movie. */
  public static boolean marksProject(String name) {
    return TrackerFiles.marksProject(name) || SimulatorFiles.marksOutput(name);
  }

  /** Whether the folder holds a file for each step of one movie, and not a movie in each file. */
  public static boolean holdsSteps(Path folder) {
    return ParticleSteps.holdsSteps(folder) || SimulatorFiles.holdsSteps(folder);
  }
}
