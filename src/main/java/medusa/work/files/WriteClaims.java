package medusa.work.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import medusa.work.BadInputException;

/** The places that one run has locked, and the folders that it has made for them. */
final class WriteClaims {
  /** A lock may be held for a moment by a run that only tests it. */
  private static final int ATTEMPTS = 20;

  private static final long PAUSE_NANOS = 25_000_000;

  /** By their files. */
  private final Map<Path, WriteLock> locks = new LinkedHashMap<>();

  private final Deque<Path> newFolders = new ArrayDeque<>();

  /**
   * Locks the key in the folder, unless this run has done so.
   *
   * @param shown what the user knows the place as
   */
  void take(Path folder, String key, Path shown) throws IOException {
    Path file = ScratchFiles.lock(folder, key);
    for (int attempt = 0; !locks.containsKey(file); attempt++) {
      if (attempt == ATTEMPTS) {
        throw busy(shown);
      }
      LockSupport.parkNanos(attempt == 0 ? 0 : PAUSE_NANOS);
      createFolder(folder, shown);
      WriteLock.tryToTake(file).ifPresent(lock -> locks.put(file, lock));
    }
  }

  /** As {@link #take}, for a whole folder. A run on the folder above may be writing into it. */
  void takeFolder(Path folder, Path shown) throws IOException {
    take(folder, ScratchFiles.FOLDER_KEY, shown);
    boolean hasDrafts =
        ScratchFiles.unfinishedIn(folder).stream()
            .anyMatch(file -> ScratchFiles.keyIn(file).equals(ScratchFiles.FOLDER_KEY));
    if (hasDrafts && isHeldByAnother(folder.getParent(), ScratchFiles.FOLDER_KEY)) {
      throw busy(shown);
    }
  }

  private static BadInputException busy(Path place) {
    return new BadInputException(
        "Another run of Medusa is writing %s. Wait until it has ended, or choose another place."
            .formatted(place));
  }

  void release(Path folder, String key) {
    locks.remove(ScratchFiles.lock(folder, key)).close();
  }

  boolean holds(Path folder, String key) {
    return locks.containsKey(ScratchFiles.lock(folder, key));
  }

  /** The key of the first lock, which stands for the run. */
  Optional<String> firstKey() {
    return locks.keySet().stream().findFirst().map(ScratchFiles::keyIn);
  }

  /** Whether a scratch file belongs to a run that still lives, other than this one. */
  boolean isAnothers(Path scratch) {
    String key = ScratchFiles.keyIn(scratch);
    Path folder = scratch.getParent();
    return !key.isEmpty()
        && (isHeldByAnother(folder, key)
            || key.equals(ScratchFiles.FOLDER_KEY) && isHeldByAnother(folder.getParent(), key));
  }

  private boolean isHeldByAnother(Path folder, String key) {
    return folder != null
        && !holds(folder, key)
        && WriteLock.isHeld(ScratchFiles.lock(folder, key));
  }

  void createFolder(Path folder, Path shown) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    if (Files.exists(folder) && !Files.isDirectory(folder) || folder.getParent() == null) {
      throw new BadInputException(
          "Cannot write %s: %s is no folder. Choose another place.".formatted(shown, folder));
    }
    createFolder(folder.getParent(), shown);
    if (!Files.isDirectory(folder)) {
      newFolders.push(Files.createDirectories(folder));
    }
  }

  /** Frees all places, and removes the new folders that have stayed empty. */
  void releaseAll() {
    locks.values().forEach(WriteLock::close);
    locks.clear();
    newFolders.forEach(folder -> folder.toFile().delete());
    newFolders.clear();
  }
}
