package medusa.work.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * One run's sole right to write somewhere. It is the system's lock on a hidden file, so it ends
 * with the process, even one that is killed.
 */
final class WriteLock implements AutoCloseable {
  /**
   * On Unix, closing any channel to a file frees the process's lock, so a held one is not opened.
   */
  private static final Set<Path> HELD_HERE = new HashSet<>();

  private final Path file;
  private final FileChannel channel;

  private WriteLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Empty if another run holds it, or has just removed its file or folder. */
  static synchronized Optional<WriteLock> tryToTake(Path place) throws IOException {
    try {
      Path file = place.getParent().toRealPath().resolve(place.getFileName());
      return HELD_HERE.contains(file) ? Optional.empty() : open(file);
    } catch (NoSuchFileException removedMeanwhile) {
      return Optional.empty();
    }
  }

  private static Optional<WriteLock> open(Path file) throws IOException {
    try {
      Files.createFile(file);
    } catch (FileAlreadyExistsException heldOrLeft) {
      // Whether its run still lives, the lock tells.
    }
    Object identity = identity(file);
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    boolean taken = false;
    try {
      // A holder removes the file before it lets go, and a lock on a removed file excludes no one.
      taken = lock(channel) && Objects.equals(identity, identity(file));
    } finally {
      if (!taken) {
        channel.close();
      }
    }
    if (!taken) {
      return Optional.empty();
    }
    HELD_HERE.add(file);
    return Optional.of(new WriteLock(file, channel));
  }

  private static boolean lock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldUnderAnotherName) {
      return false;
    } catch (IOException unsupported) {
      // Some network file systems have no locks, and results must still be saved there.
      return true;
    }
  }

  private static Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
        .fileKey();
  }

  /** Whether a living run holds it. The file of a killed one is removed. */
  static boolean isHeld(Path file) {
    if (!Files.exists(file)) {
      return false;
    }
    try {
      Optional<WriteLock> free = tryToTake(file);
      free.ifPresent(WriteLock::close);
      return free.isEmpty();
    } catch (IOException ofAnotherUser) {
      return true;
    }
  }

  @Override
  public void close() {
    synchronized (WriteLock.class) {
      HELD_HERE.remove(file);
      file.toFile().delete();
      try {
        channel.close();
      } catch (IOException e) {
        // Nothing was written to it, and the lock ends with the process at the latest.
      }
    }
  }
}
