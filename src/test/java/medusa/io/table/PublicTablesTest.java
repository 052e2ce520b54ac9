package medusa.io.table;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.Shared;
import medusa.io.Tables;
import medusa.io.TrackFiles;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real tables give the counts that were measured independently for their README. */
class PublicTablesTest extends Tables {
  private static Path shared(String name) {
    return Shared.file("data/tracks/" + name + ".csv");
  }

  private static Map<String, Long> countTypes(Stream<Spot> spots) {
    return spots.collect(Collectors.groupingBy(Spot::type, Collectors.counting()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          celegans-embryo-acetree-cd        | 19,991 spots in 149 frames (1 to 149): 4 lineages, 750 tracks, 0 lone spots, 373 divisions and 0 gaps
          drosophila-embryo-parent-id       | 7,141 spots in 3 frames (0 to 2): 2,387 lineages, 2,403 tracks, 0 lone spots, 8 divisions and 0 gaps
          monolayer-2d-trackmate-spots      | 4,550 spots in 11 frames (0 to 10): 472 lineages, 472 tracks, 125 lone spots, 0 divisions and 113 gaps
          monolayer-2d-trackmate-edges      | 4,550 spots in 11 frames (0 to 10): 472 lineages, 472 tracks, 125 lone spots, 0 divisions and 113 gaps
          cells-2d-trackmate7-spots         | 9,343 spots in 180 frames (0 to 180): 73 lineages, 73 tracks, 0 lone spots, 0 divisions and 154 gaps
          cells-2d-btrack-napari-tracks     | 52,680 spots in 500 frames (0 to 499): 158 lineages, 378 tracks, 30 lone spots, 110 divisions and 18 gaps
          particles-2d-trackmate-old-spots  | 1,082 spots in 128 frames (10 to 137): 155 lineages, 155 tracks, 400 lone spots, 0 divisions and 45 gaps
          mouse-blastocysts-fixed-cell-types | 11,580 spots in one frame
          mouse-blastocyst-epi-pre-control-imaris-position | 1,480 spots in 60 frames (1 to 60): 35 lineages, 45 tracks, 0 lone spots, 5 divisions and 0 gaps
          mouse-blastocyst-epi-pre-ablated-imaris-position | 1,486 spots in 66 frames (1 to 66): 28 lineages, 40 tracks, 0 lone spots, 6 divisions and 0 gaps
          """)
  void giveTheirKnownCounts(String file, String counts) {
    assertSays(importFile(shared(file)).understood(), counts);
  }

  @ParameterizedTest
  @CsvSource({"control, 12, 11, 12", "ablated, 7, 13, 8"})
  void imarisLabelsGiveTheTypes(String embryo, long epi, long pre, long dp) {
    Imported imported =
        importFile(shared("mouse-blastocyst-epi-pre-" + embryo + "-imaris-position"));
    Stream<Track> roots = imported.tracks().list().stream().filter(t -> t.parent().isEmpty());
    assertEquals(Map.of("EPI", epi, "PRE", pre, "DP", dp), countTypes(roots.map(Track::first)));
    assertEquals("µm", imported.tracks().unit());
    assertEquals(List.of(), imported.warnings());
  }

  @Test
  void fixedEmbryosAreSplitAndTyped() {
    Path file = shared("mouse-blastocysts-fixed-cell-types");
    assertSays(importFile(file).warnings(), "139 specimens", "--split Embryo_ID");
    Imported imported =
        TrackFiles.load(file, new ReadOptions(null, "", "", "Embryo_ID"), Progress.NONE);
    List<Tracks> embryos = imported.specimens().stream().map(Imported.Specimen::tracks).toList();
    var sizes = embryos.stream().mapToLong(Tracks::spotCount).summaryStatistics();
    assertEquals(
        List.of(139L, 32L, 216L), List.of(sizes.getCount(), sizes.getMin(), sizes.getMax()));
    assertEquals(
        Map.of("TE", 7425L, "PRE", 1657L, "DP", 1158L, "EPI", 1044L, "DN", 214L, "EPI.lo", 82L),
        countTypes(embryos.stream().flatMap(each -> each.list().stream()).map(Track::first)));
    assertFalse(imported.linked());
  }

  @ParameterizedTest
  @CsvSource({
    "monolayer-2d-trackmate-spots, T",
    "cells-2d-trackmate7-spots, POSITION_T",
    "particles-2d-trackmate-old-spots, POSITION_T"
  })
  void timesWithoutEdgesGiveTheSameTracksAsFramesWithThem(String file, String time)
      throws IOException {
    Path alone = Files.copy(shared(file), folder.resolve("alone.csv"));
    assertEquals(
        importFile(shared(file)).tracks().list(),
        TrackFiles.load(alone, columns("time:" + time), Progress.NONE).tracks().list());
  }

  /** The figure is in docs/input.md. */
  @Test
  void distanceRecoversTheEmbryosLineageFromItsFourFounders() {
    ReadOptions voxel = new ReadOptions(new double[] {0.08651, 0.08651, 0.5}, "", "type:none", "");
    Tracks truth =
        TrackFiles.load(shared("celegans-embryo-acetree-cd"), voxel, Progress.NONE).tracks();
    StringBuilder text = new StringBuilder("TRACK_ID,FRAME,POSITION_X,POSITION_Y,POSITION_Z\n");
    for (Track track : truth.list()) {
      Track root = track;
      while (!root.parent().isEmpty()) {
        root = truth.motherOf(root).orElseThrow();
      }
      for (Spot spot : track.spots()) {
        text.append(root.name() + "," + spot.frame() + "," + spot.x() + "," + spot.y());
        text.append("," + spot.z() + "\n");
      }
    }
    Imported imported = load(text.toString());
    assertSays(imported.understood(), "4 lineages, 750 tracks", "373 divisions");
    Set<List<Spot>> missed = links(truth);
    missed.removeAll(links(imported.tracks()));
    assertTrue(missed.size() < 0.005 * links(truth).size(), "missed " + missed.size());
  }

  private static Set<List<Spot>> links(Tracks tracks) {
    Set<List<Spot>> links = new HashSet<>();
    for (Track track : tracks.list()) {
      tracks.motherOf(track).ifPresent(mother -> links.add(List.of(mother.last(), track.first())));
      for (int i = 1; i < track.spots().size(); i++) {
        links.add(track.spots().subList(i - 1, i + 1));
      }
    }
    return links;
  }
}
