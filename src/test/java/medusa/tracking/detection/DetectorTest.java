package medusa.tracking.detection;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import medusa.Cancel;
import medusa.work.BadInputException;
import medusa.work.Progress;
import net.imglib2.img.Img;
import net.imglib2.img.planar.PlanarImgs;
import net.imglib2.type.numeric.RealType;
import org.junit.jupiter.api.Test;

/** What holds for any method: formats, frames, channels, types and messages. */
class DetectorTest {
  private static final SearchSettings TEN = Scene.search(DetectionMethod.AUTO, 10, false);

  private static Scene nuclei() {
    return new Scene(70, 60, 40, 1).pack(24, 7, 0);
  }

  private static Scene photographed(Scene scene) {
    return scene.draw(0.7, 1).blur().map(v -> 30 + 150 * v).shotNoise().map(Math::rint);
  }

  private static Detections run(FrameSource movie, SearchSettings search, TypeRule typing) {
    return Detector.run(movie, search, typing, 2, Progress.NONE);
  }

  @Test
  void theTypeOfTheVoxelsChangesNothing() {
    Scene scene = photographed(nuclei());
    List<Center> expected = scene.detect(10).centers();
    assertEquals(24, expected.size());
    List<Img<? extends RealType<?>>> images =
        List.of(
            PlanarImgs.unsignedBytes(70, 60, 40),
            PlanarImgs.unsignedShorts(70, 60, 40),
            PlanarImgs.ints(70, 60, 40),
            PlanarImgs.doubles(70, 60, 40));
    for (Img<? extends RealType<?>> image : images) {
      int at = 0;
      for (RealType<?> voxel : image) {
        voxel.setReal(scene.values[at++]);
      }
      assertEquals(expected, run(new Film(1, 1, (c, f) -> image), TEN, TypeRule.NONE).centers());
    }
  }

  @Test
  void theScaleOfTheGrayValuesMovesNoCenter() {
    List<double[]> expected =
        photographed(nuclei()).detect(10).centers().stream().map(Score::place).toList();
    for (double factor : new double[] {1e-20, 1e-3, 1e20}) {
      Scene scaled = photographed(nuclei()).map(value -> factor * (value + 30_000));
      Score.of(scaled.detect(10).centers(), expected, 1).assertWithin(0, 0.01);
    }
  }

  @Test
  void threadsChangeNothing() {
    Scene scene = new Scene(70, 66, 60, 2).pack(85, 7, 0.4).draw(1, 1).blur().noise(0.1);
    for (DetectionMethod method : List.of(DetectionMethod.BLOBS, DetectionMethod.GRAINS)) {
      SearchSettings search = Scene.search(method, 14, false);
      Detections alone = Detector.run(scene, search, TypeRule.NONE, 1, Progress.NONE);
      assertTrue(alone.centers().size() > 70);
      assertEquals(alone, Detector.run(scene, search, TypeRule.NONE, 7, Progress.NONE));
    }
  }

  @Test
  void voxelsWithoutAValueAreBackground() {
    Scene scene = new Scene(90, 50, 30, 3).add(20, 25, 15, 7).add(45, 20, 14, 7);
    photographed(scene).paint((value, at) -> at[0] > 65 ? Double.NaN : value);
    scene.values[1234] = Float.POSITIVE_INFINITY;
    scene.score(scene.detect(10)).assertWithin(0, 0.2);
  }

  @Test
  void noiseAloneHasNoParticlesAndSaysWhy() {
    for (Scene scene :
        List.of(
            new Scene(80, 80, 60, 4).noise(1),
            new Scene(500, 400, 1, 5).noise(1),
            new Scene(40, 40, 30, 0).paint((value, at) -> at[0] + at[1] / 3),
            new Scene(40, 40, 30, 0))) {
      Detections found = scene.detect(10);
      assertEquals(List.of(), found.centers());
      assertSays(found.warnings(), "stands out from the noise", "--diameter");
    }
  }

  @Test
  void aWrongPolarityOrSizeIsPointedOut() {
    Scene scene = photographed(nuclei());
    assertEquals(List.of(), scene.detect(10).warnings());
    assertSays(
        scene.detect(Scene.search(DetectionMethod.AUTO, 10, true)).warnings(), "leave out --dark");
    assertSays(scene.detect(6).warnings(), "measure about 9.");
    assertSays(scene.map(value -> -value).detect(10).warnings(), "--dark true");
  }

  @Test
  void aDiameterInTheWrongUnitIsRefused() {
    Scene scene = new Scene(new int[] {50, 50, 10}, new double[] {0.2, 0.2, 1}, 0);
    assertSays(
        List.of(assertThrows(BadInputException.class, () -> scene.detect(0.3)).getMessage()),
        "1.5 pixels",
        "at least 2");
    assertSays(
        List.of(assertThrows(BadInputException.class, () -> scene.detect(1e9)).getMessage()),
        "only 50 x 50");
  }

  @Test
  void framesAreReadInTurnAndAnEmptyOneIsToldOf() {
    Scene full = photographed(nuclei());
    Scene empty = photographed(new Scene(70, 60, 40, 2));
    List<Integer> asked = new ArrayList<>();
    Film film = new Film(1, 3, (c, f) -> (asked.add(f) && f == 1 ? empty : full).frame(0, 0));
    Detections found = run(film, TEN, TypeRule.NONE);
    // Once to search it, and once to measure what was found.
    assertEquals(List.of(0, 0, 1, 2, 2), asked);
    assertEquals(24, found.centers().stream().filter(c -> c.spot().frame() == 2).count());
    assertSays(found.understood(), "48 particles in 3 frames (0 to 24 in each)");
    assertSays(found.warnings(), "1 of the frames, first in frame 1");
  }

  /** The particles left of the middle are in the first channel, on a much brighter background. */
  private static Film twoChannels(double crosstalk) {
    Scene left = nuclei();
    Scene right = nuclei();
    left.balls.removeIf(ball -> ball.center()[0] >= 35);
    right.balls.removeIf(ball -> ball.center()[0] < 35);
    photographed(right);
    photographed(left);
    for (int i = 0; i < left.values.length; i++) {
      left.values[i] += (float) (500 + crosstalk * right.values[i]);
    }
    return Film.ofChannels(left, right);
  }

  private static void assertTypedBySide(Detections found) {
    nuclei().score(found).assertWithin(0, 0.3);
    for (Center center : found.centers()) {
      Scene.Ball ball =
          nuclei().balls.stream()
              .filter(each -> Scene.distance(each.center(), Score.place(center)) < 3)
              .findFirst()
              .orElseThrow();
      assertEquals(ball.center()[0] < 35 ? "left" : "right", center.spot().type());
    }
  }

  @Test
  void theTypeIsTheBrightestChannelAndAParticleInBothCountsOnce() {
    SearchSettings both =
        new SearchSettings(
            DetectionMethod.AUTO, TEN.diameter(), false, List.of(0, 1), Double.NaN, Double.NaN);
    TypeRule typing = new TypeRule(List.of(0, 1), List.of("left", "right"), Double.NaN);
    assertTypedBySide(run(twoChannels(0.5), both, typing));
  }

  @Test
  void oneChannelPartsTheTypesAtACutoffThatIsFoundOrGiven() {
    for (double cutoff : new double[] {Double.NaN, 80}) {
      Detections found =
          run(twoChannels(1), TEN, new TypeRule(List.of(1), List.of("right", "left"), cutoff));
      assertTypedBySide(found);
      assertEquals(List.of(), found.warnings());
      assertEquals(90, Double.parseDouble(found.settings().get("cutoff")), 20);
    }
  }

  @Test
  void aCutoffThroughOneGroupIsDoubted() {
    Scene scene = photographed(new Scene(300, 300, 1, 6).pack(150, 8, 0));
    TypeRule typing = new TypeRule(List.of(0), List.of("on", "off"), Double.NaN);
    assertSays(run(scene, TEN, typing).warnings(), "two groups", "--cutoff");
  }

  @Test
  void cancelingStops() {
    Scene scene = photographed(nuclei());
    assertThrows(
        CancellationException.class,
        () -> Detector.run(scene, TEN, TypeRule.NONE, 2, Cancel.when(() -> true)));
  }

  @Test
  void anyShapeAndAnyValuesEndInFiniteCentersWithinTheImage() {
    Random random = new Random(7);
    double[] odd = {0, 1, -1, Double.NaN, Float.MAX_VALUE, -Float.MAX_VALUE, Float.MIN_VALUE};
    int found = 0;
    for (int trial = 0; trial < 400; trial++) {
      int[] size = random.ints(3, 0, 5).map(power -> 1 + random.nextInt(2 << power)).toArray();
      double[] voxel = {1, 0.5 + random.nextDouble(), Math.exp(2 * random.nextGaussian())};
      double share = trial % 3 * random.nextDouble() / 9;
      Scene scene = new Scene(size, voxel, trial).pack(3, 3, 0.5).draw(1, 3);
      scene.map(value -> random.nextDouble() < share ? odd[random.nextInt(odd.length)] : value);
      double[] diameter = random.doubles(3, 3, 14).toArray();
      double threshold = trial % 5 == 0 ? 0.5 : Double.NaN;
      DetectionMethod method = DetectionMethod.values()[random.nextInt(4)];
      SearchSettings search =
          new SearchSettings(method, diameter, trial % 7 == 0, List.of(0), threshold, Double.NaN);
      try {
        for (Center center :
            run(scene, search, new TypeRule(List.of(0), List.of("a", "b"), Double.NaN)).centers()) {
          found++;
          for (int axis = 0; axis < 3; axis++) {
            double index = Score.place(center)[axis] / voxel[axis];
            assertTrue(index > -1e-9 && index < size[axis] - 1 + 1e-9, center::toString);
          }
          assertTrue(center.radius() > 0 && Double.isFinite(center.radius()), center::toString);
        }
      } catch (BadInputException refusal) {
        assertTrue(refusal.getMessage().contains("--diameter"), refusal.getMessage());
      }
    }
    assertTrue(found > 100, "found " + found);
  }
}
