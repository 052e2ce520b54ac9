package medusa.pipeline;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.work.Internal;

/** A message marks each option as {@code --name}, so that a log can spell it in its own way. */
@Internal
public final class OptionMentions {
  private static final Pattern MENTION = Pattern.compile("(?<!\\S)--([a-z][a-z0-9_]*)");

  private OptionMentions() {}

  /** The names, in their order. */
  public static Stream<String> in(String message) {
    return MENTION.matcher(message).results().map(mention -> mention.group(1));
  }

  /** Replaces each mention by what the spelling makes of its name. */
  public static String respelled(String message, UnaryOperator<String> spelling) {
    return MENTION
        .matcher(message)
        .replaceAll(mention -> Matcher.quoteReplacement(spelling.apply(mention.group(1))));
  }

  /** Spells options as macros do. */
  public static String quoted(String message) {
    return respelled(message, name -> '"' + name + '"');
  }

  /** For a message that begins with an option which was the column of a sheet. */
  public static String firstAsColumn(String message) {
    Matcher first = MENTION.matcher(message);
    return first.lookingAt() ? message.substring(first.start(1)) : message;
  }
}
