package medusa.io.particles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import medusa.io.Tables;
import medusa.io.reading.Imported;
import medusa.tracks.Spot;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;

class ParticleStepsTest extends Tables {
  /** Each particle's x is the timestep, and its y its id. */
  private static String dump(int step, int... ids) {
    StringBuilder text =
        new StringBuilder(
            "ITEM: TIMESTEP\n%d\nITEM: NUMBER OF ATOMS\n%d\n".formatted(step, ids.length));
    text.append("ITEM: BOX BOUNDS pp pp pp\n0 5000\n0 9\n0 9\nITEM: ATOMS id x y z\n");
    Arrays.stream(ids).forEach(id -> text.append("%d %d %d 1\n".formatted(id, step, id)));
    return text.toString();
  }

  private static String xyz(int x) {
    return "2\n\nA %d 0 0\nB %d 500 1\n".formatted(x, x);
  }

  private static byte[] gzipped(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private static List<Double> xs(Imported read) {
    return read.tracks().list().get(0).spots().stream().map(Spot::x).toList();
  }

  @Test
  void dumpsGoByTheirTimestepsFromAFolderOrAPattern() throws IOException {
    saveAs("dump.0.txt", dump(0, 1, 2));
    saveAs("dump.1000.txt", dump(1000, 2, 1));
    saveAs("dump.500.txt.gz", gzipped(dump(500, 1, 2)));
    saveAs("dump.final.txt", dump(1000, 1, 2));
    saveAs("log.lammps", "LAMMPS\n");
    Imported read = importFile(folder);
    assertEquals("1:0,1,2 2:0,1,2", lineage(read));
    assertEquals(List.of(0.0, 500.0, 1000.0), xs(read));
    assertEquals(List.of(), read.warnings());
    assertSays(read.understood(), "Not read", "dump.final.txt");
    assertEquals(3, read.boxes().size());
    assertEquals(List.of(0.0, 1000.0), xs(importFile(folder.resolve("dump.*.txt"))));
    assertTrue(ParticleSteps.holdsSteps(folder));
    assertRefused(() -> importFile(folder.resolve("none.*")), "no file matches");
    assertRefused(() -> importFile(folder.resolve("log.*")), "neither");
  }

  @Test
  void xyzFilesGoByTheNumbersInTheirNames() {
    for (int step : new int[] {0, 5, 10, 20}) {
      saveAs("s" + step + ".xyz", xyz(step));
    }
    Imported read = importFile(folder);
    assertEquals(List.of(0.0, 5.0, 10.0, 20.0), xs(read));
    assertSays(read.warnings(), "not evenly spaced");
    assertTrue(ParticleSteps.holdsSteps(folder));
    saveAs("s0.xyz", xyz(0) + xyz(1));
    assertSays(importFile(folder).warnings(), "different runs");
    assertFalse(ParticleSteps.holdsSteps(folder));
  }

  @Test
  void theFilesOfSeveralProcessorsMakeOneFrame() {
    saveAs("d.0.100", dump(100, 1));
    saveAs("d.1.100", dump(100, 2, 3));
    saveAs("d.0.200", dump(200));
    saveAs("d.1.200", dump(200, 3, 1, 2));
    assertEquals("1:0,1 2:0,1 3:0,1", lineage(importFile(folder)));
    assertTrue(ParticleSteps.holdsSteps(folder));
    saveAs("d.0.200", dump(200, 2));
    assertRefused(() -> importFile(folder), "d.1.200", "another file has the id");
  }

  @Test
  void separateRunsAreNotJoined() {
    saveAs("run1.dump", dump(0, 1) + dump(10, 1));
    saveAs("run2.dump", dump(0, 1) + dump(10, 1));
    assertRefused(() -> importFile(folder), "a movie each");
    assertFalse(ParticleSteps.holdsSteps(folder));
    saveAs("b2d.7.xyz", xyz(7));
    saveAs("b2d.8.xyz", xyz(8));
    assertRefused(() -> importFile(folder), "b2d.*.xyz", "run*.dump");
    assertEquals(List.of(7.0, 8.0), xs(importFile(folder.resolve("b2d.*.xyz"))));
  }

  @Test
  void onlyTheLastFileMayBeCutOff() {
    saveAs("d.0", dump(0, 1, 2));
    saveAs("d.1", dump(1, 1, 2));
    saveAs("d.2", dump(2, 1, 2).replace("2 2 2 1\n", ""));
    saveAs("d.3", "");
    Imported read = importFile(folder);
    assertEquals("1:0,1 2:0,1", lineage(read));
    assertSays(read.warnings(), "cut off at line 10 of \"d.2\"");
    assertSays(read.warnings(), "\"d.3\" was left out");
    saveAs("d.3", dump(3, 1, 2));
    assertRefused(() -> importFile(folder), "d.2, line 10", "cut off");
  }

  @Test
  void damagedSeriesEndInTracksOrInAnError() throws IOException {
    Random random = new Random(1);
    byte[] alphabet = "0123456789- \n.:eI\0".getBytes(UTF_8);
    int read = 0;
    for (int round = 0; round < 150; round++) {
      for (int file = 0; file < 3; file++) {
        String text = round % 2 == 0 ? dump(file / 2, 2 * file + 1, 2 * file + 2) : xyz(file);
        byte[] bytes = round % 5 == 0 ? gzipped(text) : text.getBytes(UTF_8);
        if (random.nextBoolean()) {
          bytes[random.nextInt(bytes.length)] = alphabet[random.nextInt(alphabet.length)];
        }
        int length = random.nextInt(6) == 0 ? random.nextInt(bytes.length) : bytes.length;
        saveAs("s" + file, Arrays.copyOf(bytes, length));
      }
      try {
        read += importFile(folder.resolve("s*")).tracks().spotCount() > 0 ? 1 : 0;
      } catch (BadInputException refusal) {
        assertSays(List.of(refusal.getMessage()), folder.toString());
      }
    }
    assertTrue(read > 10 && read < 140, "read " + read);
  }

  @Test
  void damagedTablesOfBoxesEndInBoxesOrInAnError() {
    String row = "%s,\"4,0,0,1,5,0\",\"0,0,0\"\n";
    byte[] whole =
        ("frame,lattice,lattice_origin\n" + row.formatted(0) + row.formatted(1)).getBytes(UTF_8);
    Random random = new Random(2);
    int read = 0;
    for (int round = 0; round < 200; round++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(bytes.length)] = (byte) "019-,.e\"\n".charAt(random.nextInt(9));
      try {
        read += SavedBoxes.asStated(SavedBoxes.read(save(bytes))).isEmpty() ? 0 : 1;
      } catch (BadInputException refusal) {
        assertSays(List.of(refusal.getMessage()), folder.toString());
      }
    }
    assertTrue(read > 10 && read < 190, "read " + read);
  }
}
