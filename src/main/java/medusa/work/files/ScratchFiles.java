package medusa.work.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.work.Internal;

/**
 * The hidden files of a run that writes: its locks, its drafts and the backups of its commit. The
 * name of each begins with the key of a lock, which tells whether its run still lives.
 */
@Internal
public final class ScratchFiles {
  /** The key of the lock on a whole folder, which lies within that folder. */
  static final String FOLDER_KEY = "0".repeat(16);

  private static final String PREFIX = ".medusa-";

  /** The first release's names have no key. */
  private static final Pattern NAME =
      Pattern.compile(
          "\\.medusa-(?:(\\p{XDigit}{16})(?:\\p{XDigit}{16}\\.(?:new|old)|\\.lock)|\\p{XDigit}{1,16}\\.(?:new|old))");

  private ScratchFiles() {}

  /** The key of the lock on one file, which lies beside it. Some systems ignore case. */
  static String keyOf(Path file) {
    String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
    UUID hash = UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits(hash.getMostSignificantBits());
  }

  static Path lock(Path folder, String key) {
    return folder.resolve(PREFIX + key + ".lock");
  }

  /** To be ended by {@code .new} for a draft, and by {@code .old} for a backup. */
  static String newStem(String key) {
    return PREFIX + key + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
  }

  /** The key in the name of one of these files, or the empty string. */
  static String keyIn(Path scratch) {
    Matcher name = NAME.matcher(scratch.getFileName().toString());
    return name.matches() && name.group(1) != null ? name.group(1) : "";
  }

  static List<Path> in(Path folder) {
    String[] names = folder.toFile().list((parent, name) -> NAME.matcher(name).matches());
    return names == null ? List.of() : Stream.of(names).map(folder::resolve).toList();
  }

  static boolean isLock(Path scratch) {
    return scratch.toString().endsWith(".lock");
  }

  /** The drafts and backups in a folder, of a run that is writing there or was killed. */
  public static List<Path> unfinishedIn(Path folder) {
    return in(folder).stream().filter(file -> !isLock(file)).toList();
  }
}
