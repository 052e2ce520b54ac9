package medusa.tracking.detection;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Nuclei that are stained at their envelope. With {@code -Dfigures=true}, it prints the manual's
 * figures.
 */
class RingsTest {
  private static final boolean FIGURES = Boolean.getBoolean("figures");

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
    for (int dimension = 2; dimension <= 3; dimension++) {
      EnvelopeScene nuclei = flaw.in(dimension);
      Score score = new Score(0, 0, 0, 0);
      Score asBlobs = score;
      for (int trial = 0; trial < (FIGURES ? 3 : 1); trial++) {
        Scene scene = nuclei.draw(Long.getLong("seed", 500) + 20 * flaw.ordinal() + 5 * trial);
        double diameter =
            nuclei.diameter * new double[] {1, 0.75, 1.25}[(trial + flaw.ordinal()) % 3];
        Detections found = scene.detect(diameter);
        score = score.plus(score(scene, found, nuclei.diameter));
        if (FIGURES) {
          if (score(scene, found, nuclei.diameter).f1() < 0.96)
            System.out.println(
                "  "
                    + diameter
                    + " "
                    + found.settings().get("method")
                    + " "
                    + score(scene, found, nuclei.diameter)
                    + found.warnings());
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
      assertTrue(FIGURES || score.f1() >= 0.9, dimension + "D " + score);
    }
  }

  @ParameterizedTest
  @EnumSource(Flaw.class)
  void neverTakesFilledNucleiForHollow(Flaw flaw) {
    for (int trial = 0; trial < (FIGURES ? 6 : 1); trial++) {
      EnvelopeScene nuclei = flaw.in(2 + trial / 3);
      nuclei.filled = 1;
      Scene scene = nuclei.draw(Long.getLong("seed", 500) + 20 * flaw.ordinal() + trial);
      double diameter = nuclei.diameter * (0.75 + 0.25 * ((trial + flaw.ordinal()) % 3));
      assertNotEquals("rings", scene.detect(diameter).settings().get("method"));
    }
  }
}
