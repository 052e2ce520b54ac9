package medusa.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.reading.Imported;

/**
 * Cells on a jittered grid that walk at random, as rows of a table. Their true tracks are known.
 */
final class Walkers {
  static final int CELLS = 36;
  static final int FRAMES = 6;

  /** The rank is the row's place within its frame, from 1, as a raster scan finds the cells. */
  record Row(int cell, int frame, int rank, double x, double y) {
    String type() {
      return cell % 2 == 0 ? "green" : "red";
    }
  }

  private Walkers() {}

  /** The spacing is 10, and a step has this standard deviation along each axis. */
  static List<Row> walk(long seed, double step) {
    Random random = new Random(seed);
    List<Row> rows = new ArrayList<>();
    double[][] places = new double[CELLS][];
    Arrays.setAll(
        places,
        i -> new double[] {10 * (i % 6) + random.nextDouble(), 10 * (i / 6) + random.nextDouble()});
    for (int frame = 0; frame < FRAMES; frame++) {
      List<Integer> order =
          IntStream.range(0, CELLS)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> places[i][1]))
              .toList();
      for (int i = 0; i < CELLS; i++) {
        double[] place = places[order.get(i)];
        rows.add(new Row(order.get(i), frame, i + 1, place[0], place[1]));
      }
      for (double[] place : places) {
        place[0] += step * random.nextGaussian();
        place[1] += step * random.nextGaussian();
      }
    }
    return rows;
  }

  /** A table of frame, x, y and these further columns. */
  static String text(List<Row> rows, String names, Function<Row, Object> values) {
    return rows.stream()
        .map(row -> row.frame + "," + row.x + "," + row.y + "," + values.apply(row) + "\n")
        .collect(Collectors.joining("", "frame,x,y," + names + "\n", ""));
  }

  /** Whether each track is one whole cell. */
  static boolean areTrue(List<Row> rows, Imported imported) {
    Map<Double, Integer> cellAt = rows.stream().collect(Collectors.toMap(Row::x, Row::cell));
    return imported.tracks().list().size() == CELLS
        && imported.tracks().list().stream()
            .allMatch(
                track ->
                    track.spots().stream().map(spot -> cellAt.get(spot.x())).distinct().count()
                        == 1);
  }
}
