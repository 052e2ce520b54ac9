package medusa.tracking.detection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medusa.Shared;
import medusa.io.image.ImageFiles;
import medusa.io.image.ImageMovie;
import medusa.io.reading.ReadLog;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measured stacks against what their authors published, with only diameter and voxel given. */
class PublicStacksTest {
  private static final double[] CUBES = {1, 1, 1};

  private static FrameSource open(String name, double[] voxel) {
    ReadLog log = new ReadLog(name, "frame");
    var image = ImageFiles.open(Shared.file("data/stacks/" + name), log);
    return new ImageMovie(image, voxel, 2, log, Progress.NONE);
  }

  private static Detections detect(FrameSource movie, double diameter, boolean dark) {
    SearchSettings search = Scene.search(DetectionMethod.AUTO, diameter, dark);
    return Detector.run(movie, search, TypeRule.NONE, 2, Progress.NONE);
  }

  private static List<double[]> centroids(FrameSource labels, int frame) {
    Map<Float, double[]> sums = new HashMap<>();
    var cursor = labels.frame(0, frame).localizingCursor();
    while (cursor.hasNext()) {
      double[] sum = sums.computeIfAbsent(cursor.next().getRealFloat(), label -> new double[4]);
      for (int axis = 0; axis < 4; axis++) {
        sum[axis] += axis == 3 ? 1 : cursor.getDoublePosition(axis) * labels.voxel()[axis];
      }
    }
    sums.remove(0f);
    return sums.values().stream()
        .map(sum -> Arrays.stream(sum).map(v -> v / sum[3]).toArray())
        .toList();
  }

  /** A center matches a label whose centroid is within the tolerance. */
  private static Score score(String name, double[] voxel, double diameter, double tolerance) {
    List<Center> found = detect(open(name + ".tif", voxel), diameter, false).centers();
    FrameSource labels = open(name + "-labels.tif", voxel);
    Score score = new Score(0, 0, 0, 0);
    for (int frame = 0; frame < labels.frames(); frame++) {
      int wanted = frame;
      List<Center> inFrame = found.stream().filter(c -> c.spot().frame() == wanted).toList();
      score = score.plus(Score.of(inFrame, centroids(labels, frame), tolerance));
    }
    return score;
  }

  @ParameterizedTest
  @ValueSource(doubles = {12, 15, 18})
  void faintNucleiOfAMouseEmbryo(double diameter) {
    Score score = score("nuclei-mouse-embryo-4d", new double[] {0.83, 0.83, 2}, diameter, 7.5);
    assertTrue(score.f1() >= 0.95, score::toString);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 11.3, 12})
  void crowdedSyntheticNuclei(double diameter) {
    Score score = score("nuclei-synthetic", CUBES, diameter, 5.65);
    assertTrue(score.f1() >= 0.85, score::toString);
  }

  @ParameterizedTest
  @ValueSource(doubles = {9, 10})
  void darkSpheres(double diameter) throws IOException {
    List<double[]> published =
        Files.readAllLines(Shared.file("data/stacks/confocal-colloids-dark-spheres-centres.csv"))
            .stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toList();
    FrameSource movie = open("confocal-colloids-dark-spheres.tif", CUBES);
    Score score = Score.of(detect(movie, diameter, true).centers(), published, 3);
    assertTrue(score.matched() >= 35, score::toString);
  }

  /** The counts are the rough estimates that come with the data. */
  @ParameterizedTest
  @CsvSource({
    "xray-sand-grains.tif, 16, grains, 1000",
    "xray-bead-pack-slices, 32, blobs, 60",
    "confocal-colloids-dense.tif, 10, blobs, 450",
    "confocal-colloids-silica-chains.tif, 7, blobs, 600"
  })
  void packingsWithoutLabels(String name, double diameter, String method, int count) {
    Detections found = detect(open(name, CUBES), diameter, false);
    assertEquals(method, found.settings().get("method"));
    assertEquals(count, found.centers().size(), 0.2 * count);
    assertEquals(List.of(), found.warnings());
  }

  @Test
  void publishedLabelsAreTakenAsTheyAre() {
    FrameSource labels = open("nuclei-synthetic-labels.tif", CUBES);
    assertEquals(Detector.Kind.LABELS, Detector.describe(labels));
    SearchSettings search = Scene.search(DetectionMethod.LABELS, 1, false);
    List<Center> found = Detector.run(labels, search, TypeRule.NONE, 2, Progress.NONE).centers();
    Score.of(found, centroids(labels, 0), 1).assertWithin(0, 1e-9);
  }
}
