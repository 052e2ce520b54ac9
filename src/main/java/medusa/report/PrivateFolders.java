package medusa.report;

import java.io.File;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps the user's folders off a page, which is sent to others. The names of files stay. */
final class PrivateFolders {
  private static final Set<String> FILE_OPTIONS =
      Set.of("input", "output", "region", "box", "image", "corrections");

  private static final String WORD_START = "(?<![^\\s\"'(\\[=])";
  private static final String ROOT = "(?:~?/|[A-Za-z]:[/\\\\]|\\\\\\\\)";
  private static final String FOLDER = "[^\\s/\\\\\"<>]+[/\\\\]";

  /** Tells a relative path from a specimen's name, such as wt/e1, which has no ending. */
  private static final String BEFORE_FILE = "(?=[^:\"]*\\.\\w)";

  private static final Pattern ABSOLUTE = Pattern.compile(ROOT + "[^/\\\\]+[/\\\\].+");

  // Only a known folder can have spaces. A longer one comes before those that it lies in.
  private final Set<String> known =
      new TreeSet<>(
          Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));

  // Null until it is needed.
  private Pattern folders;

  /** Learns the folders of the options that name a file. */
  void note(UnaryOperator<String> options) {
    FILE_OPTIONS.forEach(option -> note(options.apply(option)));
  }

  /** Learns the folders of a path, as it was given and in full. */
  void note(String path) {
    if (path != null) {
      addFolders(path);
      addFolders(new File(path).getAbsolutePath());
      folders = null;
    }
  }

  private void addFolders(String path) {
    for (int end = 2; end < path.length(); end++) {
      if (path.charAt(end - 1) == '/' || path.charAt(end - 1) == '\\') {
        known.add(path.substring(0, end));
      }
    }
  }

  /** A message, with each path cut down to its file. */
  String strip(String message) {
    if (message.indexOf('/') < 0 && message.indexOf('\\') < 0) {
      return message;
    }
    if (folders == null) {
      String starts =
          known.stream()
              .map(
                  folder ->
                      Pattern.quote(folder)
                          + (folder.matches(ROOT + ".*") ? "" : BEFORE_FILE)
                          + "|")
              .collect(Collectors.joining());
      folders =
          Pattern.compile(
              "%s(?:%s%s%s)(?:%4$s(?=\\S))*".formatted(WORD_START, starts, ROOT, FOLDER));
    }
    return folders.matcher(message).replaceAll("");
  }

  /** An option's value, or only the last name in it if it is a path. */
  static String strip(String option, String value) {
    return FILE_OPTIONS.contains(option) || ABSOLUTE.matcher(value).matches()
        ? value.replaceFirst("(?s).*[/\\\\](?=.)", "")
        : value;
  }
}
