package medusa.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import medusa.analysis.packing.Stackings;
import medusa.cli.Commands;
import medusa.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What holds for each kind of report, made by its command from files in a private folder. */
class EveryReportTest extends Commands {
  private static final String PRIVATE = "Ann's own (data)";
  private static final String LONG =
      "Posterior ventral neural plate of the second lineage, left side, after the ablation ";

  /** Saves each figure as its buttons do, but into a list. */
  private static final String SAVE_ALL =
      """
      const blobs = [];
      URL.createObjectURL = (blob) => blobs.push(blob) && "";
      HTMLAnchorElement.prototype.click = () => {};
      document.querySelectorAll(".save").forEach((button) => button.click());
      return Promise.all(blobs.map((blob) => blob.text()));
      """;

  /** The texts that reach beyond their figure, or into another text unless they are slanted. */
  private static final String MISPLACED =
      """
      return [...document.querySelectorAll("figure svg")].flatMap((svg) => {
        const frame = svg.getBoundingClientRect();
        const texts = [...svg.querySelectorAll("text")].map((t) => [t, t.getBoundingClientRect()]);
        const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2
          && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
        const level = texts.filter(([t]) => !t.getAttribute("transform")?.includes("-45"));
        return [
          ...texts.filter(([t, box]) => box.left < frame.left - 1 || box.right > frame.right + 1
            || box.top < frame.top - 1 || box.bottom > frame.bottom + 1),
          ...level.filter(([t, a]) => level.some(([other, b]) => other !== t && meet(a, b))),
        ].map(([t]) => svg.closest("figure").id + ": " + t.textContent);
      });
      """;

  /** A sheet of cells in stripes of types. The first cell divides after the first frame. */
  private static String movie(int seed, int types) {
    Random random = new Random(seed);
    StringBuilder table = new StringBuilder("track,parent,frame,x,y,type,glow\n");
    for (int cell = 0; cell < 62; cell++) {
      int home = cell < 60 ? cell : 0;
      for (int frame = cell < 60 ? 0 : 1; frame < (cell == 0 ? 1 : 4); frame++) {
        double x = 10 + home % 6 * 10 + 2 * random.nextDouble() - (cell == 61 ? 6 : 0);
        double y = 10 + home / 6 * 10 + 2 * random.nextDouble();
        String type = "\"" + LONG + home * types / 60 + "\"";
        table.append(
            "c%s,%s,%s,%s,%s,%s,%s\n"
                .formatted(cell, cell < 60 ? "" : "c0", frame, x, y, type, random.nextInt(99)));
      }
    }
    return table.toString();
  }

  private static String crystal() {
    StringBuilder table = new StringBuilder("frame,x,y,z\n");
    double[] centers = Stackings.block("ABC", 7, 7, 1e-5).centers();
    for (int i = 0; i < 2 * centers.length; i += 3) {
      int at = i % centers.length;
      table.append(
          "%s,%s,%s,%s\n"
              .formatted(i / centers.length, centers[at], centers[at + 1], centers[at + 2]));
    }
    return table.toString();
  }

  private Path make(String command) throws IOException {
    Path own = Files.createDirectories(folder.resolve(PRIVATE).resolve("study"));
    Path output = folder.resolve(PRIVATE).resolve("out");
    List<String> words = Run.words(command, "--output", output, "--input");
    Path table = own.resolve("cells.csv");
    switch (command) {
      case "sorting" -> {
        ByteProcessor inside = new ByteProcessor(120, 120);
        inside.setValue(255);
        inside.fill(new Roi(0, 0, 100, 95));
        Path mask = own.resolve("mask.tif");
        new FileSaver(new ImagePlus("", inside)).saveAsTiff(mask.toString());
        Files.writeString(table, movie(0, 5));
        words.addAll(Run.words(table, "--region", mask, "--shuffles", 19, "--marker", "glow"));
      }
      case "compare" -> {
        for (int i = 0; i < 4; i++) {
          Path condition = Files.createDirectories(own.resolve(LONG + i / 2 + " h"));
          Files.writeString(condition.resolve("e" + i + ".csv"), movie(i, 2));
          Files.writeString(condition.resolve("broken.csv"), "x,y\n1,");
        }
        Files.writeString(own.resolve("sheet.csv"), "movie,condition\na.csv,wt\n");
        words.addAll(Run.words(own, "--shuffles", 19, "--report", false));
      }
      case "packing" -> words.add(Files.writeString(table, crystal()).toString());
      default -> words.addAll(Run.words(Files.writeString(table, movie(0, 2)), "--order", 2));
    }
    Run run = Run.of(words.toArray());
    assertTrue(Files.exists(output.resolve("report.html")), run::toString);
    return output;
  }

  @ParameterizedTest
  @ValueSource(strings = {"sorting", "compare", "packing", "persistence"})
  void isFitToBeSentAndPublished(String command) throws Exception {
    Path output = make(command);
    Browser browser = Browser.open(output.resolve("report.html"));
    assertHoldsNoFolder(browser, Files.readString(output.resolve("report.html")));
    assertFalse(String.join("", browser.texts("svg text, label")).contains("…"));
    assertEquals(List.of(), browser.run(MISPLACED));
    assertEachMeasureHasItsOwnLabel(browser);
    assertEachFigureCanBeSaved(browser, output);
    browser.assertQuiet();
  }

  private void assertHoldsNoFolder(Browser browser, String source) {
    String page = source + browser.texts("main");
    for (String name : List.of("own (data)", folder.getFileName().toString())) {
      int at = page.indexOf(name);
      assertEquals(-1, at, () -> page.substring(at - 100, at + 100));
    }
  }

  private static void assertEachMeasureHasItsOwnLabel(Browser browser) {
    Map<String, String> figures = new HashMap<>();
    for (String file : browser.texts("figcaption .file")) {
      String name = file.replaceAll("figures/|\\.svg", "");
      // These show one measure for other cells, times or places.
      String measure =
          name.replaceAll("-by-type|-each-type|^trend-|^compared-|^timeline-", "")
              .replaceAll(".*diagram|order-.*", "diagram")
              .replaceAll("^(cut|frame|grains)-.*", "picture");
      for (String label : browser.texts("#figure-" + name + " .measure")) {
        assertEquals(measure, figures.computeIfAbsent(label, first -> measure), label);
      }
    }
    assertTrue(figures.size() > 2);
  }

  private static void assertEachFigureCanBeSaved(Browser browser, Path output) throws Exception {
    List<String> files = browser.texts("figcaption .file");
    List<?> saved = (List<?>) browser.run(SAVE_ALL);
    assertEquals(2 * files.size(), saved.size());
    for (int i = 0; i < files.size(); i++) {
      String file = Files.readString(output.resolve(files.get(i)));
      assertEquals(drawn(file), drawn((String) saved.get(2 * i)), files.get(i));
      List<String> rows = ((String) saved.get(2 * i + 1)).lines().toList();
      assertTrue(rows.size() > 1, files.get(i));
      assertEquals(
          1,
          rows.stream().map(row -> row.replaceAll("\"[^\"]*\"|[^,]", "")).distinct().count(),
          files.get(i));
    }
  }

  /** The texts and the outlines of a file of SVG. */
  private static List<String> drawn(String svg) throws Exception {
    Object parsed =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate("//text | //path/@d", parsed, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @Test
  void messagesKeepTheirFilesAndAllElse() {
    PrivateFolders folders = new PrivateFolders();
    folders.note("C:\\My Data\\wt\\e1.csv");
    folders.note("lab book/e2.csv");
    assertEquals("lab book/e2: 1.5 cells", folders.strip("lab book/e2: 1.5 cells"));
    assertEquals(
        "e1.csv, line 3: \"mask.tif\" and e2.csv give 2 µm/frame for EPI/PRE (</b>, 1 / 2) in"
            + " a.xml.",
        folders.strip(
            "C:\\My Data\\wt\\e1.csv, line 3: \"C:\\My Data\\masks\\mask.tif\" and lab book/e2.csv"
                + " give 2 µm/frame for EPI/PRE (</b>, 1 / 2) in /home/ann/a.xml."));
  }
}
