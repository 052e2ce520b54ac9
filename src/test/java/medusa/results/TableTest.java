package medusa.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import medusa.Saving;
import medusa.results.Table.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {
  @TempDir private Path folder;

  private List<String> rows(Consumer<Rows> content) throws IOException {
    Path file = folder.resolve("table.csv");
    Saving.table(new Table("table", List.of("a", "b", "c"), content), file);
    return Files.readAllLines(file).stream().skip(1).toList();
  }

  @Test
  void anUndefinedNumberIsAnEmptyCell() throws IOException {
    double[] values = {Double.NaN, 1 / 0.0, -1 / 0.0, -0.0, 2 / 3.0};
    assertEquals(
        List.of(
            ",,",
            "inf,inf,inf",
            "-inf,-inf,-inf",
            "0,0,0",
            "0.6666666666666666,0.6666666667,0.66666667"),
        rows(r -> DoubleStream.of(values).forEach(v -> r.number(v).measured(v).time(v).endRow())));
  }

  @Test
  void aMeasuredNumberKeepsTenDigitsAtAnySize() throws IOException {
    Random random = new Random(1);
    double[] values =
        DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, random.nextInt(-18, 15)))
            .limit(5000)
            .toArray();
    List<String> rows = rows(r -> DoubleStream.of(values).forEach(v -> r.measured(v).endRow()));
    for (int i = 0; i < values.length; i++) {
      assertEquals(values[i], Double.parseDouble(rows.get(i)), 5.001e-10 * Math.abs(values[i]));
      assertTrue(new BigDecimal(rows.get(i)).stripTrailingZeros().precision() <= 10, rows.get(i));
    }
  }
}
