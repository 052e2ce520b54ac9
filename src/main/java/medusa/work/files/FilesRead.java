package medusa.work.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import medusa.work.Internal;

/**
 * The files that a run has read, which the writer then leaves alone. Readers find further files by
 * themselves, such as the spots beside a table of edges, so each notes what it opens.
 *
 * <p>A record belongs to the thread that starts it, and to the threads which that one starts.
 */
@Internal
public final class FilesRead implements AutoCloseable {
  private static final ThreadLocal<FilesRead> CURRENT = new InheritableThreadLocal<>();

  private final FilesRead outer = current();

  /** A run within a run, as for each movie of a comparison, shares the record. */
  private final Set<Object> identities =
      outer == null ? ConcurrentHashMap.newKeySet() : outer.identities;

  private volatile boolean closed;

  private FilesRead() {}

  /** Records until it is closed. */
  public static FilesRead record() {
    FilesRead record = new FilesRead();
    CURRENT.set(record);
    return record;
  }

  /** Null outside of a run. A thread, such as a window's, may outlive the run that started it. */
  private static FilesRead current() {
    FilesRead record = CURRENT.get();
    return record == null || record.closed ? null : record;
  }

  /** Notes that the file's content goes into the run, and gives the same path. */
  public static Path note(Path file) {
    FilesRead current = current();
    Optional<Object> identity = current == null ? Optional.empty() : identity(file);
    identity.ifPresent(found -> current.identities.add(found));
    return file;
  }

  /** Looks into files only to see what they are, which does not make them the run's input. */
  public static <T> T peek(Supplier<T> look) {
    FilesRead record = CURRENT.get();
    CURRENT.set(null);
    try {
      return look.get();
    } finally {
      CURRENT.set(record);
    }
  }

  /** Whether this file was noted, under whatever path. */
  public boolean contains(Path file) {
    return identity(file).filter(identities::contains).isPresent();
  }

  /** The same for all links to a file. Empty if there is no such file. */
  private static Optional<Object> identity(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return Optional.of(key == null ? file.toRealPath() : key);
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    closed = true;
    CURRENT.set(outer);
  }
}
