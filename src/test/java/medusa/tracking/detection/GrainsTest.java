package medusa.tracking.detection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Solids whose pieces are no spheres of one size. */
class GrainsTest {
  /** Octahedra of two sizes in a checkered lattice, whose tips run into each other. */
  private static Scene angular() {
    Scene scene = new Scene(88, 88, 88, 1);
    Random random = new Random(1);
    for (int i = 0; i < 64; i++) {
      double radius = (i + i / 4 + i / 16) % 2 == 0 ? 12.5 : 10;
      double[] center = {14 + i % 4 * 20, 14 + i / 4 % 4 * 20, 14 + i / 16 * 20};
      center[i % 3] += random.nextDouble() - 0.5;
      scene.add(center[0], center[1], center[2], radius);
      scene.paint(
          center,
          radius + 1,
          (value, at) -> {
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
              sum += Math.abs(at[axis] - center[axis]);
            }
            return Math.max(value, Math.min(1, radius + 0.5 - sum));
          });
    }
    return scene;
  }

  @Test
  void angularGrainsGetTheirCentroidsAndTheRadiiOfTheirVolumes() {
    Scene scene = angular().noise(0.05);
    Detections found = scene.detect(Scene.search(DetectionMethod.GRAINS, 14, false));
    scene.score(found).assertWithin(0, 0.3);
    for (Center center : found.centers()) {
      double octahedron = center.radius() * Math.cbrt(Math.PI);
      assertEquals(octahedron > 11.2 ? 12.5 : 10, octahedron, 0.4);
      assertTrue(Double.isNaN(center.quality()) && !center.border());
    }
  }

  @Test
  void beadsOfMixedSizesAreTakenAsGrainsWithoutBeingAsked() {
    Scene scene = new Scene(96, 96, 96, 2).pack(270, 7, 0.4).draw(1, 1).blur().noise(0.1);
    Detections found = scene.detect(14);
    assertEquals("grains", found.settings().get("method"));
    scene.score(found).assertWithin(0.005, 0.2);
  }

  @Test
  void theSurfaceFollowsUnevenLight() {
    Scene scene = angular().paint((value, at) -> (0.3 + value) * (1 + at[0] / 40)).noise(0.05);
    scene.score(scene.detect(Scene.search(DetectionMethod.GRAINS, 14, false))).assertWithin(0, 0.5);
  }

  @Test
  void theThresholdIsTheGrayValueOfTheSurfaceAlsoForDarkGrains() {
    Scene cone = new Scene(60, 60, 1, 0);
    cone.paint((value, at) -> 100 + Math.min(20, Math.hypot(at[0] - 30, at[1] - 28)));
    for (double radius : new double[] {6, 11}) {
      double[] diameter = {16, 16, 16};
      SearchSettings search =
          new SearchSettings(
              DetectionMethod.GRAINS, diameter, true, List.of(0), 100 + radius, Double.NaN);
      List<Center> found = cone.detect(search).centers();
      assertEquals(1, found.size());
      assertEquals(radius, found.get(0).radius(), 0.2);
    }
  }

  @Test
  void aLongGrainStaysOneAndANeckPartsTwo() {
    Scene scene = new Scene(90, 60, 1, 0).add(25, 42, 0, 8).add(39, 42, 0, 8).draw(1, 1);
    scene.paint((v, at) -> Math.abs(at[0] - 45) < 25 && Math.abs(at[1] - 14) < 6 ? 1 : v);
    double[] diameter = {16, 16, 16};
    Detections found =
        scene.detect(
            new SearchSettings(
                DetectionMethod.GRAINS, diameter, false, List.of(0), 0.5, Double.NaN));
    scene.add(45, 14, 0, 0).score(found).assertWithin(0, 0.5);
  }
}
