package medusa.io.particles;

import static medusa.work.Words.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.space.Vector3;
import medusa.tracks.StatedBox;

/** A dump's BOX BOUNDS, which are rectangular, tilted (xy xz yz) or general (abc origin). */
final class DumpBox {
  private DumpBox() {}

  /** Reads the lines below the item, which ends in these words. */
  static StatedBox read(List<String> words, ParticleLines lines) {
    List<String> faces = words.stream().filter(word -> word.matches("(?i)[pfsm]{1,2}")).toList();
    boolean general = words.contains("abc");
    int width = general ? 4 : words.contains("xy") ? 3 : 2;
    List<double[]> rows = new ArrayList<>();
    do {
      lines.nextInHeader();
      rows.add(row(width, general, lines));
    } while (rows.size() < 2 || rows.size() < 3 && (general || !isItemNext(lines)));
    // Without flags, the boundaries are those that LAMMPS has by default.
    List<Boolean> periodic =
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    axis < rows.size()
                        && (faces.isEmpty()
                            || axis < faces.size() && faces.get(axis).matches("(?i)p+")))
            .toList();
    if (rows.size() == 2) {
      rows.add(new double[] {-0.5, 0.5, 0});
    }
    return general ? general(rows, periodic) : tilted(rows, periodic);
  }

  private static boolean isItemNext(ParticleLines lines) {
    return lines.peek() != null && LammpsDump.isItem(lines.peek().text());
  }

  private static double[] row(int width, boolean general, ParticleLines lines) {
    int size = lines.fields().size();
    if (LammpsDump.isItem(lines.line().text()) || size < width || size > Math.max(3, width)) {
      throw lines.error(
          "a line of BOX BOUNDS with %s should stand here. Correct the box.",
          count(width, "number"));
    }
    double[] row = new double[4];
    for (int word = 0; word < size; word++) {
      row[word] = lines.finite(word, "a bound of the box");
    }
    if (!general && row[0] > row[1]) {
      throw lines.error("the box's lower bound is above its upper one. Correct the box.");
    }
    return row;
  }

  private static StatedBox general(List<double[]> rows, List<Boolean> periodic) {
    return new StatedBox(
        new Vector3(rows.get(0)[3], rows.get(1)[3], rows.get(2)[3]),
        rows.stream().map(row -> new Vector3(row[0], row[1], row[2])).toList(),
        periodic);
  }

  /** The bounds are those of the rectangular box around the tilted one. */
  private static StatedBox tilted(List<double[]> rows, List<Boolean> periodic) {
    double xy = rows.get(0)[2];
    double xz = rows.get(1)[2];
    double yz = rows.get(2)[2];
    var shifts = DoubleStream.of(0, xy, xz, xy + xz).summaryStatistics();
    Vector3 low =
        new Vector3(
            rows.get(0)[0] - shifts.getMin(), rows.get(1)[0] - Math.min(0, yz), rows.get(2)[0]);
    return new StatedBox(
        low,
        List.of(
            new Vector3(rows.get(0)[1] - shifts.getMax() - low.x(), 0, 0),
            new Vector3(xy, rows.get(1)[1] - Math.max(0, yz) - low.y(), 0),
            new Vector3(xz, yz, rows.get(2)[1] - low.z())),
        periodic);
  }
}
