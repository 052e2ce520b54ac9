package medusa.io.reading;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * One of the conditions of {@code --where}, all of which a row must meet.
 *
 * @param operator one of =, !=, &lt;, &lt;=, &gt; and &gt;=
 * @param value a number for a comparison, and else a list between commas
 */
@Internal
public record RowCondition(String column, String operator, String value) {
  private static final Pattern FORM = Pattern.compile("(?s)([^<>=]+?)(!=|[<>=]=?)([^<>=].*|)");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** The conditions between the semicolons of the option's text. */
  public static List<RowCondition> parse(String text) {
    return Stream.of(text.split(";"))
        .filter(part -> !part.isBlank())
        .map(RowCondition::of)
        .toList();
  }

  private static RowCondition of(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new BadInputException(
          "--where needs conditions such as Treatment=control,sham;Size>2000, with one of =, !=, <, <=, > and >=, but holds %s. In a shell, put it in quotation marks."
              .formatted(ReadLog.quote(text.strip())));
    }
    RowCondition condition =
        new RowCondition(
            unquoted(parts.group(1)), parts.group(2).replace("==", "="), parts.group(3).strip());
    if (condition.compares() && !NUMBER.matcher(condition.value).matches()) {
      throw new BadInputException(
          "--where needs one number after %s, such as 7.5, but holds %s. Put a semicolon between two conditions."
              .formatted(condition.operator, ReadLog.quote(text.strip())));
    }
    return condition;
  }

  private static String unquoted(String text) {
    return text.strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
  }

  public boolean compares() {
    return operator.startsWith("<") || operator.startsWith(">");
  }

  /** Those of the list. A comma within quotation marks parts none. */
  public List<String> values() {
    return Stream.of(value.split(",(?=([^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1))
        .map(RowCondition::unquoted)
        .toList();
  }

  /** As {@link #parse} reads it. */
  public static String text(List<RowCondition> conditions) {
    return conditions.stream().map(RowCondition::toString).collect(Collectors.joining(";"));
  }

  @Override
  public String toString() {
    return column + operator + value;
  }
}
