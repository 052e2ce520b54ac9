package medusa.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import medusa.Movies;
import medusa.analysis.events.Cluster;
import medusa.analysis.events.Events;
import medusa.kinetic.Radius;
import medusa.spacetime.Medusa;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ClusterGraphFigureTest {
  private PlayerHighlights highlights;

  private Optional<Figure> draw(Tracks tracks) {
    Medusa medusa = Medusa.of(tracks, Radius.fixed(5));
    highlights = new PlayerHighlights(medusa.trajectories());
    return ClusterGraphFigure.of(
        Events.of(tracks, medusa, false, Progress.NONE), medusa.types(), highlights);
  }

  /** From frame 0 to frame 10, along the x axis. */
  private static Track track(int name, String type, double from, double to, double y) {
    return new Track(
        "" + name, "", List.of(new Spot(0, from, y, 0, type), new Spot(10, to, y, 0, type)));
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
  void aMergeIsDrawnAtItsTimeAndAClickLightsTheCells() throws Exception {
    // The third cell is 10 from the second at a quarter of the movie.
    String type = "</script><b>";
    List<Track> tracks =
        List.of(track(1, type, -8, -8, 0), track(2, type, 0, 0, 0), track(3, type, 11, 7, 0));
    Figure figure = draw(Tracks.of(tracks)).orElseThrow();

    String[] axis = select(figure, "//@data-time-axis").get(0).split(",");
    double x = 0.75 * Double.parseDouble(axis[2]) + 0.25 * Double.parseDouble(axis[3]);
    List<String> dots = select(figure, "//g[@data-time-axis]//circle/@cx");
    assertEquals(1, dots.size());
    assertEquals(x, Double.parseDouble(dots.get(0)), 0.1);
    assertEquals(
        List.of(type, "2", "3", "1"), select(figure, "//g[@data-time-axis]/g[last()]/text"));
    assertEquals(
        List.of(
            "0.0 [0, 1] " + type + ": cluster 0 lasts from frame 0 to 10, and has up to 3 cells.",
            "0.0 [2] " + type + ": cluster 1 lasts from frame 0 to 2.5, and has up to 1 cell."),
        highlights.list().stream()
            .map(
                highlight ->
                    highlight.time()
                        + " "
                        + Arrays.toString(highlight.cells())
                        + " "
                        + highlight.text())
            .toList());
    assertFalse(figure.caption().contains("are drawn"));
  }

  @Test
  void saysHowManyClustersAreLeftOut() throws Exception {
    List<Track> tracks = new ArrayList<>(List.of(track(100, "", 8, 8, 20 * 38)));
    IntStream.range(0, 39).forEach(i -> tracks.add(track(i, "", 0, 0, 20 * i)));
    Figure figure = draw(Tracks.of(tracks)).orElseThrow();
    assertTrue(select(figure, "//text").contains("All cells"));
    assertEquals(18, select(figure, "//@data-pick").size());
    assertTrue(highlights.list().stream().anyMatch(highlight -> highlight.cells().length == 2));
    assertTrue(figure.caption().contains("Of 39 clusters, 18 "), figure.caption());
    assertTrue(figure.caption().contains(" 47.5 % "), figure.caption());
  }

  @Test
  void leavesOutTheRarestOfManyTypes() throws Exception {
    List<Track> tracks = new ArrayList<>(List.of(track(100, "t39", 50, 50, 0)));
    IntStream.range(10, 40).forEach(i -> tracks.add(track(i, "t" + i, 0, 0, 20 * i)));
    Figure figure = draw(Tracks.of(tracks)).orElseThrow();
    List<String> names = select(figure, "//text[starts-with(., 't')]");
    assertEquals(24, names.size());
    assertTrue(names.contains("t39"));
    assertTrue(figure.caption().contains("24 commonest of 30 types"), figure.caption());
  }

  @Test
  void oneFrameOrLoneSpotsHaveNoFigure() {
    Track one = new Track("1", "", List.of(new Spot(0, 0, 0, 0, "a")));
    Track later = new Track("2", "", List.of(new Spot(1, 0, 0, 0, "a")));
    assertEquals(Optional.empty(), draw(Tracks.of(List.of(one))));
    assertEquals(Optional.empty(), draw(Tracks.of(List.of(one, later))));
  }

  @ParameterizedTest
  @EnumSource(names = {"FLAT", "LINEAGES", "EMPTY_FRAMES", "FLAT_HOPPING_AND_COLLIDING"})
  void everyRibbonLightsCellsAndStaysInTheFigure(Movies kind) throws Exception {
    Figure figure = draw(kind.make(new Random(1))).orElseThrow();
    assertFalse(highlights.list().isEmpty());
    highlights
        .list()
        .forEach(highlight -> assertTrue(highlight.cells().length > 0, highlight.text()));
    double height = Double.parseDouble(select(figure, "/svg/@height").get(0));
    String outside = "@x < 0 or @x + @width > 780 or @y < 0 or @y + @height > " + height;
    assertEquals(List.of(), select(figure, "//rect[" + outside + "]"));
  }

  @Test
  void clustersOfALaneNeverOverlap() {
    Tracks tracks = Movies.wandering(new Random(2), 150, 2, 0);
    Events events = Events.of(tracks, Medusa.of(tracks, Radius.fixed(5)), false, Progress.NONE);
    ClusterLanes lanes = new ClusterLanes(events.clusterGraphs().get(1).clusters(), 40, 8, 0.02);
    assertEquals(8, lanes.lanes().size());
    assertTrue(lanes.count() > 8 && lanes.count() <= 40);
    for (List<Cluster> lane : lanes.lanes()) {
      for (Cluster one : lane) {
        assertEquals(
            List.of(one),
            lane.stream().filter(c -> c.start() <= one.end() && one.start() <= c.end()).toList());
      }
    }
  }
}
