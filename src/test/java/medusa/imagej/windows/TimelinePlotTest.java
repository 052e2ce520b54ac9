package medusa.imagej.windows;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Plot;
import ij.measure.ResultsTable;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.Movies;
import medusa.Sentences;
import medusa.analysis.TimeWords;
import medusa.analysis.sorting.ChanceBand;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingAnalysis;
import medusa.analysis.sorting.SortingSettings;
import medusa.imagej.viewer.Focus;
import medusa.io.TrackFiles;
import medusa.kinetic.Radius;
import medusa.results.saved.SavedAnalysis;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
  void plotsAreInRealTimeAndClicksFindTheirFramesAndBars() {
    MovieTime time = MovieTime.of(0.25, "h").withOrigin(6);
    SavedAnalysis analysis = analyzed(Movies.FLAT.make(new Random(1)).withTime(time));
    Focus focus = new Focus(0);
    TimelinePlot timeline = new TimelinePlot(analysis, focus, type -> Color.RED);
    List<String> measures = timeline.choices().get(0);
    assertFalse(measures.contains("Time"));
    assertEquals(1, Collections.frequency(measures, "Neighbor exchanges"));
    Plot plot = timeline.draw(new int[] {measures.indexOf("Neighbor exchanges"), 0}, SIZE);
    assertEquals("Time (h)", plot.getLabel('x'));
    assertEquals("Neighbor exchanges (per cell and h)", plot.getLabel('y'));
    float[][] curve = plot.getDataObjectArrays(0);
    assertArrayEquals(new float[] {6, 6.25f, 6.5f, 6.75f}, curve[0]);
    assertEquals(4 * analysis.timeline().get(1).value(Measure.EXCHANGE_RATE), curve[1][0], 1e-4);
    plot.draw();
    timeline.click(plot, (int) plot.scaleXtoPxl(6.47), 50);
    assertEquals(2, focus.state().time());

    BarChooser chooser = new BarChooser(analysis.replay(), focus);
    BarcodePlot barcode =
        new BarcodePlot(analysis, new ChoosableBars(analysis), chooser, type -> Color.RED);
    plot = barcode.draw(new int[] {1, barcode.choices().get(1).indexOf("All cells"), 0}, SIZE);
    plot.draw();
    BarcodePlot.Row longest = barcode.rows().get(0);
    barcode.click(plot, (int) plot.scaleXtoPxl(6.4), (int) plot.scaleYtoPxl(longest.y()));
    assertEquals(longest.bar(), chooser.chosen());
    Sentences.assertSays(
        List.of(focus.state().light().caption()), "from 6 to 6.75 h. Lit: its", " at 6.");
  }

  /** Pairs of cells on a grid, which are sisters from frame 1 on if they have mothers. */
  private static Tracks pairs(int types, boolean mothers) {
    Random random = new Random(types);
    List<Track> tracks = new ArrayList<>();
    for (int pair = 0; pair < 36; pair++) {
      String type = "type " + random.nextInt(types);
      double x = 20 * (pair % 4);
      double y = 10 * (pair / 4);
      if (mothers) {
        tracks.add(new Track("m" + pair, "", List.of(new Spot(0, x + 5, y, 0, type))));
      }
      for (int side = 0; side < 2; side++) {
        double at = x + 10 * side + random.nextDouble();
        List<Spot> spots = List.of(new Spot(1, at, y, 0, type), new Spot(2, at, y + 1, 0, type));
        tracks.add(new Track(pair + "." + side, mothers ? "m" + pair : "", spots));
      }
    }
    return Tracks.of(tracks);
  }

  @ParameterizedTest
  @CsvSource({"2,false,39", "2,true,39", "3,false,39", "4,true,39", "3,true,0"})
  void opensWithTheIndexOfTheFirstSentence(int types, boolean mothers, int shuffles) {
    SortingSettings settings = new SortingSettings(Radius.fixed(7), shuffles, 1, false);
    SavedAnalysis analysis =
        SavedAnalysis.of(
            "", SortingAnalysis.run(pairs(types, mothers), settings, 1, Progress.NONE));
    String sentence = analysis.sentences().get(0);
    Matcher said =
        Pattern.compile("The (segregation index.*?) is .*?(\\S+) in frame 2").matcher(sentence);
    assertTrue(said.find(), sentence);
    Plot plot = new TimelinePlot(analysis, new Focus(0), type -> Color.RED).draw(new int[2], SIZE);
    assertEquals(said.group(1), plot.getLabel('y').toLowerCase(Locale.ROOT));
    List<float[]> curves = new ArrayList<>();
    String[] names = plot.getDataObjectDesignations();
    for (int set = 0; set < names.length; set++) {
      if (!names[set].contains("chance")) {
        curves.add(plot.getDataObjectArrays(set)[1]);
      }
    }
    assertEquals(types == 2 ? 2 : 1, curves.size(), String.join(", ", names));
    for (float[] curve : curves) {
      assertEquals(Double.parseDouble(said.group(2)), curve[curve.length - 1], 0.0051, sentence);
    }
  }

  @Test
  void axisNamesTheImagesTimePointHoweverTheTracksCount() {
    ImagePlus image = IJ.createImage("", "8-bit", 90, 90, 1, 2, 3);
    Tracks fromZero = pairs(2, true);
    assertEquals("Time (frames); frame 0 is image t:1", axisLabel(fromZero, image));
    assertEquals("Time (frames); frame 1 is image t:2", axisLabel(pairs(2, false), image));
    assertEquals(
        "Time (frames); frame 1 is image t:1",
        axisLabel(pairs(2, false), IJ.createImage("", "8-bit", 90, 90, 2)));
    assertEquals("Time (frames)", axisLabel(fromZero, IJ.createImage("", "8-bit", 90, 90, 1)));
    MovieTime time = MovieTime.of(10, "min").withOrigin(30);
    assertEquals("Time (min); 30 min is image t:1", axisLabel(fromZero.withTime(time), image));
    assertEquals("130 min (frame 10, image t:11)", TimeWords.clock(time, 10, 10));
    assertEquals("Frame 10 (image t:10)", TimeWords.clock(MovieTime.FRAMES, 10, 9));
  }

  private static String axisLabel(Tracks tracks, ImagePlus image) {
    ComplexReplay replay = analyzed(tracks).replay();
    TimeAxis axis = TimeAxis.beside(replay, new ImageSlices(image, null, replay));
    return axis.plot("", "", 0, 0, 1).getLabel('x');
  }

  @Test
  void singleFrameHasNoScaleOfTime() {
    Plot plot = new TimeAxis(new int[] {7}, MovieTime.FRAMES, -1).plot("", "", 0, 0, 1);
    assertEquals("Frame 7, the only frame", plot.getLabel('x'));
    assertEquals(0, plot.getFlags() & (Plot.X_NUMBERS | Plot.X_TICKS));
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
