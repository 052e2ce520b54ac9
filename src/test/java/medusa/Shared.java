package medusa;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public data and reference results, which are kept beside the checkout and not in it. */
public final class Shared {
  private Shared() {}

  /** The file at this path below {@code ../shared}. Skips the calling test where it is absent. */
  public static Path file(String path) {
    Path file = Path.of("..", "shared").resolve(path);
    assumeTrue(Files.exists(file), () -> "needs " + file + ", which is not part of the checkout");
    return file;
  }
}
