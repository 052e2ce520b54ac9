package medusa.spacetime.solid;

import static medusa.spacetime.Replays.replay;
import static medusa.spacetime.Replays.track;
import static medusa.spacetime.solid.Surfaces.area;
import static medusa.spacetime.solid.Surfaces.assertClosed;
import static medusa.spacetime.solid.Surfaces.section;
import static medusa.spacetime.solid.Surfaces.volume;
import static medusa.spacetime.solid.Surfaces.winding;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import medusa.Cancel;
import medusa.kinetic.Radius;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Replays;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.voronoi.Mesh;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MedusaSolidTest {
  private static Map<String, Mesh> meshes(ComplexReplay replay) {
    return MedusaSolid.of(replay, Slab.usual(replay), Progress.NONE).meshes();
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 2", "1, 3", "0, 4"})
  void eachSectionIsTheComplexOfItsTime(int axis, int seed) {
    ComplexReplay replay = Replays.wandering(70, axis, 6, seed);
    Map<String, Mesh> meshes = meshes(replay);
    assertEquals(Set.of("a", "b", MedusaSolid.MIXED), meshes.keySet());
    meshes.forEach(
        (type, mesh) -> {
          List<Vector3> surface = Surfaces.of(mesh);
          assertClosed(surface);
          // Walls are exact at every quarter of the way from a frame to the next.
          for (double time : new double[] {1.25, 1.5, 2.75, 3.75, 4.5, 6.25}) {
            assertEquals(area(replay.snapshot(time), type), section(surface, axis, time), 1e-6);
          }
          // Between those, flat triangles stand for twisted walls.
          for (double time = 1.01; time < 7; time += 0.23) {
            double area = area(replay.snapshot(time), type);
            assertEquals(area, section(surface, axis, time), 0.02 * area);
          }
        });
  }

  /** Its legs are 3t and 4t, so its radius is 2.5t, and it leaves the complex at t = 2.4. */
  @Test
  void aGrowingTriangleIsAFrustumUntilItOutgrowsTheRadius() {
    ComplexReplay replay =
        replay(
            6,
            track("o", "a", 1, 0, 0, 0, 0, 0, 0, 0, 0, 0),
            track("x", "a", 1, 3, 0, 0, 6, 0, 0, 9, 0, 0),
            track("y", "a", 1, 0, 4, 0, 0, 8, 0, 0, 12, 0));
    List<Vector3> surface = Surfaces.of(meshes(replay).get("a"));
    assertClosed(surface);
    assertEquals(2 * (Math.pow(2.4, 3) - 1), volume(surface), 1e-6);
    assertEquals(1, winding(surface, new Vector3(1, 1, 2.39)), 1e-6);
    assertEquals(0, winding(surface, new Vector3(1, 1, 2.41)), 1e-6);
    // The legs go on as sheets.
    assertTrue(surface.contains(new Vector3(9, 0, 3)));
  }

  @Test
  void aSlabHoldsTheCellsWhileTheyAreInIt() {
    ComplexReplay replay =
        replay(
            6,
            track("o", "a", 0, 0, 20, 0, 0, 21, 0, 0, 22, 0, 0, 20, 0),
            track("x", "a", 0, 3, 22, 0, 3, 19, 0, 3, 22, 0, 3, 19, 0),
            track("leaves", "a", 0, 0, 20, 4, 0, 20, 4, 0, 25, 4, 0, 30, 4),
            track("far", "b", 0, 1, 0, 1, 1, 0, 1, 1, 0, 1, 1, 0, 1));
    MedusaSolid solid = MedusaSolid.of(replay, new Slab(1, 18, 23), Progress.NONE);
    assertEquals(Set.of("a"), solid.meshes().keySet());
    List<Vector3> surface = Surfaces.of(solid.meshes().get("a"));
    assertClosed(surface);
    assertEquals(6 * 2, volume(surface), 1e-9);
    assertEquals(1, winding(surface, new Vector3(1, 1.9, 1)), 1e-6);
    assertEquals(
        Set.of("o", "x", "leaves"), Set.of(solid.track(0), solid.track(1), solid.track(2)));
  }

  /** The small cell reaches 3 + t at the time t, so it touches the large one from t = 1 on. */
  @Test
  void aSlabKeepsTheRadiiOfItsCellsAndOfItsFrames() {
    Tracks tracks =
        Tracks.of(
                List.of(
                    track("large", "a", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
                    track("small", "a", 0, 12, 0, 1, 12, 0, 1, 12, 0, 1),
                    track("far", "a", 2, 0, 5, 50, 0, 5, 50)))
            .withRadii(
                Map.of(
                    "large",
                    new double[] {8, 8, 8},
                    "small",
                    new double[] {3, 4, 5},
                    "far",
                    new double[] {1, 1}));
    ComplexReplay replay =
        new ComplexReplay(tracks, Radius.weightedOfFrames(new double[] {0, 0, 0, 9}));
    List<MedusaSolid.Life> edges =
        MedusaSolid.of(replay, new Slab(2, -5, 5), Progress.NONE).edges();
    assertEquals(1, edges.size());
    assertEquals(1, edges.get(0).start(), 1e-6);
    assertEquals(2, edges.get(0).end());
  }

  @Test
  void aSlabAroundAllCellsIsTheMedusaOfTheirShadows() {
    ComplexReplay movie = Replays.wandering(50, -1, 7, 5);
    List<Track> shadows =
        movie.tracks().list().stream()
            .map(
                t ->
                    new Track(
                        t.name(),
                        t.parent(),
                        t.spots().stream()
                            .map(
                                s ->
                                    Replays.spot(s.frame(), new Vector3(s.x(), s.y(), 0), s.type()))
                            .toList()))
            .toList();
    ComplexReplay flat = replay(7, shadows);
    MedusaSolid.of(movie, new Slab(2, -100, 100), Progress.NONE)
        .meshes()
        .forEach(
            (type, mesh) -> {
              assertClosed(Surfaces.of(mesh));
              for (double time : new double[] {1.5, 3.75, 6.5}) {
                assertEquals(
                    area(flat.snapshot(time), type), section(Surfaces.of(mesh), 2, time), 1e-6);
              }
            });
  }

  @Test
  void whatHasNoMedusaIsRefusedAndACancelStopsIt() {
    ComplexReplay still = replay(7, track("a", "", 0, 1, 2, 3));
    String message = assertThrows(BadInputException.class, () -> meshes(still)).getMessage();
    assertTrue(message.contains("one frame"), message);
    ComplexReplay movie = Replays.wandering(20, -1, 7, 8);
    message =
        assertThrows(
                BadInputException.class,
                () -> MedusaSolid.of(movie, new Slab(0, 200, 210), Progress.NONE))
            .getMessage();
    assertTrue(message.contains("x = 200 to 210"), message);
    assertThrows(
        CancellationException.class,
        () -> MedusaSolid.of(movie, new Slab(0, 0, 50), Cancel.when(() -> true)));
  }
}
