package medusa.io.particles;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import medusa.io.reading.InputFiles;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.io.text.DecodedText;
import medusa.work.Internal;
import medusa.work.files.FileErrors;

/**
 * A file of boxes that change: on each line a frame, three lengths and perhaps the tilts xy, xz and
 * yz. The Topological Cluster Classification keeps them so, beside a plain XYZ file.
 */
@Internal
public final class BoxList {
  private static final long MOST_BYTES = 100_000_000;

  private BoxList() {}

  /** By frame, the three edges one after another. At least one frame. */
  public static NavigableMap<Integer, double[]> read(Path file) {
    ReadLog log = new ReadLog("--box " + file, "line");
    NavigableMap<Integer, double[]> boxes = new TreeMap<>();
    List<String> lines = lines(file, log);
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceFirst("#.*", "").strip();
      double[] row = Stream.of(line.split("[\\s,;]+")).mapToDouble(Decimals::parse).toArray();
      if (line.isEmpty() || boxes.isEmpty() && Double.isNaN(row[0])) {
        continue;
      }
      if (row.length != 4 && row.length != 7
          || row[0] != (int) row[0]
          || !Arrays.stream(row).allMatch(Double::isFinite)) {
        throw log.error(
            "line %d is no box. Give a frame, three lengths, and perhaps the tilts xy, xz and yz.",
            i + 1);
      }
      row = Arrays.copyOf(row, 7);
      if (boxes.put(
              (int) row[0], new double[] {row[1], 0, 0, row[4], row[2], 0, row[5], row[6], row[3]})
          != null) {
        throw log.error("line %d repeats frame %d. Give each frame one box.", i + 1, (int) row[0]);
      }
    }
    if (boxes.isEmpty()) {
      throw log.error(
          "it lists no box. Give a line for each frame, with its number and three lengths.");
    }
    return boxes;
  }

  private static List<String> lines(Path file, ReadLog log) {
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw log.error("it has over 100 MB, and so is no list of boxes. Give that list.");
      }
      return DecodedText.opening(InputFiles.readAllBytes(file)).lines().toList();
    } catch (IOException e) {
      throw FileErrors.cannotRead(file, e);
    }
  }
}
