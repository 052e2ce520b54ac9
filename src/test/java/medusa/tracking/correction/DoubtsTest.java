package medusa.tracking.correction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import medusa.analysis.simulation.SortingSimulation;
import medusa.tracking.linking.LinkOptions;
import medusa.tracking.linking.Linker;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.Test;

class DoubtsTest {
  @Test
  void eightOfTenPlantedErrorsAreAmongTheFirstTwenty() {
    for (boolean flat : new boolean[] {false, true}) {
      Tracks truth = SortingSimulation.run(100, 20, 31, flat, Progress.NONE);
      for (long seed = 100; seed < 110; seed++) {
        PlantedErrors errors = new PlantedErrors(truth, seed);
        assertTrue(errors.missed().size() <= 2, seed + ": " + errors.missed());
        assertEquals(
            truth.list(),
            new CorrectedTracks(errors.tracks(), errors.corrections()).tracks().list());
      }
    }
  }

  /** A grid that drifts by more than its spacing, with one change to its middle track. */
  private static Tracks grid(UnaryOperator<List<Spot>> change) {
    Random random = new Random(1);
    List<Track> tracks = new ArrayList<>();
    for (int cell = 0; cell < 49; cell++) {
      List<Spot> spots = new ArrayList<>();
      for (int frame = 0; frame < 8; frame++) {
        spots.add(
            new Spot(
                frame,
                cell % 7 * 10 + 12 * frame + random.nextDouble(),
                cell / 7 * 10 + random.nextDouble(),
                0,
                "a"));
      }
      tracks.add(new Track("" + cell, "", cell == 24 ? change.apply(spots) : spots));
    }
    return Tracks.of(tracks);
  }

  private static List<String> listed(Tracks tracks, Set<Spot> kept) {
    return Doubts.of(tracks, kept).stream()
        .map(each -> each.track() + " " + each.spot().frame() + " " + each.text())
        .toList();
  }

  @Test
  void driftIsNoFaultAndEachFaultIsListedOnce() {
    assertEquals(List.of(), listed(grid(spots -> spots), Set.of()));
    Tracks ending = grid(spots -> spots.subList(0, 4));
    assertEquals(
        List.of("24 3 The track ends inside the tissue, without a division."),
        listed(ending, Set.of()));
    assertEquals(
        List.of(), listed(ending, Set.of(ending.named("24").orElseThrow().last().withType(""))));
    assertEquals(
        List.of("24 2 The cell is missed in the next 2 frames."),
        listed(
            grid(
                spots ->
                    spots.stream().filter(spot -> spot.frame() < 3 || spot.frame() > 4).toList()),
            Set.of()));
  }

  @Test
  void closeVoteOfTheLinkerIsListedUntilTheTrackIsRetyped() {
    Tracks seen =
        grid(
            spots ->
                spots.stream()
                    .map(spot -> spot.withType(Set.of(1, 3, 6).contains(spot.frame()) ? "b" : "a"))
                    .toList());
    List<Spot> centers =
        seen.spots()
            .map(
                spot ->
                    new Spot(spot.frame(), spot.x() - 12 * spot.frame(), spot.y(), 0, spot.type()))
            .toList();
    Tracks linked = Linker.link(centers, "", LinkOptions.DEFAULTS, 1, Progress.NONE).tracks();
    List<Doubt> doubts = Doubts.of(linked, Set.of());
    assertEquals(List.of(Doubt.Kind.CLOSE_VOTE), doubts.stream().map(Doubt::kind).toList());
    assertEquals(3 / 8.0, doubts.get(0).value());
    Correction retype =
        new Correction(
            Correction.Kind.RETYPE,
            Correction.Place.of(0, doubts.get(0).spot().place()),
            null,
            "b");
    assertEquals(
        List.of(), listed(new CorrectedTracks(linked, List.of(retype)).tracks(), Set.of()));
  }
}
