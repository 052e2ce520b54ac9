package medusa.commands.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lists from which the options that name channels, columns and types are chosen. */
final class OptionLists {
  /** The options that have a list, each with what its empty text means. */
  static final Map<String, String> LISTED =
      Map.ofEntries(
          Map.entry("channel", "Automatic"),
          Map.entry("types", "Automatic"),
          Map.entry("marker", "None"),
          Map.entry("columns", "Automatic"),
          Map.entry("split", "None"),
          Map.entry("where", "All rows"),
          Map.entry("only", "All types"),
          Map.entry("merge", "None"),
          Map.entry("condition", "Automatic"),
          Map.entry("block", "None"),
          Map.entry("control", "None: test every pair"),
          Map.entry("order", "Automatic"));

  private static final List<String> ROLES =
      List.of(
          "x",
          "y",
          "z",
          "frame",
          "time",
          "track",
          "lineage",
          "id",
          "parent",
          "radius",
          "diameter",
          "area",
          "volume");

  private final InputContents input;
  private final List<String> columns;
  private final String merge;

  /** The text of the option {@code merge} decides which types there are. */
  OptionLists(InputContents input, String merge) {
    this.input = input;
    this.merge = merge;
    columns = List.copyOf(input.columns().keySet());
  }

  /** Empty if the input offers nothing. */
  List<ListEntry> of(String option) {
    List<ListEntry> entries =
        switch (option) {
          case "channel" -> channels();
          case "types" -> types();
          case "marker" -> input.channels().isEmpty() ? anyOf(columns, ",") : channels();
          case "columns" -> roles();
          case "split" -> oneOf(input.takeRoles() ? columns : List.of());
          case "where" -> values();
          case "only" -> anyOf(mergedTypes(), ",");
          case "merge" -> groups();
          case "condition", "block" -> oneOf(input.design());
          case "control" -> oneOf(input.conditions());
          case "order" -> order();
          default -> List.of();
        };
    return below(
        entries, ListEntry.oneOf(LISTED.get(option), option.equals("order") ? "auto" : ""));
  }

  private List<ListEntry> types() {
    ListEntry none = ListEntry.oneOf("No types", "none");
    return input.channels().isEmpty()
        ? below(oneOf(columns), none)
        : below(
            channels(),
            none,
            ListEntry.remark("One channel is cut in two. Of several, the brightest counts."));
  }

  private List<ListEntry> channels() {
    List<ListEntry> entries = new ArrayList<>();
    for (String name : input.channels()) {
      String number = String.valueOf(entries.size() + 1);
      String label = "Channel " + number + (name.equals("channel" + number) ? "" : ": " + name);
      entries.add(ListEntry.anyOf(label, number, ","));
    }
    return entries;
  }

  private List<ListEntry> roles() {
    List<ListEntry> each =
        below(oneOf(input.takeRoles() ? columns : List.of()), ListEntry.oneOf("No column", "none"));
    return each.isEmpty()
        ? each
        : ROLES.stream()
            .map(role -> ListEntry.submenu(role, under(each, role + ":", ",", ",\\s*\\p{L}+:")))
            .toList();
  }

  private List<ListEntry> values() {
    List<ListEntry> entries = new ArrayList<>();
    input
        .columns()
        .forEach(
            (column, values) -> {
              List<ListEntry> each =
                  values.stream()
                      .filter(value -> !value.contains(";"))
                      .map(v -> ListEntry.anyOf(v, v.contains(",") ? '"' + v + '"' : v, ","))
                      .toList();
              if (each.size() > 1) {
                entries.add(ListEntry.submenu(column, under(each, column + "=", ";", ";")));
              }
            });
    return entries;
  }

  /** Those that are merged already, and a new one. */
  private List<ListEntry> groups() {
    if (input.types().size() < 2) {
      return List.of();
    }
    List<String> names = new ArrayList<>(groupNames());
    IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> "group" + number)
        .filter(name -> !names.contains(name) && !input.types().contains(name))
        .findFirst()
        .ifPresent(names::add);
    List<ListEntry> members = anyOf(input.types(), "+");
    return names.stream()
        .map(name -> ListEntry.submenu("Into " + name, under(members, name + "=", ";", ";")))
        .toList();
  }

  private List<String> groupNames() {
    return Stream.of(merge.split(";"))
        .filter(group -> group.contains("="))
        .map(group -> group.substring(0, group.indexOf('=')).strip())
        .toList();
  }

  private List<String> mergedTypes() {
    List<String> types = new ArrayList<>(input.types());
    for (String group : merge.isBlank() ? new String[0] : merge.split(";")) {
      int sign = group.indexOf('=');
      types.removeIf(
          type -> ListEntry.anyOf(type, type, "+").isChosen().test(group.substring(sign + 1)));
      types.add(group.substring(0, sign < 0 ? group.length() : sign).strip());
    }
    return types;
  }

  private List<ListEntry> order() {
    boolean commas = input.conditions().stream().anyMatch(name -> name.contains(","));
    return below(
        anyOf(input.conditions(), commas ? ";" : ","),
        ListEntry.oneOf("No trend", "none"),
        ListEntry.remark("Tick the conditions from first to last."));
  }

  private static List<ListEntry> under(
      List<ListEntry> entries, String key, String separator, String end) {
    return entries.stream().map(entry -> entry.under(key, separator, end)).toList();
  }

  private static List<ListEntry> oneOf(List<String> names) {
    return names.stream().map(name -> ListEntry.oneOf(name, name)).toList();
  }

  private static List<ListEntry> anyOf(List<String> names, String separator) {
    return names.stream().map(name -> ListEntry.anyOf(name, name, separator)).toList();
  }

  private static List<ListEntry> below(List<ListEntry> entries, ListEntry... first) {
    return entries.isEmpty() ? entries : Stream.concat(Stream.of(first), entries.stream()).toList();
  }
}
