package medusa.results.saved;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import medusa.DeformedMovie;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.TimelineRow;
import medusa.cli.Commands;
import medusa.cli.Run;
import medusa.results.Summary;
import medusa.results.export.Vtk;
import medusa.space.Vector3;
import medusa.tracks.Track;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

/** A dump whose box is stretched, sheared and flipped, and whose cells only go with the box. */
class ChangingBoxResultsTest extends Commands {
  private static final int CELLS = 30;
  private static final String QUICK = "--radius 1.7 --shuffles 0 --report false";

  private final DeformedMovie truth = new DeformedMovie(new Random(1), 3, 3, CELLS, 4, 0.1, 0);

  private Path analyzed(String options) throws IOException {
    run("sorting", write("in.dump", truth.dump()), "out", QUICK + options).assertSucceeded();
    return folder.resolve("out");
  }

  @Test
  void theCellsRestAndTheFolderKeepsEachBox() throws IOException {
    Path results = analyzed("");
    SavedResults saved = SavedResults.open(results, Progress.NONE);
    String findings = String.join(" ", saved.analysis().sentences());
    assertTrue(findings.contains("The cells do not move."), findings);
    assertTrue(findings.contains("The box changes: its largest volume"), findings);
    assertEquals("3", Summary.read(results).text(Summary.FORMAT));
    assertEquals(
        truth.trueLattice(1.5).measure(), saved.analysis().replay().lattice(1.5).measure(), 1e-9);

    run(
            "sorting",
            results.resolve("tracks.csv"),
            "again",
            QUICK + " --box " + results.resolve("boxes.csv"))
        .assertSucceeded();
    assertEquals(lines("out/timeline.csv"), lines("again/timeline.csv"));

    List<String> boxes = lines("out/boxes.csv");
    Files.write(results.resolve("boxes.csv"), boxes.subList(0, 4));
    Run.of("show", "--input", results).assertRefused("boxes.csv", "cut off");
    Files.delete(results.resolve("boxes.csv"));
    Run.of("show", "--input", results).assertRefused("boxes.csv", "missing");
  }

  @Test
  void aLaterFrameAloneIsMeasuredAsInTheMovie() throws IOException {
    TimelineRow inMovie =
        SavedResults.open(analyzed(""), Progress.NONE).analysis().timeline().get(9);
    TimelineRow alone =
        SavedResults.open(analyzed(" --frames 3"), Progress.NONE).analysis().timeline().get(0);
    assertEquals(3, inMovie.frame());
    assertEquals(alone.contacts(), inMovie.contacts());
    assertEquals(alone.value(Measure.VOLUME), inMovie.value(Measure.VOLUME), 1e-6);
  }

  @Test
  void exportedTracksStayBesideTheBoxOfTheirTime() throws Exception {
    run("export", analyzed(""), "files", "--lifetimes false --meshes false").assertSucceeded();
    double[] corners = Vtk.read(Vtk.series(folder.resolve("files/box.pvd")).get(3.0)).get("Points");
    double highest =
        IntStream.range(0, 24).mapToDouble(i -> corners[3 * i + 2]).max().orElseThrow();
    assertEquals(truth.trueLattice(3).edge(2)[2], highest, 1e-9);
    Vtk tracks = Vtk.read(folder.resolve("files/tracks.vtp"));
    for (int[] line : tracks.cells()) {
      for (int i = 1; i < line.length; i++) {
        double[] place = Vector3.of(tracks.get("Points"), line[i]).toArray();
        int frame = (int) tracks.get("frame")[line[i]];
        assertTrue(Arrays.equals(place, truth.statedLattice(frame).wrapIntoBox(place)));
      }
    }
  }

  @Test
  void centersWithoutIdsAreLinkedWhereTheBoxCarriesThem() throws IOException {
    DeformedMovie brief = new DeformedMovie(new Random(2), 3, 3, CELLS, 2, 0.05, 0.002);
    Path dump = write("in.dump", brief.dump());
    run("sorting", dump, "out", QUICK + " --columns track:none").assertSucceeded();
    var tracks = SavedResults.open(folder.resolve("out"), Progress.NONE).tracks();
    assertEquals(CELLS, tracks.list().size());
    for (Track track : tracks.list()) {
      assertTrue(tracks.stepFrom(track.first(), track.last()).length() < 0.15);
    }
    run("sorting", write("long.dump", truth.dump()), "long", QUICK + " --columns track:none")
        .assertRefused("too distorted");
  }
}
