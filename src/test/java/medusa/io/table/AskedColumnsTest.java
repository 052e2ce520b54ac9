package medusa.io.table;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.Tables;
import medusa.io.reading.Imported;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AskedColumnsTest extends Tables {
  private static final String CELLS =
      """
      x,y,embryo,Labels,Size,note
      1,0.0,a,PRE,900,
      2,0,a,Apoptosis;PRE,"2,500",NA
      3,0,b,EPI;d1,2000.0,"late, dim"
      4,0.5,c,EPI,NA,late
      """;

  private static ReadOptions where(String text, String split) {
    return new ReadOptions(null, "", "", split).withWhere(RowCondition.parse(text));
  }

  private static ReadOptions levels(String types, String marker, Double... cutoffs) {
    return new ReadOptions(null, types)
        .withMarkers(new MarkerChoice(marker, List.of(cutoffs), false, false));
  }

  /** The x of each spot that is not excluded. */
  private static String kept(Tracks tracks) {
    return tracks.list().stream()
        .flatMap(
            track ->
                IntStream.range(0, track.spots().size())
                    .filter(i -> !tracks.isExcluded(track, i))
                    .mapToObj(i -> "" + (int) track.spots().get(i).x()))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          embryo=a                  | 1 2
          EMBRYO == a, c            | 1 2 4
          Labels=PRE                | 1 2
          Labels!=Apoptosis,d1      | 1 4
          Size>=2000                | 2 3
          Size>2000                 | 2
          Size<2000;                | 1
          Size=2000                 | 3
          Size!=2000                | 1 2 4
          note=                     | 1 2
          note=late, dim            | 3 4
          note="late, dim"          | 3
          x<=3;Labels!=PRE          | 3
          """)
  void whereMarksTheOtherRows(String condition, String expected) {
    Tracks tracks = load(CELLS, where(condition, "")).tracks();
    assertEquals(expected, kept(tracks));
    assertEquals(4, tracks.spotCount());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sise>3             | "Size"
          Labels=TE          | "Apoptosis", "EPI", "PRE", "d1"
          Size>9000          | numbers from 900 to
          Labels>3           | "Apoptosis"
          embryo=a;Labels=EPI | at once
          Size               | needs conditions
          Size=>3            | needs conditions
          Size>2,000         | one number
          Size>1 and x<3     | one number
          """)
  void whatCannotBeMeantIsRefused(String condition, String part) {
    assertRefused(() -> load(CELLS, where(condition, "")), "--where", part);
  }

  @Test
  void aValueThatNoRowHasGetsAWarning() {
    assertSays(
        load(CELLS, where("Labels!=apoptosis", "")).warnings(), "\"apoptosis\"", "\"Apoptosis\"");
  }

  @Test
  void aCommaThatMayPartThousandsGetsAWarning() {
    assertSays(
        load(CELLS.replace("0.0,a", "0,a"), where("Size>1", "")).warnings(),
        "\"2,500\"",
        "decimal comma");
  }

  @Test
  void specimensWithoutAWantedRowAreLeftOutAndCounted() {
    Imported imported = load(CELLS, where("Labels=Apoptosis,d1", "embryo").withBlock("embryo"));
    assertEquals(
        List.of("a a 2", "b b 3"),
        imported.specimens().stream()
            .map(each -> each.name() + " " + each.block() + " " + kept(each.tracks()))
            .toList());
    assertSays(imported.accountOfWhere().stream().toList(), "1 specimen of 3");
    assertRefused(() -> load(CELLS, where("", "embryo").withBlock("Labels")), "several blocks");
  }

  @Test
  void whereCanChooseOneOfSeveralMovies() {
    String text =
        table("embryo,track,frame,x,y a,1,0,1,0 a,1,1,2,0 a,1,2,3,0 b,1,0,4,0 b,1,1,5,0 b,1,2,6,0");
    Imported imported = load(text, where("embryo=b;frame>0", ""));
    assertEquals("1:0,1,2", lineage(imported));
    assertEquals("5 6", kept(imported.tracks()));
    assertEquals(List.of(), imported.warnings());
  }

  /** A still of so many cells, with the value of each. */
  private static String still(String column, int cells, IntFunction<Object> value) {
    return "x,y,"
        + column
        + "\n"
        + IntStream.range(0, cells)
            .mapToObj(i -> i + ",0," + value.apply(i) + "\n")
            .collect(Collectors.joining());
  }

  @Test
  void codesStayTypesAndLevelsAreCut() {
    assertEquals(60, load(still("c", 120, i -> i % 60), levels("c", "")).tracks().types().size());
    assertEquals(
        3, load(still("c", 90, i -> i % 3 * 500.5), levels("c", "")).tracks().types().size());
    assertEquals(
        3, load(still("c", 90, i -> i % 3), levels("c", "", 450.0)).tracks().types().size());
    assertEquals(
        90,
        load(still("Clone_ID", 90, i -> 500 + i), levels("Clone_ID", "")).tracks().types().size());
    String levels = still("gfp", 90, i -> i % 3 == 0 ? 900 + i : 100 + i);
    Imported imported = load(levels, levels("gfp", ""));
    imported
        .tracks()
        .spots()
        .forEach(spot -> assertEquals(spot.x() % 3 == 0 ? "high" : "low", spot.type()));
    assertSays(imported.understood(), "low (60 spots) and high (30 spots)");
    assertEquals(List.of(), imported.warnings());
    ReadOptions uncut =
        new ReadOptions(null, "gfp").withMarkers(new MarkerChoice("", List.of(), true, false));
    assertEquals(90, load(levels, uncut).tracks().types().size());
  }

  @Test
  void aLevelAtACutoffBelongsAboveIt() {
    Tracks tracks = load(still("c", 5, i -> i < 4 ? i : "NA"), levels("c", "", 1.0, 2.5)).tracks();
    assertEquals(
        List.of("low", "middle", "middle", "high", ""), tracks.spots().map(Spot::type).toList());
  }

  @Test
  void allSpecimensShareOneCutoffFromTheWantedRows() {
    // Each well holds one peak, and the debris would be a third.
    String text =
        still(
            "c,well",
            300,
            i -> new int[] {10, 20, 90}[i % 3] + i / 300.0 + "," + "ABC".charAt(i % 3));
    Imported imported = load(text, where("well!=C", "well").withTypes("c"));
    assertEquals(
        List.of(List.of("low"), List.of("high")),
        imported.specimens().stream().map(each -> each.tracks().types()).toList());
  }

  @Test
  void onlyTheNamedMarkersAreAttached() {
    String text = table("x,y,type,mean_1,mean_2,marker_GFP 0,0,a,1,5,7 1,0,b,2,-Inf,8");
    assertEquals(List.of(), load(text).tracks().markers());
    Imported imported = load(text, levels("", "2, GFP"));
    Tracks tracks = imported.tracks();
    assertEquals(List.of("mean_2", "GFP"), tracks.markers());
    assertEquals(
        List.of(5.0, Double.NaN),
        tracks.list().stream().map(track -> tracks.levels(track, "mean_2")[0]).toList());
    assertEquals(List.of("a", "b"), tracks.types());
    assertSays(imported.warnings(), "No level of \"mean_2\"", "1 spot of 2");
    assertRefused(() -> load(text, levels("", "type")), "--marker needs numbers", "--types");
    assertRefused(() -> load(text, levels("", "RFP")), "--marker names \"RFP\"", "\"mean_1\"");
  }
}
