package medusa.tracking.detection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Round particles, with only their diameter given. */
class BlobsTest {
  /** Beads 14 voxels wide that fill more than half of the box, and so all touch. */
  private static Scene beads(long seed) {
    return new Scene(96, 96, 96, seed).pack(325, 7, 0).draw(1, 1).blur();
  }

  private static Scene nuclei(long seed) {
    return new Scene(90, 90, 50, seed).pack(40, 7, 0).draw(0.75, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.2})
  void touchingBeadsAreAllFoundWithinAFractionOfAVoxel(double noise) {
    Scene scene = beads(1).noise(noise);
    Detections found = scene.detect(14);
    scene.score(found).assertWithin(0.005, 0.15);
    assertEquals(List.of(), found.warnings());
    assertEquals("blobs", found.settings().get("method"));
    assertEquals(7, found.centers().stream().mapToDouble(Center::radius).average().orElse(0), 0.15);
  }

  @Test
  void lightThatFadesWithDepthLosesNoBead() {
    Scene scene = beads(2).paint((value, at) -> (20 + 300 * value) * (1 - at[2] / 110)).shotNoise();
    scene.score(scene.detect(14)).assertWithin(0.005, 0.15);
  }

  @Test
  void darkBeadsAreFoundUnderUnevenLight() {
    Scene scene = beads(3).noise(0.1).paint((value, at) -> (2 - value) * (60 + at[0] / 2));
    scene
        .score(scene.detect(Scene.search(DetectionMethod.AUTO, 14, true)))
        .assertWithin(0.005, 0.15);
  }

  @Test
  void aCrystalOfEqualBeadsWithoutNoiseHasNoTwinsOrHoles() {
    Scene scene = new Scene(72, 72, 72, 0);
    for (int i = 0; i < 125; i++) {
      scene.add(7.5 + i % 5 * 14, 7.5 + i / 5 % 5 * 14, 7.5 + i / 25 * 14, 7);
    }
    scene.score(scene.draw(1, 1).detect(14)).assertWithin(0, 0.1);
  }

  @Test
  void touchingDisksAreFoundInAFlatImage() {
    Scene scene = new Scene(260, 240, 1, 4).pack(250, 7, 0).draw(1, 1).blur().noise(0.1);
    Detections found = scene.detect(14);
    scene.score(found).assertWithin(0, 0.25);
    assertTrue(found.centers().stream().allMatch(center -> center.spot().z() == 0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 3.5})
  void anisotropicVoxelsGiveCalibratedCentersAndRadii(double spacing) {
    int[] size = {160, 160, (int) (60 / spacing)};
    Scene scene = new Scene(size, new double[] {0.5, 0.5, spacing}, 5).pack(40, 8, 0);
    Detections found = scene.draw(0.625, 1).blur().noise(0.05).detect(10);
    scene.score(found).assertWithin(0, 0.1 + spacing / 10);
    found.centers().forEach(center -> assertEquals(5, center.radius(), 0.8));
  }

  @Test
  void nucleiAreFoundThoughTheyDifferTenfoldInBrightness() {
    Scene scene = new Scene(90, 90, 50, 6).pack(130, 6.5, 0.15).draw(0.75, 10).blur();
    scene.score(scene.map(value -> 10 + 20 * value).shotNoise().detect(10)).assertWithin(0.01, 0.5);
  }

  @Test
  void nucleiFainterThanTheNoiseAreFound() {
    Scene scene = nuclei(7).noise(1.2);
    scene.score(scene.detect(10.5)).assertWithin(0.03, 1.2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {8, 10.5, 14, 20})
  void theDiameterNeedOnlyBeRoughlyRight(double diameter) {
    Scene scene = nuclei(8).blur().noise(0.1);
    scene.score(scene.detect(diameter)).assertWithin(0, 0.3);
  }

  @Test
  void smoothedNoiseIsNotTakenForParticles() {
    Scene scene = nuclei(9).noise(0.8).blur();
    scene.score(scene.detect(10.5)).assertWithin(0, 0.6);
  }

  @Test
  void shadingACoverslipAndAFiberAreNoParticles() {
    Scene scene = new Scene(90, 90, 60, 10).add(30, 30, 35, 5).add(60, 45, 40, 5).draw(1, 1);
    scene.paint((value, at) -> value + at[0] / 40 + (at[2] < 5 ? 2 : 0));
    scene.paint((value, at) -> value + (Math.hypot(at[1] - 72, at[2] - 30) < 4 ? 1 : 0));
    scene.score(scene.blur().noise(0.05).detect(10)).assertWithin(0, 0.3);
  }

  @Test
  void theWallOfAContainerIsNoBead() {
    Scene scene = new Scene(110, 110, 50, 16).pack(215, 7, 0);
    scene.balls.removeIf(ball -> Math.hypot(ball.center()[0] - 55, ball.center()[1] - 55) > 39);
    scene.draw(1, 1);
    scene.paint((v, at) -> Math.abs(Math.hypot(at[0] - 55, at[1] - 55) - 49) < 3 ? 0.7 : v);
    scene.score(scene.blur().noise(0.08).detect(14)).assertWithin(0, 0.15);
  }

  @Test
  void aMarginOfZerosNeitherHidesNorMakesParticles() {
    Scene scene = nuclei(17).noise(0.15).map(value -> 100 + 30 * value);
    scene.paint((value, at) -> at[0] < 3 || at[1] > 86 || at[2] < 2 ? 0 : value);
    scene.score(scene.detect(10.5)).assertWithin(0, 0.3);
  }

  @Test
  void hotPixelsAreNoParticles() {
    Scene scene = nuclei(11).blur().noise(0.05);
    new Random(11).ints(60, 0, scene.values.length).forEach(at -> scene.values[at] = 20);
    scene.score(scene.detect(10.5)).assertWithin(0, 0.3);
  }

  @Test
  void oneGlaringParticleHidesNoOther() {
    Scene scene = nuclei(12);
    double[] center = scene.balls.get(0).center();
    scene.paint(center, 7, (value, at) -> Scene.distance(at, center) < 6 ? 50 * value : value);
    scene.score(scene.noise(0.1).detect(10.5)).assertWithin(0.03, 0.3);
  }

  @Test
  void beadsThatTheBorderCutsAreFlaggedAndStillCentered() {
    Scene scene = new Scene(70, 60, 40, 13).add(3.3, 30.2, 20.4, 7).add(35.6, 30.1, 19.7, 7);
    scene.add(50.2, 12.5, 35.1, 7).draw(1, 1).blur().noise(0.05);
    Detections found = scene.detect(14);
    scene.score(found).assertWithin(0, 0.4);
    for (Center center : found.centers()) {
      assertEquals(Math.abs(center.spot().x() - 35.6) > 1, center.border(), center::toString);
    }
  }

  @Test
  void aStackThinnerThanItsParticlesStillShowsThem() {
    Scene scene = new Scene(80, 60, 3, 14).add(20, 30, 1, 7).add(55.5, 25, 1, 7).draw(1, 1);
    Detections found = scene.noise(0.05).detect(14);
    scene.score(found).assertWithin(0, 1.1);
    assertTrue(found.centers().stream().allMatch(Center::border));
  }

  @Test
  void theThresholdIsTheLeastQuality() {
    Scene scene = new Scene(90, 90, 50, 15).pack(30, 7, 0).draw(0.75, 10).blur().noise(0.05);
    List<Center> all = scene.detect(10).centers();
    double[] diameter = {10, 10, 10};
    SearchSettings search =
        new SearchSettings(DetectionMethod.AUTO, diameter, false, List.of(0), 3, Double.NaN);
    List<Center> strong = all.stream().filter(center -> center.quality() >= 3).toList();
    assertEquals(strong, scene.detect(search).centers());
    assertFalse(strong.isEmpty() || strong.size() == all.size());
  }

  @Test
  void theSeparationKeepsTheBetterOfTwoCenters() {
    Scene scene = new Scene(60, 40, 1, 0).add(20, 20, 0, 5).add(34, 20, 0, 5).draw(1, 1);
    scene.paint((value, at) -> at[0] < 27 ? value : 2 * value);
    double[] diameter = {10, 10, 10};
    assertEquals(2, scene.detect(10).centers().size());
    List<Center> kept =
        scene
            .detect(
                new SearchSettings(
                    DetectionMethod.AUTO, diameter, false, List.of(0), Double.NaN, 15))
            .centers();
    assertEquals(List.of(34L), kept.stream().map(c -> Math.round(c.spot().x())).toList());
  }
}
