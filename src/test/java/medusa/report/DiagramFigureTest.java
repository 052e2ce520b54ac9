package medusa.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class DiagramFigureTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private static DiagramFigure of(double[] births, double[] deaths) {
    return new DiagramFigure("µm").pairs("cavities", Palette.of(2), births, deaths);
  }

  private static List<String> select(Figure figure, String path) throws Exception {
    InputSource source = new InputSource(new StringReader(figure.svg().toString()));
    Object svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source);
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, svg, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @Test
  void fewPairsGetAMarkerEach() throws Exception {
    Figure figure = of(new double[] {-1, 2, 0}, new double[] {3, 2.5, NEVER}).draw("a", "A");
    assertEquals(List.of("−1 to 3", "2 to 2.5", "0 to ∞"), select(figure, "//path/title"));
    assertEquals("3 pairs. The line ∞ holds 1 without a death.", figure.caption());
  }

  @Test
  void aWindowCountsWhatItLeavesOut() throws Exception {
    Figure figure =
        of(new double[] {1, 1, 0}, new double[] {2, 2.1, 1.5})
            .window(1, 2)
            .landmark("near", 1.5, 2)
            .landmark("far", 1.5, 3)
            .draw("a", "A");
    assertEquals(List.of("1 to 2"), select(figure, "//path/title"));
    assertEquals("1 pair. Beyond the axes: 2 more.", figure.caption());
    assertEquals(List.of("near"), select(figure, "//text[@paint-order]"));
  }

  @Test
  void aHeatMapShowsALonePairBesideACrowd() throws Exception {
    double[] births = new double[5001];
    double[] deaths = new double[5001];
    Arrays.fill(births, 0.99);
    Arrays.fill(deaths, 1);
    births[0] = 0;
    Figure figure = of(births, deaths).draw("a", "A");
    List<String> shades = select(figure, "//path[@shape-rendering]/@d");
    assertEquals("M0 0h1v1h-1z", shades.get(0));
    assertEquals("M77 0h1v1h-1z", shades.get(shades.size() - 1));
    assertTrue(select(figure, "//text").stream().anyMatch(text -> text.endsWith("–5,000")));
  }

  @Test
  void manyPairsMakeASmallFigure() {
    Random random = new Random(1);
    double[] births = random.doubles(200_000).toArray();
    double[] deaths =
        Arrays.stream(births)
            .map(b -> random.nextBoolean() ? NEVER : b + random.nextDouble())
            .toArray();
    assertTrue(of(births, deaths).draw("a", "A").svg().toString().length() < 100_000);
  }

  @Test
  void noPairsAreSaidInWords() throws Exception {
    Figure figure = of(new double[0], new double[0]).draw("a", "A");
    assertTrue(select(figure, "//text").contains("No pairs"));
  }
}
