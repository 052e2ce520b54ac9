package medusa.imagej.viewer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import medusa.spacetime.solid.MedusaSolid;
import medusa.tracks.Tracks;

/** The rows of check boxes: one for each type, and then one for what lies between types. */
final class TypeRows {
  static final int MOST_TYPES = 30;

  record Row(String label, Color color) {}

  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final TypeColors colors;
  private final int named;
  private final int typeRows;

  TypeRows(Tracks tracks) {
    colors = new TypeColors(tracks.types());
    named = tracks.types().size();
    for (String type : tracks.types()) {
      numbers.put(type, Math.min(numbers.size(), MOST_TYPES));
      if (rows.size() < MOST_TYPES) {
        rows.add(new Row(type, colors.of(type)));
      }
    }
    if (numbers.size() > MOST_TYPES) {
      rows.add(new Row("other types", TypeColors.MIXED));
    }
    if (tracks.list().stream()
        .anyMatch(track -> track.spots().stream().anyMatch(spot -> spot.type().isEmpty()))) {
      numbers.put("", rows.size());
      rows.add(new Row(rows.isEmpty() ? "cells" : "no type", colors.of("")));
    }
    typeRows = rows.size();
    if (typeRows > 1) {
      rows.add(new Row("between types", TypeColors.MIXED));
    }
  }

  /** In the colors that they have now. */
  List<Row> list() {
    return IntStream.range(0, rows.size())
        .mapToObj(row -> type(row).map(type -> new Row(type, color(type))).orElse(rows.get(row)))
        .toList();
  }

  /** The type of a row that stands for one with a name. */
  Optional<String> type(int row) {
    return row < Math.min(MOST_TYPES, named)
        ? Optional.of(rows.get(row).label())
        : Optional.empty();
  }

  /** The row of a type, or of {@link MedusaSolid#MIXED}. */
  int of(String type) {
    return numbers.getOrDefault(type, between());
  }

  /** The row after those of the types. With one type, it is not in the list. */
  int between() {
    return typeRows;
  }

  Color color(String type) {
    return colors.of(type);
  }
}
