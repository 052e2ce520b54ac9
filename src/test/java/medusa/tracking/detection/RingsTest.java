package medusa.tracking.detection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import medusa.Shared;
import medusa.io.image.ImageFiles;
import medusa.io.image.ImageMovie;
import medusa.io.reading.ReadLog;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Nuclei that are stained at their envelope. With {@code -Dfigures=true}, it prints the manual's
 * figures.
 */
class RingsTest {
  private static final boolean FIGURES = Boolean.getBoolean("figures");

  /** Those that each run tries in 3D too. */
  private static final Set<Flaw> IN_SPACE = Set.of(Flaw.THICK_SLICES, Flaw.ALL);

  enum Flaw {
    NONE(scene -> {}),
    TOUCHING(
        scene -> {
          scene.spacing = 1.05;
          scene.vacant = 0.15;
        }),
    NOISY(scene -> scene.noise = 0.4),
    UNEVEN(
        scene -> {
          scene.uneven = 0.6;
          scene.broken = 0.2;
        }),
    UNEQUAL(
        scene -> {
          scene.unequal = 0.25;
          scene.stretched = 0.5;
        }),
    DIM_INSIDE(scene -> scene.inside = 0.5),
    MIXED(
        scene -> {
          scene.filled = 0.5;
          scene.spacing = 1.1;
        }),
    COARSE(
        scene -> {
          scene.diameter = 10;
          scene.depth = 2.5;
        }),
    THICK_SLICES(scene -> scene.depth = 5),
    ALL(
        scene -> {
          scene.spacing = 1.1;
          scene.vacant = 0.1;
          scene.noise = 0.2;
          scene.uneven = 0.4;
          scene.broken = 0.1;
          scene.unequal = 0.15;
          scene.stretched = 0.25;
          scene.inside = 0.25;
          scene.filled = 0.2;
          scene.depth = 2;
        });

    private final Consumer<EnvelopeScene> change;

    Flaw(Consumer<EnvelopeScene> change) {
      this.change = change;
    }

    EnvelopeScene in(int dimension) {
      EnvelopeScene scene = new EnvelopeScene();
      scene.dimension = dimension;
      scene.depth = 2;
      change.accept(scene);
      return scene;
    }
  }

  private static Score score(Scene scene, Detections found, double diameter) {
    return Score.of(
        found.centers(), scene.balls.stream().map(Scene.Ball::center).toList(), diameter / 4);
  }

  @ParameterizedTest
  @EnumSource(Flaw.class)
  void findsHollowNucleiByItself(Flaw flaw) {
    for (int dimension = 2;
        dimension <= (FIGURES || IN_SPACE.contains(flaw) ? 3 : 2);
        dimension++) {
      EnvelopeScene nuclei = flaw.in(dimension);
      Score score = new Score(0, 0, 0, 0);
      Score asBlobs = score;
      for (int trial = 0; trial < (FIGURES ? 6 : 1); trial++) {
        Scene scene = nuclei.draw(3000 + 50 * flaw.ordinal() + 5 * trial);
        double diameter =
            nuclei.diameter * new double[] {1, 0.75, 1.25}[(trial + flaw.ordinal()) % 3];
        Detections found = scene.detect(diameter);
        score = score.plus(score(scene, found, nuclei.diameter));
        if (FIGURES) {
          asBlobs =
              asBlobs.plus(
                  score(
                      scene,
                      scene.detect(Scene.search(DetectionMethod.BLOBS, diameter, false)),
                      nuclei.diameter));
        }
      }
      if (FIGURES) {
        System.out.printf(
            "figure: %s %dD F1 %.3f RMS %.2f, as blobs %.2f%n",
            flaw, dimension, score.f1(), score.rms(), asBlobs.f1());
      }
      assertTrue(score.f1() >= 0.85, dimension + "D " + score);
    }
  }

  @ParameterizedTest
  @EnumSource(Flaw.class)
  void neverTakesFilledNucleiForHollow(Flaw flaw) {
    for (int trial = 0; trial < (FIGURES ? 6 : 1); trial++) {
      EnvelopeScene nuclei = flaw.in(2 + trial / 3);
      nuclei.filled = 1;
      Scene scene = nuclei.draw(3000 + 20 * flaw.ordinal() + trial);
      double diameter = nuclei.diameter * (0.75 + 0.25 * ((trial + flaw.ordinal()) % 3));
      assertNotEquals("rings", scene.detect(diameter).settings().get("method"));
    }
  }

  /** Nineteen rings in a honeycomb, whose rims run together. */
  private static Scene honeycomb() {
    Scene scene = new Scene(140, 140, 1, 4);
    for (int column = -2; column <= 2; column++) {
      for (int row = 0; row < 5 - Math.abs(column); row++) {
        scene.add(70 + 22.5 * column, 18 + 13 * Math.abs(column) + 26 * row, 0, 12);
      }
    }
    for (Scene.Ball ball : scene.balls) {
      scene.paint(
          ball.center(),
          18,
          (value, place) ->
              value + 80 * Math.exp(-Math.pow(Scene.distance(place, ball.center()) - 12, 2) / 4));
    }
    return scene.map(value -> value + 15).shotNoise();
  }

  @ParameterizedTest
  @ValueSource(doubles = {18, 24, 30})
  void theGapsBetweenRingsAreNoNuclei(double diameter) {
    Scene scene = honeycomb();
    Detections found = scene.detect(diameter);
    scene.score(found).assertWithin(0, 0.4);
    found.centers().forEach(center -> assertEquals(12, center.radius(), 0.8));
    assertTrue(found.understood().toString().contains("19 particles have a rim"), found::toString);
    assertEquals(List.of(), found.warnings());
  }

  @Test
  void ringsCanBeForbiddenForcedAndGivenALeastQuality() {
    Scene scene = honeycomb();
    assertEquals(
        0, scene.score(scene.detect(Scene.search(DetectionMethod.BLOBS, 24, false))).matched());
    double[] diameter = {24, 24, 24};
    var strict =
        new SearchSettings(DetectionMethod.RINGS, diameter, false, List.of(0), 200, Double.NaN);
    assertEquals(List.of(), scene.detect(strict).centers());
    scene.map(value -> 255 - value);
    scene.score(scene.detect(Scene.search(DetectionMethod.RINGS, 24, true))).assertWithin(0, 0.4);
  }

  @Test
  void noiseHasNoRings() {
    for (Scene noise :
        List.of(new Scene(200, 200, 1, 1).noise(1), new Scene(36, 36, 36, 2).noise(1))) {
      assertEquals(
          List.of(), noise.detect(Scene.search(DetectionMethod.RINGS, 14, false)).centers());
      assertNotEquals("rings", noise.blur().blur().detect(14).settings().get("method"));
    }
  }

  @Test
  void darkSpheresAndNucleoliAreNoHollows() {
    Scene dark =
        new Scene(130, 130, 1, 3)
            .pack(55, 7, 0.05)
            .draw(0.95, 1)
            .blur()
            .noise(0.05)
            .map(value -> 2 - value);
    assertNotEquals("rings", dark.detect(14).settings().get("method"));
    Scene nuclei = new Scene(200, 200, 1, 3).pack(30, 12, 0.1).draw(1, 1.5);
    for (Scene.Ball ball : nuclei.balls) {
      nuclei.paint(
          ball.center(),
          6,
          (value, place) -> Scene.distance(place, ball.center()) < 5 ? 0.2 : value);
    }
    assertNotEquals("rings", nuclei.blur().noise(0.05).detect(24).settings().get("method"));
  }

  @Test
  void aMarkerOrASecondEnvelopeGivesTheTypes() {
    EnvelopeScene nuclei = Flaw.TOUCHING.in(2);
    Scene all = nuclei.draw(8);
    Scene marker = nuclei.channel(nucleus -> nucleus % 2 == 0, 1);
    assertTypes(all, Film.ofChannels(all, marker), List.of(0), List.of(1));
    Film two =
        Film.ofChannels(nuclei.channel(i -> i % 2 == 0, 0), nuclei.channel(i -> i % 2 == 1, 0));
    assertTypes(all, two, List.of(0, 1), List.of(0, 1));
    Film unlike = Film.ofChannels(marker, nuclei.channel(i -> i % 2 == 1, 0));
    assertTypes(all, unlike, List.of(0, 1), List.of(0, 1));
  }

  private static void assertTypes(
      Scene truth, Film film, List<Integer> searched, List<Integer> typing) {
    SearchSettings search = Scene.search(DetectionMethod.AUTO, 16, false).in(List.of(0, 1));
    ChannelRoles roles = ChannelRoles.of(film, search, 1, Progress.NONE);
    assertEquals(List.of(searched, typing), List.of(roles.nuclei(), roles.types()));
    TypeRule rule = new TypeRule(typing, List.of("even", "odd"), Double.NaN);
    Detections found = Detector.run(film, search.in(searched), rule, 1, Progress.NONE);
    truth.score(found).assertWithin(0, 0.6);
    for (Center center : found.centers()) {
      Scene.Ball ball =
          Collections.min(
              truth.balls,
              Comparator.comparingDouble(b -> Scene.distance(b.center(), Score.place(center))));
      assertEquals(truth.balls.indexOf(ball) % 2 == 0 ? "even" : "odd", center.spot().type());
    }
  }

  @Test
  void theirWidthIsGuessedAndThreadsChangeNothing() {
    assertEquals(
        24,
        RingWidth.of(honeycomb().frame(0, 0), new double[] {1, 1, 1}, Progress.NONE).orElseThrow(),
        1.5);
    Scene scene = Flaw.TOUCHING.in(3).draw(9);
    SearchSettings search = Scene.search(DetectionMethod.RINGS, 16, false);
    assertEquals(
        Detector.run(scene, search, TypeRule.NONE, 1, Progress.NONE), scene.detect(search));
  }

  @Test
  void theSharedCaseHasNineteen() throws IOException {
    ReadLog log = new ReadLog("hollow", "frame");
    var movie =
        new ImageMovie(
            ImageFiles.open(Shared.file("cases/hollow.tif"), log), null, 1, log, Progress.NONE);
    List<double[]> truth =
        Files.readAllLines(Shared.file("cases/hollow-truth.csv")).stream()
            .skip(1)
            .map(
                line ->
                    Arrays.stream((line + ",0").split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    SearchSettings search = Scene.search(DetectionMethod.AUTO, 24, false);
    Score score =
        Score.of(Detector.run(movie, search, TypeRule.NONE, 1, Progress.NONE).centers(), truth, 1);
    score.assertWithin(0, 0.4);
    if (FIGURES) {
      System.out.println("figure: hollow.tif " + score.rms());
    }
  }
}
