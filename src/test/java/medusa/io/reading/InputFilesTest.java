package medusa.io.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import medusa.io.Dialects;
import medusa.io.Trackers;
import medusa.io.image.ImageFiles;
import medusa.io.particles.BoxList;
import medusa.io.table.PlainTable;
import medusa.io.table.TableKind;
import medusa.io.workbook.WorkbookTest;
import medusa.work.files.FilesRead;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exactly the files whose content goes into a result are noted as read. */
class InputFilesTest extends Trackers {
  private static final String EARLIER_OUTPUT = table("track,frame,x,y 1,0,1,2");
  private static final String EMBRYO =
      "<embryo><nuclei file='a.zip'/><resolution xyRes='.5' zRes='2'/></embryo>";
  private static final String NUCLEI = "nuclei/t001-nuclei nuclei/t002-nuclei nuclei/t003-nuclei";

  private final ReadLog log = new ReadLog("input", "line");

  /** Those of the files that are noted when the reader is given one of them, between spaces. */
  private String noted(Map<String, byte[]> files, String input, ThrowingConsumer<Path> reader)
      throws Throwable {
    Path top = unpacked(files);
    try (FilesRead read = FilesRead.record()) {
      reader.accept(top.resolve(input));
      return files.keySet().stream()
          .filter(name -> read.contains(top.resolve(name)))
          .collect(Collectors.joining(" "));
    }
  }

  private String noted(Map<String, byte[]> files, String input) throws Throwable {
    return noted(files, input, Trackers::open);
  }

  private static Map<String, byte[]> trackMate(String spots, String edges) {
    return files(
        spots,
        Dialects.TRACKMATE,
        edges,
        Dialects.EDGES,
        "another_edges.csv",
        Dialects.EDGES.replace(",50,51", ",50,11"),
        "another_spots.csv",
        table("id,frame,x,y 901,0,1,2"),
        "tracks.csv",
        EARLIER_OUTPUT);
  }

  @Test
  void spotsAndEdgesAreNotedFromEitherFile() throws Throwable {
    for (String input : new String[] {"spots.csv", "edges.csv"}) {
      assertEquals("edges.csv spots.csv", noted(trackMate("spots.csv", "edges.csv"), input));
    }
    for (String input : new String[] {"one.csv", "two.csv"}) {
      assertEquals("one.csv two.csv", noted(trackMate("one.csv", "two.csv"), input));
    }
  }

  @Test
  void edgesThatDoNotFitAreNotNoted() throws Throwable {
    Map<String, byte[]> files = trackMate("spots.csv", "edges.csv");
    files.put("edges.csv", files.get("another_edges.csv"));
    files.put("links.xlsx", WorkbookTest.saved("cells.xlsx"));
    files.put("links.xls", WorkbookTest.saved("cells.xls"));
    assertEquals("spots.csv", noted(files, "spots.csv"));
  }

  @Test
  void onlyTheGraphThatFitsIsNoted() throws Throwable {
    Map<String, byte[]> files =
        files("tracks.csv", Dialects.NAPARI, "graph.json", "{7: [5]}", "graph.txt", Dialects.GRAPH);
    assertEquals("graph.txt tracks.csv", noted(files, "tracks.csv"));
    assertEquals("graph.txt tracks.csv", noted(files, "graph.txt"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cells.xlsx", "cells.xls", "cells.ods"})
  void aWorkbookIsNoted(String name) throws Throwable {
    Map<String, byte[]> files = files("tracks.csv", EARLIER_OUTPUT);
    files.put(name, WorkbookTest.saved(name));
    assertEquals(name, noted(files, name));
    assertEquals(name, noted(files, name, file -> PlainTable.read(file, keys -> 1, log, t -> 1)));
  }

  @Test
  void aceTreesConfigurationIsNotedIfItGivesTheResolution() throws Throwable {
    Map<String, byte[]> files = files("a.xml", EMBRYO, "b.xml", EMBRYO);
    files.put("a.zip", zip(nuclei()));
    assertEquals("a.xml a.zip", noted(files, "a.xml"));
    assertEquals("a.xml a.zip", noted(files, "a.zip"));
    files.put("a.xml", TRACKMATE.getBytes(UTF_8));
    assertEquals("a.zip", noted(files, "a.zip"));
  }

  @Test
  void nucleiFilesAreNotedWithTheParametersThatGiveTheResolution() throws Throwable {
    Map<String, byte[]> files = nuclei();
    files.putAll(files("a-parameters", "none\n", "parameters", "xy_res 0.5\nz_res 2\n"));
    assertEquals(NUCLEI + " parameters", noted(files, ""));
    assertEquals(NUCLEI, noted(files, "nuclei/t002-nuclei"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "project.xml", "model.raw"})
  void aMastodonProjectsPartsAreNoted(String input) throws Throwable {
    Map<String, byte[]> files = mastodon(4, "fate");
    files.putAll(files("gui.xml", "<Gui/>", "tracks.csv", EARLIER_OUTPUT));
    assertEquals("model.raw project.xml tags.raw", noted(files, input));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "res_track.txt"})
  void theChallengesMasksAndTextAreNoted(String input) throws Throwable {
    Map<String, byte[]> files = challenge();
    String all = String.join(" ", files.keySet());
    files.put("labels1.tif", mask(12, 1));
    files.putAll(files("tracks.csv", EARLIER_OUTPUT));
    assertEquals(all, noted(files, input));
  }

  @Test
  void everySliceIsNotedWhenItsFolderIsOpened() throws Throwable {
    Map<String, byte[]> files = files("centers.csv", EARLIER_OUTPUT);
    Stream.of("t1.tif", "t2.tif", "t3.tif", "labels.tif").forEach(n -> files.put(n, mask(12, 1)));
    assertEquals("t1.tif t2.tif t3.tif", noted(files, "", path -> ImageFiles.open(path, log)));
    assertEquals("t2.tif", noted(files, "t2.tif", path -> ImageFiles.open(path, log)));
  }

  @Test
  void picturesAndBoxListsAreNoted() throws Throwable {
    Path picture = folder.resolve("a.png");
    ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_BYTE_GRAY), "png", picture.toFile());
    Map<String, byte[]> files = files("box.txt", "0 1 2 3\n");
    files.put("a.png", Files.readAllBytes(picture));
    assertEquals("a.png", noted(files, "a.png", path -> ImageFiles.open(path, log)));
    assertEquals("box.txt", noted(files, "box.txt", BoxList::read));
  }

  @Test
  void tellingAFilesKindNotesNothing() throws Throwable {
    Map<String, byte[]> files = trackMate("spots.csv", "edges.csv");
    files.put("stack", mask(12, 1));
    assertEquals("", noted(files, "", path -> assertTrue(ImageFiles.isImage(path))));
    assertEquals("", noted(files, "spots.csv", TableKind::of));
    assertEquals("", noted(files, "spots.csv", TableKind::companions));
  }

  @Test
  void aPackedFileIsNotedAndItsScratchCopyIsNot() throws Throwable {
    Map<String, byte[]> files = files("a.xml", EMBRYO);
    files.put("a.gz", gzip(zip(nuclei())));
    assertEquals("a.gz a.xml", noted(files, "a.gz"));
    try (FilesRead read = FilesRead.record();
        ScratchFile copy = new ScratchFile(new ByteArrayInputStream(new byte[3]))) {
      assertEquals(3, InputFiles.readAllBytes(copy.path()).length);
      assertFalse(read.contains(copy.path()));
    }
  }

  @Test
  void notingGoesOnAfterALookFails() throws IOException {
    Path file = saveAs("spots.csv", EARLIER_OUTPUT);
    try (FilesRead read = FilesRead.record()) {
      assertThrows(
          NoSuchFileException.class,
          () -> InputFiles.peek(() -> InputFiles.readAllBytes(folder.resolve("absent"))));
      InputFiles.readAllBytes(file);
      assertTrue(read.contains(file));
    }
  }
}
