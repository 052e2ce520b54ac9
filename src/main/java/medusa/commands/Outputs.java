package medusa.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import medusa.io.image.ImageFiles;
import medusa.work.BadInputException;
import medusa.work.files.StagedFiles;

/** Refuses an output before the computation, so that no result is lost at its end. */
final class Outputs {
  private Outputs() {}

  /** The one table of a command, which may be null where it can be shown instead. */
  static void checkTable(Path file, Input input, Frontend frontend) {
    if (file == null) {
      if (!frontend.keepsResults()) {
        throw MedusaCommand.missing("output", "Give the CSV file to write.");
      }
      return;
    }
    checkApart("output", file, "input", input.file());
    checkFile("output", file);
    // It may be a slice of the input, or the file of the active image.
    if (Files.isReadable(file) && ImageFiles.isImage(file)) {
      throw refusal("output", file, "it is an image", "Choose another place.");
    }
  }

  /** The file can be created or replaced. Leaves nothing behind. */
  static void checkFile(String option, Path file) {
    if (Files.isDirectory(file)) {
      throw refusal(option, file, "it is a folder", "Give the name of a file.");
    }
    // Where standard output is redirected, its name leads to a file that must not be replaced.
    boolean stream = file.toAbsolutePath().normalize().toString().matches("/dev/(std|fd/).*");
    if (stream || (Files.exists(file) && !Files.isRegularFile(file))) {
      throw refusal(option, file, "it is no ordinary file", "Give the name of a file.");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw refusal(option, file, "it is read-only", "Choose another place, or allow writing.");
    }
    checkFolder(option, file.toAbsolutePath().getParent());
  }

  /** The folder exists or can be created, and takes new files. Leaves nothing behind. */
  static void checkFolder(String option, Path folder) {
    Path existing = folder.toAbsolutePath();
    while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw refusal(option, folder, existing + " is no folder", "Choose another place.");
    }
    try {
      // Permissions do not tell of read-only disks and network shares; trying does.
      Files.delete(Files.createFile(existing.resolve(StagedFiles.scratchName())));
    } catch (IOException e) {
      throw refusal(option, folder, existing + " takes no new files", "Choose another place.");
    }
  }

  /** Writing the file would not replace the other, which may be null. */
  static void checkApart(String option, Path file, String otherOption, Path other) {
    if (other != null && isSame(file, other)) {
      throw refusal(
          option, file, "it is the file of --" + otherOption + " too", "Choose another place.");
    }
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return Files.exists(a) && Files.exists(b)
          ? Files.isSameFile(a, b)
          : resolved(a.toAbsolutePath()).equals(resolved(b.toAbsolutePath()));
    } catch (IOException e) {
      return false; // Reading or writing will fail, with a better message.
    }
  }

  /** The real path of a file that need not exist. */
  private static Path resolved(Path path) throws IOException {
    return Files.exists(path) || path.getParent() == null
        ? path.toRealPath()
        : resolved(path.getParent()).resolve(path.getFileName()).normalize();
  }

  private static BadInputException refusal(String option, Path path, String cause, String remedy) {
    return new BadInputException(
        "--" + option + ": cannot write " + path + ", because " + cause + ". " + remedy);
  }
}
