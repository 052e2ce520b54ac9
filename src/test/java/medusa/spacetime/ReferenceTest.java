package medusa.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import medusa.Shared;
import medusa.io.TrackFiles;
import medusa.io.reading.ReadOptions;
import medusa.kinetic.BruteForce;
import medusa.kinetic.Radius;
import medusa.persistence.Bar;
import medusa.persistence.Ends;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against barcodes from an independent program, and on real embryos. */
class ReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "movie-3d, 7",
    "movie-2d, 7",
    "movie-turnover, 7",
    "movie-weighted-2d, 0",
    "movie-weighted-3d, 2"
  })
  void everyBarIsThatOfTheReference(String name, double radius) throws IOException {
    Map<String, List<Bar>> expected = new HashMap<>();
    List<String> lines = Files.readAllLines(Shared.file("reference/" + name + ".barcode.csv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      Ends ends = Ends.valueOf(cells[4].replace('-', '_').toUpperCase(Locale.ROOT));
      expected
          .computeIfAbsent(cells[0], type -> new ArrayList<>())
          .add(
              new Bar(
                  Integer.parseInt(cells[1]),
                  Double.parseDouble(cells[2]),
                  Double.parseDouble(cells[3]),
                  ends));
    }
    Tracks tracks = TrackFiles.read(Shared.file("reference/" + name + ".csv"));
    Medusa medusa =
        name.contains("weighted")
            ? Medusa.of(tracks, Radius.weighted(radius))
            : Medusa.of(tracks, Radius.fixed(radius));
    Bars.assertSame(expected.remove("all"), medusa.barcode(), 1e-5);
    assertEquals(expected.keySet(), Set.copyOf(medusa.types()));
    expected.forEach((type, bars) -> Bars.assertSame(bars, medusa.barcode(type), 1e-5));
  }

  @Test
  void aDividingWormEmbryoHasTheComplexOfItsCenters() {
    ReadOptions voxels = new ReadOptions(new double[] {0.08651, 0.08651, 0.5}, "");
    Tracks tracks =
        TrackFiles.load(
                Shared.file("data/tracks/celegans-embryo-acetree-cd.csv"), voxels, Progress.NONE)
            .tracks();
    assertSnapshots(tracks, 3.5, 60.25, 101, 138.75, 139.5);
  }

  @Test
  void aFlyEmbryoOnWholeNumbersHasTheComplexOfItsCenters() {
    assertSnapshots(
        TrackFiles.read(Shared.file("data/tracks/drosophila-embryo-parent-id.csv")), 1.5);
  }

  private static void assertSnapshots(Tracks tracks, double... times) {
    Medusa medusa = Medusa.of(tracks, Radius.followingSpacing());
    for (double time : times) {
      assertEquals(
          BruteForce.alphaComplex(tracks, Radius.followingSpacing(), time),
          Textbook.simplices(medusa.snapshot(time)));
    }
  }
}
