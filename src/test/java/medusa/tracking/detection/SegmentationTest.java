package medusa.tracking.detection;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import medusa.tracking.detection.Detector.Kind;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;

class SegmentationTest {
  private static SearchSettings labels(boolean dark) {
    return new SearchSettings(
        DetectionMethod.LABELS, null, dark, List.of(0), Double.NaN, Double.NaN);
  }

  /** A row of boxes of 4 x 3 pixels, 6 apart, with these values. */
  private static Scene boxes(double... values) {
    return new Scene(6 * values.length + 1, 7, 1, 0)
        .paint(
            (value, at) -> at[1] >= 2 && at[1] < 5 && at[0] % 6 >= 2 ? values[(int) at[0] / 6] : 0);
  }

  private static List<double[]> floodFill(Scene mask) {
    List<double[]> centroids = new ArrayList<>();
    List<double[]> left = new ArrayList<>();
    mask.paint((value, at) -> value != 0 && left.add(at) ? value : 0);
    while (!left.isEmpty()) {
      List<double[]> piece = new ArrayList<>(List.of(left.remove(0)));
      double[] sum = new double[3];
      for (int i = 0; i < piece.size(); i++) {
        double[] voxel = piece.get(i);
        left.removeIf(other -> Scene.distance(voxel, other) < 1.8 && piece.add(other));
        for (int axis = 0; axis < 3; axis++) {
          sum[axis] += voxel[axis];
        }
      }
      centroids.add(
          new double[] {sum[0] / piece.size(), sum[1] / piece.size(), sum[2] / piece.size()});
    }
    return centroids;
  }

  @Test
  void aMasksPiecesAreThoseOfAFloodFill() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int depth = 1 + trial % 3 * 3;
      double filled = (depth == 1 ? 0.3 : 0.06) * (0.5 + random.nextDouble());
      Scene mask = new Scene(17, 13, depth, 0).map(v -> random.nextDouble() < filled ? 255 : 0);
      Score.of(mask.detect(labels(false)).centers(), floodFill(mask), 1e-9).assertWithin(0, 1e-9);
      assertEquals(Kind.MASK, Detector.describe(mask));
    }
  }

  @Test
  void aLabelGivesItsCentroidItsVolumeAndItsNumber() {
    Scene scene = new Scene(new int[] {12, 10, 8}, new double[] {0.5, 0.5, 2}, 0);
    scene.paint(new double[] {2, 2, 5}, 1, (value, at) -> 70_000);
    scene.paint(new double[] {4.5, 2, 9}, 1, (value, at) -> 3);
    List<Center> centers = scene.detect(labels(false)).centers();
    assertEquals(Kind.LABELS, Detector.describe(scene));
    assertEquals(List.of(70_000, 3), centers.stream().map(Center::segment).toList());
    assertEquals(List.of(false, true), centers.stream().map(Center::border).toList());
    assertArrayEquals(new double[] {2, 2, 5}, Score.place(centers.get(0)), 1e-12);
    assertEquals(5 * 5 * 2 * 0.5, 4 * Math.PI / 3 * Math.pow(centers.get(0).radius(), 3), 1e-9);
  }

  @Test
  void aLabelInTwoWholePiecesIsTwoParticlesWithAWarning() {
    Detections found = boxes(1, 2, 1, 3).detect(labels(false));
    assertEquals(
        List.of(1, 1, 2, 3), found.centers().stream().map(Center::segment).sorted().toList());
    assertSays(found.warnings(), "separate pieces", "label 1 in frame 0");
  }

  @Test
  void classesThatManyParticlesShareAreParted() {
    Detections found = boxes(1, 2, 1, 2, 1, 2, 2).detect(labels(false));
    assertEquals(
        List.of(1, 2, 1, 2, 1, 2, 2), found.centers().stream().map(Center::segment).toList());
    assertSays(found.warnings(), "again and again");
  }

  @Test
  void aMaskMayHaveAnyTwoValues() {
    List<Center> plain = boxes(1, 1, 1).detect(labels(false)).centers();
    List<double[]> places = plain.stream().map(Score::place).toList();
    assertEquals(3, places.size());
    for (Detections found :
        List.of(
            boxes(1, 1, 1).map(value -> value + 1).detect(labels(false)),
            boxes(0.5, 0.5, 0.5).map(v -> v == 0 ? Double.NaN : v).detect(labels(false)),
            boxes(1, 1, 1).map(value -> 255 - 255 * value).detect(labels(true)))) {
      Score.of(found.centers(), places, 1e-9).assertWithin(0, 0);
    }
  }

  @Test
  void rawImagesAreRefusedAsSegmentations() {
    Scene smooth = new Scene(200, 200, 1, 2).pack(12, 20, 0).draw(0.8, 1).map(v -> (int) (99 * v));
    Scene noisy = new Scene(400, 400, 4, 3).noise(9).map(value -> (int) (100 + value));
    Scene sparse = new Scene(200, 200, 1, 4).noise(1).map(value -> Math.max(0, (int) value));
    Scene cone =
        new Scene(60, 60, 1, 0)
            .paint((v, at) -> (int) Math.max(0, 12 - Math.hypot(at[0] - 30, at[1] - 30) / 1.5));
    for (Scene raw : List.of(cone, smooth, noisy, sparse, boxes(1, 2.5, 3), boxes(1, -2, 3))) {
      assertEquals(Kind.RAW, Detector.describe(raw));
      String message =
          assertThrows(BadInputException.class, () -> raw.detect(labels(false))).getMessage();
      assertSays(List.of(message), "no segmentation", "--diameter");
    }
  }

  @Test
  void blankFramesAreSkippedInJudgingAndToldOf() {
    assertEquals(Kind.LABELS, Detector.describe(Film.ofFrames(boxes(0, 0), boxes(1, 2))));
    assertSays(boxes(0, 0).detect(labels(false)).warnings(), "empty");
  }
}
