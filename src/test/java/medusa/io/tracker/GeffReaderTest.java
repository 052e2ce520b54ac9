package medusa.io.tracker;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import medusa.Shared;
import medusa.io.TrackFiles;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.io.zarr.Stores;
import medusa.tracks.MovieTime;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import medusa.work.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GeffReaderTest extends Stores {
  private static final String SPACE =
      "{'name': 'y', 'type': 'space'}, {'name': 'x', 'type': 'space'}";
  private static final String LINKS = "2<1 3<2 4<2";

  private void graph(String axes, String further) {
    group("", "{'geff': {'geff_version': '1.0', 'directed': true, 'axes': [%s]%s}}", axes, further);
  }

  private void timed(String time) {
    graph("{'name': 't', 'type': 'time'" + time + "}, " + SPACE, "");
  }

  private void property(String name, String type, double... values) {
    list("nodes/props/" + name + "/values/", type, values);
  }

  private void edges(int... ends) {
    array("edges/ids/", "<u8", ints(ends.length / 2, 2), ints(2, 2), at -> ends[2 * at[0] + at[1]]);
  }

  /** The spot at x = 1 goes on to 2, and divides into 3 and 4. That at 5 is alone. */
  @BeforeEach
  void lineage() {
    timed("");
    list("nodes/ids/", "<u8", 10, 20, 30, 40, 50);
    property("t", "<i4", 0, 1, 2, 2, 0);
    property("x", "<f8", 1, 2, 3, 4, 5);
    property("y", "<f4", 7, 7, 7, 7, 8);
    edges(10, 20, 20, 30, 20, 40);
  }

  private Imported read(ReadOptions options) throws IOException {
    return TrackFiles.load(unpacked(store), options, Progress.NONE);
  }

  private Imported read() throws IOException {
    return read(ReadOptions.DEFAULTS);
  }

  /** Each link as the later spot's x and the earlier one's. */
  private static String links(Imported read) {
    Set<String> links = new TreeSet<>();
    for (Track track : read.tracks().list()) {
      Spot before = read.tracks().motherOf(track).map(Track::last).orElse(null);
      for (Spot spot : track.spots()) {
        if (before != null) {
          links.add((int) spot.x() + "<" + (int) before.x());
        }
        before = spot;
      }
    }
    return String.join(" ", links);
  }

  private static <T> List<T> byX(Imported read, Function<Spot, T> what) {
    return read.tracks().spots().sorted(Comparator.comparingDouble(Spot::x)).map(what).toList();
  }

  @Test
  void readsDivisionsAndTypesAlsoWithinALargerZip() throws IOException {
    property("cell_type", "<i8", 1, 1, 2, 2, 9);
    list("nodes/props/cell_type/missing/", "|b1", 0, 0, 0, 0, 1);
    Map<String, byte[]> larger = under("run.zarr/tracks.geff/", store);
    array("run.zarr/segmentation/", "|u1", ints(2, 2), ints(2, 2), at -> 0);
    store.forEach(
        (key, bytes) -> larger.computeIfAbsent(key, same -> key.startsWith("run") ? bytes : null));
    for (Imported read :
        List.of(read(), open(save(zip(larger))), open(unpacked(larger).resolve("run.zarr")))) {
      assertEquals(LINKS, links(read));
      assertEquals(List.of("1", "1", "2", "2", ""), byX(read, Spot::type));
      assertTrue(read.hasNoZ());
    }
    larger.putAll(under("run.zarr/other.geff/", store));
    assertRefused(
        () -> open(unpacked(larger).resolve("run.zarr")),
        "several GEFF graphs",
        "run.zarr/other.geff.");
  }

  @Test
  void optionsNameProperties() throws IOException {
    texts("nodes/props/kind/values/", "α", "α", "b", "b", "");
    property("gfp", "<f4", 0.1, 2, 3, 4, 5);
    assertEquals(List.of("α", "α", "b", "b", ""), byX(read(typesFrom("Kind")), Spot::type));
    assertRefused(() -> read(typesFrom("fate")), "\"gfp\", \"kind\"");
    Tracks tracks =
        read(ReadOptions.DEFAULTS
                .withWhere(RowCondition.parse("gfp=0.1"))
                .withMarkers(new MarkerChoice("gfp", List.of(), false, false)))
            .tracks();
    Track mother = tracks.named("10").orElseThrow();
    assertArrayEquals(new double[] {0.1f, 2}, tracks.levels(mother, "gfp"));
    assertEquals(
        List.of(false, true), List.of(tracks.isExcluded(mother, 0), tracks.isExcluded(mother, 1)));
  }

  @Test
  void appliesScalesOffsetsAndUnits() throws IOException {
    String axis =
        "{'name': '%s', 'type': 'space', 'unit': 'pixel', 'scale': %s, 'scaled_unit': '%s'}";
    String axes =
        "{'name': 't', 'type': 'time', 'unit': 'frame', 'scale': 5, 'scaled_unit': 'minute',"
            + " 'offset': 60}, "
            + axis.formatted("y", 500, "nanometer")
            + ", "
            + axis.formatted("x", "0.5, 'offset': 10", "micrometer");
    graph(axes, ", 'sphere': 'r'");
    property("r", "<f8", 4, 4, 4, 4, 6);
    Tracks tracks = read().tracks();
    Track lone = tracks.named("50").orElseThrow();
    assertEquals(new Spot(0, 12.5, 4, 0, ""), lone.first());
    assertArrayEquals(new double[] {3}, tracks.radii(lone));
    assertEquals("µm", tracks.unit());
    assertEquals(new MovieTime(5, "min", 60), tracks.time());
    assertEquals(
        new Spot(0, 10, 24, 0, ""),
        read(voxel(2, 3, 1)).tracks().named("50").orElseThrow().first());
  }

  @Test
  void olderFuntracksStatesAScaleThatIsAppliedAlready() throws IOException {
    graph(
        "{'name': 't'}, {'name': 'y', 'scale': 2}, {'name': 'x', 'scale': 2}",
        ", 'extra': {'funtracks': {'features': {}}}");
    assertEquals(LINKS, links(read()));
  }

  @Test
  void timesBecomeFrames() throws IOException {
    timed(", 'unit': 'second'");
    property("t", "<i4", 0, 30, 90, 90, 0);
    assertEquals(List.of(0, 1, 3, 3, 0), byX(read(), Spot::frame));
    assertEquals(MovieTime.of(30, "s"), read().tracks().time());
    timed("");
    assertSays(read().warnings(), "They were read as frames");
    property("t", "<f4", 0, 0.1, 0.2, 0.2, 0);
    assertEquals(List.of(0, 1, 2, 2, 0), byX(read(), Spot::frame));
  }

  @Test
  void readsTrackMatesFramesAndFilters() throws IOException {
    graph(
        "{'name': 'FRAME', 'type': 'time', 'unit': 'min'}, " + SPACE,
        ", 'extra': {'trackmate': {}}");
    property("FRAME", "<i4", 0, 1, 2, 2, 0);
    assertFalse(read().tracks().time().isKnown());
    property("POSITION_T", "<f8", 0, 10, 20, 20, 0);
    property("VISIBILITY", "<i4", 1, 0, 1, 1, 0);
    assertEquals(MovieTime.of(10, "min"), read().tracks().time());
    assertEquals(List.of(1.0, 2.0, 3.0, 4.0), byX(read(), Spot::x));
    property("VISIBILITY", "<i4", 1, 1, 1, 1, 1);
    property("TRACK_ID", "<i4", 0, 0, 0, 0, 0);
    list("tracks.geff/nodes/ids/", "<i4", 0);
    list("tracks.geff/nodes/props/VISIBILITY/values/", "<i4", 0);
    array("nodes/props/name/values/", "<u8", ints(5, 2), ints(5, 2), at -> at[1] == 0 ? at[0] : 2);
    list("nodes/props/name/data/", "|u1", 'a', 'b', 'c', 'd', 'e', 'f');
    assertEquals(List.of("ef"), byX(read(typesFrom("name")), Spot::type));
    assertSays(read().warnings(), "Left out 4 spots");
  }

  @Test
  void undirectedEdgesRunForwardAndMergesAreCut() throws IOException {
    graph("{'name': 't', 'type': 'time'}, " + SPACE, ", 'directed': false");
    edges(20, 10, 20, 30, 40, 20, 20, 50);
    assertEquals(LINKS, links(read()));
    assertEquals(1, read().warnings().size());
    assertSays(read().warnings(), "Cut 1 link by which tracks merge");
  }

  @Test
  void keepsOnlyASolversSolution() throws IOException {
    list("edges/props/solution/values/", "|b1", 1, 1, 0);
    property("solution", "|b1", 1, 1, 1, 1, 0);
    assertEquals("2<1 3<2", links(read()));
    assertEquals(4, read().tracks().spotCount());
  }

  @Test
  void withoutEdgesTheIdsOfTracksLink() throws IOException {
    edges();
    assertFalse(read().linked());
    property("track_id", "<i8", 7, 7, 8, 7, -1);
    assertEquals("2<1 4<2", links(read()));
    assertEquals(3, read().tracks().named("7").orElseThrow().spots().size());
  }

  @Test
  void readsTheFirstVersion() throws IOException {
    group(
        "",
        "{'geff_version': '0.1.1', 'directed': true, 'position_attr': 'position', 'axis_names':"
            + " ['t', 'y', 'x']}");
    double[] frames = {0, 1, 2, 2, 0};
    array(
        "nodes/attrs/position/values/",
        "<f8",
        ints(5, 3),
        ints(5, 3),
        at -> at[1] == 0 ? frames[at[0]] : at[1] == 1 ? 7 : at[0] + 1);
    store.keySet().removeIf(key -> key.contains("props"));
    texts("nodes/ids/", "a", "b", "c", "d", "e");
    describe("edges/ids/", "|S1", ints(3, 2), ints(3, 2), "'fill_value': ''");
    store.put("edges/ids/0.0", "abbcbd".getBytes(StandardCharsets.UTF_8));
    assertEquals(LINKS, links(read()));
  }

  @Test
  void warnsOfCoordinatesThatWereNotCopied() throws IOException {
    double[] numbers = IntStream.range(0, 30).asDoubleStream().toArray();
    list("nodes/ids/", "<u8", numbers);
    property("t", "<i4", new double[30]);
    property("x", "<f8", numbers);
    property("y", "<f8", numbers);
    edges();
    store.remove("nodes/props/t/values/4");
    assertEquals(List.of(), read().warnings());
    store.remove("nodes/props/y/values/4");
    assertSays(read().warnings(), "Files of the axis \"y\" are absent");
  }

  @Test
  void refusesBrokenGraphs() {
    group("edges/", "{}");
    assertRefused(() -> open(unpacked(store).resolve("edges/ids")), "a part of a GEFF");
    property("x", "<f8", 1, 2, Double.NaN, 4, 5);
    assertRefused(this::read, "axis \"x\" has no value for 1 node");
    property("x", "<f8", 1, 2, 3, 4);
    assertRefused(this::read, "does not have the 5 rows");
    graph("{'name': 't', 'type': 'time'}", "");
    assertRefused(this::read, "two or three axes of space");
    list("nodes/ids/", "<u8", 10, 20, 30, 40, 40);
    assertRefused(this::read, "two of its nodes have the id 40");
  }

  @Test
  void mutatedGraphsEndInTracksOrAClearError() throws IOException {
    graph(
        "{'name': 't', 'type': 'time', 'unit': 'second', 'scale': 2, 'offset': 1}, {'name': 'y',"
            + " 'scale': 2, 'unit': 'meter'}, {'name': 'x', 'offset': 3}",
        ", 'sphere': 'r'");
    property("r", "<f8", 4, 4, 4, 4, 6);
    list("nodes/props/r/missing/", "|b1", 0, 0, 0, 0, 1);
    texts("nodes/props/type/values/", "a", "a", "b", "b", "");
    int rounds = 250 * Integer.getInteger("rounds", 1);
    int refused = refusalsOfMutations(rounds, Trackers::open);
    assertTrue(refused > 30 && refused < rounds, "refused " + refused);
  }

  @Test
  void readsThePublicExamples() {
    assertSays(open(Shared.file("cases/tracks.geff")).understood(), "121 spots", "1 division");
    assertEquals(List.of("1", "2"), open(Shared.file("cases/tracks.geff")).tracks().types());
    assertSays(
        open(Shared.file("data/cells/geff-mouse.zarr")).understood(),
        "37,009 spots in 532 frames",
        "93 lineages",
        "148 divisions");
  }
}
