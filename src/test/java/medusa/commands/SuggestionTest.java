package medusa.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import medusa.space.Lattice;
import medusa.tracks.Spot;
import medusa.work.Progress;
import net.imglib2.img.array.ArrayImgs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the dialogs suggest, against shapes whose sizes are known. */
class SuggestionTest {
  private static final int SIDE = 160;

  /** Nine disks, whose diameter is calibrated, in noise of deviation 1. */
  private static OptionalDouble guess(double diameter, double contrast, double[] voxel) {
    Random random = new Random(1);
    float[] pixels = new float[SIDE * SIDE];
    for (int i = 0; i < pixels.length; i++) {
      double x = (i % SIDE % 53 - 26) * voxel[0];
      double y = (i / SIDE % 53 - 26) * voxel[1];
      pixels[i] =
          (float) (random.nextGaussian() + (Math.hypot(x, y) <= diameter / 2 ? contrast : 0));
    }
    DiameterGuess guess = new DiameterGuess(voxel, contrast < 0, Progress.NONE);
    guess.add(ArrayImgs.floats(pixels, SIDE, SIDE, 1));
    return guess.diameter();
  }

  @ParameterizedTest
  @CsvSource({"5, 50, 1, 1", "24, 50, 1, 1", "18, 2, 1, 1", "12, -20, 1, 1", "4, 20, 0.2, 0.4"})
  void diameterIsThatOfTheDisks(double diameter, double contrast, double width, double height) {
    double found = guess(diameter, contrast, new double[] {width, height, 1}).orElseThrow();
    assertEquals(diameter, found, 0.12 * diameter);
  }

  @Test
  void noiseHasNoDiameter() {
    assertTrue(guess(10, 0, new double[] {1, 1, 1}).isEmpty());
  }

  @Test
  void radiusCountsTheContactsOfAGrid() {
    List<Spot> grid = new ArrayList<>();
    for (int i = 0; i < 25; i++) {
      grid.add(new Spot(3, 10 * (i % 5), 10 * (i / 5), 0, ""));
    }
    // 40 sides of squares, and no diagonals below a radius of 7.07.
    Hint usual =
        new RadiusTrial(grid, Lattice.NONE, new Given(Map.of("radius", "6")))
            .hint("frame 3", "", false);
    assertEquals(new Hint("In frame 3, a cell touches 3.2 others on average.", false, "8"), usual);
    for (String radius : List.of("4.9", "30")) {
      Given given = new Given(Map.of("radius", radius));
      assertTrue(new RadiusTrial(grid, Lattice.NONE, given).hint("", "", false).warning());
    }
  }

  @Test
  void surveyTakesAnyTableAndTellsWhatIsWrong(@TempDir Path folder) throws Exception {
    Path one = Files.writeString(folder.resolve("one.csv"), "frame,x,y,type\n7,1,2,<html>\n");
    Survey.Answer lone = survey(one, Map.of("output", one.toString()));
    assertTrue(lone.hint("input").text().startsWith("1 spot in 1 frame"), lone::toString);
    assertTrue(lone.hint("output").warning());
    assertTrue(survey(folder.resolve("absent.csv"), Map.of()).hint("input").warning());

    Survey.Answer stack = survey(Path.of("sample-data/flat-movie.tif"), Map.of("diameter", "5"));
    assertFalse(stack.isOfSpots());
    assertTrue(stack.hint("diameter").text().startsWith("100 cells in frame 10"), stack::toString);
    Survey.Answer tracks = survey(Path.of("sample-data/flat-tracks.csv"), Map.of());
    assertTrue(tracks.isOfSpots());
    assertEquals(
        Double.parseDouble(tracks.hint("radius").suggestion()),
        Double.parseDouble(stack.hint("radius").suggestion()),
        0.2);
  }

  private static Survey.Answer survey(Path file, Map<String, String> options) {
    List<Survey.Answer> answers = new ArrayList<>();
    new Survey(true, true)
        .run(Input.ofFile(file, ""), new Given(options), "", 0, () -> false, answers::add);
    return answers.get(answers.size() - 1);
  }
}
