package medusa.viewer;

import static medusa.viewer.Surfaces.assertClosed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import medusa.kinetic.Radius;
import medusa.recap.Focus.Light;
import medusa.recap.Focus.State;
import medusa.recap.Replay;
import medusa.space.Lattice;
import medusa.spacetime.Snapshot.Cell;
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
  private static final Point DRIFT = new Point(6, -3, 2);

  /** Cells near the points of a grid, in two layers of types. They drift, and are wrapped. */
  private static Replay drifting(Lattice lattice, int side, int frames, double radius) {
    Random random = new Random(side);
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < Math.pow(side, lattice.rank()); cell++) {
      Point home = Point.ZERO;
      for (int i = 0, rest = cell; i < lattice.rank(); i++, rest /= side) {
        home = home.plus(Point.of(lattice.edge(i), 0).times((rest % side + 0.5) / side));
      }
      List<Spot> spots = new ArrayList<>();
      for (int frame = 0; frame < frames; frame++) {
        Point noise = Point.of(random.doubles(3, -5.0 / side, 5.0 / side).toArray(), 0);
        Point at = home.plus(noise).plus(DRIFT.times(frame));
        at = lattice.rank() == 2 ? at.with(2, 4) : at;
        spots.add(Movies.spot(frame, at.inBox(lattice), cell % side < side / 2 ? "a" : "b"));
      }
      tracks.add(new Track("c" + cell, "", spots));
    }
    return new Replay(Tracks.of(tracks).in(lattice), Radius.fixed(radius));
  }

  private static Picture tissue(Replay replay, double time, Light light, Layer... layers) {
    Scenes scenes = new Scenes(replay);
    View view = View.of(Set.of(layers), scenes.rows(), Cut.NONE, null);
    return scenes.picture(new State(time, light), view, Progress.NONE);
  }

  /** Of lines or triangles. */
  private static double longestSide(List<Point> corners, int each) {
    assertFalse(corners.isEmpty());
    double longest = 0;
    for (int at = 0; at < corners.size(); at++) {
      Point next = corners.get(at % each == each - 1 ? at - each + 1 : at + 1);
      longest = Math.max(longest, next.minus(corners.get(at)).length());
    }
    return longest;
  }

  @Test
  void nothingInTheTissueStretchesAcrossTheBox() {
    Replay replay = drifting(SKEWED, 5, 12, 8);
    Set<String> all = replay.cells(0).stream().map(Cell::track).collect(Collectors.toSet());
    Picture picture = tissue(replay, 10.5, new Light("", all, Set.of()), Layer.values());
    Boxes.assertOutlines(SKEWED, picture.part(Part.BOX));
    for (Part part : List.of(Part.COMPLEX_SURFACE, Part.CLEAR_CELLS, Part.CENTERS, Part.LIT)) {
      assertTrue(longestSide(Surfaces.of(picture.part(part)), 3) < 16.1, part.title());
    }
    assertTrue(longestSide(Surfaces.of(picture.part(Part.EDGES)), 2) <= 16);
    List<Point> trails = Surfaces.of(picture.part(Part.TRACKS));
    assertEquals(125 * 11 * 2, trails.size());
    assertTrue(longestSide(trails, 2) < DRIFT.length() + Math.sqrt(12));
    for (int head = 1; head < trails.size(); head += 2) {
      assertTrue(Boxes.overhang(SKEWED, trails.get(head)) < 1e-4);
    }
  }

  @Test
  void eachCellShowsAllItsContactsOnce() {
    Replay replay = drifting(SKEWED, 5, 2, 8);
    List<Point> ends = Surfaces.of(tissue(replay, 1, Light.NONE, Layer.COMPLEX).part(Part.EDGES));
    List<Cell> cells = replay.cells(1);
    int[] contacts = new int[cells.size()];
    for (int end : replay.snapshot(1).simplices(1)) {
      contacts[end]++;
    }
    for (int cell = 0; cell < contacts.length; cell++) {
      Point center = Point.of(cells.get(cell));
      assertEquals(
          contacts[cell], ends.stream().filter(end -> end.minus(center).length() < 1e-4).count());
    }
  }

  @Test
  void theCellsOfAConfluentTissueAreWholeAndFillTheBox() {
    Picture picture = tissue(drifting(SKEWED, 5, 2, 12), 0.5, Light.NONE, Layer.CELLS);
    double volume = Surfaces.volume(Surfaces.of(picture.part(Part.CELLS)));
    assertEquals(50 * 50 * 50, volume / Math.pow(TissueDrawing.CELL_SCALE, 3), 1);
  }

  @Test
  void aLargeConfluentTissueKeepsTheCellsAtTheFaces() {
    Replay replay = drifting(SKEWED, 15, 1, 4);
    assertTrue(replay.cells(0).size() > TissueDrawing.MOST_BURIED_CELLS);
    Picture picture = tissue(replay, 0, Light.NONE, Layer.CELLS);
    List<Point> surface = Surfaces.of(picture.part(Part.CELLS));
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
    Replay replay = drifting(PLANE, 6, 20, 9);
    Map<String, Mesh> meshes = MedusaSolid.of(replay, Slab.usual(replay), Progress.NONE).meshes();
    assertEquals(Set.of("a", "b", MedusaSolid.MIXED), meshes.keySet());
    for (double time : new double[] {0.25, 7.5, 18.75}) {
      assertEquals(50 * 50, area(meshes, time), 1e-6);
    }
    Lattice prism = Lattice.ofEdges(ORIGIN, new double[] {50, 0, 0, 20, 50, 0, 0, 0, 99});
    for (Mesh mesh : meshes.values()) {
      List<Point> flat = Surfaces.of(mesh).stream().map(at -> at.with(2, 50)).toList();
      assertTrue(longestSide(flat, 3) < 18 + DRIFT.length());
      flat.forEach(corner -> assertTrue(Boxes.overhang(prism, corner) < 18));
    }
  }

  /** The second lies across a face, and the third outside the box. */
  @ParameterizedTest
  @ValueSource(doubles = {20, -4.5, 170})
  void aSlabIsAWholePeriodicLayer(double from) {
    Replay replay = drifting(SKEWED, 6, 4, 11);
    MedusaSolid solid = MedusaSolid.of(replay, new Slab(2, from, from + 11), Progress.NONE);
    assertEquals(50 * 50, area(solid.meshes(), 2.5), 1e-6);
  }

  @Test
  void aLoneEdgeThatCrossesAFaceIsOneSheetInTheBoxOfTheScene() {
    Tracks pair =
        Tracks.of(
            List.of(
                Movies.track("p", "", 0, -6, 4, 0, -6, 4, 0),
                Movies.track("q", "", 0, 41, 4, 0, 41, 4, 0)));
    Replay replay = new Replay(pair.in(PLANE), Radius.fixed(2));
    Scenes scenes = new Scenes(replay);
    View view = scenes.firstMedusa(ViewOptions.DEFAULT);
    Picture picture = scenes.picture(new State(0, Light.NONE), view, Progress.NONE);
    assertEquals(
        Set.of(41.0, 44.0),
        Surfaces.of(picture.part(Part.MEDUSA)).stream().map(Point::x).collect(Collectors.toSet()));
    Boxes.assertOutlines(
        Lattice.ofEdges(new double[] {-7, 3, 0}, new double[] {50, 0, 0, 20, 50, 0, 0, 0, -70}),
        picture.part(Part.BOX));
  }
}
