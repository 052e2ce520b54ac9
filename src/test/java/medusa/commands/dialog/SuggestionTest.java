package medusa.commands.dialog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import medusa.Movies;
import medusa.analysis.tissue.ModelChoice;
import medusa.commands.SortingCommand;
import medusa.commands.options.CommandDefinition;
import medusa.kinetic.Radius;
import medusa.pipeline.input.Input;
import medusa.tracks.Tracks;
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
    Tracks grid = Movies.of(25, 1, (cell, frame) -> Movies.grid(cell, 5));
    // 40 sides of squares, and no diagonals below a radius of 7.07.
    Hint usual =
        new RadiusTrial(grid, ModelChoice.of(Radius.fixed(6)), Progress.NONE)
            .hint("frame 3", "", false);
    assertEquals(new Hint("In frame 3, a cell touches 3.2 others on average.", false, "8"), usual);
    for (double radius : List.of(4.9, 30.0)) {

      assertTrue(
          new RadiusTrial(grid, ModelChoice.of(Radius.fixed(radius)), Progress.NONE)
              .hint("", "", false)
              .warning());
    }
  }

  @Test
  void surveyTakesAnyTableAndTellsWhatIsWrong(@TempDir Path folder) throws Exception {
    Path one = Files.writeString(folder.resolve("one.csv"), "frame,x,y,type\n7,1,2,<html>\n");
    InputSurvey.Answer lone = survey(one, "", one.toString());
    assertTrue(lone.hint("input").text().startsWith("1 spot in 1 frame"), lone::toString);
    assertTrue(lone.hint("output").text().contains("Medusa did not write it"), lone::toString);
    assertTrue(survey(folder.resolve("absent.csv"), "", "").hint("input").warning());

    InputSurvey.Answer stack = survey(Path.of("sample-data/flat-movie.tif"), "5", "");
    assertFalse(stack.isOfSpots());
    assertTrue(stack.hint("diameter").text().startsWith("100 cells in frame 10"), stack::toString);
    InputSurvey.Answer tracks = survey(Path.of("sample-data/flat-tracks.csv"), "", "");
    assertTrue(tracks.isOfSpots());
    Hint halfTyped = survey(Path.of("sample-data/flat-movie.tif"), "5,", "").hint("diameter");
    assertTrue(halfTyped.warning());
    assertEquals(stack.hint("diameter").suggestion(), halfTyped.suggestion());
    assertEquals(
        Double.parseDouble(tracks.hint("radius").suggestion()),
        Double.parseDouble(stack.hint("radius").suggestion()),
        0.2);
  }

  private static InputSurvey.Answer survey(Path file, String diameter, String output) {
    List<InputSurvey.Answer> answers = new ArrayList<>();
    CommandDefinition<SortingCommand> sorting = new CommandDefinition<>(SortingCommand.class);
    List<CommandDefinition.Setting> settings =
        List.of(new CommandDefinition.Setting("diameter", diameter));
    SurveyQuestion question =
        new SurveyQuestion(
            Input.ofFile(file),
            "",
            List.of(),
            settings,
            List.of(),
            true,
            Optional.of("auto"),
            output);
    new InputSurvey()
        .run(sorting.create(settings, sorting.options()), question, 0, () -> false, answers::add);
    return answers.get(answers.size() - 1);
  }
}
