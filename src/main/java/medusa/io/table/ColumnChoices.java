package medusa.io.table;

import static medusa.io.reading.ReadLog.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.SizeKind;
import medusa.io.text.Decimals;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** What {@code --columns}, {@code --types} and {@code --split} say of a table's columns. */
@Internal
public final class ColumnChoices {
  static final ColumnChoices NONE = new ColumnChoices(ReadOptions.DEFAULTS);

  private static final String ROLES =
      "x, y, z, frame, time, track, lineage, id, parent, type, radius, diameter, area, volume and"
          + " sheet";

  /**
   * Separates two choices. A column's name may hold commas, so only a comma before a role and its
   * colon counts.
   */
  private static final String BETWEEN = "\\s*[,;]\\s*(?=\\p{L}+\\s*[:=])";

  private final Map<ColumnRole, String> names = new EnumMap<>(ColumnRole.class);
  private final Map<String, String> byWord = new TreeMap<>();
  private final boolean typesOption;

  public ColumnChoices(ReadOptions options) {
    if (!options.columns().isEmpty()) {
      for (String choice : options.columns().replaceFirst("[,;]$", "").split(BETWEEN)) {
        add(choice);
      }
    }
    typesOption = !options.typeColumn().isEmpty();
    if (typesOption && names.put(ColumnRole.TYPE, options.typeColumn()) != null) {
      throw new BadInputException("--columns and --types both name the type. Leave one out.");
    }
    if (!options.split().isEmpty()) {
      names.put(ColumnRole.SPECIMEN, options.split());
      if (!options.condition().isEmpty()) {
        names.put(ColumnRole.CONDITION, options.condition());
      }
      if (!options.block().isEmpty()) {
        names.put(ColumnRole.BLOCK, options.block());
      }
    }
  }

  private void add(String choice) {
    Matcher parts = Pattern.compile("(?s)(\\p{L}+)\\s*[:=]\\s*(.+)").matcher(choice);
    if (!parts.matches()) {
      throw new BadInputException(
          "--columns needs roles with their columns, such as x:Pos X,y:Pos Y,frame:4,track:none,"
              + " but holds %s.".formatted(quote(choice)));
    }
    String word = parts.group(1).toLowerCase(Locale.ROOT);
    String name = parts.group(2).strip().replaceFirst("^([\"'])(.+)\\1$", "$2");
    boolean again = byWord.put(word, name) != null;
    if (again || !word.equals("sheet") && names.put(role(word), name) != null) {
      throw new BadInputException(
          "--columns gives the role %s twice, or two that exclude each other. Leave one out."
              .formatted(quote(word)));
    }
  }

  private static ColumnRole role(String word) {
    return switch (word) {
      case "x" -> ColumnRole.X;
      case "y" -> ColumnRole.Y;
      case "z" -> ColumnRole.Z;
      case "frame", "time" -> ColumnRole.FRAME;
      case "track", "lineage" -> ColumnRole.TRACK;
      case "id" -> ColumnRole.SPOT;
      case "parent" -> ColumnRole.PARENT;
      case "type" -> ColumnRole.TYPE;
      case "radius", "diameter", "area", "volume" -> ColumnRole.RADIUS;
      default ->
          throw new BadInputException(
              "--columns names the role %s, but the roles are %s.".formatted(quote(word), ROLES));
    };
  }

  /** The name or number that was given for each role, or "none". */
  Map<ColumnRole, String> names() {
    return names;
  }

  /** What {@code --columns} says after each of its roles, which are in lower case. */
  public Map<String, String> byWord() {
    return Collections.unmodifiableMap(byWord);
  }

  /** Whether {@code --columns} gives a column for this word, such as "time". */
  boolean gives(String word) {
    return byWord.containsKey(word) && !byWord.get(word).equalsIgnoreCase("none");
  }

  /** What {@code --columns} calls the column of sizes. Radii, unless it says otherwise. */
  public SizeKind sizeKind() {
    return Stream.of(SizeKind.values())
        .filter(kind -> gives(kind.word()))
        .findFirst()
        .orElse(SizeKind.RADIUS);
  }

  boolean forbids(ColumnRole role) {
    return "none".equalsIgnoreCase(names.get(role));
  }

  /** The option as it was given, but with this column for the word and none for its rivals. */
  String with(String word, String column) {
    StringJoiner all = new StringJoiner(",", "--columns \"", "\"");
    byWord.forEach(
        (other, name) -> {
          if (other.equals("sheet") || role(other) != role(word)) {
            all.add(other + ":" + name);
          }
        });
    return all.add(word + ":" + column).toString();
  }

  /** The name or number of the sheet to read, or null. */
  String sheet() {
    return byWord.get("sheet");
  }

  /** The option by which the user named this role's column. */
  String option(ColumnRole role) {
    return switch (role) {
      case SPECIMEN -> "--split";
      case CONDITION -> "--condition";
      case BLOCK -> "--block";
      case TYPE -> typesOption ? "--types" : "--columns";
      default -> "--columns";
    };
  }

  /** How much these fields look like the header of a table of spots, or of links. */
  int score(List<String> fields) {
    Set<ColumnRole> roles = EnumSet.noneOf(ColumnRole.class);
    List<ColumnHeading> headings = new ArrayList<>();
    for (String field : fields) {
      if (Double.isNaN(Decimals.parse(field)) && !field.isEmpty()) {
        ColumnHeading heading = ColumnHeading.of(0, field);
        headings.add(heading);
        roles.addAll(ColumnRole.suggestedBy(heading));
        names.forEach(
            (role, name) -> {
              if (heading.isCalled(name)) {
                roles.add(role);
              }
            });
      }
    }
    boolean known =
        roles.containsAll(Set.of(ColumnRole.X, ColumnRole.Y))
            || roles.containsAll(Set.of(ColumnRole.SOURCE, ColumnRole.TARGET));
    if (!known && CoordinateRows.axesAmong(headings) > 3) {
      // A header of x1 to xN must not pass for a comment above bare x, y and z.
      return roles.size() + 2 + ColumnRole.POSITION_SCORE;
    }
    return roles.size() + (known ? ColumnRole.POSITION_SCORE : 0);
  }
}
