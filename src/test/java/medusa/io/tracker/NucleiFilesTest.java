package medusa.io.tracker;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NucleiFilesTest extends Trackers {
  private static final String EMBRYO =
      "<embryo><nuclei file='C:\\data\\a.zip'/><resolution xyRes='.5' zRes='2'/></embryo>";

  private static Spot mother(Imported read) {
    return spots(read).get(1);
  }

  @Test
  void followsPredecessorsAndLeavesOutDeletedNuclei() throws IOException {
    Imported read = load(zip(nuclei()));
    assertEquals("E<EMS:2 EMS:1 MS<EMS:2 t2n3:2", lineage(read));
    assertEquals("E,EMS,MS,", types(read));
    assertEquals(new Spot(1, 10, 20, 3.5, "EMS"), mother(read));
    assertSays(read.understood(), "1 row", "deleted");
    assertSays(read.warnings(), "predecessor of 1 spot", "\"t2n3\" in frame 2");
    assertSays(read.warnings(), "z in slices", "--voxel");
    Path top = unpacked(nuclei());
    for (String part : List.of("", "nuclei", "nuclei/t002-nuclei")) {
      assertEquals(read.tracks().list(), open(top.resolve(part)).tracks().list());
    }
    assertEquals(",,,", types(loadZip(nuclei(), typesFrom("none"))));
    assertRefused(() -> loadZip(nuclei(), typesFrom("fate")), "\"founder\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"xy_res 0.5\nz_res 2\nz_res_fudge 9\n", "%xyres=9;\nxyres=.5;\nzres=2; % µm\n"})
  void takesTheResolutionFromTheParameters(String parameters) throws IOException {
    Map<String, byte[]> files = nuclei();
    files.putAll(files("parameters/a-parameters", parameters));
    Imported read = load(zip(files));
    assertEquals(new Spot(1, 5, 10, 7, "EMS"), mother(read));
    assertEquals("µm", read.tracks().unit());
    assertEquals(mother(read), mother(open(unpacked(files))));
    assertEquals(new Spot(1, 10, 20, 14, "EMS"), mother(loadZip(files, voxel(1, 1, 4))));
  }

  @Test
  void takesTheResolutionFromTheConfiguration() throws IOException {
    Map<String, byte[]> files = files("a.xml", EMBRYO);
    Path alone = unpacked(files).resolve("a.xml");
    assertRefused(() -> open(alone), "\"a.zip\" is not beside it");
    files.put("a.zip", zip(nuclei()));
    Path top = unpacked(files);
    assertEquals(new Spot(1, 5, 10, 7, "EMS"), mother(open(top.resolve("a.xml"))));
    assertEquals(new Spot(1, 5, 10, 7, "EMS"), mother(open(top.resolve("a.zip"))));
  }

  @Test
  void readsTheOldColumnsOfFixedWidth() {
    String line = "%6d%5d%5d%6s%14s%4d%8d%4d%5d%6d%5d%6d%5s%5s%5s\n";
    Imported read =
        load(
            zip(
                files(
                    "nuclei/t001-nuclei",
                    line.formatted(1, 10, 20, "3.5", "ABa", 9, 9, 0, 0, 0, 0, 0, "nill", 1, -1),
                    "nuclei/t002-nuclei",
                    line.formatted(1, 11, 21, "4.5", "ABa", 9, 9, 1, 0, 0, 0, 0, 1, "nill", -1)
                        + line.formatted(2, 1, 1, "1.0", "", 9, 9, -1, 0, 0, 0, 0, -1, -1, -1))));
    assertEquals("ABa:1,2", lineage(read));
    assertEquals(new Spot(2, 11, 21, 4.5, "AB"), spots(read).get(1));
  }

  @Test
  void linksNothingAcrossAMissingFile() {
    Map<String, byte[]> files = nuclei();
    files.put("nuclei/t004-nuclei", files.remove("nuclei/t002-nuclei"));
    files.remove("nuclei/t003-nuclei");
    Imported read = load(zip(files));
    assertEquals("E:4 EMS:1 MS:4 t4n3:4", lineage(read));
    assertSays(read.warnings(), "no nuclei file for 2 frames, first for frame 2");
  }

  @Test
  void namesTheFileAndLineOfAFault() {
    Map<String, byte[]> files = nuclei();
    files.putAll(files("nuclei/t003-nuclei", "\n1, 1, 2, -1, -1, 8, 2"));
    assertRefused(() -> load(zip(files)), "nuclei/t003-nuclei, line 2", "cut off");
  }
}
