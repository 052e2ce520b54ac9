package medusa.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import medusa.report.Figure.Key;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  @TempDir Path folder;

  private static Map<String, String> hostilePage() {
    String title = String.join(" ", Browser.HOSTILE);
    Page page = new Page("Test", title, title);
    PageSection section = page.section("names", title);
    section.warnings(Browser.HOSTILE);
    section.table(Browser.HOSTILE, List.of(Browser.HOSTILE));
    Figure figure = new Figure("names", title, title, Figure.WIDE);
    Browser.HOSTILE.forEach(name -> figure.key(Key.LINE, Palette.ALL, name));
    figure.data("Name").add(title);
    section.figure(figure);
    page.data("names-data", Browser.HOSTILE);
    return page.files("page.html");
  }

  @Test
  void hostileNamesStayText() throws IOException {
    Browser browser = Browser.open(hostilePage(), folder);
    for (String place : List.of(".warnings li", "th", "td", "svg text")) {
      assertEquals(Browser.HOSTILE, browser.texts(place), place);
    }
    assertEquals(List.of(String.join(" ", Browser.HOSTILE)), browser.texts("h1"));
    assertEquals(
        Browser.HOSTILE,
        browser.run("return JSON.parse(document.getElementById('names-data').textContent)"));
    assertEquals(List.of(), browser.texts("img, :not(figcaption) > b"));
    browser.resize(360, 640);
    assertFalse(browser.overflows());
    browser.assertQuiet();
  }

  @Test
  void policyStopsMarkupThatSlippedIn() throws IOException {
    String page = hostilePage().get("page.html");
    String slipped = page.replace("<main>", "<main><script>window.ran = true</script>");
    Browser browser = Browser.open(Map.of("page.html", slipped), folder);
    assertNull(browser.run("return window.ran"));
    assertTrue(browser.complaints().get(0).contains("Content Security Policy"));
  }

  @Test
  void browserNoticesErrorsAndRequests() throws IOException {
    Path other = Files.writeString(folder.resolve("other.js"), "throw new Error('noticed')");
    Browser browser = Browser.open(Map.of("page.html", "<script src=other.js></script>"), folder);
    assertEquals(List.of(other.toUri().toString()), browser.requests());
    assertTrue(browser.complaints().get(0).contains("noticed"));
  }
}
