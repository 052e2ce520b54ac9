package medusa.labels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import medusa.cli.Commands;
import medusa.cli.Stacks;

/** Runs commands on label images, and reads the shapes that they write. */
abstract class LabelRuns extends Commands {
  static final int[] OPEN = {0, 0, 0};

  Path save(int[] size, int channels, int frames, Mosaics.Voxels voxels) {
    return Stacks.save(Mosaics.image(size, channels, frames, voxels), folder.resolve("labels.tif"));
  }

  double[] numbers(String table, String heading) throws IOException {
    return column("out/" + table + ".csv", heading).stream()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  double sum(String table, String heading) throws IOException {
    return Arrays.stream(numbers(table, heading)).sum();
  }

  String summary(String row) throws IOException {
    return lines("out/summary.csv").stream()
        .filter(line -> line.startsWith(row + ","))
        .findFirst()
        .orElseThrow()
        .substring(row.length() + 1);
  }

  /** What the tables have for one frame, as {@link Mosaics#count} gives it. */
  Map<String, Double> written(int frame) throws IOException {
    Map<String, Double> sums = new TreeMap<>();
    double[] frames = numbers("cells", "frame");
    List<String> names = column("out/cells.csv", "particle");
    for (String heading : List.of("volume", "free_surface", "edge_surface")) {
      double[] values = numbers("cells", heading);
      for (int row = 0; row < values.length; row++) {
        if (frames[row] == frame && values[row] != 0) {
          sums.put(heading + " " + names.get(row), values[row]);
        }
      }
    }
    frames = numbers("contacts", "frame");
    double[] one = numbers("contacts", "particle");
    double[] other = numbers("contacts", "other");
    double[] areas = numbers("contacts", "area");
    for (int row = 0; row < areas.length; row++) {
      if (frames[row] == frame) {
        sums.merge(
            "area "
                + (int) Math.min(one[row], other[row])
                + " "
                + (int) Math.max(one[row], other[row]),
            areas[row],
            Double::sum);
      }
    }
    return sums;
  }
}
