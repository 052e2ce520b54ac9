package medusa.tracks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * The colors that a user's types keep from run to run, in Fiji and in the shell alike. Each line of
 * their file holds a color or the number of a hue, then a tab, and then a type.
 *
 * @param chosen the colors that the user has set
 * @param given the numbers of the hues that types got when they were first drawn, oldest first
 */
@Internal
public record SavedColors(Map<String, Integer> chosen, Map<String, Integer> given) {
  /** The system property that names another file, or is {@code none} to keep nothing. */
  public static final String PROPERTY = "medusa.colors";

  private static final SavedColors EMPTY = new SavedColors(Map.of(), Map.of());
  private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

  private static SavedColors current = EMPTY;
  private static String currentStamp = "";
  private static volatile int choices;

  /** All that have a color, in alphabetical order. */
  public List<String> types() {
    return Stream.concat(chosen.keySet().stream(), given.keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Null if nothing is kept. */
  public static Path file() {
    String named = System.getProperty(PROPERTY, "");
    if (named.isEmpty()) {
      return Path.of(System.getProperty("user.home"), ".medusa", "colors.txt");
    }
    return named.equals("none") ? null : Path.of(named);
  }

  /** A type's name as it fits on one line of the file. */
  public static String key(String type) {
    return type.replaceAll("\\R", " ");
  }

  /** The file is read again only when it has changed. Lines that make no sense are passed over. */
  public static synchronized SavedColors read() {
    Path file = file();
    String stamp = stamp(file);
    if (!stamp.equals(currentStamp)) {
      currentStamp = stamp;
      try {
        current =
            file == null
                ? EMPTY
                : parse(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
      } catch (IOException absent) {
        current = EMPTY;
      }
    }
    return current;
  }

  private static String stamp(Path file) {
    try {
      if (file == null) {
        return "";
      }
      BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
      return file + " " + about.lastModifiedTime() + " " + about.size();
    } catch (IOException absent) {
      return file.toString();
    }
  }

  private static SavedColors parse(String text) {
    SavedColors colors = new SavedColors(new LinkedHashMap<>(), new LinkedHashMap<>());
    for (String line : text.lines().toList()) {
      String[] parts = line.split("\t", 2);
      if (parts.length == 2 && parts[0].matches("#\\p{XDigit}{6}")) {
        colors.chosen.put(parts[1], Integer.parseInt(parts[0].substring(1), 16));
      } else if (parts.length == 2 && parts[0].matches("\\d\\d?")) {
        colors.given.put(parts[1], Integer.parseInt(parts[0]));
      }
    }
    return colors;
  }

  /** Sets the user's colors. A null color leaves its type to Medusa again. */
  public static void choose(Map<String, Integer> colors) {
    edit(
        (chosen, given) -> {
          colors.forEach((type, rgb) -> chosen.put(key(type), rgb));
          chosen.values().removeAll(Collections.singleton(null));
        });
  }

  /** Forgets the colors of all types. */
  public static void clear() {
    edit(
        (chosen, given) -> {
          chosen.clear();
          given.clear();
        });
  }

  private static void edit(BiConsumer<Map<String, Integer>, Map<String, Integer>> change) {
    if (file() == null) {
      throw new BadInputException("No colors are kept, because " + PROPERTY + " is none.");
    }
    synchronized (SavedColors.class) {
      try {
        write(change);
      } catch (IOException e) {
        throw new BadInputException(
            "The colors cannot be saved in " + file() + ". Allow writing there.", e);
      } finally {
        choices++;
      }
    }
    LISTENERS.forEach(Runnable::run);
  }

  static synchronized void remember(Map<String, Integer> numbers) {
    try {
      if (file() != null && !numbers.isEmpty()) {
        write((chosen, given) -> given.putAll(numbers));
      }
    } catch (IOException readOnly) {
      // No analysis should fail for this. The colors then last as long as the program runs.
    }
  }

  private static void write(BiConsumer<Map<String, Integer>, Map<String, Integer>> change)
      throws IOException {
    SavedColors next =
        new SavedColors(new LinkedHashMap<>(read().chosen), new LinkedHashMap<>(read().given));
    change.accept(next.chosen, next.given);
    current = next;
    List<String> lines = new ArrayList<>();
    next.chosen.forEach((type, rgb) -> lines.add(TypeHues.hex(rgb) + "\t" + type));
    next.given.forEach((type, number) -> lines.add(number + "\t" + type));
    Path file = file().toAbsolutePath();
    Files.createDirectories(file.getParent());
    Path draft = Files.createTempFile(file.getParent(), "colors", ".new");
    try {
      Files.move(Files.write(draft, lines), file, StandardCopyOption.ATOMIC_MOVE);
      currentStamp = stamp(file());
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** How often the user has set colors in this program, so that a window knows when to ask anew. */
  public static int choices() {
    return choices;
  }

  /** Runs the listener whenever the user has set colors. Returns what removes it. */
  public static Runnable listen(Runnable listener) {
    LISTENERS.add(listener);
    return () -> LISTENERS.remove(listener);
  }
}
