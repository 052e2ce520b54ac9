package medusa.imagej.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.gui.Plot;
import ij.measure.ResultsTable;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.analysis.tissue.ModelKind;
import medusa.imagej.viewer.Focus;
import medusa.imagej.windows.TypedBar.Part;
import medusa.kinetic.Radius;
import medusa.persistence.Bar;
import medusa.persistence.Ends;
import medusa.results.saved.NamedFeature;
import medusa.results.saved.SavedAnalysis;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;

/** Cell m divides into d1 and d2 after frame 3, and d1 into g after frame 6. */
class BarChooserTest {
  private static final String TYPE = "=1+1";
  private static final Bar RING = new Bar(1, 2.5, 8.25, Ends.CLOSED_OPEN);
  private static final Bar BRIEF = new Bar(1, 4, 4.5, Ends.OPEN_OPEN);
  private static final Bar LASTING = new Bar(0, 0, 10, Ends.CLOSED_CLOSED);

  private final SavedAnalysis analysis = analysis(List.of(LASTING, LASTING, RING, BRIEF));
  private final Focus focus = new Focus(0);
  private final BarChooser chooser = new BarChooser(analysis.replay(), focus);

  private static Track track(String name, String parent, int first, int last) {
    double x = name.hashCode() % 17;
    return new Track(
        name,
        parent,
        IntStream.rangeClosed(first, last).mapToObj(f -> new Spot(f, x, x * x, 0, TYPE)).toList());
  }

  private static SavedAnalysis analysis(List<Bar> bars) {
    Tracks tracks =
        Tracks.of(
            List.of(
                track("m", "", 0, 3),
                track("d1", "m", 4, 6),
                track("d2", "m", 4, 10),
                track("g", "d1", 7, 10),
                track("a", "", 0, 10),
                track("b", "", 0, 10)));
    Map<String, List<Bar>> barcodes = new LinkedHashMap<>();
    barcodes.put("all", List.of(RING));
    barcodes.put(TYPE, bars);
    List<String> a = List.of("a");
    List<String> b = List.of("b");
    List<NamedFeature> features =
        List.of(
            new NamedFeature(1, TYPE, LASTING, b, b, 5, a, List.of(), Double.NaN),
            new NamedFeature(2, TYPE, LASTING, a, a, 5, b, List.of(), Double.NaN),
            new NamedFeature(
                3, TYPE, RING, List.of("a", "b"), List.of("d2"), 5, List.of("a", "d1"), b, 0));
    return new SavedAnalysis(
        "",
        new ComplexReplay(tracks, Radius.fixed(1)),
        ModelKind.of(Map.of()),
        List.of(),
        List.of(),
        barcodes,
        features,
        List.of(),
        Optional.empty());
  }

  private void assertLit(double time, String... members) {
    assertEquals(time, focus.state().time(), 1e-3);
    assertEquals(Set.of(members), focus.state().light().members());
  }

  @Test
  void lightCarriesOverDivisionsButNotToSisters() {
    chooser.choose(TypedBar.of(analysis.features().get(2)), Part.WHOLE);
    assertLit(5, "a", "m", "d1", "g");
    assertEquals(Set.of("b"), focus.state().light().inner());
    chooser.step(-1);
    assertLit(2.5, "a", "b");
    chooser.step(2);
    assertLit(8.25, "d2", "m");
    chooser.unlight();
    assertLit(8.25);
    assertNull(chooser.chosen());
  }

  @Test
  void endsOfTheMovieLightTheWholeFeature() {
    chooser.choose(TypedBar.of(analysis.features().get(0)), Part.BIRTH);
    assertLit(0, "a");
    chooser.step(2);
    assertLit(10, "a");
  }

  @Test
  void clicksAndKeysChooseInThePlot() {
    BarcodePlot barcode =
        new BarcodePlot(analysis, new ChoosableBars(analysis), chooser, type -> Color.RED);
    Plot plot = barcode.draw(new int[] {0, 1, 0}, new Dimension(600, 300));
    plot.draw();
    int ring = (int) plot.scaleYtoPxl(barcode.rows().get(2).y());
    barcode.click(plot, (int) plot.scaleXtoPxl(7), ring + 2);
    assertLit(5, "a", "m", "d1", "g");
    barcode.click(plot, (int) plot.scaleXtoPxl(2.5) + 2, ring);
    assertLit(2.5, "a", "b");
    barcode.click(plot, (int) plot.scaleXtoPxl(8.25) + 2, ring);
    assertLit(8.25, "d2", "m");
    barcode.press(KeyEvent.VK_DOWN);
    assertLit(4.25);
    barcode.press(KeyEvent.VK_UP);
    barcode.press(KeyEvent.VK_UP);
    assertLit(5, "b");
    barcode.click(plot, (int) plot.scaleXtoPxl(0.9), ring);
    assertLit(1);
  }

  @Test
  void rowsStayRightAfterSortingAndDeleting() {
    TableRowLookup rows = new TableRowLookup(analysis, new ChoosableBars(analysis), chooser);
    ResultsTable features = new ResultsTable();
    ResultsTable bars = new ResultsTable();
    for (NamedFeature feature : analysis.features()) {
      features.incrementCounter();
      features.addValue("feature", feature.number());
      features.addValue("order", -feature.number());
    }
    features.sort("order");
    features.deleteRow(0);
    rows.choose(features, 0);
    assertLit(5, "b");

    analysis.barcodes().forEach((type, list) -> list.forEach(bar -> addRow(bars, type, bar)));
    bars.sort("birth");
    rows.choose(bars, 0);
    assertLit(5, "a");
    rows.choose(bars, 1);
    assertLit(5, "b");
    rows.choose(bars, 2);
    assertLit((2.5 + 8.25) / 2);
    bars.deleteRow(2);
    rows.choose(bars, 2);
    assertLit(5, "a", "m", "d1", "g");
  }

  private static void addRow(ResultsTable table, String type, Bar bar) {
    table.incrementCounter();
    table.addValue("type", TableWindow.asShown(type));
    table.addValue("dimension", bar.dimension());
    table.addValue("birth", bar.birth());
    table.addValue("death", bar.death());
    table.addValue("ends", bar.ends().label());
  }

  @Test
  void manyBarsAreThinnedToTheLongestOfEachDimension() {
    Random random = new Random(2);
    List<Bar> many = new ArrayList<>(List.of(new Bar(0, 1, 1.001, Ends.OPEN_OPEN)));
    random.doubles(200_000, 0, 10).forEach(death -> many.add(new Bar(1, 0, death, Ends.OPEN_OPEN)));
    SavedAnalysis large = analysis(many);
    BarcodePlot barcode =
        new BarcodePlot(large, new ChoosableBars(large), chooser, type -> Color.RED);
    Plot plot = barcode.draw(new int[] {0, 1, 3}, new Dimension(600, 300));
    List<Bar> expected = new ArrayList<>(many.subList(0, 1));
    many.stream()
        .sorted(Comparator.comparing(Bar::length).reversed())
        .limit(999)
        .forEach(expected::add);
    assertEquals(expected, barcode.rows().stream().map(row -> row.bar().bar()).toList());
    String labels = IntStream.range(0, 2).mapToObj(plot::getPlotObjectLabel).toList().toString();
    assertTrue(labels.contains("Clusters: 1, Holes: the longest 999 of 200,000"), labels);
  }
}
