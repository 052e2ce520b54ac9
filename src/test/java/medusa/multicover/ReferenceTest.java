package medusa.multicover;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import medusa.Shared;
import medusa.delaunay.PointCloud;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceTest {
  @ParameterizedTest
  @CsvSource({"cloud-2d, 8", "cloud-3d, 5"})
  void givesTheMosaicsAndDiagramsOfRhomboidtiling(String name, int highest) throws IOException {
    RhomboidTiling tiling =
        RhomboidTiling.of(cloud(name), highest, Double.POSITIVE_INFINITY, 2, Progress.NONE);
    for (double[] row : rows(name + ".cells")) {
      assertEquals((long) row[2], MosaicCounts.of(tiling, (int) row[0]).cells()[(int) row[1]]);
    }
    List<double[]> all = rows(name + ".diagram");
    for (int order = 1; order <= highest; order++) {
      int own = order;
      Pairs.assertSame(
          all.stream()
              .filter(row -> row[0] == own)
              .map(row -> Arrays.copyOfRange(row, 1, 4))
              .toList(),
          Pairs.of(CoverDiagram.inScale(tiling, order, 2, Progress.NONE)),
          1e-8);
    }
  }

  @Test
  void givesTheDiagramInDepth() throws IOException {
    List<double[]> expected = new ArrayList<>(rows("cloud-2d.depth-0.08"));
    expected.sort(Arrays::compare);
    assertArrayEquals(
        expected.toArray(),
        Pairs.of(CoverDiagram.inDepth(cloud("cloud-2d"), 0.08, 2, Progress.NONE)).toArray());
  }

  private static PointCloud cloud(String name) throws IOException {
    List<double[]> rows = rows(name);
    double[] centers =
        rows.stream().flatMapToDouble(row -> Arrays.stream(Arrays.copyOf(row, 3))).toArray();
    return new PointCloud(rows.get(0).length, centers, null);
  }

  private static List<double[]> rows(String name) throws IOException {
    return Files.readAllLines(Shared.file("reference/" + name + ".csv")).stream()
        .skip(1)
        .map(line -> line.replace("inf", "Infinity").split(","))
        .map(cells -> Arrays.stream(cells).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
