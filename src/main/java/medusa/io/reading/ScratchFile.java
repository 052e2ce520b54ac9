package medusa.io.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import medusa.work.Internal;

/** A temporary copy of a stream, for a reader that needs random access. Closing removes it. */
@Internal
public final class ScratchFile implements AutoCloseable {
  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

  private final Path path = Files.createTempFile("medusa-", ".tmp");

  /** The caller bounds and closes the stream. */
  public ScratchFile(InputStream in) throws IOException {
    IN_USE.add(path);
    path.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(path)) {
      in.transferTo(out);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Whether the path is that of such a copy, and not a file of the user's. */
  public static boolean isScratch(Path file) {
    return IN_USE.contains(file);
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    path.toFile().delete();
    IN_USE.remove(path);
  }
}
