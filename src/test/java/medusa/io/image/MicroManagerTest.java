package medusa.io.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import medusa.io.image.RawTiff.Plane;
import medusa.pipeline.study.Fingerprint;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MicroManagerTest extends Images {
  private static final String OLD =
      "{'Prefix':'a','Frames':3,'Slices':2,'Channels':2,'ChNames':['Cy5','DAPI'],'PixelSize_um':0.5,'z-step_um':'-2','Interval_ms':120000,'InitialPositionList':[{'Label':'left'},{'Label':'right'}]}"
          .replace('\'', '"');
  private static final String NEW =
      "{'Prefix':'a','IntendedDimensions':{'time':3,'z':2,'channel':2},'ChNames':['Cy5','DAPI'],'z-step_um':2,'Interval_ms':0,'StagePositions':[{'Label':'left'},{'Label':'right'}]}"
          .replace('\'', '"');

  private Path stack(String name, String summary, String ending, List<Plane> planes)
      throws IOException {
    return new RawTiff(planes).microManager(summary, ending, "0.5").write(folder.resolve(name));
  }

  /** The first position is split within a stack. */
  private void acquisition(String place, String summary, String order) throws IOException {
    List<Plane> all = RawTiff.planes(order, 3, 2, 2, 2);
    List<Plane> left = all.stream().filter(plane -> plane.position() == 0).toList();
    List<Plane> right = all.stream().filter(plane -> plane.position() == 1).toList();
    stack(place + "a_MMStack_left.ome.tif", summary, "closed", left.subList(0, 7));
    stack(place + "a_MMStack_left_1.ome.tif", summary, "closed", left.subList(7, 12));
    stack(place + "a_MMStack_right.ome.tif", summary, "closed", right);
    Files.writeString(
        folder.resolve(place + "a_MMStack_left_metadata.txt"), "{\"Summary\": " + summary);
    Files.writeString(folder.resolve(place + "DisplaySettings.json"), "{}");
  }

  private void assertWhole(Path path, String series, int position) {
    ImageMovie movie = open(path, "", series);
    assertHolds(movie, 3, 2, 2, RawTiff.at(position));
    assertArrayEquals(new double[] {0.5, 0.5, 2}, movie.voxel());
    assertEquals(List.of("Cy5", "DAPI"), movie.channelNames());
  }

  @ParameterizedTest
  @CsvSource({"true, TPZC", "true, PTCZ", "false, TPCZ", "false, PTZC"})
  void anyFileGivesItsWholePositionInAnyOrder(boolean old, String order) throws IOException {
    acquisition("", old ? OLD : NEW, order);
    for (String name : List.of("left", "left_1", "right")) {
      Path file = folder.resolve("a_MMStack_" + name + ".ome.tif");
      assertWhole(file, "", name.equals("right") ? 1 : 0);
      assertEquals(List.of(), log.warnings());
      assertEquals("2 min", interval(file));
    }
  }

  @Test
  void aFolderSaysWhichPositionWasReadAndHowToChoose() throws IOException {
    acquisition("", NEW, "TPZC");
    assertWhole(folder, "", 0);
    assertSays(log.warnings(), "2 series", "only series 1 (\"left\")", "--series", "2 (\"right\")");
    for (String choice : List.of("2", "Right")) {
      assertWhole(folder, choice, 1);
      assertEquals(List.of(), log.warnings());
    }
    assertRefused(() -> open(folder, "", "3"), "--series", "2 (\"right\")");
  }

  @Test
  void positionsMayShareAFile() throws IOException {
    Path file = stack("a_MMStack.ome.tif", NEW, "closed", RawTiff.planes("TPZC", 3, 2, 2, 2));
    assertWhole(file, "", 0);
    assertSays(log.warnings(), "2 series");
    assertWhole(file, "2", 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed", "open", "unindexed"})
  void anAcquisitionThatWasStoppedKeepsItsWholeFrames(String ending) throws IOException {
    for (String order : List.of("TZC", "TCZ")) {
      for (int taken = 8; taken < 12; taken++) {
        Path file =
            stack("a.tif", OLD, ending, RawTiff.planes(order, 3, 2, 2, 1).subList(0, taken));
        assertHolds(open(file), 2, 2, 2, Images::value);
        assertSays(log.warnings(), "only 2 of the 3 frames", "stopped early");
      }
    }
  }

  @Test
  void aChannelWithoutAStackIsLeftOutAndAGapIsRefused() throws IOException {
    List<Plane> all = RawTiff.planes("TCZ", 3, 2, 2, 1);
    Path file =
        stack(
            "a.tif", OLD, "closed", all.stream().filter(p -> p.channel() + p.slice() < 2).toList());
    assertHolds(open(file), 3, 2, 1, Images::value);
    assertSays(log.warnings(), "only 1 of the 2 channels");
    stack("a.tif", OLD, "closed", all.stream().filter(plane -> plane.frame() != 1).toList());
    assertRefused(() -> open(file), "planes are missing");
  }

  @Test
  void anUncalibratedCameraGivesNoMicrometers() throws IOException {
    Path file =
        new RawTiff(RawTiff.planes("TZC", 3, 2, 2, 1))
            .microManager(NEW, "closed", "0")
            .resolution(10_000)
            .described("<OME></OME>", "ImageJ=1.53c\nunit=um\nspacing=2\n")
            .write(folder.resolve("a.tif"));
    assertEquals("", open(file).unit());
    assertSays(log.warnings(), "not calibrated");
  }

  @Test
  void aPositionWithoutItsMetadataFileHasItsAxesInTheSecondDescription() throws IOException {
    RawTiff tiff = new RawTiff(RawTiff.planes("TCZ", 3, 2, 2, 1)).resolution(20_000);
    String pointer = "<OME><BinaryOnly MetadataFile='a_MMStack_Pos0.ome.tif' UUID='u'/></OME>";
    Path file = folder.resolve("a_MMStack_Pos1.ome.tif");
    tiff.described(
            pointer,
            "ImageJ=1.53c\nchannels=2\nslices=2\nframes=3\norder=zct\nunit=um\nspacing=2.0")
        .write(file);
    assertHolds(open(file), 3, 2, 2, Images::value);
    assertArrayEquals(new double[] {0.5, 0.5, 2}, open(file).voxel());
    assertEquals(List.of(), log.warnings());
    open(tiff.described(pointer).write(file));
    assertSays(log.warnings(), "taken as slices");
  }

  /** The text stays open, as after a crash. */
  private Path singleImages(String place, boolean old, int position) throws IOException {
    StringBuilder text = new StringBuilder("{\n\"Summary\": " + (old ? OLD : NEW));
    for (Plane plane : RawTiff.planes("TZC", 3, 2, 2, 1)) {
      int frame = plane.frame();
      String name =
          old
              ? "img_%09d_%s_%03d.tif"
                  .formatted(frame, List.of("Cy5", "DAPI").get(plane.channel()), plane.slice())
              : "img_channel%03d_position%03d_time%09d_z%03d.tif"
                  .formatted(plane.channel(), position, frame, plane.slice());
      new RawTiff(List.of(new Plane(frame, plane.slice(), plane.channel(), position)))
          .write(folder.resolve(place).resolve(name));
      String key =
          old
              ? "FrameKey-%d-%d-%d".formatted(frame, plane.channel(), plane.slice())
              : "Metadata-Pos/" + name;
      text.append(
          ",\n'%s': {'FileName':'%s','PixelSizeUm':0.5,'ElapsedTime-ms':%d}"
              .formatted(key, name, 30_000 * frame)
              .replace('\'', '"'));
    }
    return Files.writeString(folder.resolve(place).resolve("metadata.txt"), text);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void singleImagesAreAMovieFromAnyOfTheirFiles(boolean old) throws IOException {
    singleImages("Pos0", old, 0);
    Path metadata = singleImages("Pos1", old, 1);
    try (Stream<Path> files = Files.list(metadata.getParent())) {
      for (Path path :
          List.of(metadata, metadata.getParent(), files.sorted().findFirst().orElseThrow())) {
        assertTrue(ImageFiles.isImage(path));
        assertWhole(path, "", 1);
        assertEquals(List.of(), log.warnings());
      }
    }
    assertEquals("30 s", interval(metadata));
    assertTrue(ImageFiles.isImage(folder));
    assertWhole(folder, "", 0);
    assertSays(log.warnings(), "2 series", "Pos1");
    assertWhole(folder, "Pos1", 1);
  }

  @Test
  void aStudyHasAMovieForEachPositionAndNoneForEachFile() throws IOException {
    acquisition("ko/", OLD, "TPZC");
    acquisition("wt/day/", NEW, "TPZC");
    singleImages("x/run/Pos0", true, 0);
    singleImages("x/run/Pos1", true, 1);
    assertEquals(
        List.of(
            "ko:ko/a_MMStack_left:",
            "ko:ko/a_MMStack_right:",
            "wt:wt/day_left:1",
            "wt:wt/day_right:2",
            "x:x/run/Pos0:",
            "x:x/run/Pos1:"),
        study(folder));

    Path sheet = folder.resolve("sheet.csv");
    Files.writeString(sheet, "movie,condition,series\nko,ko,\nwt/day,wt,right\nx/run/Pos0,x,May\n");
    assertEquals(List.of("ko:ko_left:1", "ko:ko_right:2", "wt:day:right", "x:Pos0:"), study(sheet));
    Files.writeString(
        sheet, "movie,condition\nko/a_MMStack_left.ome.tif,a\nko/a_MMStack_left_1.ome.tif,a");
    assertRefused(() -> study(sheet), "line 3", "an earlier row");
  }

  @Test
  void resultsDependOnAllFilesOfTheirPositionAndOnNoOther() throws IOException {
    acquisition("", OLD, "TPZC");
    Path left = folder.resolve("a_MMStack_left.ome.tif");
    String before = Fingerprint.of(left, Map.of(), Progress.NONE);
    stack("a_MMStack_right.ome.tif", OLD, "closed", List.of(new Plane(0, 0, 0, 1)));
    assertEquals(before, Fingerprint.of(left, Map.of(), Progress.NONE));
    stack("a_MMStack_left_1.ome.tif", OLD, "closed", List.of(new Plane(1, 1, 1, 0)));
    assertNotEquals(before, Fingerprint.of(left, Map.of(), Progress.NONE));
  }

  @Test
  void mutatedFilesEndInAnImageOrAClearError() throws IOException {
    for (String ending : List.of("open", "unindexed")) {
      Path file = stack("a.tif", NEW, ending, RawTiff.planes("TZC", 2, 1, 1, 1));
      assertSurvivesMutations(file, file);
    }
    Path metadata = singleImages("Pos0", true, 0);
    assertSurvivesMutations(metadata, metadata.getParent());
  }
}
