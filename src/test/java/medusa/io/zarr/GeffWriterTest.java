package medusa.io.zarr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import medusa.cli.Run;
import medusa.io.TrackFiles;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import medusa.work.files.StagedFiles;
import org.junit.jupiter.api.Test;

class GeffWriterTest extends Stores {
  /** With a division, an only daughter, a gap, and values that are missing. */
  private static final String TABLE =
      """
      track,frame,x,y,z,type,parent,radius,marker_GFP,marker_a/b,time_min,unit
      m,1,0.1,2,3,α𝒳,,4,10,1,7.5,µm
      m,2,1,2,3,α𝒳,,4.5,,2,10,µm
      left,3,2,2,3,b,m,,12,3,12.5,µm
      right,3,3,2,4,,m,3,13,4,12.5,µm
      only,5,3,2,4,b,right,3,14,5,17.5,µm
      lone,1,9,9,9,b,,2,15,6,7.5,µm
      """;

  private static Run convert(Path input, Path output) {
    return Run.of("import", "--input", input, "--output", output);
  }

  private List<String> listing() {
    return Stream.of(folder.toFile().list()).sorted().toList();
  }

  @Test
  void tracksReadBackEqual() throws IOException {
    Path table = saveAs("in.csv", TABLE);
    convert(table, folder.resolve("direct.csv")).assertSucceeded();
    convert(table, folder.resolve("a.geff")).assertSucceeded();
    convert(folder.resolve("a.geff"), folder.resolve("back.csv")).assertSucceeded();
    assertEquals(
        TABLE.lines().sorted().toList(),
        Files.readAllLines(folder.resolve("back.csv")).stream().sorted().toList());
    assertEquals(
        Files.readString(folder.resolve("direct.csv")),
        Files.readString(folder.resolve("back.csv")));
  }

  @Test
  void anOnlyDaughterContinuesHerMothersTracklet() {
    Path geff = folder.resolve("a.geff");
    TrackFiles.write(TrackFiles.read(saveAs("in.csv", TABLE)), geff);
    Tracks tracklets = TrackFiles.load(geff, typesFrom("tracklet_id"), Progress.NONE).tracks();
    assertEquals(4, tracklets.types().size());
    assertEquals(
        tracklets.named("right").orElseThrow().last().type(),
        tracklets.named("only").orElseThrow().first().type());
    assertEquals(
        2, TrackFiles.load(geff, typesFrom("lineage_id"), Progress.NONE).tracks().types().size());
  }

  @Test
  void replacesItsOwnFolderWholeAndNoOther() throws IOException {
    Path geff = folder.resolve("a.geff");
    Path table = saveAs("in.csv", TABLE);
    convert(table, geff).assertSucceeded();
    convert(geff, geff).assertRefused("the file of --input too");
    Path inner = folder.resolve("run.zarr/a.geff");
    convert(table, inner).assertSucceeded();
    assertTrue(convert(inner.getParent(), inner).err().contains("this run reads it"));
    convert(saveAs("flat.csv", "x,y\n1,2\n"), geff).assertSucceeded();
    assertEquals(List.of(new Spot(0, 1, 2, 0, "")), TrackFiles.read(geff).spots().toList());
    assertFalse(Files.exists(geff.resolve("nodes/props/radius")));
    assertEquals(List.of("a.geff", "flat.csv", "in.csv", "run.zarr"), listing());
    Path notes = Files.writeString(geff.resolve("notes.txt"), "mine");
    convert(table, geff).assertRefused("would be lost");
    assertRefused(() -> TrackFiles.write(TrackFiles.read(table), geff), "Choose another place");
    Files.delete(notes);
    Files.writeString(geff.resolve(".zattrs"), "{\"geff\": {}}");
    convert(table, geff).assertRefused("would be lost");
    convert(table, saveAs("file.geff", "mine")).assertRefused("is no folder");
  }

  @Test
  void aFailedCommitLeavesTheEarlierFolder() throws IOException {
    Path geff = folder.resolve("a.geff");
    Tracks tracks = TrackFiles.read(saveAs("in.csv", TABLE));
    TrackFiles.write(tracks, geff);
    try (StagedFiles files = new StagedFiles()) {
      TrackFiles.write(tracks.withUnit("mm"), geff, files);
      TrackFiles.write(tracks, folder.resolve("b.csv"), files);
      saveAs("b.csv", "saved meanwhile");
      assertRefused(files::commit, "meanwhile");
    }
    assertEquals("µm", TrackFiles.read(geff).unit());
    assertEquals(List.of("a.geff", "b.csv", "in.csv"), listing());
  }

  @Test
  void everyCommandThatSavesTracksSavesIt() {
    Path simulated = folder.resolve("a.geff");
    Run.of("simulate", "--cells", 10, "--frames", 2, "--output", simulated).assertSucceeded();
    Run.of("link", "--input", simulated, "--output", folder.resolve("b.zarr")).assertSucceeded();
    assertEquals(20, TrackFiles.read(folder.resolve("b.zarr")).spotCount());
    Path both = saveAs("both.csv", "x,y,embryo\n1,2,e\n3,4,f\n");
    Run.of("import", "--input", both, "--split", "embryo", "--output", folder.resolve("c.geff"))
        .assertSucceeded();
    assertEquals(
        3, TrackFiles.read(folder.resolve("c-f.geff")).spots().findAny().orElseThrow().x());
  }
}
