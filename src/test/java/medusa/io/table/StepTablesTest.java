package medusa.io.table;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import medusa.io.Simulators;
import medusa.io.TrackFolders;
import medusa.io.reading.Imported;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;

class StepTablesTest extends Simulators {
  @Test
  void joinsTheTablesInTheOrderOfTheirNumbers() throws IOException {
    Imported read =
        open(
            with(
                steps(), "notes.txt", "A run.", "energy_0.dat", "1 2\n", "energy_50.dat", "1 2\n"));
    assertEquals("1:0,1,2 2:0,1,2", lineage(read));
    assertEquals(new Spot(2, 9, 2, 0, "b"), spots(read).get(5));
    assertEquals(List.of(), read.warnings());
  }

  @Test
  void plotsMayLieBesideTheTablesButNotStacks() throws IOException {
    Map<String, byte[]> files =
        with(steps(), "cells_150.dat", "id,Type,x com,y com\n# no cell is left\n");
    files.put("plot.png", mask(12, 1));
    assertEquals("1:0,1,2 2:0,1,2", lineage(open(files)));
    assertSays(open(files).warnings(), "no cells", "cells_150.dat");
    files.put("stack.tif", mask(12, 1));
    assertRefused(() -> open(files), "give it to detect");
  }

  @Test
  void readsPackedTablesAndThoseWithoutAHeader() throws IOException {
    Map<String, byte[]> packed = new TreeMap<>();
    steps().forEach((name, text) -> packed.put(name + ".gz", gzip(text)));
    assertEquals(spots(open(steps())), spots(open(packed)));
    Map<String, byte[]> bare =
        files("t0.5.txt", "4 1.5 2.5\n", "t1.txt", "4 1.5 3.5\n", "t0.txt", "4 1.5 1.5\n");
    Imported read = open(bare, columns("track:1,x:2,y:3"));
    assertEquals("4:0,1,2", lineage(read));
    assertEquals(3.5, spots(read).get(2).y());
  }

  @Test
  void leavesAGapForAMissingStepAndWarnsOfUnevenOnes() throws IOException {
    Imported gap = open(with(steps(), "cells_200.dat", "ID,type,x COM,y COM\n1,a,0,3\n"));
    assertEquals("1:0,1,2,4 2:0,1,2", lineage(gap));
    Imported uneven = open(with(steps(), "cells_170.dat", "ID,type,x COM,y COM\n1,a,0,3\n"));
    assertEquals("1:0,1,2,3 2:0,1,2", lineage(uneven));
    assertSays(uneven.warnings(), "not evenly spaced");
  }

  @Test
  void takesTheTablesOwnFramesOnlyIfTheyDiffer() throws IOException {
    String table = "frame,track,x,y\n%d,a,1,2\n";
    assertEquals(
        "a:4,5", lineage(open(files("s0.csv", table.formatted(4), "s1.csv", table.formatted(5)))));
    assertEquals(
        "a:0,1", lineage(open(files("s0.csv", table.formatted(4), "s1.csv", table.formatted(4)))));
  }

  @Test
  void namesTheFileAndLineOfAFault() {
    assertRefused(
        () -> open(with(steps(), "cells_50.dat", "ID,type,x COM,y COM\n1,a,0,1\n2,b,q,1\n")),
        "cells_50.dat, line 3",
        "\"q\"");
    assertRefused(
        () -> open(with(steps(), "cells_50.dat", "ID,x COM,y COM\n1,0,1\n")),
        "cells_50.dat",
        "has the columns");
  }

  @Test
  void doesNotJoinMoviesOrRuns() throws IOException {
    String movie = "frame,x,y\n0,1,2\n1,1,3\n0,5,5\n";
    assertRefused(
        () -> open(files("e1.csv", movie, "e2.csv", movie)), "a movie of its own", "compare");
    String still = "x,y\n1,2\n";
    assertRefused(
        () -> open(files("r1_0.csv", still, "r1_5.csv", still, "r2_0.csv", still)), "several runs");
    Path stills = unpacked(files("e1.csv", still, "e2.csv", still));
    assertSays(open(stills).warnings(), "a specimen of its own");
    assertFalse(TrackFolders.holdsSteps(stills));
    assertTrue(TrackFolders.holdsSteps(unpacked(steps())));
  }
}
