package medusa.io.table;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrackSearchTest extends Trackers {
  private final List<Walkers.Row> rows = Walkers.walk(1, 0.5);

  private Imported with(String names, Function<Walkers.Row, Object> values) {
    return load(Walkers.text(rows, names, values));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ntrack",
        "ID of track",
        "id_track",
        "Track #",
        "trk",
        "myTrackLabel",
        "unique_traj",
        "nuc_id",
        "UID",
        "Spur"
      })
  void takesAColumnThatIsNamedLikeTracksAndFollowsTheCells(String name) {
    Imported read = with(name, row -> row.cell() + 1);
    assertTrue(Walkers.areTrue(rows, read));
    assertEquals(List.of(), read.warnings());
  }

  @Test
  void warnsOfAColumnThatOnlyItsValuesSpeakFor() {
    for (long seed = 0; seed < 5; seed++) {
      Imported read =
          load(Walkers.text(Walkers.walk(seed, 0.5 + seed), "foo", row -> "c" + row.cell()));
      assertFalse(read.linked());
      assertSays(read.warnings(), "\"foo\" looks like tracks", "--columns \"track:foo\"");
    }
  }

  @Test
  void passesOverCountersTypesAndMeasurements() {
    Random random = new Random(2);
    Imported read =
        with(
            "n,obj_nr,kind,shade,area_px,track_length,noise",
            row ->
                "%d,%1$d,%s,%2$s,%d,%3$d,%d"
                    .formatted(row.rank(), row.type(), 50 + row.cell(), random.nextInt(100_000)));
    assertFalse(read.linked());
    assertEquals(List.of(), read.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"id", "label", "ObjectNumber"})
  void aKnownNameGivesWayIfItCountsRows(String name) {
    Imported read = with(name, Walkers.Row::rank);
    assertFalse(read.linked());
    assertSays(read.warnings(), "count the rows", "track:" + name);
    assertTrue(Walkers.areTrue(rows, with(name + ",agent", row -> row.rank() + "," + row.cell())));
    assertTrue(Walkers.areTrue(rows, with(name, Walkers.Row::cell)));
  }

  @Test
  void particlesMayBeCountedToo() {
    assertFalse(with("particle", Walkers.Row::rank).linked());
    assertTrue(Walkers.areTrue(rows, with("particle", Walkers.Row::cell)));
    assertTrue(
        load(Walkers.text(rows, "particle", Walkers.Row::rank), columns("track:particle"))
            .linked());
  }

  @Test
  void idsThatCrossAPeriodicFaceStay() {
    List<Walkers.Row> wrapped =
        Walkers.walk(3, 1).stream()
            .map(
                row ->
                    new Walkers.Row(
                        row.cell(), row.frame(), 0, (row.x() + 60) % 60, (row.y() + 60) % 60))
            .toList();
    assertTrue(Walkers.areTrue(wrapped, load(Walkers.text(wrapped, "id", Walkers.Row::cell))));
  }

  @Test
  void spotsInNoTrackAreLone() {
    Imported read = with("best_track", row -> row.cell() < 3 ? -1 : row.cell());
    assertSays(read.understood(), "33 tracks", "18 lone spots");
  }

  @Test
  void aParentColumnServesTheTracksThatWereFound() {
    String text =
        "my_track,parent,frame,x,y 5,,0,10,0 5,,1,11,0 5,,2,12,0 6,5,3,8,0 7,5,3,14,0 6,5,4,7,0"
            + " 7,5,4,15,0";
    Imported read = load(table(text));
    assertEquals("5:0,1,2 6<5:3,4 7<5:3,4", lineage(read));
    assertEquals(List.of(), read.warnings());
  }

  @Test
  void emptyLinesMayDivideTracksButNotFrames() {
    List<Walkers.Row> byCell =
        rows.stream().sorted(Comparator.comparingInt(Walkers.Row::cell)).toList();
    String tracks =
        Walkers.text(byCell, "z", row -> row.frame() == Walkers.FRAMES - 1 ? "0\n" : "0");
    assertTrue(Walkers.areTrue(rows, load(tracks)));
    assertFalse(with("z", row -> row.rank() == Walkers.CELLS ? "0\n" : "0").linked());
  }

  @Test
  void trackNoneEndsTheSearch() {
    Imported read =
        load(
            Walkers.text(rows, "my_track,foo", row -> row.cell() + "," + row.cell()),
            columns("track:none"));
    assertFalse(read.linked());
    assertEquals(List.of(), read.warnings());
  }
}
