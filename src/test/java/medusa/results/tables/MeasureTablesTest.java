package medusa.results.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasureTablesTest {
  @TempDir Path folder;

  /** Ten disks of radius 5 in a row, 8 apart, so that each contact is 6 long. */
  @Test
  void theTablesOfARowOfTwoHalves() throws IOException {
    String spots =
        IntStream.range(0, 10)
            .mapToObj(cell -> 8 * cell + ",0," + (cell < 5 ? "A" : "B"))
            .collect(Collectors.joining("\n", "x,y,type\n", "\n"));
    Path input = Files.writeString(folder.resolve("row.csv"), spots);
    Run.of("sorting", "--input", input, "--radius", 5, "--output", folder.resolve("results"))
        .assertSucceeded();
    assertEquals(
        List.of(
            "frame,type,other,contacts,area,expected_contacts",
            "0,A,A,4,24,2",
            "0,A,B,1,6,5",
            "0,B,B,4,24,2"),
        rows("type_pairs"));
    assertEquals(
        List.of("frame,type,size,clusters", "0,all,10,1", "0,A,5,1", "0,B,5,1"),
        rows("cluster_sizes"));
    assertEquals("frame,type,measure,observed,low,median,high", rows("chance").get(0));
    assertEquals("0,all,mixed_contacts,1,2,5,8", rows("chance").get(1));
    assertTrue(
        rows("radii").get(1).matches("1,segregated,0.0\\d+(,0.7777777778){2},,,,"),
        rows("radii").get(1));
    assertTrue(rows("timeline").get(0).contains(",mixed_contacts,segregation_index,"));
    assertTrue(rows("timeline").get(1).startsWith("0,all,5,10,1,0,0,9,1,0.7777777778,"));
    assertTrue(
        rows("summary")
            .containsAll(List.of("verdict,segregated", "lineages,10", "growth_exponent,")));
  }

  @Test
  void simulateMakesAControl() throws IOException {
    Path tracks = folder.resolve("control.csv");
    Run.of("simulate", "--cells", 20, "--frames", 2, "--adhesion", "none", "--output", tracks)
        .assertSucceeded();
    assertEquals(
        20, Files.readAllLines(tracks).stream().filter(row -> row.contains(",A,")).count());
    Run.of("simulate", "--adhesion", "weak", "--output", tracks).assertRefused("adhesion", "none");
  }

  private List<String> rows(String table) throws IOException {
    return Files.readAllLines(folder.resolve("results").resolve(table + ".csv"));
  }
}
