package medusa.analysis.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import medusa.Saving;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleDataTest {
  private static final Path SAMPLES = Path.of("sample-data");

  @ParameterizedTest
  @CsvSource({"sorting, 160, false", "flat, 100, true"})
  void theSimulatorStillMakesTheSample(String name, int cells, boolean flat, @TempDir Path folder)
      throws IOException {
    String command =
        "simulate --cells "
            + cells
            + " --frames 20 --seed 1"
            + (flat ? " --flat true" : "")
            + " --output sample-data/"
            + name;
    assertTrue(Files.readString(SAMPLES.resolve("README.md")).contains(command), command);

    Tracks tracks = SortingSimulation.run(cells, 20, 1, flat, Progress.NONE);
    assertEquals(1, Tissues.engulfed(Tissues.frame(tracks, 19), flat));
    List<String> rows = Files.readAllLines(SAMPLES.resolve(name + "-tracks.csv"));
    assertEquals(
        tracks.list().stream().flatMap(track -> track.spots().stream()).toList(),
        rows.stream().skip(1).map(row -> spot(row.split(","))).toList());

    Path drawn = folder.resolve("movie.tif");
    Saving.stack(tracks, drawn, Progress.NONE);
    ImagePlus fresh = IJ.openImage(drawn.toString());
    ImagePlus kept = IJ.openImage(SAMPLES.resolve(name + "-movie.tif").toString());
    assertArrayEquals(kept.getDimensions(), fresh.getDimensions());
    assertEquals(kept.getCalibration().toString(), fresh.getCalibration().toString());
    for (int plane = 1; plane <= kept.getStackSize(); plane++) {
      assertEquals(plane % 2 == 1 ? "inner" : "outer", kept.getStack().getSliceLabel(plane));
      assertArrayEquals(
          (byte[]) kept.getStack().getPixels(plane), (byte[]) fresh.getStack().getPixels(plane));
    }
  }

  private static Spot spot(String[] row) {
    return new Spot(
        Integer.parseInt(row[1]),
        Double.parseDouble(row[2]),
        Double.parseDouble(row[3]),
        Double.parseDouble(row[4]),
        row[5]);
  }
}
