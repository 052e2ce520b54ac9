package medusa.imagej.windows;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.gui.Plot;
import ij.measure.ResultsTable;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import medusa.Movies;
import medusa.analysis.sorting.ChanceBand;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingAnalysis;
import medusa.analysis.sorting.SortingSettings;
import medusa.imagej.viewer.Focus;
import medusa.io.TrackFiles;
import medusa.kinetic.Radius;
import medusa.results.saved.SavedAnalysis;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimelinePlotTest {
  private static final Dimension SIZE = new Dimension(400, 220);

  private static SavedAnalysis analyzed(Tracks tracks) {
    SortingSettings settings = new SortingSettings(Radius.fixed(7), 39, 1, false);
    return SavedAnalysis.of("", SortingAnalysis.run(tracks, settings, 1, Progress.NONE));
  }

  @Test
  void listsTheMeasureWithItsUnitAndBandAndGoesWhereItIsClicked() {
    Tracks read = TrackFiles.read(Path.of("sample-data/flat-tracks.csv"));
    SavedAnalysis analysis = analyzed(Tracks.of(read.list(), "µm"));
    Focus focus = new Focus(0);
    TimelinePlot timeline = new TimelinePlot(analysis, focus, type -> Color.RED);
    int measure = timeline.choices().get(0).indexOf("Contact area between types");
    Plot plot =
        timeline.draw(new int[] {measure, timeline.choices().get(1).indexOf("outer")}, SIZE);
    assertEquals("Contact area between types (µm)", plot.getLabel('y'));
    ResultsTable list = plot.getResultsTableWithLabels();
    assertArrayEquals(
        analysis.timeline().stream()
            .filter(row -> row.type().equals("outer"))
            .mapToDouble(row -> row.value(Measure.MIXED_AREA))
            .toArray(),
        list.getColumn("outer"),
        1e-3);
    assertArrayEquals(
        analysis.bands().stream()
            .filter(band -> band.type().equals("outer") && band.measure() == Measure.MIXED_AREA)
            .mapToDouble(ChanceBand::high)
            .toArray(),
        list.getColumn("outer_chance_high"),
        1e-3);

    plot.draw();
    timeline.click(plot, (int) plot.scaleXtoPxl(11.8), 50);
    assertEquals(12, focus.state().time());
    focus.moveTo(7.7);
    timeline.press(KeyEvent.VK_LEFT);
    assertEquals(7, focus.state().time());
  }

  @Test
  void singleFrameHasABarForEachOfItsClusters() {
    SavedAnalysis analysis =
        analyzed(Movies.of(5, 1, (cell, frame) -> new double[] {cell * cell * 5, cell, 0}));
    assertEquals(4, analysis.timeline().get(0).clusters());
    assertEquals(4, new ChoosableBars(analysis).thinned(List.of("all"), List.of(0), 18).size());
  }

  @ParameterizedTest
  @EnumSource(names = {"FEW_CELLS", "ALL_IN_ONE_PLACE", "FLAT_LINEAGES", "EMPTY_FRAMES"})
  void everyChoiceHoldsItsDataWithinItsLimits(Movies movie) {
    SavedAnalysis analysis = analyzed(movie.make(new Random(1)));
    TimelinePlot timeline = new TimelinePlot(analysis, new Focus(0), type -> Color.RED);
    for (int measure = 0; measure < timeline.choices().get(0).size(); measure++) {
      Plot plot = timeline.draw(new int[] {measure, 0}, SIZE);
      plot.draw();
      double[] limits = plot.getLimits();
      assertTrue(limits[0] < limits[1] && limits[2] < limits[3]);
      for (int set = 0; set < plot.getDataObjectDesignations().length; set++) {
        for (float y : plot.getDataObjectArrays(set)[1]) {
          assertTrue(Float.isNaN(y) || y > limits[2] && y < limits[3], plot.getLabel('y'));
        }
      }
    }
  }
}
