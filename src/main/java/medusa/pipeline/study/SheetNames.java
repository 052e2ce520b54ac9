package medusa.pipeline.study;

import static medusa.io.reading.ReadLog.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import medusa.work.BadInputException;

/** Gives each row of a sheet a name of its own, and refuses a specimen that is listed twice. */
final class SheetNames {
  private final List<StudyMovie> rows;

  /** A row's name is empty if the sheet gives none. */
  SheetNames(List<StudyMovie> rows) {
    this.rows = rows;
  }

  List<StudyMovie> distinct() {
    refuseRepeats(
        row -> List.of(absolute(row), series(row), row.condition()), row -> row.path().toString());
    refuseRepeats(
        row -> row.name().isEmpty() ? row : List.of(row.name(), row.condition()), StudyMovie::name);
    List<List<String>> choices = rows.stream().map(this::choices).toList();
    int[] chosen = new int[rows.size()];
    List<String> names = new ArrayList<>(choices.stream().map(own -> own.get(0)).toList());
    for (boolean changed = true; changed; ) {
      changed = false;
      Map<String, Long> uses =
          names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
      for (int i = 0; i < names.size(); i++) {
        if (uses.get(names.get(i)) > 1 && chosen[i] + 1 < choices.get(i).size()) {
          names.set(i, choices.get(i).get(++chosen[i]));
          changed = true;
        }
      }
    }
    List<StudyMovie> named = new ArrayList<>();
    for (StudyMovie row : rows) {
      String name = names.get(named.size());
      named.add(
          new StudyMovie(
              name, row.condition(), row.block(), row.path(), row.options(), row.place()));
    }
    return named;
  }

  private static String series(StudyMovie row) {
    return row.options().getOrDefault(StudySeries.OPTION, "");
  }

  /** Tells apart the rows that list the series of one file. */
  private String suffix(StudyMovie row) {
    boolean shared =
        !series(row).isEmpty()
            && rows.stream()
                .anyMatch(
                    other -> other.path().equals(row.path()) && !series(other).equals(series(row)));
    return shared ? "_" + series(row) : "";
  }

  private static Path absolute(StudyMovie row) {
    return row.path().toAbsolutePath().normalize();
  }

  /** The shortest first. */
  private List<String> choices(StudyMovie row) {
    String own = row.name().isEmpty() ? StudyMovie.stem(row.path()) + suffix(row) : row.name();
    List<String> choices = new ArrayList<>(List.of(own));
    Path path = absolute(row);
    // A movie keeps its name, and so its results, if only its condition is renamed.
    String longer = own;
    for (int up = path.getNameCount() - 2;
        row.name().isEmpty() && up >= 0 && choices.size() < 4;
        up--) {
      longer = path.getName(up) + "/" + longer;
      choices.add(longer);
    }
    choices.add(row.condition() + "/" + own);
    choices.add(row.condition() + "/" + own + " (" + (rows.indexOf(row) + 1) + ")");
    return choices;
  }

  private void refuseRepeats(Function<StudyMovie, Object> key, Function<StudyMovie, String> shown) {
    Map<Object, StudyMovie> seen = new HashMap<>();
    for (StudyMovie row : rows) {
      if (seen.putIfAbsent(key.apply(row), row) != null) {
        throw new BadInputException(
            "%s: \"%s\" is listed twice for the condition %s. Keep one row, since a specimen must count once."
                .formatted(row.place(), shown.apply(row), quote(row.condition())));
      }
    }
  }
}
