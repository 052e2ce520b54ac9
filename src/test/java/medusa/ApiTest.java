package medusa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What is public and not internal is a promise, so it must be made on purpose. */
class ApiTest {
  private static final Set<String> IMPLIED =
      Set.of("toString", "equals", "hashCode", "values", "valueOf");

  @Test
  void theDocumentedApiIsAllThatIsOffered() throws IOException {
    Map<String, Set<String>> offered = new TreeMap<>();
    ReleaseSurface.offeredTypes()
        .forEach(type -> offered.put(type.getCanonicalName(), members(type)));
    Map<String, Set<String>> documented = new TreeMap<>();
    for (String line : Files.readAllLines(Path.of("docs", "api.md"))) {
      if (line.startsWith("| `medusa.")) {
        String[] cells = line.split("\\|");
        documented.put(names(cells[1]).get(0), new TreeSet<>(names(cells[2])));
      }
    }
    assertEquals(documented, offered);
  }

  private static Set<String> members(Class<?> type) {
    return ReleaseSurface.offeredMembers(type)
        .filter(member -> !(member instanceof Constructor))
        .map(Member::getName)
        .filter(name -> !IMPLIED.contains(name))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<String> names(String cell) {
    return Pattern.compile("`([^`]+)`").matcher(cell).results().map(name -> name.group(1)).toList();
  }
}
