package medusa.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * Output files that appear together or not at all.
 *
 * <pre>{@code
 * try (StagedFiles files = new StagedFiles()) {
 *   Files.writeString(files.stage(folder.resolve("notes.txt")), notes);
 *   files.commit();
 * }
 * }</pre>
 *
 * <p>Without a commit, closing or the JVM's shutdown removes the drafts and the folders made for
 * them.
 */
@Internal
public final class StagedFiles implements AutoCloseable {
  private record Entry(Path target, Path draft, Path backup) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Deque<Path> newFolders = new ArrayDeque<>();
  private final Thread onShutdown = new Thread(this::discard, "Medusa cleanup");
  private boolean discarded;

  public StagedFiles() {
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** Creates an empty draft beside the target, and missing folders, and returns its path. */
  public synchronized Path stage(Path target) {
    requireOpen();
    if (Files.isDirectory(target)) {
      throw new BadInputException("Cannot write " + target + ": it is a folder. Name a file.");
    }
    try {
      Path place = target.toAbsolutePath();
      if (Files.exists(place)) {
        if (!Files.isRegularFile(place)) {
          return place; // A device or pipe must not be replaced.
        }
        place = place.toRealPath();
      }
      createFolder(place.getParent(), target);
      String name = ".medusa-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path draft = Files.createFile(place.resolveSibling(name + ".new"));
      entries.add(new Entry(place, draft, place.resolveSibling(name + ".old")));
      return draft;
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }

  private void createFolder(Path folder, Path target) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    if (Files.exists(folder) || folder.getParent() == null) {
      throw new BadInputException(
          "Cannot write %s: %s is no folder. Choose another place.".formatted(target, folder));
    }
    createFolder(folder.getParent(), target);
    if (!Files.isDirectory(folder)) {
      newFolders.push(Files.createDirectories(folder));
    }
  }

  /** Moves all drafts in place. If one cannot be moved, the earlier files are put back. */
  public synchronized void commit() {
    requireOpen();
    Deque<Entry> begun = new ArrayDeque<>();
    for (Entry entry : entries) {
      begun.push(entry);
      try {
        // The last move either happens or not, so it needs no way back.
        if (begun.size() < entries.size() && Files.isRegularFile(entry.target)) {
          Files.move(entry.target, entry.backup);
        }
        Files.move(entry.draft, entry.target, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        begun.forEach(done -> undo(done, done != entry, e));
        throw FileErrors.cannotWrite(entry.target, e);
      }
    }
    entries.forEach(entry -> entry.backup.toFile().delete());
    entries.clear();
    newFolders.clear();
  }

  private static void undo(Entry entry, boolean moved, IOException failure) {
    try {
      if (Files.exists(entry.backup)) {
        Files.move(entry.backup, entry.target, StandardCopyOption.ATOMIC_MOVE);
      } else if (moved) {
        Files.delete(entry.target);
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  private void requireOpen() {
    if (discarded) {
      throw new CancellationException("Canceled.");
    }
  }

  private synchronized void discard() {
    discarded = true;
    entries.forEach(entry -> entry.draft.toFile().delete());
    newFolders.forEach(folder -> folder.toFile().delete());
    entries.clear();
    newFolders.clear();
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs anyway and finds nothing left to do.
    }
  }
}
