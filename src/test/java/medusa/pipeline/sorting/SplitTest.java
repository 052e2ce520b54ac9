package medusa.pipeline.sorting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import medusa.SmallTables;
import medusa.cli.Commands;
import medusa.cli.Folders;
import medusa.cli.Run;
import org.junit.jupiter.api.Test;

class SplitTest extends Commands {
  /** Each specimen has the centers of {@link LinkTest}, moved along x by 100 times its number. */
  private Path table(String... specimens) throws IOException {
    StringBuilder text = new StringBuilder("embryo,frame,x,y\n");
    for (int i = 0; i < specimens.length; i++) {
      for (String row : SmallTables.CENTERS.lines().skip(1).toList()) {
        String[] cells = row.split(",");
        double x = Double.parseDouble(cells[1]) + 100 * i;
        text.append(specimens[i] + "," + cells[0] + "," + x + "," + cells[2] + "\n");
      }
    }
    return write("all.csv", text.toString());
  }

  private Set<String> names(String subfolder) {
    return Set.of(folder.resolve(subfolder).toFile().list());
  }

  @Test
  void eachSpecimenGetsTheTablesThatItWouldGetAlone() throws IOException {
    run("sorting", table("a", "../b"), "out", "--split=embryo --radius=21").assertSucceeded();
    run("sorting", write("a.csv", SmallTables.CENTERS), "alone", "--radius=21").assertSucceeded();
    assertEquals(Set.of("a", "__b", "summary.csv", "specimens.csv"), names("out"));
    for (String table : List.of("tracks.csv", "barcode.csv", "timeline.csv")) {
      assertEquals(lines("alone/" + table), lines("out/a/" + table));
    }
    assertHolds(lines("out/__b/summary.csv").toString(), "specimen,../b", "split,embryo");
    assertEquals(
        lines("out/__b/timeline.csv").stream().skip(1).map(row -> "../b,__b," + row).toList(),
        lines("out/specimens.csv").stream().filter(row -> row.startsWith("../b,")).toList());
  }

  @Test
  void oneSpecimenThatFailsLeavesAllAsItWas() throws IOException {
    run("sorting", table("a", "b"), "out", "--split=embryo --radius=21").assertSucceeded();
    Map<String, String> before = Folders.contents(folder.resolve("out"));
    Path table = table("a", "b", "c");
    write("all.csv", Files.readString(table) + "z,0,1,1\n");
    run("sorting", table, "out", "--split=embryo --radius=30 --snapshots=2")
        .assertRefused("Specimen \"z\"", "--snapshots");
    assertEquals(before, Folders.contents(folder.resolve("out")));
  }

  @Test
  void tablesOfEarlierRunsGoAndTheirFoldersAreToldOf() throws IOException {
    Path alone = write("a.csv", SmallTables.CENTERS);
    run("sorting", alone, "out", "").assertSucceeded();
    run("sorting", table("a", "b"), "out", "--split=embryo").assertSucceeded();
    assertEquals(Set.of("a", "b", "summary.csv", "specimens.csv"), names("out"));
    Run fewer = run("sorting", table("a"), "out", "--split=embryo").assertSucceeded();
    assertHolds(fewer.err(), "other runs: \"b\"");
    run("sorting", alone, "out", "").assertSucceeded();
    assertFalse(names("out").contains("specimens.csv"));
  }

  @Test
  void importAndLinkWriteAFileForEachSpecimen() throws IOException {
    Path table = table("a", "b c");
    run("import", table, "out/lone.csv", "--split=embryo").assertSucceeded();
    run("link", table, "out/linked.csv", "--split=embryo --distance=5").assertSucceeded();
    assertEquals(
        Set.of("lone-a.csv", "lone-b_c.csv", "linked-a.csv", "linked-b_c.csv"), names("out"));
    assertEquals(8, Set.copyOf(column("out/lone-b_c.csv", "track")).size());
    assertEquals(3, Set.copyOf(column("out/linked-b_c.csv", "track")).size());
    assertEquals("100", column("out/linked-b_c.csv", "x").get(0));
  }

  @Test
  void aSpecimensFileNeverReplacesTheInput() throws IOException {
    Path table = Files.move(table("a"), folder.resolve("t-a.csv"));
    run("import", table, "t.csv", "--split=embryo").assertRefused("--output", "--input");
  }
}
