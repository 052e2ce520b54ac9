package medusa.imagej.viewer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import medusa.space.BoundingBox;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Replays;
import medusa.spacetime.solid.CutAway;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureSeriesTest {
  private static final Color BLUE = new Color(0x56B4E9);

  private static FigureStyle style(int width, int height, double bar, double... angles) {
    return new FigureStyle(width, height, false, bar, false, false, angles, 1, null, false, "");
  }

  private static FigureSubject subject(ComplexReplay replay, ImagePlus image, String layers) {
    ViewOptions options = ViewOptions.parse(layers, "none", 1, false, "");
    return FigureSubject.of(replay, image, null, new Focus(0).state(), options, doubt -> {});
  }

  private static BufferedImage draw(FigureSubject subject, FigureStyle style, int threads) {
    return FigureSeries.still(subject, style, threads, Progress.NONE).picture(0, Progress.NONE);
  }

  /** Cells that stand still for two frames, of the types a, b and so on. */
  private static ComplexReplay still(double radius, Vector3... places) {
    List<Track> tracks = new ArrayList<>();
    for (Vector3 at : places) {
      String type = "" + (char) ('a' + tracks.size());
      tracks.add(
          new Track(type, "", List.of(Replays.spot(0, at, type), Replays.spot(1, at, type))));
    }
    return Replays.replay(radius, tracks);
  }

  private static Rectangle2D boundsOf(BufferedImage picture, Predicate<Color> counts) {
    Rectangle2D bounds = null;
    for (int y = 0; y < picture.getHeight(); y++) {
      for (int x = 0; x < picture.getWidth(); x++) {
        if (counts.test(new Color(picture.getRGB(x, y)))) {
          Rectangle2D pixel = new Rectangle(x, y, 1, 1);
          bounds = bounds == null ? pixel : bounds.createUnion(pixel);
        }
      }
    }
    return bounds;
  }

  private static boolean isOrange(Color color) {
    return color.getRed() > color.getBlue() + 25;
  }

  private static boolean isBlue(Color color) {
    return color.getBlue() > color.getRed() + 15;
  }

  /** The longest run of white in any row. */
  private static int barPixels(BufferedImage picture) {
    int longest = 0;
    for (int y = picture.getHeight() * 3 / 4; y < picture.getHeight(); y++) {
      for (int x = 0, run = 0; x < picture.getWidth(); x++) {
        run = (picture.getRGB(x, y) & 0x808080) == 0x808080 ? run + 1 : 0;
        longest = Math.max(longest, run);
      }
    }
    return longest;
  }

  /** Two cells lie 40 apart across the view, and 300 along it. */
  @ParameterizedTest
  @CsvSource({"3000, 700, 0", "400, 900, 0", "640, 480, 90"})
  void theScaleBarIsTrueAtEveryDepth(int width, int height, double yaw) {
    Vector3 far = yaw == 0 ? new Vector3(40, 3, 300) : new Vector3(300, 3, 40);
    FigureSubject subject = subject(still(5, Vector3.ZERO, far), null, "cells");
    BufferedImage picture = draw(subject, style(width, height, 20, yaw, 0), 2);
    assertEquals(List.of(width, height), List.of(picture.getWidth(), picture.getHeight()));
    Rectangle2D one = boundsOf(picture, FigureSeriesTest::isOrange);
    Rectangle2D other = boundsOf(picture, FigureSeriesTest::isBlue);
    assertEquals((other.getCenterX() - one.getCenterX()) / 2, barPixels(picture), 1);
    assertEquals(one.getWidth(), other.getWidth(), 2);
    assertEquals(barPixels(picture) * TissueDrawing.CELL_SCALE / 2, one.getHeight(), 2);
  }

  @Test
  void edgesStaySharpAtAnySizeAndThreadsChangeNothing() {
    FigureSubject subject = subject(still(5, Vector3.ZERO), null, "cells");
    BufferedImage large = draw(subject, style(1500, 1500, 0, 0, 0), 3);
    int[] row = large.getRGB(0, 750, 1500, 1, null, 0, 1500);
    assertTrue(
        Arrays.stream(row).filter(rgb -> (rgb >> 16 & 255) < 60 && rgb != 0xFF000000).count() <= 2);
    FigureSubject many = subject(Replays.wandering(20, -1, 7, 1), null, "centers,complex,cells");
    assertArrayEquals(
        draw(many, style(300, 200, 0, 20, 10), 1).getRGB(0, 0, 300, 200, null, 0, 300),
        draw(many, style(300, 200, 0, 20, 10), 4).getRGB(0, 0, 300, 200, null, 0, 300));
  }

  @Test
  void theNearerCellHidesTheFartherUntilTheCameraHasGoneHalfWayAround() {
    FigureSubject subject =
        subject(still(5, Vector3.ZERO, new Vector3(1e-3, 1e-3, 30)), null, "cells");
    FigureSeries turn = FigureSeries.around(subject, style(200, 200, 0, 0, 0), 4, 1, Progress.NONE);
    assertTrue(isOrange(new Color(turn.picture(0, Progress.NONE).getRGB(100, 100))));
    assertEquals(Color.BLACK, new Color(turn.picture(1, Progress.NONE).getRGB(100, 100)));
    assertTrue(isBlue(new Color(turn.picture(2, Progress.NONE).getRGB(100, 100))));
  }

  @Test
  void aNucleusIsDrawnWhereItsCellIsAndTheContrastDimsIt() {
    ImagePlus image = new ImagePlus("", ImageStack.create(60, 40, 12, 8));
    image.setLut(LUT.createLutFromColor(Color.BLUE));
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelDepth = 3;
    for (int i = 0; i < 27; i++) {
      image.getStack().setVoxel(39 + i % 3, 9 + i / 3 % 3, 7 + i / 9, 200);
    }
    ComplexReplay replay = still(12, new Vector3(20, 10, 24), new Vector3(2, 30, 3));
    FigureStyle style = style(400, 400, 0, 50, 25);
    Function<String, FigureSubject> framed =
        layers -> {
          FigureSubject subject = subject(replay, image, layers);
          subject.eyeOrNull =
              new ViewerEye(new Vector3(15, 15, 15), null, null, 50, new Dimension(1, 1));
          subject.reframed = true;
          return subject;
        };
    BufferedImage nucleus = draw(framed.apply("image"), style, 1);
    Rectangle2D seen = boundsOf(nucleus, color -> color.getBlue() > 128);
    Rectangle2D cell =
        boundsOf(draw(framed.apply("centers"), style, 1), FigureSeriesTest::isOrange);
    assertEquals(cell.getCenterX(), seen.getCenterX(), 1.5);
    assertEquals(cell.getCenterY(), seen.getCenterY(), 1.5);
    FigureSubject dimmed = framed.apply("image");
    dimmed.imageOrNull.setContrast(ImageContrast.parse("50,150"));
    int x = (int) seen.getCenterX();
    int y = (int) seen.getCenterY();
    assertEquals(255, nucleus.getRGB(x, y) & 255, 1);
    assertEquals(127, draw(dimmed, style, 1).getRGB(x, y) & 255, 1);
  }

  @Test
  void aMovieRunsEvenlyInRealTimeAcrossMissingFrames() {
    List<Spot> spots = Stream.of(2, 4, 8).map(frame -> new Spot(frame, frame, 0, 0, "a")).toList();
    Tracks tracks = Tracks.of(List.of(new Track("1", "", spots))).withTime(MovieTime.of(5, "min"));
    FigureSubject subject =
        subject(
            new ComplexReplay(tracks, Replays.replay(1, tracks.list()).radius()), null, "cells");
    FigureSeries movie =
        FigureSeries.throughTime(subject, style(100, 100, 0, 0, 0), 2, false, 1, Progress.NONE);
    assertEquals(
        "10 min,15 min,20 min,25 min,30 min,35 min,40 min",
        IntStream.range(0, movie.size()).mapToObj(movie::stamp).collect(Collectors.joining(",")));
  }

  @ParameterizedTest
  @CsvSource({"2, 100", "21, 640", "31, 3000"})
  void theLegendHoldsEveryNameWholeAndBesideTheSpecimen(int types, int width) {
    List<TypeRows.Row> keys =
        IntStream.range(0, types)
            .mapToObj(i -> new TypeRows.Row("posterior lateral mesenchyme " + "W".repeat(i), BLUE))
            .toList();
    FigureLabels labels = new FigureLabels(FigureStyle.usual(width, width / 2), width / 2, keys);
    assertEquals(
        keys.stream().map(TypeRows.Row::label).collect(Collectors.joining()),
        labels.legend().stream().map(FigureLabels.Line::text).collect(Collectors.joining()));
    BufferedImage picture = new BufferedImage(width, width / 2, BufferedImage.TYPE_INT_RGB);
    labels.draw(picture, "", 0, "");
    Rectangle2D ink = boundsOf(picture, color -> color.getBlue() > 0);
    assertTrue(ink.getMinX() > labels.freeArea().getMaxX());
    assertTrue(ink.getMaxX() < width && ink.getMaxY() < width / 2);
  }

  @Test
  void theAnglesThatAreToldGiveTheSameView() {
    BoundingBox box = BoundingBox.between(Vector3.ZERO, new Vector3(1, 1, 1));
    for (double[] angles : new double[][] {{18, 16, 0}, {-130, -70, 45}, {10, 90, -20}}) {
      Camera camera = Camera.at(angles, box);
      Camera again = Camera.at(camera.angles(), box);
      assertEquals(
          0,
          camera.back().minus(again.back()).length() + camera.up().minus(again.up()).length(),
          1e-9);
    }
  }

  @Test
  void aClickFindsTheNearestCellThatIsDrawnAndItsNeighborsAreLit() {
    MovieScenes scenes =
        new MovieScenes(still(6, Vector3.ZERO, new Vector3(0, 0, 10), new Vector3(30, 0, 10)));
    ViewerEye eye =
        new ViewerEye(
            Vector3.ZERO,
            new Vector3(0, 0, -1),
            new Vector3(0, -1, 0),
            100,
            new Dimension(400, 300));
    ViewState all = ViewState.of(Set.of(Layer.CELLS), scenes.rows(), CutAway.NONE, null);
    Focus.State plain = new Focus(0).state();
    ScenePicture whole = scenes.picture(plain, all, Progress.NONE);
    assertEquals("a", CellPicker.trackAt(whole, eye, new Point(203, 152)));
    // 30 at a distance of 110, where half the width is the tangent of 22.5 degrees.
    assertEquals("c", CellPicker.trackAt(whole, eye, new Point(332, 150)));
    assertEquals("", CellPicker.trackAt(whole, eye, new Point(68, 150)));
    ScenePicture cut = scenes.picture(plain, all.with(new CutAway(2, 50)), Progress.NONE);
    assertEquals("b", CellPicker.trackAt(cut, eye, new Point(203, 152)));
    ScenePicture lit = scenes.picture(new Focus.State(0, plain.light(), "a"), all, Progress.NONE);
    assertEquals("Cell a, of type a, touches 1 other.", lit.selection());
    assertFalse(DrawnSurfaces.of(lit.part(ScenePart.LIT), BLUE).isEmpty());
    assertTrue(DrawnSurfaces.of(lit.part(ScenePart.LIT)).stream().allMatch(at -> at.x() < 10));
  }

  @Test
  void theFirstCutLeavesHalfOfEachTypeInEveryFrame() {
    Set<Double> cuts = new HashSet<>();
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      List<Track> tracks = new ArrayList<>();
      for (int i = 0; i < 40; i++) {
        // The rare type sinks, by more with each seed.
        double[] path = random.doubles(6, 0, 50).toArray();
        path[5] -= i < 8 ? seed : 0;
        tracks.add(Replays.track("c" + i, i < 8 ? "rare" : "common", 0, path));
      }
      MovieScenes scenes = new MovieScenes(Replays.replay(3, tracks));
      ViewState view = scenes.firstTissue(ViewOptions.parse("centers", "", 1, false, ""), false);
      cuts.add(view.cut().percent());
      for (int frame = 0; frame < 2; frame++) {
        List<String> drawn =
            scenes.picture(new Focus(frame).state(), view, Progress.NONE).cells().stream()
                .map(cell -> cell.cell().type())
                .toList();
        assertTrue(Collections.frequency(drawn, "rare") >= 4, "seed " + seed);
        assertTrue(Collections.frequency(drawn, "common") >= 16, "seed " + seed);
      }
    }
    assertTrue(cuts.contains(0.0) && Collections.max(cuts) >= 40, cuts::toString);
  }
}
