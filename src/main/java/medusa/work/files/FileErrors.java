package medusa.work.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** Puts the file system's failures into words. */
@Internal
public final class FileErrors {
  private FileErrors() {}

  public static BadInputException cannotWrite(Path file, IOException cause) {
    return new BadInputException(
        ("Cannot write %s: %s. Close the file in other programs, free some space, or choose"
                + " another place.")
            .formatted(file, reason(cause)),
        cause);
  }

  public static BadInputException cannotRead(Path file, IOException cause) {
    return new BadInputException(
        "Cannot read %s: %s. Check the path and the file's permissions."
            .formatted(file, reason(cause)),
        cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? "the file system refused" : reason;
  }
}
