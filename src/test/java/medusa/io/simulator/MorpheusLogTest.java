package medusa.io.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import medusa.io.Simulators;
import medusa.io.reading.Imported;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;

class MorpheusLogTest extends Simulators {
  private static final String HEADER =
      "\"time\"\t\"cell.id\"\t\"cell.center.x\"\t\"cell.center.y\"\t\"cell.center.z\""
          + "\t\"cell.type\"\n";
  private static final String[] ROWS = {
    "0\t1\t1\t2\t3\t0\n", "0\t2\t9\t2\t4\t1\n", "50\t1\t1\t3\t3\t0\n", "50\t2\t9\t3\t4\t1\n"
  };

  @Test
  void findsTheLogAmongPlotsHoweverItIsSeparated() throws IOException {
    for (Map<String, byte[]> files :
        List.of(
            files(
                "logger.csv",
                HEADER + String.join("", ROWS),
                "logger_2.csv",
                "\"time\"\t\"size\"\n0\t2\n"),
            files(
                "logger_0.csv",
                HEADER + ROWS[0] + ROWS[1],
                "logger_1.csv",
                HEADER + ROWS[2] + ROWS[3]),
            files(
                "logger_1.csv",
                HEADER + ROWS[0] + ROWS[2],
                "logger_2.csv",
                HEADER + ROWS[1] + ROWS[3]))) {
      files.put("plot_00000.png", mask(12, 1));
      Imported read = open(files);
      assertEquals("1:0,1 2:0,1", lineage(read));
      assertEquals(new Spot(1, 9, 3, 4, "1"), spots(read).get(3));
    }
  }
}
