package medusa.analysis.sorting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import medusa.analysis.FindingChecks;
import medusa.analysis.FindingKind;
import medusa.kinetic.Radius;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class SortingAnalysisTest {
  /** A square of three types and none, whose blue corner leaves. */
  private static final List<Track> SQUARE =
      List.of(
          moving("r1", "red", 0, 0, 0),
          moving("r2", "red", 10, 0, 0),
          moving("b", "blue", 10, 10, 20),
          moving("n", "", 0, 10, 0));

  @Test
  void theTimelineCountsCellsFeaturesAndContacts() {
    assertEquals(
        List.of(
            List.of(4, "all", 6.0, 4, 1, 1, 0, 4, 1),
            List.of(4, "blue", 6.0, 1, 1, 0, 0, 2, 1),
            List.of(4, "red", 6.0, 2, 1, 0, 0, 3, 1),
            List.of(6, "all", 6.0, 4, 2, 0, 0, 2, 0),
            List.of(6, "blue", 6.0, 1, 1, 0, 0, 0, 0),
            List.of(6, "red", 6.0, 2, 1, 0, 0, 2, 0)),
        run(SQUARE, 6).timeline().stream().map(SortingAnalysisTest::counts).toList());
  }

  private static List<Object> counts(TimelineRow row) {
    return List.of(
        row.frame(),
        row.type(),
        row.radius(),
        row.cells(),
        row.clusters(),
        row.tunnels(),
        row.cavities(),
        row.contacts(),
        row.mixedContacts());
  }

  @Test
  void theFindingsSayWhatHappened() {
    SortingResult result = run(SQUARE, 6);
    assertEquals(
        List.of(
            "Sorting was not tested, because the cells with a type belong to only 3 lineages, too"
                + " few to shuffle. The segregation index is -0.33 in frame 4 and undefined in"
                + " frame 6, where 0 is a random mix and 1 is no contact between types.",
            "No affinities are estimated, since they need cells of two types that are followed"
                + " through three frames in a row.",
            "The cells' speed is 2.5 µm per frame, but the tracks are too short to tell motion from"
                + " noise in the centers.",
            "By moving, a cell gains or loses 0.5 neighbors per frame. Comparing frames alone would"
                + " miss 0 % of these exchanges.",
            "Followed the cells through 2 frames in 2D, at a radius of 6 µm.",
            "The cells are taken as equal balls of a given radius, as the options ask.",
            "All cells: in frame 4, 4 cells in 1 cluster with 1 tunnel; in frame 6, 4 cells in 2"
                + " clusters with 0 tunnels. The longest-lived tunnel lasts from time 4.00 to"
                + " 4.20.",
            "Type blue: in frame 4, 1 cell in 1 cluster with 0 tunnels; in frame 6, 1 cell in 1"
                + " cluster with 0 tunnels.",
            "Type red: in frame 4, 2 cells in 1 cluster with 0 tunnels; in frame 6, 2 cells in 1"
                + " cluster with 0 tunnels.",
            "Of all contacts, the share that joins two types is 25 % in frame 4 and 0 % in frame"
                + " 6."),
        result.sentences());
    assertEquals(
        -1 / 3.0, FindingChecks.answer(result.findings()).numbers().get("start_index"), 1e-12);
    assertEquals(
        Map.of("rate", 0.5, "missed_percent", 0.0),
        FindingChecks.find(result.findings(), FindingKind.NEIGHBOR_EXCHANGES).numbers());
    assertEquals(
        Map.of("start_percent", 25.0, "start_frame", 4.0, "end_percent", 0.0, "end_frame", 6.0),
        FindingChecks.find(result.findings(), FindingKind.MIXED_CONTACTS).numbers());
    assertEquals(List.of(), result.warnings());
    assertEquals(2, result.counts().get("radius_events"));
    assertEquals(8, result.counts().get("medusa_cells"));
  }

  @Test
  void anEmptyResultComesWithItsReason() {
    assertTrue(run(SQUARE, 1).warnings().get(0).startsWith("No two cells touch"));
    SortingResult unlinked = run(List.of(lone("a", 0, ""), lone("b", 1, "")), 6);
    assertTrue(unlinked.warnings().get(0).startsWith("Left out 2 lone spots"));
    assertTrue(FindingChecks.answer(unlinked.findings()).sentence().contains("no spot is linked"));
  }

  @Test
  void tracksThatEndTogetherAreWarnedOf() {
    List<Track> tracks = new ArrayList<>();
    IntStream.range(0, 30).forEach(i -> tracks.add(moving("" + i, "", 10 * i, 0, 0)));
    tracks.add(new Track("last", "0", List.of(new Spot(7, 0, 0, 0, ""))));
    assertTrue(
        run(tracks, 6).warnings().get(0).startsWith("The cells fall from 30 to 1 in frame 7."));
  }

  @Test
  void tooManyTypesAreRefused() {
    List<Track> many = IntStream.range(0, 1001).mapToObj(i -> lone("" + i, 0, "t" + i)).toList();
    String message = assertThrows(BadInputException.class, () -> run(many, 6)).getMessage();
    assertTrue(message.contains("1001 cell types"), message);
  }

  private static SortingResult run(List<Track> tracks, double radius) {
    return SortingAnalysis.run(
        Tracks.of(tracks, "µm"), SortingSettings.of(Radius.fixed(radius)), 2, Progress.NONE);
  }

  private static Track moving(String name, String type, double x, double y, double step) {
    return new Track(
        name, "", List.of(new Spot(4, x, y, 0, type), new Spot(6, x + step, y, 0, type)));
  }

  private static Track lone(String name, int frame, String type) {
    return new Track(name, "", List.of(new Spot(frame, 0, 0, 0, type)));
  }
}
