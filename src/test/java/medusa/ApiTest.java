package medusa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.work.Internal;
import org.junit.jupiter.api.Test;

/** What is public and not internal is a promise, so it must be made on purpose. */
class ApiTest {
  private static final Set<String> IMPLIED =
      Set.of("toString", "equals", "hashCode", "values", "valueOf");

  @Test
  void theDocumentedApiIsAllThatIsOffered() throws IOException {
    Map<String, Set<String>> offered = new TreeMap<>();
    for (JavaClass found :
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("medusa")) {
      if (isOffered(found.reflect())) {
        offered.put(found.reflect().getCanonicalName(), members(found.reflect()));
      }
    }
    Map<String, Set<String>> documented = new TreeMap<>();
    for (String line : Files.readAllLines(Path.of("docs", "api.md"))) {
      if (line.startsWith("| `medusa.")) {
        String[] cells = line.split("\\|");
        documented.put(names(cells[1]).get(0), new TreeSet<>(names(cells[2])));
      }
    }
    assertEquals(documented, offered);
  }

  private static boolean isOffered(Class<?> type) {
    return type == null
        || Modifier.isPublic(type.getModifiers())
            && !type.isAnnotationPresent(Internal.class)
            && isOffered(type.getEnclosingClass());
  }

  private static Set<String> members(Class<?> type) {
    return Stream.<Member>concat(
            Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredFields()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !((AnnotatedElement) member).isAnnotationPresent(Internal.class))
        .map(Member::getName)
        .filter(name -> !IMPLIED.contains(name))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static List<String> names(String cell) {
    return Pattern.compile("`([^`]+)`").matcher(cell).results().map(name -> name.group(1)).toList();
  }
}
