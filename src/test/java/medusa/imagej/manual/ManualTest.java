package medusa.imagej.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final Pattern TARGET = Pattern.compile("<(?:a href|img src)=\"([^\"]*)\"");

  static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      Stream<String> docs = files.map(file -> "docs/" + file.getFileName());
      return Stream.concat(Stream.of("README.md", "CONTRIBUTING.md", "sample-data/README.md"), docs)
          .filter(name -> name.endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  private static List<URI> targets(String page) {
    return TARGET
        .matcher(ManualPages.html(page))
        .results()
        .map(link -> URI.create(page).resolve(link.group(1)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkAndPictureIsInTheJar(String page) {
    assertEquals(List.of(), targets(page).stream().filter(place -> !Manual.exists(place)).toList());
  }

  @Test
  void theContentsListEveryPage() throws IOException {
    List<String> listed = targets("README.md").stream().map(URI::getPath).toList();
    assertEquals(
        List.of(),
        pages().stream()
            .filter(page -> page.startsWith("docs/") && !listed.contains(page))
            .toList());
  }

  @Test
  void knowsPagesAndHeadings() {
    assertTrue(Manual.has("method"));
    assertTrue(Manual.has("method#the-reduction"));
    assertFalse(Manual.has("method#madness"));
    assertFalse(Manual.has("nothing"));
  }
}
