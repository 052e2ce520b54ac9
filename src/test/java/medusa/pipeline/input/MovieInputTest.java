package medusa.pipeline.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import medusa.SmallTables;
import medusa.cli.Commands;
import medusa.cli.Folders;
import medusa.cli.Run;
import medusa.cli.Stacks;
import medusa.commands.CommandCatalog;
import medusa.commands.options.Option;
import medusa.io.TrackFiles;
import medusa.tracks.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code sorting} on what is not tracked yet, and on what only seems so. */
class MovieInputTest extends Commands {
  /** A plain stack of three time points, in which the left nucleus comes near the middle one. */
  private Path movie() {
    ImagePlus image = Stacks.blank(1, 3, 1);
    for (int plane = 1; plane <= 3; plane++) {
      Stacks.glow(image, plane, 14 + 3 * plane, 20, 1000);
      Stacks.glow(image, plane, 38, 20, 1000);
      Stacks.glow(image, plane, 68, 20, 1000);
    }
    return Stacks.save(image, folder.resolve("movie.tif"));
  }

  /** The cells at x = 10, 40 and 70 have these labels in frame 0, and those in frame 1. */
  private static ImagePlus labels(String values) {
    ImagePlus image = Stacks.blank(2, 1, 1);
    String[] labels = values.split(" ");
    for (int i = 0; i < labels.length; i++) {
      Stacks.label(image, 1 + i / 3, 10 + 30 * (i % 3), 20 + i / 3, Integer.parseInt(labels[i]));
    }
    return image;
  }

  private Run sort(Path input, String options) {
    return run("sorting", input, "out", options);
  }

  private boolean wrote(String table) {
    return Files.exists(folder.resolve("out/" + table + ".csv"));
  }

  @Test
  void aStillImageIsSortedWithNoWordOfLinking() throws IOException {
    ImagePlus image = Stacks.blank(1, 1, 1);
    Stacks.glow(image, 1, 20, 20, 1000);
    Stacks.glow(image, 1, 60, 20, 1000);
    Run run = sort(Stacks.save(image, folder.resolve("still.tif")), "--diameter=8 --radius=21");
    assertEquals("", run.assertSucceeded().err());
    assertFalse(run.out().contains("Linked"), run.out());
    assertEquals(List.of("1"), column("out/timeline.csv", "clusters"));
  }

  @Test
  void aStackGivesWhatItsStepsGiveAndEverySetting() throws IOException {
    Path movie = movie();
    sort(movie, "--diameter=8 --axes=T --radius=8.25 --marker=1 --gap=1 --divisions=false")
        .assertSucceeded();
    assertEquals(List.of("3", "3", "2"), column("out/timeline.csv", "clusters"));
    run("detect", movie, "centers.csv", "--diameter=8 --axes=T").assertSucceeded();
    assertEquals(lines("centers.csv"), lines("out/centers.csv"));
    run("link", folder.resolve("centers.csv"), "tracks.csv", "--gap=1 --divisions=false")
        .assertSucceeded();
    assertEquals(lines("tracks.csv"), lines("out/tracks.csv"));

    List<String> summary = lines("out/summary.csv");
    for (String row :
        List.of("diameter,\"8,8,8\"", "axes,T", "gap,1", "divisions,false", "centers,9")) {
      assertTrue(summary.contains(row), () -> row + " in " + summary);
    }
    List<String> names = column("out/summary.csv", "name");
    assertEquals(names.size(), Set.copyOf(names).size(), "each name once");
    for (Option option : CommandCatalog.named("sorting").options()) {
      boolean setting = !option.isImageJOnly() && !option.name().equals("output");
      assertEquals(setting, names.contains(option.name()), option.name());
    }
  }

  @Test
  void aRawStackAsksForTheDiameterAndABlankOneTellsWhyItIsEmpty() {
    sort(movie(), "").assertRefused("movie.tif", "give --diameter", "in pixels");
    Path blank = Stacks.save(Stacks.blank(2, 1, 1), folder.resolve("blank.tif"));
    sort(blank, "--diameter=8").assertRefused("blank.tif", "no particle was found");
    sort(blank, "--labels").assertRefused("no particle was found", "same value");
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void aMicroscopesOwnFormatGetsItsRemedy() throws IOException {
    sort(write("movie.czi", "ZISRAWFILE"), "--diameter=8")
        .assertRefused("CZI", "Bio-Formats", "Fiji");
  }

  @ParameterizedTest
  @CsvSource({
    "7 8 9 7 8 9, '', false, 7 8 9",
    "7 8 9 7 8 9, --diameter=8, false, 7 8 9",
    "0 8 0 7 8 9, '', false, 7 8 9",
    "7 8 9 7 8 9, --labels, true, ''",
    "7 8 9 9 7 8, '', true, ''",
    "1 2 3 4 5 6, '', true, ''",
    "1 1 1 1 1 1, '', true, ''"
  })
  void labelsAreTracksOnlyIfTheyStayWithTheirCells(
      String values, String options, boolean detected, String names) throws IOException {
    Path file = Stacks.save(labels(values), folder.resolve("labels.tif"));
    sort(file, options).assertSucceeded();
    assertEquals(detected, wrote("centers"));
    var tracks = TrackFiles.read(folder.resolve("out/tracks.csv")).list();
    assertEquals(3, tracks.size());
    tracks.forEach(track -> assertEquals(track.first().x(), track.last().x()));
    if (!detected) {
      assertEquals(List.of(names.split(" ")), tracks.stream().map(Track::name).toList());
    }
  }

  @Test
  void aFolderOfMasksIsTrackedByItsTextIfItHasOne() throws IOException {
    Path masks = Files.createDirectory(folder.resolve("masks"));
    ImagePlus labels = labels("1 0 0 2 3 0");
    for (int frame = 0; frame < 2; frame++) {
      ImagePlus mask = new ImagePlus("", labels.getStack().getProcessor(frame + 1));
      Stacks.save(mask, masks.resolve("mask00" + frame + ".tif"));
    }
    assertHolds(sort(masks, "--axes=T --radius=5").assertSucceeded().out(), "linked anew");
    write("masks/res_track.txt", "1 0 0 0\n2 1 1 1\n3 1 1 1\n");
    sort(masks, "--radius=5").assertSucceeded();
    assertEquals(List.of("", "1", "1"), column("out/tracks.csv", "parent"));
  }

  @Test
  void bareCentersAreLinkedAlsoAfterImport() throws IOException {
    Path centers = write("centers.csv", SmallTables.CENTERS);
    run("link", centers, "linked.csv", "--distance=5").assertSucceeded();
    run("import", centers, "lone.csv", "").assertSucceeded();
    for (Path input : List.of(centers, folder.resolve("lone.csv"))) {
      assertFalse(sort(input, "--distance=5").assertSucceeded().err().contains("no effect"));
      assertEquals(lines("linked.csv"), lines("out/tracks.csv"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "table, --diameter=8", "table, --dark", "table, --labels", "table, --channel=1",
    "table, --cutoff=1", "table, --method=blobs", "table, --threshold=1", "table, --separation=1",
    "table, --axes=T", "table, --distance=1", "table, --gap=0", "table, --divisions=false",
    "table, --drift=false", "labels, --types=1", "labels, --gap=0", "labels, --dark",
    "labels, --split=a", "stack, --columns=x:1", "stack, --split=a", "stack, --distance=1"
  })
  void anOptionThatCannotApplyIsToldOf(String kind, String option) throws IOException {
    Path input =
        switch (kind) {
          case "table" -> write("movie.csv", SmallTables.MOVIE);
          case "labels" -> Stacks.save(labels("1 2 3 1 2 3"), folder.resolve("labels.tif"));
          default -> movie();
        };
    Run run = sort(input, option + (kind.equals("stack") ? " --diameter=8" : "")).assertSucceeded();
    assertHolds(run.err(), option.split("=")[0] + " has no effect");
  }

  @Test
  void centersOfAnEarlierRunGoButNeverTheUsersOwn() throws IOException {
    Path table = write("movie.csv", SmallTables.MOVIE);
    sort(movie(), "--diameter=8 --axes=T").assertSucceeded();
    sort(table, "").assertSucceeded();
    assertFalse(wrote("centers"));

    sort(movie(), "--diameter=8 --axes=T").assertSucceeded();
    Map<String, String> detected = Folders.contents(folder.resolve("out"));
    sort(folder.resolve("out/centers.csv"), "").assertSucceeded();
    sort(table, "").assertSucceeded();
    assertEquals(detected.get("centers.csv"), Files.readString(folder.resolve("out/centers.csv")));

    sort(movie(), "--diameter=8 --axes=T").assertSucceeded();
    Files.setLastModifiedTime(folder.resolve("out/summary.csv"), FileTime.fromMillis(0));
    run("detect", movie(), "out/centers.csv", "--diameter=9 --axes=T").assertSucceeded();
    sort(table, "").assertSucceeded();
    assertTrue(wrote("centers"));
  }
}
