package medusa.imagej.viewer;

import static medusa.spacetime.Replays.replay;
import static medusa.spacetime.solid.Surfaces.area;
import static medusa.spacetime.solid.Surfaces.assertClosed;
import static medusa.spacetime.solid.Surfaces.section;
import static medusa.spacetime.solid.Surfaces.winding;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import medusa.imagej.viewer.Focus.Light;
import medusa.imagej.viewer.Focus.State;
import medusa.space.Vector3;
import medusa.spacetime.ComplexReplay;
import medusa.spacetime.Replays;
import medusa.spacetime.Snapshot;
import medusa.spacetime.Snapshot.Cell;
import medusa.spacetime.solid.CutAway;
import medusa.spacetime.solid.MedusaSolid;
import medusa.spacetime.solid.Slab;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MedusaSceneTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "0, 50", "1, 30", "2, 50"})
  void theDrawnSolidIsClosedAndFacesOutwardHoweverItIsCut(int axis, int percent) {
    ComplexReplay replay = Replays.wandering(70, 2, 6, 6);
    MovieScenes scenes = new MovieScenes(replay);
    ViewState view =
        ViewState.of(
            Set.of(Layer.COMPLEX), scenes.rows(), new CutAway(axis, percent), Slab.usual(replay));
    ScenePicture picture = scenes.picture(new State(2.5, Light.NONE), view, Progress.NONE);
    List<Vector3> surface = DrawnSurfaces.of(picture.part(ScenePart.MEDUSA));
    assertClosed(surface);
    DrawnSurfaces.assertShadedOutward(picture.part(ScenePart.MEDUSA), 0.01);
    double height = picture.bounds().size().z();
    for (double time : new double[] {1.5, 6.5}) {
      Snapshot complex = replay.snapshot(time);
      double whole = area(complex, "a") + area(complex, "b") + area(complex, MedusaSolid.MIXED);
      double share = section(surface, 2, -height * (time - 1) / 6) / whole;
      if (axis == 2 || percent == 0) {
        assertEquals(axis == 2 && time > 4 ? 0 : 1, share, 1e-4);
      } else {
        assertEquals(1 - percent / 100.0, share, 0.2);
      }
    }
    DoubleSummaryStatistics marked =
        DrawnSurfaces.of(picture.part(ScenePart.PRESENT)).stream()
            .mapToDouble(Vector3::z)
            .summaryStatistics();
    assertEquals(-height / 4, marked.getMin(), height / 100);
    assertEquals(-height / 4, marked.getMax(), height / 100);
    ScenePicture later = scenes.picture(new State(3, Light.NONE), view, Progress.NONE);
    assertSame(picture.part(ScenePart.MEDUSA), later.part(ScenePart.MEDUSA));
  }

  @Test
  void aLitCellIsSeenThroughTheSolidForAllItsLife() {
    ComplexReplay replay = Replays.wandering(40, -1, 9, 7);
    MovieScenes scenes = new MovieScenes(replay);
    ViewState view = scenes.firstMedusa(ViewOptions.parse("", "", 1, true, "z,-100,100"));
    Light light = new Light("", Set.of(), Set.of("c0"));
    ScenePicture picture = scenes.picture(new State(1, light), view, Progress.NONE);
    assertEquals(0, picture.part(ScenePart.MEDUSA).vertices());
    List<Vector3> lit = DrawnSurfaces.of(picture.part(ScenePart.LIT), TypeColors.INNER);
    for (double time : new double[] {1.5, 5, 6.5}) {
      Cell cell =
          replay.cells(time).stream().filter(c -> c.track().equals("c0")).findAny().orElseThrow();
      double level = -picture.bounds().size().z() * (time - 1) / 6;
      assertEquals(1, winding(lit, cell.center().with(2, level)), 1e-3);
    }
  }
}
