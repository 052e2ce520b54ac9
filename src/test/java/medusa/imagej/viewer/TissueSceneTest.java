package medusa.imagej.viewer;

import static medusa.space.Vector3.mean;
import static medusa.spacetime.Replays.replay;
import static medusa.spacetime.Replays.track;
import static medusa.spacetime.solid.Surfaces.assertClosed;
import static medusa.spacetime.solid.Surfaces.assertNear;
import static medusa.spacetime.solid.Surfaces.volume;
import static medusa.spacetime.solid.Surfaces.winding;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.Focus.State;
import medusa.imagej.viewer.ViewState.Switch;
import medusa.kinetic.Radius;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Replays;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;
import medusa.spacetime.solid.CutAway;
import medusa.spacetime.solid.MedusaSolid;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TissueSceneTest {
  private static final Color FIRST = new Color(0xE69F00);
  private static final Color SECOND = new Color(0x56B4E9);
  private static final double SHRUNK = Math.pow(TissueDrawing.CELL_SCALE, 3);

  private static ScenePicture picture(
      ComplexReplay replay, double time, CutAway cut, Layer... layers) {
    MovieScenes scenes = new MovieScenes(replay);
    ViewState view = ViewState.of(Set.of(layers), scenes.rows(), cut, null);
    return scenes.picture(new State(time, Light.NONE), view, Progress.NONE);
  }

  /** One cell of the type inner, 10 from each of six of the type outer. */
  private static ComplexReplay octahedron(String centerType) {
    List<Track> tracks = new ArrayList<>(List.of(track("center", centerType, 0, 0, 0, 0)));
    for (int i = 0; i < 6; i++) {
      tracks.add(track("o" + i, "outer", 0, Vector3.ZERO.with(i / 2, i % 2 * 20 - 10).toArray()));
    }
    return replay(9, tracks);
  }

  @ParameterizedTest
  @CsvSource({"1, 512, 0.97", "2000, 128, 0.9", "5000, 32, 0.7", "20000, 8, 0.31"})
  void ballsAreClosedAndFaceOutwardAtEveryLevelOfDetail(int copies, int triangles, double full) {
    ColoredMesh shapes = new ColoredMesh();
    new SphereMesh(copies).addTo(shapes, new Vector3(10, -20, 30), 2, FIRST);
    assertEquals(3 * triangles, shapes.vertices());
    assertClosed(DrawnSurfaces.of(shapes));
    assertEquals(full, volume(DrawnSurfaces.of(shapes)) / (4 * Math.PI * 8 / 3), 0.03);
  }

  @Test
  void aRodIsAClosedPrism() {
    ColoredMesh shapes = new ColoredMesh();
    shapes.rod(new Vector3(1, 2, 3), new Vector3(3, 5, 9), 0.5, 4, FIRST);
    assertClosed(DrawnSurfaces.of(shapes));
    assertEquals(7 * 0.5, volume(DrawnSurfaces.of(shapes)), 1e-4);
  }

  @Test
  void centersAreWhereTheirCellsAreAlsoBetweenFrames() {
    ComplexReplay replay =
        replay(7, track("p", "a", 5, 0, 0, 0, 8, 4, -4), track("q", "b", 7, 1, 1, 1, 3, 3, 3));
    ColoredMesh early = picture(replay, 5.25, CutAway.NONE, Layer.CENTERS).part(ScenePart.CENTERS);
    assertNear(new Vector3(2, 1, -1), mean(DrawnSurfaces.of(early, FIRST)));
    assertEquals(List.of(), DrawnSurfaces.of(early, SECOND));
    ColoredMesh late = picture(replay, 99, CutAway.NONE, Layer.CENTERS).part(ScenePart.CENTERS);
    assertNear(new Vector3(3, 3, 3), mean(DrawnSurfaces.of(late, SECOND)));
    ScenePicture nobody = picture(replay, 6.5, new CutAway(0, 50), Layer.values());
    EnumSet.allOf(ScenePart.class).forEach(part -> assertEquals(0, nobody.part(part).vertices()));
  }

  @Test
  void twoCellsAreBallsLessACap() {
    ComplexReplay replay =
        replay(
            5,
            track("p", "a", 0, 0, 0, 0),
            track("q", "b", 0, 2, 4, 4),
            track("r", "c", 0, 50, 0, 9),
            track("s", "c", 0, 0, 70, 0));
    ColoredMesh shapes = picture(replay, 0, CutAway.NONE, Layer.CELLS).part(ScenePart.CELLS);
    double expected = SHRUNK * Math.PI * (4 * 125 / 3.0 - 2 * 2 * (3 * 5 - 2) / 3.0);
    for (Color color : List.of(FIRST, SECOND)) {
      assertClosed(DrawnSurfaces.of(shapes, color));
      assertEquals(expected, volume(DrawnSurfaces.of(shapes, color)), 0.01 * expected);
    }
    DrawnSurfaces.assertShadedOutward(shapes, 1e-6);
  }

  /** Balls of the radii 5 and 3 that are 4 apart meet in the plane through the smaller center. */
  @Test
  void weightedCellsMeetInTheirRadicalPlaneAndAHiddenOneIsNotDrawn() {
    Tracks tracks =
        Tracks.of(
                List.of(
                    track("hidden", "b", 0, -1, 1, 1),
                    track("p", "a", 0, 0, 0, 0),
                    track("q", "b", 0, 4, 0, 0)))
            .withRadii(
                Map.of("hidden", new double[] {1}, "p", new double[] {5}, "q", new double[] {3}));
    ColoredMesh shapes =
        picture(new ComplexReplay(tracks, Radius.weighted(0)), 0, CutAway.NONE, Layer.CELLS)
            .part(ScenePart.CELLS);
    assertEquals(1, volume(DrawnSurfaces.of(shapes, FIRST)) / (SHRUNK * Math.PI * 162), 0.015);
    assertEquals(1, volume(DrawnSurfaces.of(shapes, SECOND)) / (SHRUNK * Math.PI * 18), 0.015);
    assertClosed(DrawnSurfaces.of(shapes, SECOND));
  }

  @Test
  void anEnclosedCellIsACubeAndItsShellAnOctahedron() {
    ScenePicture cells = picture(octahedron("inner"), 0, CutAway.NONE, Layer.CELLS);
    assertEquals(SHRUNK * 1000, volume(DrawnSurfaces.of(cells.part(ScenePart.CELLS), FIRST)), 1e-2);
    ScenePicture complex = picture(octahedron("inner"), 0, CutAway.NONE, Layer.COMPLEX);
    assertEquals(8 * 3, DrawnSurfaces.of(complex.part(ScenePart.COMPLEX_SURFACE), SECOND).size());
    assertEquals(12 * 2, DrawnSurfaces.of(complex.part(ScenePart.EDGES), SECOND).size());
    assertEquals(6 * 2, DrawnSurfaces.of(complex.part(ScenePart.EDGES), TypeColors.MIXED).size());
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 4", "0, 20, 2", "1, 50, 2", "2, 20, 2"})
  void aCutComplexStaysClosed(int axis, int percent, int thirds) {
    ScenePicture cut = picture(octahedron("outer"), 0, new CutAway(axis, percent), Layer.COMPLEX);
    List<Vector3> surface = DrawnSurfaces.of(cut.part(ScenePart.COMPLEX_SURFACE));
    assertClosed(surface);
    assertEquals(thirds * 1000 / 3.0, volume(surface), 1e-6);
    assertEquals(1, winding(surface, new Vector3(1, 1, 1)), 1e-6);
  }

  @Test
  void aTypeShowsItsSurfaceWhereAnotherCoversIt() {
    List<Track> tracks = new ArrayList<>(List.of(track("o", "a", 0, 0, 0, 0)));
    IntStream.range(0, 3)
        .forEach(i -> tracks.add(track("a" + i, "a", 0, Vector3.ZERO.with(i, 6).toArray())));
    tracks.add(track("b", "b", 0, 1, 1, -6));
    ColoredMesh shapes =
        picture(replay(6, tracks), 0, CutAway.NONE, Layer.COMPLEX).part(ScenePart.COMPLEX_SURFACE);
    assertClosed(DrawnSurfaces.of(shapes, FIRST));
    assertEquals(36, volume(DrawnSurfaces.of(shapes, FIRST)), 1e-9);
    assertEquals(3 * 3, DrawnSurfaces.of(shapes, TypeColors.MIXED).size());
  }

  @ParameterizedTest
  @CsvSource({"0, 2.5", "1, 4", "2, 7"})
  void aCutLeavesClosedCellsAroundTheUpperCenters(int axis, double time) {
    ComplexReplay replay = Replays.wandering(36, -1, 14, axis);
    ColoredMesh shapes =
        picture(replay, time, new CutAway(axis, 25), Layer.CELLS).part(ScenePart.CELLS);
    List<Cell> cells = replay.cells(time);
    for (String type : List.of("a", "b")) {
      List<Vector3> surface = DrawnSurfaces.of(shapes, type.equals("a") ? FIRST : SECOND);
      assertClosed(surface);
      for (Cell cell : cells) {
        double own = cell.center().along(axis);
        long lower = cells.stream().filter(other -> other.center().along(axis) < own).count();
        boolean drawn = lower >= cells.size() / 4 && cell.type().equals(type);
        assertEquals(drawn ? 1 : 0, winding(surface, cell.center()), 1e-3);
      }
    }
  }

  @Test
  void aLargeTissueLeavesOutOnlyTheCellsThatAreBuried() {
    List<Track> tracks = new ArrayList<>();
    for (int i = 0; i < 15 * 15 * 15; i++) {
      Vector3 at = new Vector3(i % 15, i / 15 % 15, i / 225);
      tracks.add(track("c" + i, at.equals(new Vector3(7, 7, 7)) ? "a" : "b", 0, at.toArray()));
    }
    MovieScenes scenes = new MovieScenes(replay(0.9, tracks));
    ViewState view = ViewState.of(Set.of(Layer.CELLS), scenes.rows(), new CutAway(2, 50), null);
    ColoredMesh shapes =
        scenes.picture(new State(0, Light.NONE), view, Progress.NONE).part(ScenePart.CELLS);
    assertEquals(SHRUNK, volume(DrawnSurfaces.of(shapes, FIRST)), 1e-3);
    List<Vector3> others = DrawnSurfaces.of(shapes, SECOND);
    assertEquals(1, winding(others, new Vector3(0, 7, 10)), 1e-3);
    assertEquals(0, winding(others, new Vector3(7, 7, 10)), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void flatCellsLieInTheirPlaneAndShowBothSides(int axis) {
    ColoredMesh shapes =
        picture(Replays.wandering(20, axis, 7, 1), 2.5, CutAway.NONE, Layer.CELLS)
            .part(ScenePart.CELLS);
    assertClosed(DrawnSurfaces.of(shapes));
    DrawnSurfaces.of(shapes).forEach(point -> assertEquals(3, point.along(axis)));
    DrawnSurfaces.assertShadedOutward(shapes, 1e-6);
  }

  @Test
  void trailsLeadBackThroughADivisionAndShowEachStepOnce() {
    ComplexReplay replay =
        replay(
            7,
            track("mother", "a", 0, 0, 0, 0, 3, 0, 0),
            new Track("left", "mother", track("left", "a", 2, 3, 5, 0, 3, 9, 0).spots()),
            new Track("right", "mother", track("right", "a", 2, 3, 0, 7, 3, 0, 9).spots()));
    for (double[] timeAndLength :
        new double[][] {{0, 0}, {0.5, 1.5}, {1.5, 9}, {2.5, 18}, {3, 21}}) {
      List<Vector3> ends =
          DrawnSurfaces.of(
              picture(replay, timeAndLength[0], CutAway.NONE, Layer.TRACKS).part(ScenePart.TRACKS));
      double length =
          IntStream.range(0, ends.size() / 2)
              .mapToDouble(i -> ends.get(2 * i).minus(ends.get(2 * i + 1)).length())
              .sum();
      assertEquals(timeAndLength[1], length, 1e-6);
    }
  }

  @Test
  void eachLayerOfEachTypeHasItsOwnSwitch() {
    ComplexReplay replay = Replays.wandering(30, -1, 14, 4);
    MovieScenes scenes = new MovieScenes(replay);
    Snapshot complex = replay.snapshot(3);
    ViewState none = ViewState.of(Set.of(), scenes.rows(), CutAway.NONE, null);
    ViewState view =
        none.with(List.of(new Switch(0, Layer.CELLS), new Switch(1, Layer.CENTERS)), true);
    ScenePicture picture = scenes.picture(new State(3, Light.NONE), view, Progress.NONE);
    assertEquals(
        DrawnSurfaces.of(picture.part(ScenePart.CELLS)),
        DrawnSurfaces.of(picture.part(ScenePart.CELLS), FIRST));
    long second = complex.cells().stream().filter(cell -> cell.type().equals("b")).count();
    assertEquals(second * 512 * 3, picture.part(ScenePart.CENTERS).vertices());
    assertEquals(
        0, picture.part(ScenePart.EDGES).vertices() + picture.part(ScenePart.TRACKS).vertices());
    ViewState within = view.with(List.of(new Switch(0, Layer.TRACKS)), true);
    ScenePicture clear = scenes.picture(new State(3, Light.NONE), within, Progress.NONE);
    assertEquals(
        DrawnSurfaces.of(picture.part(ScenePart.CELLS)),
        DrawnSurfaces.of(clear.part(ScenePart.CLEAR_CELLS)));
    assertEquals(0, clear.part(ScenePart.CELLS).vertices());
  }

  @Test
  void litCellsShowWhereTheyAreCutAwayAndNothingOpaqueHidesThem() {
    MovieScenes scenes = new MovieScenes(octahedron("inner"));
    ViewState view = ViewState.of(Set.of(Layer.CELLS), scenes.rows(), new CutAway(0, 100), null);
    Light light = new Light("", Set.of("o0", "o2", "gone"), Set.of("center"));
    ScenePicture picture = scenes.picture(new State(0, light), view, Progress.NONE);
    ColoredMesh lit = picture.part(ScenePart.LIT);
    assertNear(Vector3.ZERO, mean(DrawnSurfaces.of(lit, TypeColors.INNER)));
    assertNear(new Vector3(-5, -5, 0), mean(DrawnSurfaces.of(lit, TypeColors.MEMBER)));
    assertEquals(1, winding(DrawnSurfaces.of(lit, SECOND), new Vector3(-5, -5, 0)), 1e-3);
    assertEquals(0, picture.part(ScenePart.CELLS).vertices());
    assertTrue(picture.part(ScenePart.CLEAR_CELLS).vertices() > 0);
  }

  @Test
  void withAnImageOnlyTheInnermostTypeStartsSolid() {
    MovieScenes scenes = new MovieScenes(octahedron("z"));
    ViewState view = scenes.firstTissue(ViewOptions.DEFAULT, true);
    ScenePicture picture = scenes.picture(new State(0, Light.NONE), view, Progress.NONE);
    assertTrue(view.image());
    assertEquals(SHRUNK * 1000, volume(DrawnSurfaces.of(picture.part(ScenePart.CELLS))), 1e-2);
  }

  @Test
  void typesPastTheLastRowShareOneAndKeepTheirColors() {
    List<Track> tracks =
        IntStream.range(0, 40)
            .mapToObj(i -> track("c" + i, i == 0 ? "" : "t%02d".formatted(i), 0, i, 0, 0))
            .toList();
    TypeRows rows = new MovieScenes(replay(1, tracks)).rows();
    assertEquals(
        List.of("t30", "other types", "no type", "between types"),
        rows.list().stream().skip(TypeRows.MOST_TYPES - 1).map(TypeRows.Row::label).toList());
    assertEquals(
        List.of(30, 30, 31, 32),
        List.of(rows.of("t31"), rows.of("t39"), rows.of(""), rows.of(MedusaSolid.MIXED)));
    Set<Color> colors = new HashSet<>();
    IntStream.range(1, 40).forEach(i -> colors.add(rows.color("t%02d".formatted(i))));
    assertEquals(21, colors.size());
  }

  @Test
  void theCameraTakesInTheTissueButNoStraggler() {
    List<Track> tracks = new ArrayList<>(Replays.wandering(60, -1, 7, 9).tracks().list());
    tracks.add(track("straggler", "a", 1, 900, 0, 0, 900, 0, 0));
    ComplexReplay replay = replay(7, tracks);
    MovieScenes scenes = new MovieScenes(replay);
    Camera camera =
        Camera.facing(scenes.firstTissue(ViewOptions.DEFAULT, false), -1, scenes.bounds());
    double distance = camera.distance(scenes.outline(), 1);
    double widest = 0;
    for (Cell cell : replay.cells(7)) {
      Vector3 eye = camera.box().center().plus(camera.back().times(distance));
      Vector3 sight = cell.center().minus(eye);
      double aside =
          Math.max(Math.abs(sight.dot(camera.right())), Math.abs(sight.dot(camera.up())));
      widest = Math.max(widest, Math.toDegrees(Math.atan2(aside, -sight.dot(camera.back()))));
    }
    assertTrue(widest > 15 && widest < 22.5, "the cells fill " + widest + " of 22.5 degrees");
  }

  @Test
  void spotsWithoutLinksAreRefused() {
    ComplexReplay replay = replay(7, track("1", "a", 0, 0, 0, 0), track("2", "a", 1, 5, 6, 7));
    String message =
        assertThrows(BadInputException.class, () -> new MovieScenes(replay)).getMessage();
    assertTrue(message.contains("No spot is linked"), message);
  }

  @Test
  void tooManyCellsAreRefused() {
    List<Track> tracks =
        IntStream.rangeClosed(0, TissueScene.MOST_CELLS)
            .mapToObj(i -> track("c" + i, "", 0, i, 0, 0))
            .toList();
    ComplexReplay replay = replay(1, tracks);
    String message =
        assertThrows(BadInputException.class, () -> new MovieScenes(replay)).getMessage();
    assertTrue(message.contains("up to 50,000 cells in a frame"), message);
  }
}
