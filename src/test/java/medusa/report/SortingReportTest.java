package medusa.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import medusa.Movies;
import medusa.analysis.sorting.SortingAnalysis;
import medusa.analysis.sorting.SortingResult;
import medusa.analysis.sorting.SortingSettings;
import medusa.kinetic.Radius;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.xml.sax.InputSource;

class SortingReportTest {
  private static final String SHELL = "</script><b>";
  private static final String CORE = "=1+1";

  @TempDir Path folder;

  /** A block of 5 cells a side that stands still from frame 10 on. */
  private static List<Track> block(int dimension, int frames, IntFunction<String> type) {
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < Math.pow(5, dimension); cell++) {
      double[] place = {cell % 5, cell / 5 % 5, cell / 25};
      tracks.add(resting("c" + cell, 10, 9 + frames, place, type.apply(cell)));
    }
    return tracks;
  }

  private static Track resting(String name, int first, int last, double[] place, String type) {
    return new Track(
        name,
        "",
        IntStream.rangeClosed(first, last).mapToObj(t -> Movies.spot(t, place, type)).toList());
  }

  /** A core in a shell in frames 10 to 18, and two cells apart from it in frames 12 to 14. */
  private static List<Track> layered() {
    List<Track> tracks =
        block(3, 9, c -> c % 5 % 4 > 0 && c / 5 % 5 % 4 > 0 && c / 25 % 4 > 0 ? CORE : SHELL);
    tracks.add(resting("<i>guest", 12, 14, new double[] {8, 2, 2}, CORE));
    tracks.add(resting("visitor", 12, 14, new double[] {9, 2, 2}, CORE));
    return tracks;
  }

  private static SortingResult analyze(List<Track> tracks) {
    return SortingAnalysis.run(
        Tracks.of(tracks), SortingSettings.of(Radius.fixed(0.9)), 1, Progress.NONE);
  }

  private static Map<String, String> files(SortingResult result) {
    return SortingReport.files(
        result,
        SHELL,
        "µm",
        Map.of("input", "private/a.csv", "types", SHELL),
        List.of("Mind " + SHELL),
        List.of(CORE));
  }

  private Browser open(List<Track> tracks) throws IOException {
    return Browser.open(files(analyze(tracks)), folder);
  }

  /** The picture once it rests. */
  private static Object picture(Browser browser) {
    browser.settle();
    return browser.run(
        "const stage = document.querySelector('.stage');"
            + " return new Promise(function wait(done) { stage.ariaBusy === 'false'"
            + " ? done(stage.firstChild.toDataURL()) : setTimeout(wait, 20, done); })");
  }

  private static void click(Browser browser, String figure, String text) {
    Object element =
        browser.run(
            "const found = [...document.querySelectorAll(arguments[0] + ' [data-pick]')]"
                + ".find(e => e.textContent.startsWith(arguments[1]));"
                + " found.scrollIntoView({block: 'center'}); return found",
            figure,
            text);
    browser.actions().click((WebElement) element).perform();
    browser.settle();
  }

  @Test
  void namesStayTextAndNothingLoads() throws Exception {
    SortingResult result = analyze(layered());
    Map<String, String> files = files(result);
    Browser browser = Browser.open(files, folder);
    assertEquals(List.of(SHELL), browser.texts("h1"));
    assertEquals(
        List.of(SHELL, CORE), browser.texts(".types label").stream().map(String::strip).toList());
    assertEquals(
        Set.copyOf(result.sentences()), Set.copyOf(browser.texts(".answer, section > ul > li")));
    assertTrue(browser.find(".answer").getText().contains("segregated from the start"));
    assertTrue(browser.find("#barcodes li").getText().startsWith("All cells"));
    assertEquals(List.of("Mind " + SHELL), browser.texts(".warnings li"));
    assertEquals(List.of(CORE), browser.texts(".reductions li"));
    assertTrue(browser.texts("#sorting td").containsAll(List.of(SHELL, CORE)));
    assertTrue(browser.texts("#parameters td").containsAll(List.of("a.csv", SHELL)));
    assertEquals(List.of(), browser.texts("b:not(figcaption > b), i"));
    browser.assertQuiet();

    List<String> saved = files.keySet().stream().skip(1).toList();
    assertEquals(saved, browser.texts("figcaption .file"));
    for (String name : saved) {
      InputSource source = new InputSource(new StringReader(files.get(name)));
      var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source);
      assertEquals("svg", svg.getDocumentElement().getTagName(), name);
    }
  }

  @Test
  void theSliderMovesTheCells() throws IOException {
    Browser browser = open(layered());
    assertEquals("Frame 18", browser.find(".clock").getText());
    Object alone = picture(browser);

    browser.actions().click(browser.find("input.time")).perform();
    browser.find("input.time").sendKeys(Keys.HOME, Keys.RIGHT, Keys.RIGHT, Keys.RIGHT);
    assertNotEquals(alone, picture(browser));
    assertEquals("Frame 13", browser.find(".clock").getText());

    browser.find("input.time").sendKeys(Keys.RIGHT, Keys.RIGHT);
    assertEquals(alone, picture(browser));
    browser.assertQuiet();
  }

  @Test
  void aBarGoesToItsTimeAndLightsItsCells() throws IOException {
    Browser browser = open(layered());
    click(browser, "#figure-barcode", "A cluster of all cells, from time 12 to 14");
    assertEquals("Frame 13", browser.find(".clock").getText());
    assertEquals("Tracks: <i>guest, visitor.", browser.find(".names").getText());
    Object lit = picture(browser);

    browser.actions().sendKeys(Keys.ESCAPE).perform();
    assertNotEquals(lit, picture(browser));
    assertFalse(browser.find(".choice").isDisplayed());
    browser.assertQuiet();
  }

  @Test
  void aFilledCavityShowsItsCoreAndIsMissingFromTheImage() throws IOException {
    Browser browser = open(layered());
    click(browser, "#figure-barcode-type-1", "A cavity of " + SHELL + ", from time 10 to 18");
    assertTrue(browser.find(".told").getText().contains("It holds 27 cells"));
    assertTrue(browser.find(".cut").isSelected());
    List<String> image = browser.texts("#figure-image-barcode-type-1 rect title");
    assertEquals(
        List.of(
            "A cluster of "
                + SHELL
                + " among all cells, from time 10 to 18. In frame 14, it has 98 cells."),
        image);

    browser.run(
        "document.querySelector('#layers td [data-pick]').scrollIntoView({block: 'center'})");
    browser.find("#layers td [data-pick]").click();
    assertEquals("27 cells, enclosed by " + SHELL + ".", browser.find(".told").getText());
    browser.assertQuiet();
  }

  @Test
  void aTypesSwitchHidesItsLitCellsToo() throws IOException {
    Browser browser = open(layered());
    String colored =
        "const c = document.querySelector('canvas');"
            + " return c.getContext('2d').getImageData(0, 0, c.width, c.height).data"
            + ".some((value, i, all) => i % 4 === 0 && Math.abs(value - all[i + 2]) > 60)";
    click(browser, "#figure-barcode", "A cluster of all cells, from time 12 to 14");
    assertEquals(true, browser.run(colored));
    browser.find(".types label:last-child input").click();
    browser.settle();
    assertEquals(false, browser.run(colored));
  }

  @Test
  void aFigureIsSavedWithItsNumbersAndNamesStayText() throws IOException {
    Browser browser = open(layered());
    String figure = "#figure-cells .save";
    String svg = browser.download(browser.find(figure), folder.resolve("cells.svg"));
    assertTrue(svg.contains(">&lt;/script&gt;&lt;b&gt;</text>"));
    String csv = browser.download(browser.find(figure + " + .save"), folder.resolve("cells.csv"));
    StringBuilder expected = new StringBuilder("\ufeffType,Time (frames),Cells\n");
    for (String type : List.of("all cells", SHELL, "'" + CORE)) {
      for (int frame = 10; frame <= 18; frame++) {
        int core = frame >= 12 && frame <= 14 ? 29 : 27;
        int cells = type.equals(SHELL) ? 98 : type.endsWith(CORE) ? core : 98 + core;
        expected.append(type + "," + frame + "," + cells + "\n");
      }
    }
    assertEquals(expected.toString(), csv);
    browser.assertQuiet();
  }

  @Test
  void manyTypesKeepTheirChartsOverTimeAndTheirListFitsALaptop() throws IOException {
    Browser browser = open(block(2, 3, cell -> "Posterior Ventral Neural Plate " + cell % 21));
    for (String name :
        List.of("clusters", "largest-cluster", "radial-position", "cells-each-type")) {
      assertEquals(21, browser.texts("#figure-" + name + " [data-time-axis]").size(), name);
    }
    assertEquals(1, browser.texts("#figure-cells [data-time-axis]").size());
    assertTrue(browser.texts("#figure-radial-position [text-anchor=end]").size() >= 2 * 21);
    browser.resize(1366, 650);
    String inView =
        "return [...document.querySelectorAll('.types input')].filter(box => {"
            + " const { x, y } = box.getBoundingClientRect();"
            + " return document.elementFromPoint(x + 5, y + 5) === box; }).length";
    assertEquals(21L, browser.run(inView));
  }

  @ParameterizedTest
  @CsvSource({"1366, 650", "1920, 1080", "800, 900"})
  void theScaleBarIsTrueOnPaper(int width, int height) throws Exception {
    SortingResult result =
        SortingAnalysis.run(
            Tracks.of(
                List.of(
                    resting("a", 0, 1, new double[] {0, 0, 0}, "orange"),
                    resting("b", 0, 1, new double[] {80, 0, 0}, "orange"))),
            SortingSettings.of(Radius.fixed(10)),
            1,
            Progress.NONE);
    Page page = new Page("", "", "");
    new Player(result.medusa(), List.of(), PlayerSample.Budget.USUAL)
        .addTo(page, page.section("cells", ""), result.model(), "µm", 0, false);
    Browser browser = Browser.open(page.files("page.html"), folder);
    browser.resize(width, height);
    browser.run("document.querySelector('.types').hidden = true");
    picture(browser);
    double stated = Double.parseDouble(browser.find(".scale").getText().split(" ")[0]);

    BufferedImage paper = browser.printout(folder);
    IntSummaryStatistics cells = new IntSummaryStatistics();
    int bar = 0;
    for (int y = 0; y < paper.getHeight(); y++) {
      for (int x = 0, dark = 0; x < paper.getWidth(); x++) {
        Color color = new Color(paper.getRGB(x, y));
        dark = color.getRed() < 128 && color.getBlue() < 128 ? dark + 1 : 0;
        bar = Math.max(bar, dark);
        if (color.getRed() - color.getBlue() > 50) {
          cells.accept(x);
        }
      }
    }
    // From edge to edge, the two cells span 100 µm.
    assertEquals(stated, 100.0 * bar / (cells.getMax() - cells.getMin() + 1), 0.02 * stated);
  }

  @Test
  void aPhoneShowsThePlayerBesideTheBar() throws IOException {
    Browser browser = open(layered());
    browser.resize(360, 740);
    assertFalse(browser.overflows());
    click(browser, "#figure-barcode-type-2", "A cluster of " + CORE + ", from time 12 to 14");
    String inView =
        "const box = document.querySelector(arguments[0]).getBoundingClientRect();"
            + " return document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)"
            + ".matches(arguments[0])";
    assertEquals(true, browser.run(inView, "canvas"));
    assertEquals(true, browser.run(inView, ".chosen"));
  }

  @ParameterizedTest
  @CsvSource({"3, 4, 0", "3, 1, 2", "3, 1, 0", "2, 4, 2", "2, 1, 1", "3, 3, 60"})
  void anyMovieShowsItsCells(int dimension, int frames, int types) throws IOException {
    Browser browser = open(block(dimension, frames, c -> types == 0 ? "" : "t" + c % types));
    assertEquals(frames > 1, browser.find("input.time").isDisplayed());
    assertEquals(dimension == 3, browser.find(".cut").isDisplayed());
    assertEquals(types > 1, !browser.texts("#sorting").isEmpty());
    assertEquals(frames > 1, !browser.texts("#figure-barcode").isEmpty());
    picture(browser);
    browser.actions().moveToElement(browser.find("canvas")).perform();
    // In the plane, the cell in the middle. In space, any in front of it.
    String expected = dimension == 2 ? "Track c12( .*)?" : "Track c\\d+( .*)?";
    assertTrue(browser.find(".pointed").getText().matches(expected));
    String page = (String) browser.run("return document.querySelector('main').innerHTML");
    assertFalse(page.contains("NaN") || page.contains("Infinity"));
    browser.assertQuiet();
  }

  @ParameterizedTest
  @EnumSource
  void degenerateMoviesGiveFiniteFigures(Movies movie) {
    SortingSettings settings = new SortingSettings(Radius.followingSpacing(), 19, 1, false);
    Map<String, String> files =
        files(SortingAnalysis.run(movie.make(new Random(1)), settings, 1, Progress.NONE));
    assertTrue(files.containsKey("figures/slices.svg"));
    files.forEach(
        (name, text) -> {
          String markup = text.split("<script type=\"module\"")[0];
          assertFalse(markup.matches("(?s).*(\\bNaN\\b|Infinity|922337203).*"), name);
        });
  }

  @Test
  void loneSpotsGiveAPageWithoutAPlayer() throws IOException {
    double[] origin = {0, 0, 0};
    Browser browser = open(List.of(resting("a", 0, 0, origin, ""), resting("b", 1, 1, origin, "")));
    assertEquals(List.of("Findings", "Parameters"), browser.texts("h2"));
    browser.assertQuiet();
  }

  @Test
  void aThinnedPlayerSaysSoAndKeepsWhatIsPicked() throws IOException {
    SortingResult result = analyze(layered());
    int[] guests =
        IntStream.range(0, 127)
            .filter(cell -> !result.medusa().trajectories().get(cell).track().startsWith("c"))
            .toArray();
    Page page = new Page("", "", "");
    PlayerHighlights highlights = new PlayerHighlights(result.medusa().trajectories());
    PageSection section = page.section("cells", "");
    Element row = section.table(List.of(""), List.of(List.of())).get(0);
    highlights.addButton(row.child("td"), new PlayerHighlight(13, guests, new int[0], "Two"));
    Player player =
        new Player(result.medusa(), highlights.list(), new PlayerSample.Budget(20, 20, 60));
    player.addTo(page, section, result.model(), "", 10, false);
    assertEquals(2, player.scaledDown().size());

    Browser browser = Browser.open(page.files("page.html"), folder);
    String count = "return JSON.parse(document.getElementById('player-data').text).movie.names";
    int drawn = ((List<?>) browser.run(count)).size();
    assertTrue(drawn < 40 && player.scaledDown().get(0).contains(drawn + " of the 127 cells"));
    browser.find("td [data-pick]").click();
    assertEquals("Tracks: <i>guest, visitor.", browser.find(".names").getText());
    browser.assertQuiet();
  }
}
