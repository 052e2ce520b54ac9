package medusa.work.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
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
  private static final String SCRATCH = ".medusa-";

  /** Without a draft, the target goes. */
  private record Entry(Path target, Path draft, Path backup) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Deque<Path> newFolders = new ArrayDeque<>();
  private final Set<Path> staleFolders = new HashSet<>();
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
      String name = scratchName();
      Path draft = Files.createFile(place.resolveSibling(name + ".new"));
      entries.add(new Entry(place, draft, place.resolveSibling(name + ".old")));
      return draft;
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }

  /** Has the commit remove this file. */
  public synchronized void remove(Path stale) {
    requireOpen();
    entries.add(new Entry(stale, null, stale.resolveSibling(scratchName() + ".old")));
  }

  /** Has the commit remove this folder, if nothing is left in it. */
  public synchronized void removeIfEmpty(Path folder) {
    staleFolders.add(folder);
  }

  /** A hidden name that jobs which run at once do not share. */
  public static String scratchName() {
    return SCRATCH + Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  /** The drafts and backups in a folder, which only a process that was killed leaves behind. */
  public static List<Path> leftIn(Path folder) {
    String scratch = "\\" + SCRATCH + "\\p{XDigit}+\\.(new|old)";
    String[] names = folder.toFile().list((parent, name) -> name.matches(scratch));
    return names == null ? List.of() : Stream.of(names).map(folder::resolve).toList();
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
        boolean last = begun.size() == entries.size() && entry.draft != null;
        if (!last && Files.isRegularFile(entry.target)) {
          Files.move(entry.target, entry.backup);
        }
        if (entry.draft != null) {
          Files.move(entry.draft, entry.target, StandardCopyOption.ATOMIC_MOVE);
        }
      } catch (IOException e) {
        begun.forEach(done -> undo(done, done != entry && done.draft != null, e));
        throw FileErrors.cannotWrite(entry.target, e);
      }
    }
    entries.forEach(entry -> entry.backup.toFile().delete());
    staleFolders.stream()
        .filter(folder -> !Files.isSymbolicLink(folder))
        .forEach(folder -> folder.toFile().delete());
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
    entries.stream()
        .filter(each -> each.draft != null)
        .forEach(each -> each.draft.toFile().delete());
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
