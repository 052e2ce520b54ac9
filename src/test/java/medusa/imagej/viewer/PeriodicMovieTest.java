package medusa.imagej.viewer;

import static medusa.spacetime.solid.Surfaces.assertClosed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.Focus.State;
import medusa.kinetic.Radius;
import medusa.space.Lattice;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Replays;
import medusa.spacetime.Snapshot.Cell;
import medusa.spacetime.solid.CutAway;
import medusa.spacetime.solid.MedusaSolid;
import medusa.spacetime.solid.Slab;
import medusa.spacetime.solid.Surfaces;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.voronoi.Mesh;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicMovieTest {
  private static final double[] ORIGIN = {-7, 3, 1};
  private static final Lattice SKEWED =
      Lattice.ofEdges(ORIGIN, new double[] {50, 0, 0, 20, 50, 0, 10, -15, 50});
  private static final Lattice PLANE = Lattice.ofEdges(ORIGIN, new double[] {50, 0, 0, 20, 50, 0});
  private static final Vector3 DRIFT = new Vector3(6, -3, 2);

  /** Cells near the points of a grid, in two layers of types. They drift, and are wrapped. */
  private static ComplexReplay drifting(Lattice lattice, int side, int frames, double radius) {
    Random random = new Random(side);
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < Math.pow(side, lattice.rank()); cell++) {
      Vector3 home = Vector3.ZERO;
      for (int i = 0, rest = cell; i < lattice.rank(); i++, rest /= side) {
        home = home.plus(Vector3.of(lattice.edge(i), 0).times((rest % side + 0.5) / side));
      }
      List<Spot> spots = new ArrayList<>();
      for (int frame = 0; frame < frames; frame++) {
        Vector3 noise = Vector3.of(random.doubles(3, -5.0 / side, 5.0 / side).toArray(), 0);
        Vector3 at = home.plus(noise).plus(DRIFT.times(frame));
        at = lattice.rank() == 2 ? at.with(2, 4) : at;
        spots.add(Replays.spot(frame, at.inBox(lattice), cell % side < side / 2 ? "a" : "b"));
      }
      tracks.add(new Track("c" + cell, "", spots));
    }
    return new ComplexReplay(Tracks.of(tracks).in(lattice), Radius.fixed(radius));
  }

  private static ScenePicture tissue(
      ComplexReplay replay, double time, Light light, Layer... layers) {
    MovieScenes scenes = new MovieScenes(replay);
    ViewState view = ViewState.of(Set.of(layers), scenes.rows(), CutAway.NONE, null);
    return scenes.picture(new State(time, light), view, Progress.NONE);
  }

  /** Of lines or triangles. */
  private static double longestSide(List<Vector3> corners, int each) {
    assertFalse(corners.isEmpty());
    double longest = 0;
    for (int at = 0; at < corners.size(); at++) {
      Vector3 next = corners.get(at % each == each - 1 ? at - each + 1 : at + 1);
      longest = Math.max(longest, next.minus(corners.get(at)).length());
    }
    return longest;
  }

  @Test
  void nothingInTheTissueStretchesAcrossTheBox() {
    ComplexReplay replay = drifting(SKEWED, 5, 12, 8);
    Set<String> all = replay.cells(0).stream().map(Cell::track).collect(Collectors.toSet());
    ScenePicture picture = tissue(replay, 10.5, new Light("", all, Set.of()), Layer.values());
    Boxes.assertOutlines(SKEWED, picture.part(ScenePart.BOX));
    for (ScenePart part :
        List.of(
            ScenePart.COMPLEX_SURFACE, ScenePart.CLEAR_CELLS, ScenePart.CENTERS, ScenePart.LIT)) {
      assertTrue(longestSide(DrawnSurfaces.of(picture.part(part)), 3) < 16.1, part.title());
    }
    assertTrue(longestSide(DrawnSurfaces.of(picture.part(ScenePart.EDGES)), 2) <= 16);
    List<Vector3> trails = DrawnSurfaces.of(picture.part(ScenePart.TRACKS));
    assertEquals(125 * 11 * 2, trails.size());
    assertTrue(longestSide(trails, 2) < DRIFT.length() + Math.sqrt(12));
    for (int head = 1; head < trails.size(); head += 2) {
      assertTrue(Boxes.overhang(SKEWED, trails.get(head)) < 1e-4);
    }
  }

  @Test
  void eachCellShowsAllItsContactsOnce() {
    ComplexReplay replay = drifting(SKEWED, 5, 2, 8);
    List<Vector3> ends =
        DrawnSurfaces.of(tissue(replay, 1, Light.NONE, Layer.COMPLEX).part(ScenePart.EDGES));
    List<Cell> cells = replay.cells(1);
    int[] contacts = new int[cells.size()];
    for (int end : replay.snapshot(1).simplices(1)) {
      contacts[end]++;
    }
    for (int cell = 0; cell < contacts.length; cell++) {
      Vector3 center = cells.get(cell).center();
      assertEquals(
          contacts[cell], ends.stream().filter(end -> end.minus(center).length() < 1e-4).count());
    }
  }

  @Test
  void theCellsOfAConfluentTissueAreWholeAndFillTheBox() {
    ScenePicture picture = tissue(drifting(SKEWED, 5, 2, 12), 0.5, Light.NONE, Layer.CELLS);
    double volume = Surfaces.volume(DrawnSurfaces.of(picture.part(ScenePart.CELLS)));
    assertEquals(50 * 50 * 50, volume / Math.pow(TissueDrawing.CELL_SCALE, 3), 1);
  }

  @Test
  void aLargeConfluentTissueKeepsTheCellsAtTheFaces() {
    ComplexReplay replay = drifting(SKEWED, 15, 1, 4);
    assertTrue(replay.cells(0).size() > TissueDrawing.MOST_BURIED_CELLS);
    ScenePicture picture = tissue(replay, 0, Light.NONE, Layer.CELLS);
    List<Vector3> surface = DrawnSurfaces.of(picture.part(ScenePart.CELLS));
    double drawn = Surfaces.volume(surface) / Math.pow(TissueDrawing.CELL_SCALE * 50 / 15, 3);
    assertTrue(drawn > 15 * 15 * 15 - 13 * 13 * 13 - 20 && drawn < 2000, "cells: " + drawn);
  }

  /** The area of all parts at a time at which the walls are exact. */
  private static double area(Map<String, Mesh> meshes, double time) {
    meshes.values().forEach(mesh -> assertClosed(Surfaces.of(mesh)));
    return meshes.values().stream()
        .mapToDouble(mesh -> Surfaces.section(Surfaces.of(mesh), 2, time))
        .sum();
  }

  @Test
  void theSolidOfAConfluentSheetHasTheAreaOfTheBoxAndStaysThere() {
    ComplexReplay replay = drifting(PLANE, 6, 20, 9);
    Map<String, Mesh> meshes = MedusaSolid.of(replay, Slab.usual(replay), Progress.NONE).meshes();
    assertEquals(Set.of("a", "b", MedusaSolid.MIXED), meshes.keySet());
    for (double time : new double[] {0.25, 7.5, 18.75}) {
      assertEquals(50 * 50, area(meshes, time), 1e-6);
    }
    Lattice prism = Lattice.ofEdges(ORIGIN, new double[] {50, 0, 0, 20, 50, 0, 0, 0, 99});
    for (Mesh mesh : meshes.values()) {
      List<Vector3> flat = Surfaces.of(mesh).stream().map(at -> at.with(2, 50)).toList();
      assertTrue(longestSide(flat, 3) < 18 + DRIFT.length());
      flat.forEach(corner -> assertTrue(Boxes.overhang(prism, corner) < 18));
    }
  }

  /** The second lies across a face, and the third outside the box. */
  @ParameterizedTest
  @ValueSource(doubles = {20, -4.5, 170})
  void aSlabIsAWholePeriodicLayer(double from) {
    ComplexReplay replay = drifting(SKEWED, 6, 4, 11);
    MedusaSolid solid = MedusaSolid.of(replay, new Slab(2, from, from + 11), Progress.NONE);
    assertEquals(50 * 50, area(solid.meshes(), 2.5), 1e-6);
  }

  @Test
  void aLoneEdgeThatCrossesAFaceIsOneSheetInTheBoxOfTheScene() {
    Tracks pair =
        Tracks.of(
            List.of(
                Replays.track("p", "", 0, -6, 4, 0, -6, 4, 0),
                Replays.track("q", "", 0, 41, 4, 0, 41, 4, 0)));
    ComplexReplay replay = new ComplexReplay(pair.in(PLANE), Radius.fixed(2));
    MovieScenes scenes = new MovieScenes(replay);
    ViewState view = scenes.firstMedusa(ViewOptions.DEFAULT);
    ScenePicture picture = scenes.picture(new State(0, Light.NONE), view, Progress.NONE);
    assertEquals(
        Set.of(41.0, 44.0),
        DrawnSurfaces.of(picture.part(ScenePart.MEDUSA)).stream()
            .map(Vector3::x)
            .collect(Collectors.toSet()));
    Boxes.assertOutlines(
        Lattice.ofEdges(new double[] {-7, 3, 0}, new double[] {50, 0, 0, 20, 50, 0, 0, 0, -70}),
        picture.part(ScenePart.BOX));
  }
}
