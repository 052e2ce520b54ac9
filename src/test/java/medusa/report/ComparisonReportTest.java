package medusa.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import medusa.analysis.comparison.Comparison;
import medusa.analysis.comparison.FailedMovie;
import medusa.analysis.comparison.Specimen;
import medusa.analysis.comparison.Specimens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class ComparisonReportTest {
  @TempDir Path folder;

  private static Map<String, String> files(
      List<List<Specimen>> conditions, List<FailedMovie> gaps) {
    Comparison comparison = Specimens.compare("", conditions);
    return ComparisonReport.files(
        comparison, gaps, "study", Map.of("seed", "1"), comparison.warnings());
  }

  @Test
  void showsEachSpecimenWhereItsValueIs() throws IOException {
    Browser browser =
        Browser.open(
            files(
                List.of(Specimens.of("wt", .5, .6, .7, .9), Specimens.of("mutant", .1, .2, .3, .4)),
                List.of(new FailedMovie("e9", "wt", "e9.csv", "the file is empty."))),
            folder);
    assertTrue(browser.texts(".answer").get(0).startsWith("\"mutant\" ends less segregated"));
    assertEquals(
        List.of(
            "mutant 0.1: 0.1",
            "mutant 0.2: 0.2",
            "mutant 0.3: 0.3",
            "mutant 0.4: 0.4",
            "wt 0.5: 0.5",
            "wt 0.6: 0.6",
            "wt 0.7: 0.7",
            "wt 0.9: 0.9"),
        browser.run(
            "return [...document.querySelectorAll('#sorting .specimen')]"
                + ".sort((a, b) => a.getBBox().x - b.getBBox().x).map(p => p.textContent)"));
    assertEquals(8, browser.texts("#figure-timeline-segregation-index .specimen").size());
    assertEquals(2, browser.texts("#figure-timeline-segregation-index .mean").size());
    assertTrue(browser.texts("#sorting td").containsAll(List.of("−0.425", "0.0286 *")));
    assertEquals(List.of("e9 (wt): the file is empty."), browser.texts("#specimens li"));
    browser.assertQuiet();
  }

  @Test
  void namesStayTextInThePageAndItsFigures() throws Exception {
    List<List<Specimen>> conditions =
        Browser.HOSTILE.stream()
            .map(
                name ->
                    List.of(
                        Specimens.one(name, .2, 3, Browser.HOSTILE, Map.of("warnings", name)),
                        Specimens.one(name, .3, 3, Browser.HOSTILE, Map.of())))
            .toList();
    String name = Browser.HOSTILE.get(0);
    Map<String, String> files = files(conditions, List.of(new FailedMovie(name, name, name, name)));
    for (String path : List.copyOf(files.keySet()).subList(1, files.size())) {
      assertTrue(path.matches("figures/[a-z0-9-]+\\.svg"), path);
      DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new InputSource(new StringReader(files.get(path))));
    }
    Browser browser = Browser.open(files, folder);
    assertTrue(browser.texts("#specimens td").containsAll(Browser.HOSTILE));
    assertEquals(List.of(), browser.texts("main script, img, :not(figcaption) > b"));
    assertEquals(2, browser.texts("script").size());
    browser.resize(360, 640);
    assertFalse(browser.overflows());
    browser.assertQuiet();
  }

  @Test
  void trendShowsEachSpecimenAboveItsConditionAndALineThatRises() throws IOException {
    Comparison comparison =
        Specimens.inOrder(
            "<b>Stage",
            List.of(
                Specimens.of(">64", .5, .6),
                Specimens.of("8-32", .1, .2),
                Specimens.of("32-64", .3, .4)));
    Browser browser =
        Browser.open(
            ComparisonReport.files(comparison, List.of(), "study", Map.of(), List.of()), folder);
    String figure = "#figure-trend-segregation-adjusted-end";
    assertEquals(
        List.of("8-32", "8-32", "32-64", "32-64", ">64", ">64"),
        browser.run(
            "return [...document.querySelectorAll('"
                + figure
                + " .specimen')].sort((a, b) => a.getBBox().x - b.getBBox().x).map(p =>"
                + " p.textContent.split(' ')[0])"));
    assertEquals(
        true,
        browser.run(
            "const l = document.querySelector('"
                + figure
                + " .trend'); return l.y2.baseVal.value < l.y1.baseVal.value"));
    assertTrue(browser.texts("#sorting td").containsAll(List.of("Trend over all", "0.2")));
    assertTrue(browser.texts(".answer").get(0).contains("rises with <b>Stage"));
    browser.assertQuiet();
  }
}
