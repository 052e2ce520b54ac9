package medusa.analysis.selection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import medusa.tracks.Spot;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * Which types are merged, and which are analyzed. The texts are read only beside a movie's types,
 * since their names may hold commas and plus signs themselves.
 *
 * @param only as in "EPI,PRE", or empty for all. It names the types as they are after merging.
 * @param merge as in "ICM=EPI+PRE;DN+DP", or empty
 */
@Internal
public record TypeChoice(String only, String merge) {
  public static final TypeChoice ALL = new TypeChoice("", "");

  private static final String SEPARATORS = ",+";
  private static final int MOST_LISTED = 25;

  /** Refuses a name that is none of these types. */
  public void check(Collection<String> types) {
    Map<String, String> merged = merged(types);
    requireKnown("merge", merged.keySet(), types);
    List<String> left = afterMerging(types, merged);
    requireKnown("only", names(only, left), left);
  }

  private static void requireKnown(
      String option, Collection<String> names, Collection<String> types) {
    for (String name : names) {
      if (!types.contains(name)) {
        throw new BadInputException(
            "--%s: no cell has the type \"%s\". %s"
                .formatted(
                    option,
                    name,
                    types.isEmpty()
                        ? "The cells have no types. If a column holds them, name it with --types."
                        : "Choose from " + quoted(types, MOST_LISTED) + "."));
      }
    }
  }

  static String quoted(Collection<String> names, int most) {
    return names.stream()
            .limit(most)
            .map(name -> '"' + name + '"')
            .collect(Collectors.joining(", "))
        + (names.size() > most ? " and %d more".formatted(names.size() - most) : "");
  }

  /** For each of these types, what it is analyzed as: the empty string if it only takes up room. */
  Map<String, String> renaming(Collection<String> types) {
    Map<String, String> merged = merged(types);
    List<String> chosen = names(only, afterMerging(types, merged));
    Map<String, String> renaming = new LinkedHashMap<>();
    for (String type : types) {
      String name = merged.getOrDefault(type, type);
      renaming.put(type, chosen.isEmpty() || chosen.contains(name) ? name : "");
    }
    return renaming;
  }

  private static List<String> afterMerging(Collection<String> types, Map<String, String> merged) {
    return types.stream().map(type -> merged.getOrDefault(type, type)).distinct().toList();
  }

  private Map<String, String> merged(Collection<String> types) {
    Map<String, String> merged = new LinkedHashMap<>();
    for (String group : merge.split(";")) {
      int sign = group.indexOf('=');
      List<String> members = names(group.substring(sign + 1), types);
      String name = sign < 0 ? String.join("+", members) : group.substring(0, sign).strip();
      if (!group.isBlank()
          && (members.size() < (sign < 0 ? 2 : 1)
              || name.isEmpty()
              || name.equals(Spot.ALL_TYPES))) {
        throw new BadInputException(
            "--merge must name a new type other than \"all\" and its members, as in ICM=EPI+PRE, not \"%s\"."
                .formatted(group.strip()));
      }
      for (String member : members) {
        if (!merged.computeIfAbsent(member, any -> name).equals(name)) {
          throw new BadInputException(
              "--merge puts the type \"%s\" into two groups. Keep it in one.".formatted(member));
        }
      }
    }
    return merged;
  }

  /**
   * Takes the longest of the types that fits, in any case. What fits none ends at the next
   * separator.
   */
  private static List<String> names(String text, Collection<String> types) {
    List<String> names = new ArrayList<>();
    for (String rest = text.strip(); !rest.isEmpty(); ) {
      String start = rest;
      String name =
          types.stream()
              .filter(type -> begins(start, type))
              .max(
                  Comparator.comparingInt(String::length)
                      .thenComparing(type -> start.startsWith(type)))
              .orElseGet(() -> start.split("[" + SEPARATORS + "]", 2)[0].strip());
      if (!name.isEmpty()) {
        names.add(name);
      }
      rest = rest.substring(name.length()).strip();
      rest = rest.substring(Math.min(1, rest.length())).strip();
    }
    return names;
  }

  private static boolean begins(String text, String type) {
    if (!text.regionMatches(true, 0, type, 0, type.length())) {
      return false;
    }
    String rest = text.substring(type.length()).strip();
    return rest.isEmpty() || SEPARATORS.indexOf(rest.charAt(0)) >= 0;
  }

  /** Whether it leaves all types as they are. */
  public boolean isAll() {
    return only.isEmpty() && merge.isEmpty();
  }
}
