package medusa.pipeline.tracks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import medusa.Shared;
import medusa.cli.Commands;
import medusa.cli.Folders;
import medusa.cli.Run;
import medusa.cli.Stacks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetectRunTest extends Commands {
  private Path stack;

  /**
   * At x = 15 a nucleus in GFP, at 40 one in RFP, and at 65 one in both that is brighter in RFP.
   */
  @BeforeEach
  void drawNuclei() {
    ImagePlus image = Stacks.blank(1, 1, 2);
    Stacks.glow(image, 1, 15, 20, 1000);
    Stacks.glow(image, 1, 65, 20, 400);
    Stacks.glow(image, 2, 40, 20, 1000);
    Stacks.glow(image, 2, 65, 20, 1000);
    image.getStack().setSliceLabel("GFP", 1);
    image.getStack().setSliceLabel("RFP", 2);
    stack = Stacks.save(image, folder.resolve("stack.tif"));
  }

  @Test
  void stainBesideTheNucleiIsNoCellType() throws IOException {
    Path embryo = Shared.file("data/stacks/nuclei-embryo-two-channels.tif");
    Run run = run("detect", embryo, "centers.csv", "--diameter=3.6").assertSucceeded();
    assertEquals(Collections.nCopies(157, ""), column("centers.csv", "type"));
    assertTrue(run.err().contains("only channel 2 is searched"), run.err());

    run = run("detect", embryo, "centers.csv", "--diameter=3.6 --channel=1,2").assertSucceeded();
    assertEquals(548, column("centers.csv", "type").size());
    assertTrue(run.err().contains("cells and types may be false"), run.err());
  }

  @Test
  void faintMarkerBesideAllNucleiGivesTheTypes() throws IOException {
    ImagePlus image = Stacks.blank(1, 1, 2);
    for (int cell = 0; cell < 8; cell++) {
      Stacks.glow(image, 1, 13 + 18 * (cell / 2), 11 + 18 * (cell % 2), 1000);
      Stacks.glow(image, 2, 13 + 18 * (cell / 2), 11 + 18 * (cell % 2), cell < 2 ? 300 : 0);
    }
    stack = Stacks.save(image, folder.resolve("marker.tif"));
    Run run = detect("--diameter=8").assertSucceeded();
    assertEquals(
        "13channel2+ 13channel2+ 31channel2- 31channel2- 49channel2- 49channel2- 67channel2-"
            + " 67channel2-",
        found());
    assertTrue(run.err().contains("the types are from channel 2"), run.err());
  }

  private Run detect(String options) {
    return run("detect", stack, "centers.csv", options);
  }

  /** Each center as its rounded x and its type. */
  private String found() throws IOException {
    List<String> centers = new ArrayList<>();
    List<String> types = column("centers.csv", "type");
    for (String x : column("centers.csv", "x")) {
      centers.add(Math.round(Double.parseDouble(x)) + types.get(centers.size()));
    }
    return String.join(" ", centers.stream().sorted().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --diameter=8                                       | 15GFP 40RFP 65RFP
          --diameter=8,8,1 --channel=1                       | 15 65
          --diameter=8 --channel=rfp --types=1,2             | 40RFP 65RFP
          --diameter=8 --types=none                          | 15 40 65
          --diameter=8 --types=epi:1,pre=RFP                 | 15epi 40pre 65pre
          --diameter=8 --types=2                             | 15RFP- 40RFP+ 65RFP+
          --diameter=8 --types=epi:1 --cutoff=50             | 15epi 40other 65epi
          --diameter=8 --types=high:1,low:1 --cutoff=450     | 15high 40low 65low
          --diameter=8 --channel=1 --cutoff=450              | 15GFP+ 65GFP-
          --diameter=8 --types =A1:1,NA:2                    | 15'=A1 40'NA 65'NA
          --diameter=3.2 --voxel=0.4,0.4,1 --channel=2       | 16 26
          --diameter=8 --axes=T --method=BLOBS --threads=3   | 15 40 65 65
          """)
  void optionsChooseChannelsAndTypes(String options, String expected) throws IOException {
    Run run = detect(options).assertSucceeded();
    assertEquals(expected, found());
    assertEquals(
        "frame,x,y,z,radius,type,border,quality,segment,mean_1"
            + (options.contains("axes") ? "" : ",mean_2"),
        lines("centers.csv").get(0));
    assertFalse(run.err().contains("no effect"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --dark                          | give --diameter
          --diameter=7,5                  | --diameter must be
          --diameter=0                    | --diameter must be
          --diameter=8 --channel=0        | no channel "0"
          --diameter=8 --channel=DAPI     | "GFP", "RFP"
          --diameter=8 --types=fate       | --types: the image has no channel "fate"
          --diameter=8 --types=1,1        | different channels
          --diameter=8 --types=all:1,b:2  | Rename
          --diameter=8 --method=watershed | --method must be
          --diameter=8 --threshold=high   | --threshold must be
          --diameter=8 --separation=-1    | --separation must be
          --diameter=8 --threshold=1e9    | no particle was found
          --diameter=8 --axes=T3          | --axes T3
          --labels                        | no segmentation
          --preview                       | only in ImageJ
          """)
  void aMistakeIsNamedAndKeepsTheEarlierTable(String options, String message) throws IOException {
    write("centers.csv", "frame,x,y,z,radius,type,border,quality,segment\n0,1,2,3,4,,0,5,0\n");
    Map<String, String> before = Folders.contents(folder);
    detect(options).assertRefused(message);
    assertEquals(before, Folders.contents(folder));
  }

  @Test
  void aCutoffThatCannotApplyIsToldOf() {
    assertHolds(
        detect("--diameter=8 --cutoff=5").assertSucceeded().err(), "--cutoff has no effect");
  }

  @Test
  void darkParticlesAreFoundAndAnInvertingLutIsToldOf() throws IOException {
    ImagePlus image = Stacks.blank(1, 1, 1);
    image.getProcessor().add(2000);
    Stacks.glow(image, 1, 30, 20, -1000);
    image.getProcessor().invertLut();
    Stacks.save(image, stack);
    assertHolds(detect("--diameter=8 --dark true").assertSucceeded().err(), "inverting LUT");
    assertEquals("30", found());
  }

  @ParameterizedTest
  @CsvSource({
    "3, 9, '', ''",
    "3, 9, --labels, ''",
    "255, 255, '', ''",
    "3, 9, --diameter=8, --diameter has no effect"
  })
  void aSegmentationNeedsNoOption(int left, int right, String options, String warning)
      throws IOException {
    ImagePlus image = Stacks.blank(1, 1, 1);
    Stacks.label(image, 1, 3, 20, left);
    Stacks.label(image, 1, 50, 20, right);
    Stacks.save(image, stack);
    Run run = detect(options).assertSucceeded();
    assertEquals("3 50", found());
    assertEquals(List.of("" + left, "" + right), column("centers.csv", "segment"));
    assertEquals(List.of("1", "0"), column("centers.csv", "border"));
    assertEquals(List.of("", ""), column("centers.csv", "quality"));
    assertEquals(warning.isEmpty(), run.err().isEmpty(), run.err());
    assertHolds(run.err(), warning);
  }

  @Test
  void theRingsOfOneCleanBlobAreNoLabels() throws IOException {
    ImagePlus image = Stacks.blank(1, 1, 1);
    Stacks.glow(image, 1, 30.3, 20.1, 60_000);
    Stacks.save(image, stack);
    detect("").assertRefused("give --diameter");
    detect("--diameter=8").assertSucceeded();
    assertEquals("30", found());
  }

  @Test
  void labelsBesideARawChannelAreFoundAndTypedByIt() throws IOException {
    ImagePlus image = Stacks.blank(1, 1, 2);
    Stacks.glow(image, 1, 20, 20, 1000);
    Stacks.glow(image, 1, 50, 20, 100);
    Stacks.label(image, 2, 20, 20, 1);
    Stacks.label(image, 2, 50, 20, 2);
    Stacks.save(image, stack);
    assertHolds(detect("--types=lit:1").assertSucceeded().out(), "is in channel 2");
    assertEquals("20lit 50other", found());
  }

  @Test
  void noSliceOfTheInputIsOverwritten() throws IOException {
    Map<String, String> before = Folders.contents(folder);
    run("detect", folder, "stack.tif", "--diameter=8").assertRefused("--output", "an image");
    assertEquals(before, Folders.contents(folder));
  }

  @Test
  void doubtsTheDepthOfAStackThinnerThanItsBeadsOnlyWithACaveat() {
    Path beads = Shared.file("data/stacks/xray-bead-pack-slices");
    Run run =
        Run.of("detect", "--input", beads, "--diameter", 32, "--output", folder.resolve("c.csv"));
    assertTrue(
        run.assertSucceeded().err().contains("But the border cuts most particles"), run::err);
  }
}
