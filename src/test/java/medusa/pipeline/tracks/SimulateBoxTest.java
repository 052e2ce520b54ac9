package medusa.pipeline.tracks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import medusa.cli.Commands;
import medusa.cli.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateBoxTest extends Commands {
  private Run simulate(String file, String options) {
    List<String> words =
        Run.words("simulate", "--cells=27", "--frames=2", "--output", folder.resolve(file));
    words.addAll(List.of(options.split(" ")));
    return Run.of(words.toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--box=fit | 24.3,24.3,24.3",
        "--box=fit --flat=true | 40,40",
        "--box=40,0,-13,45 | 40,0,-13,45"
      })
  void tellsTheBoxThatGivesTheSameTracks(String options, String box) throws IOException {
    assertHolds(simulate("a.csv", options).assertSucceeded().out(), "give --box " + box + ".");
    simulate("b.csv", "--box=" + box).assertSucceeded();
    assertEquals(lines("a.csv"), lines("b.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--box=1,1,1 | far too small",
        "--box=1e9,1e9 | far too large",
        "--box=2,100,100 | thinner than a cell",
        "--box=30,30,30 --flat=true | --flat needs a box in the plane",
        "--box=30 | 1 number",
        "--box=30,0,60,0 | flat",
        "--box=fits | fit, or its lengths"
      })
  void refuses(String options, String message) {
    simulate("a.csv", options).assertRefused(message);
  }
}
