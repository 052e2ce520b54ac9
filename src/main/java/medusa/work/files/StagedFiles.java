package medusa.work.files;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * Output files that appear together or not at all, in places that no other run can write to
 * meanwhile.
 *
 * <pre>{@code
 * try (StagedFiles files = new StagedFiles()) {
 *   files.write(folder.resolve("notes.txt"), out -> out.write(notes));
 *   files.commit();
 * }
 * }</pre>
 *
 * <p>Without a commit, closing or the JVM's shutdown removes the drafts and the folders made for
 * them. It replaces whatever it is told to: which files a command may replace is decided by {@code
 * RunOutput}.
 */
@Internal
public final class StagedFiles implements AutoCloseable {
  /** Writes a file's bytes. */
  @Internal
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Takes the files of a folder's draft. */
  @Internal
  public interface FolderDraft {
    /** The path lies within the folder, and has forward slashes. */
    void write(String path, byte[] content);
  }

  /**
   * One file of the commit.
   *
   * @param shown the path as the caller gave it
   * @param seen the size and time that the target had when it was staged
   * @param draft null if the target is to go
   */
  private record Entry(Path shown, Path target, String seen, Path draft, Path backup) {}

  private final WriteClaims claims = new WriteClaims();
  private final List<Entry> entries = new ArrayList<>();
  private final Set<Path> drafts = new HashSet<>();
  private final Set<Path> staleFolders = new HashSet<>();
  private final Thread onShutdown = new Thread(this::discard, "Medusa cleanup");
  private boolean discarded;

  public StagedFiles() {
    Runtime.getRuntime().addShutdownHook(onShutdown);
  }

  /** Keeps other runs out of the folder until the end, or refuses if one is there. */
  public synchronized void claimFolder(Path folder) {
    requireOpen();
    try {
      claims.takeFolder(resolved(folder), folder);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
  }

  /**
   * Frees a subfolder of a claimed folder, so that thousands of them need no open file each. The
   * drafts in it go on to keep other runs out.
   */
  public synchronized void releaseSubfolder(Path subfolder) {
    requireOpen();
    claims.release(resolved(subfolder), ScratchFiles.FOLDER_KEY);
  }

  /** As {@link #claimFolder}, for one file and for those that are named after it. */
  public synchronized void claimFile(Path file) {
    requireOpen();
    try {
      Path place = resolved(file);
      claims.take(place.getParent(), ScratchFiles.keyOf(place), file);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  /** The real path of a file that need not exist. */
  public static Path resolved(Path file) {
    Path path = file.toAbsolutePath();
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path.getParent() == null
          ? path
          : resolved(path.getParent()).resolve(path.getFileName()).normalize();
    }
  }

  /** The drafts and backups that killed runs have left in the folder. Their locks are removed. */
  public synchronized List<Path> leftIn(Path folder) {
    return ScratchFiles.in(resolved(folder)).stream()
        .filter(file -> !claims.isAnothers(file))
        .filter(file -> !ScratchFiles.isLock(file) && !drafts.contains(file))
        .toList();
  }

  /** Writes the target's draft, with a buffer. */
  public void write(Path target, Content content) {
    try (OutputStream out = new BufferedOutputStream(open(target), 1 << 16)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }

  /** Opens the target's draft. Close it before the commit. */
  public OutputStream open(Path target) throws IOException {
    // Without CREATE, a draft that a shutdown has just removed does not come back.
    return Files.newOutputStream(stage(target), StandardOpenOption.WRITE);
  }

  /** Creates an empty draft beside the target, and missing folders, and returns its path. */
  public synchronized Path stage(Path target) {
    requireOpen();
    if (Files.isDirectory(target)) {
      throw new BadInputException("Cannot write " + target + ": it is a folder. Name a file.");
    }
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      return target; // A device or pipe must not be replaced.
    }
    return stage(target, false);
  }

  /** Creates the draft of a folder, which the commit puts in the place of the whole earlier one. */
  public synchronized FolderDraft stageFolder(Path target) {
    requireOpen();
    Path draft = stage(target, true);
    return (path, content) -> {
      synchronized (this) {
        requireOpen();
        try {
          Files.createDirectories(draft.resolve(path).getParent());
          Files.write(draft.resolve(path), content);
        } catch (IOException e) {
          throw FileErrors.cannotWrite(target, e);
        }
      }
    };
  }

  private Path stage(Path target, boolean isFolder) {
    try {
      Path place = resolved(target);
      String stem = ScratchFiles.newStem(keyFor(place, target));
      claims.createFolder(place.getParent(), target);
      Path draft = place.resolveSibling(stem + ".new");
      drafts.add(isFolder ? Files.createDirectory(draft) : Files.createFile(draft));
      entries.add(
          new Entry(target, place, state(place), draft, place.resolveSibling(stem + ".old")));
      return draft;
    } catch (IOException e) {
      throw FileErrors.cannotWrite(target, e);
    }
  }

  /** All that lies within a folder at any depth, but for folders. Links are not followed. */
  public static List<Path> filesIn(Path folder) {
    Path real = resolved(folder);
    try (Stream<Path> all = Files.walk(real)) {
      return all.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
          .map(path -> folder.resolve(real.relativize(path)))
          .toList();
    } catch (IOException e) {
      throw FileErrors.cannotRead(folder, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotRead(folder, e.getCause());
    }
  }

  /** Removes a draft or a backup, which may be a folder, as far as that is possible. */
  public static void deleteScratch(Path scratch) {
    File[] inner = Files.isSymbolicLink(scratch) ? null : scratch.toFile().listFiles();
    for (File file : inner == null ? new File[0] : inner) {
      deleteScratch(file.toPath());
    }
    scratch.toFile().delete();
  }

  /** A file's own lock if it has one, else the run's. Without any, the file is claimed now. */
  private String keyFor(Path place, Path shown) {
    if (claims.firstKey().isEmpty()) {
      claimFile(shown);
    }
    String first = claims.firstKey().orElseThrow();
    if (first.equals(ScratchFiles.FOLDER_KEY)) {
      return first;
    }
    String own = ScratchFiles.keyOf(place);
    return claims.holds(place.getParent(), own) ? own : first;
  }

  private static String state(Path path) {
    File file = path.toFile();
    return file.exists() ? file.length() + " at " + file.lastModified() : "absent";
  }

  /** Has the commit remove this file. */
  public synchronized void remove(Path stale) {
    requireOpen();
    Path backup = stale.resolveSibling(ScratchFiles.newStem(keyFor(stale, stale)) + ".old");
    entries.add(new Entry(stale, stale, state(stale), null, backup));
  }

  /** Has the commit remove this folder, if nothing is left in it. */
  public synchronized void removeIfEmpty(Path folder) {
    staleFolders.add(folder);
  }

  /** Moves all drafts in place. If one cannot be moved, the earlier files are put back. */
  public synchronized void commit() {
    requireOpen();
    Deque<Entry> begun = new ArrayDeque<>();
    for (Entry entry : entries) {
      begun.push(entry);
      try {
        // The last move either happens or not, so it needs no way back.
        move(entry, begun.size() < entries.size() || entry.draft == null);
      } catch (IOException e) {
        begun.forEach(done -> undo(done, done != entry && done.draft != null, e));
        throw FileErrors.cannotWrite(entry.shown, e);
      }
    }
    entries.forEach(entry -> deleteScratch(entry.backup));
    staleFolders.stream()
        .filter(folder -> !Files.isSymbolicLink(folder))
        .forEach(folder -> folder.toFile().delete());
    entries.clear();
    drafts.clear();
  }

  private static void move(Entry entry, boolean withBackup) throws IOException {
    if (Files.exists(entry.target) && !state(entry.target).equals(entry.seen)) {
      throw new IOException("something else has saved a file of that name meanwhile");
    }
    // No move replaces a folder that holds anything, so that always steps aside first.
    boolean folders =
        entry.draft != null && Files.isDirectory(entry.draft) && Files.isDirectory(entry.target);
    if (folders || withBackup && Files.isRegularFile(entry.target)) {
      Files.move(entry.target, entry.backup);
    }
    if (entry.draft != null) {
      Files.move(entry.draft, entry.target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static void undo(Entry entry, boolean moved, IOException failure) {
    try {
      if (moved && Files.isDirectory(entry.target)) {
        Files.move(entry.target, entry.draft);
      }
      if (Files.exists(entry.backup)) {
        Files.move(entry.backup, entry.target, StandardCopyOption.ATOMIC_MOVE);
      } else if (moved) {
        Files.deleteIfExists(entry.target);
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
    drafts.forEach(StagedFiles::deleteScratch);
    drafts.clear();
    entries.clear();
    claims.releaseAll();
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
