package medusa.io.tracker;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;

class ChallengeLayoutTest extends Trackers {
  private static final String LINEAGE = "1:0,1 2<1:2 3<1:2 4<2:4";

  private Imported withText(String text) {
    Map<String, byte[]> files = challenge();
    files.putAll(files("res_track.txt", text));
    return load(zip(files));
  }

  @Test
  void readsTheFolderTheTextAndTheArchiveAlike() throws IOException {
    Imported read = loadZip(under("set/01_RES/", challenge()), voxel(1, 2, 4));
    assertEquals(LINEAGE, lineage(read));
    assertEquals(new Spot(2, 5.5, 5, 6, ""), spots(read).get(3));
    assertEquals(List.of(), read.warnings());
    Map<String, byte[]> truth = new TreeMap<>();
    challenge()
        .forEach((name, bytes) -> truth.put(name.replaceAll("res_track|mask", "man_track"), bytes));
    Path top = unpacked(under("01_GT/TRA/", truth));
    for (String part : List.of("", "01_GT", "01_GT/TRA", "01_GT/TRA/man_track.txt")) {
      assertEquals(LINEAGE, lineage(open(top.resolve(part))));
    }
  }

  @Test
  void knowsTheTextByItsContentAndAnyNumberedMasks() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    challenge().forEach((name, bytes) -> files.put(name.replaceAll("res_|mask", ""), bytes));
    assertEquals(LINEAGE, lineage(open(unpacked(files).resolve("track.txt"))));
  }

  @Test
  void warnsWhereTextAndMasksDisagree() {
    Imported read = withText("1 0 3 0\n2 2 2 9\n4 4 4 2\n9 0 1 0\n");
    assertEquals("1:0,1 2:2 3:2 4<2:4", lineage(read));
    assertSays(read.warnings(), "No mask holds 1 label", "9");
    assertSays(read.warnings(), "text lacks 1 label", "3");
    assertSays(read.warnings(), "such as 1", "other frames");
    assertSays(read.warnings(), "such as 2", "parent");
  }

  @Test
  void splitsAMotherThatGoesOn() {
    Map<String, byte[]> files = files("res_track.txt", "1 0 1 0\n2 1 1 1\n");
    files.put("mask0.tif", mask(12, 1));
    files.put("mask1.tif", mask(12, 1, 2));
    assertEquals("1:0 2<1:1 1_2<1:1", lineage(load(zip(files))));
  }

  @Test
  void refusesWhatIsIncompleteOrAmbiguous() throws IOException {
    assertRefused(() -> withText("1 0 1 0\n2 2 2\n"), "res_track.txt, line 2", "four numbers");
    assertRefused(() -> withText("1 0 1 0\n1 2 2 0\n"), "line 2", "listed again");
    Path alone = unpacked(files("man_track.txt", "1 0 1 0\n"));
    assertRefused(() -> open(alone.resolve("man_track.txt")), "none is beside it");
    Map<String, byte[]> two = under("01_RES/", challenge());
    two.putAll(under("02_RES/", challenge()));
    Path both = unpacked(two);
    assertRefused(() -> open(both), "several movies", "01_RES", "02_RES");
    Map<String, byte[]> mixed = challenge();
    mixed.put("mask003.tif", mask(20));
    assertRefused(() -> load(zip(mixed)), "mask003.tif", "20 x 6 x 3");
  }
}
