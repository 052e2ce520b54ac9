package medusa.io.table;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Spot;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each message's option is taken from its text and given, and must lead to the right result. */
class HintsTest extends Trackers {
  private final List<Walkers.Row> rows = Walkers.walk(5, 0.5);

  private List<String> said(String text, ReadOptions options) {
    try {
      return load(text, options).warnings();
    } catch (BadInputException refusal) {
      return List.of(refusal.getMessage());
    }
  }

  private Imported following(String text) {
    return following(text, ReadOptions.DEFAULTS);
  }

  private Imported following(String text, ReadOptions first) {
    String all = String.join(" ", said(text, first));
    Matcher hint =
        Pattern.compile("give (?:--columns \"([^\"]+)\"|--split ([\\w,]+))").matcher(all);
    assertTrue(hint.find(), all);
    return load(
        text,
        new ReadOptions(
            null, "", Objects.toString(hint.group(1), ""), Objects.toString(hint.group(2), "")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "foo",
        "a heading that is much longer than a message would quote",
        "\"a, b: c\"",
        "none"
      })
  void aColumnThatLooksLikeTracks(String name) {
    assertTrue(Walkers.areTrue(rows, following(Walkers.text(rows, name, Walkers.Row::cell))));
  }

  @Test
  void aHintKeepsWhatWasGiven() {
    String bare = Walkers.text(rows, "", Walkers.Row::cell).replaceFirst(".*\n", "");
    assertTrue(Walkers.areTrue(rows, following(bare, columns("frame:1,x:2,y:3"))));
  }

  @Test
  void lineagesAndChannels() {
    String shared =
        table("lineage_id,frame,x,y 1,0,10,0 1,1,11,0 1,2,8,0 1,2,14,0 2,0,50,0 2,1,51,0");
    assertEquals("10>11 11>14 11>8 50>51", linksByX(following(shared)));
    assertEquals(
        "10>11 11>14 11>8 50>51", linksByX(following(shared.replace("lineage_id", "track"))));
    String channels =
        Walkers.text(rows, "own_track,type", row -> row.cell() / 2 + "," + row.type());
    assertTrue(Walkers.areTrue(rows, following(channels)));
  }

  @Test
  void lineageIsNotOfferedBesideParents() {
    String text = table("track,parent,frame,x,y 1,,0,1,0 2,1,1,1,0 2,1,1,2,0");
    assertFalse(said(text, ReadOptions.DEFAULTS).get(0).contains("lineage:"));
  }

  @Test
  void framesAndTimes() {
    assertEquals("1:0,5,10", lineage(following(table("track,time,x,y 1,0,1,1 1,5,1,1 1,10,1,1"))));
    assertEquals("1:0,1,2", lineage(following(table("track,t,x,y 1,0,1,1 1,5,1,1 1,10,1,1"))));
    assertEquals("1:0,1,2", lineage(following(table("track,frame,x,y 1,0,1,1 1,0.5,1,1 1,1,1,1"))));
    String unknown = Walkers.text(rows, "z", row -> 0).replaceFirst("frame", "movie_frame_nr");
    assertEquals(Walkers.FRAMES, following(unknown).tracks().frames().length);
    assertEquals(new Spot(0, 1, 2, 3, ""), spots(following(table("X,Y,Slice 1,2,3"))).get(0));
  }

  @Test
  void namedAxesBringTheirZ() {
    String text = table("nuc.x.abs,nuc.y.abs,nuc.z.abs 1,2,3");
    assertSays(said(text, ReadOptions.DEFAULTS), "x:NAME,y:NAME,z:NAME");
    assertEquals(3, spots(load(text, columns("x:nuc.x.abs,y:nuc.y.abs"))).get(0).z());
    assertEquals(0, spots(load(text, columns("x:nuc.x.abs,y:nuc.y.abs,z:none"))).get(0).z());
    assertSays(load("1 4 5 6 7\n1 5 5 6 7\n").warnings(), "x:3,y:4,z:5");
  }

  @Test
  void aTableWithoutPositionsIsNotAskedForTheirNames() {
    Map.of(
            "ImageNumber,ObjectNumber,TrackObjects_TrajectoryX,TrackObjects_TrajectoryY",
                "Location_Center_X",
            "source_frame,source_label,target_frame,target_label", "Trackastra",
            "Speed,Unit,Category,ID", "Imaris")
        .forEach(
            (header, way) ->
                assertRefused(() -> load(header + "\n1,2,3,4\n"), "no positions", way));
  }

  @Test
  void sizesThatWereLeftOut() {
    assertTrue(following(Walkers.text(rows, "area", row -> 1e5)).tracks().hasRadii());
  }

  @Test
  void slicesBesideMicrometers() {
    String text =
        "Name,ROI,Centroid X µm,Centroid Y µm,Z index\na,Polygon,1,2,0\na,Polygon,4,2,3\n";
    assertSays(said(text, ReadOptions.DEFAULTS), "--voxel 1,1,D");
    Imported read = load(text, voxel(1, 1, 2));
    assertEquals(new Spot(0, 4, 2, 6, ""), spots(read).get(1));
    assertEquals("µm", read.tracks().unit());
    assertEquals(List.of(), read.warnings());
  }

  private String fourMovies(String header, BiFunction<Integer, Walkers.Row, String> row) {
    return IntStream.range(0, 4)
        .boxed()
        .flatMap(
            movie ->
                rows.stream()
                    .map(each -> row.apply(movie, each) + "," + each.x() + "," + each.y() + "\n"))
        .collect(Collectors.joining("", header + "\n", ""));
  }

  @Test
  void specimensThatTwoColumnsName() {
    List<String> tables =
        List.of(
            fourMovies(
                "well,site,track,frame,x,y",
                (m, row) -> "A%d,%d,%d,%d".formatted(m / 2, m % 2, row.cell(), row.frame())),
            fourMovies(
                "ImageNumber,Metadata_Well,Metadata_Site,TrackObjects_Label,Location_Center_X,Location_Center_Y",
                (m, row) ->
                    "%d,A%d,%d,%d"
                        .formatted(m * Walkers.FRAMES + row.frame(), m / 2, m % 2, row.cell())));
    for (String text : tables) {
      Imported read = following(text);
      assertEquals(
          List.of("A0_0", "A0_1", "A1_0", "A1_1"),
          read.specimens().stream().map(Imported.Specimen::name).toList());
      assertTrue(Walkers.areTrue(rows, read));
    }
  }

  @Test
  void wellsOfHarmonyAndImagesOfQupathAndCellProfiler() {
    Imported wells =
        following(
            fourMovies(
                "Row,Column,Timepoint,Field,Object No,X,Y,Position X [µm],Position Y [µm]",
                (m, row) ->
                    "%d,%d,%d,%d,%d,0,0"
                        .formatted(m / 2, m % 2, row.frame(), row.cell() % 9, row.rank())));
    assertEquals(4, wells.specimens().size());
    assertEquals("µm", wells.tracks().unit());
    assertFalse(wells.linked());
    String slides =
        fourMovies("Image,Name,ROI,Centroid X px,Centroid Y px", (m, row) -> m + ".tif,a,Polygon");
    assertEquals(4, following(slides).specimens().size());
    Imported images =
        following(
            fourMovies("ImageNumber,Location_Center_X,Location_Center_Y", (m, row) -> "" + m));
    assertEquals(4, images.specimens().size());
    assertEquals(List.of(), images.warnings());
  }
}
