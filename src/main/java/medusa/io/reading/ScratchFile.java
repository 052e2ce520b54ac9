package medusa.io.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import medusa.work.Internal;

/** A temporary copy of a stream, for a reader that must jump about in it. Closing removes it. */
@Internal
public final class ScratchFile implements AutoCloseable {
  private final Path path = Files.createTempFile("medusa-", ".tmp");

  /** The caller bounds and closes the stream. */
  public ScratchFile(InputStream in) throws IOException {
    path.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(path)) {
      in.transferTo(out);
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    path.toFile().delete();
  }
}
