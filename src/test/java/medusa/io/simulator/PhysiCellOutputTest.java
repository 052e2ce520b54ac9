package medusa.io.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import medusa.io.Simulators;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;

class PhysiCellOutputTest extends Simulators {
  @Test
  void readsTheNumberedSnapshotsWithTypesSizesAndTimes() throws IOException {
    Imported read = open(under("output/", physiCell("pressure")));
    assertEquals("3:0,1,2 5:0,1,2 7:1,2", lineage(read));
    assertEquals(new Spot(0, 20, 2, 0, "stiff"), spots(read).get(3));
    assertEquals(8, read.tracks().radii(read.tracks().list().get(0))[0], 1e-12);
    assertEquals(MovieTime.of(30, "min"), read.tracks().time());
    assertEquals("µm", read.tracks().unit());
    assertTrue(read.hasNoZ());
    assertEquals(List.of(), read.warnings());
  }

  @Test
  void readsOneSnapshotByItsXml() throws IOException {
    Path top = unpacked(physiCell("pressure"));
    assertEquals("3:0 5:0 7:0", lineage(open(top.resolve("final.xml"))));
    assertRefused(
        () -> open(top.resolve("final_cells.mat")), "MATLAB's version 4", "name its folder");
  }

  @Test
  void takesOlderVersionsTypesFromTheSettings() throws IOException {
    Map<String, byte[]> files = physiCell("pressure");
    files.replaceAll(
        (name, bytes) ->
            name.endsWith(".xml")
                ? new String(bytes, UTF_8).replaceAll("<cell_types>.*", "").getBytes(UTF_8)
                : bytes);
    assertEquals(List.of("0", "4"), open(files).tracks().types());
    with(
        files,
        "PhysiCell_settings.xml",
        "<PhysiCell_settings><cell_definition name='tumor' ID='4'/></PhysiCell_settings>");
    assertEquals(List.of("0", "tumor"), open(files).tracks().types());
  }

  @Test
  void optionsNameVariables() throws IOException {
    Map<String, byte[]> files = physiCell("cycle_model");
    assertSays(open(files).understood(), "in 3 spots", "--where dead=0");
    Tracks living =
        open(files, ReadOptions.DEFAULTS.withWhere(RowCondition.parse("dead=0"))).tracks();
    assertEquals(
        List.of(true, false, false),
        living.list().stream().map(track -> living.isExcluded(track, 0)).toList());
    assertEquals(
        Set.of("3", "5", "100"),
        Set.copyOf(open(files, typesFrom("Cycle model")).tracks().types()));
    assertRefused(() -> open(files, typesFrom("fate")), "\"fate\"", "\"cell_type\"");
  }

  @Test
  void aVariableMayNameTheMother() throws IOException {
    assertEquals("3:0 5:0,1,2 7<3:1,2 3_2<3:1,2", lineage(open(physiCell("parent_ID"))));
  }

  @Test
  void refusesWhatIsCutOffOrOfAnotherRun() {
    Map<String, byte[]> cut = physiCell("dead");
    cut.compute(
        "output00000001_cells.mat", (name, bytes) -> Arrays.copyOf(bytes, bytes.length - 56));
    assertRefused(() -> open(cut), "output00000001_cells.mat", "cut off");
    Map<String, byte[]> mixed = physiCell("dead");
    mixed.putAll(snapshot("output00000003", 18, "dead"));
    assertRefused(() -> open(mixed), "output00000003.xml", "earlier run");
  }

  @Test
  void noNameOrLinkLeadsOutOfTheFolder() throws IOException {
    Map<String, byte[]> files = snapshot("a", 0, "dead", new double[7]);
    Path outside = saveAs("a_cells.mat", files.remove("a_cells.mat"));
    for (String name : List.of("../a_cells.mat", outside.toString())) {
      assertRefused(
          () ->
              open(
                  files(
                      "a.xml", new String(files.get("a.xml"), UTF_8).replace("a_cells.mat", name))),
          "missing");
    }
    Path top = unpacked(files);
    Files.createSymbolicLink(top.resolve("a_cells.mat"), outside);
    assertRefused(() -> open(top), "leads out of its folder");
  }

  @Test
  void namesWhatItDoesNotRead() {
    assertRefused(
        () -> load("<?xml version='1.0'?>\n<!-- a -->\n<PhysiCell_settings/>"),
        "PhysiCell's settings");
    assertRefused(
        () -> load(gzip("<MorpheusModel version='4'/>".getBytes(UTF_8))), "checkpoint of Morpheus");
    assertRefused(() -> load("<VTKFile type='Collection'/>"), "VTK's XML files");
    assertRefused(
        () -> load("# vtk DataFile Version 3.0\n\nASCII\nDATASET POLYDATA\n"), "holds no lattice");
  }
}
