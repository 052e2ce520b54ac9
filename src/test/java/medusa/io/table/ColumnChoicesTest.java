package medusa.io.table;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import medusa.io.Dialects;
import medusa.io.Tables;
import medusa.io.reading.Imported;
import medusa.io.reading.Imported.Specimen;
import medusa.io.reading.ReadOptions;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --columns} and {@code --split} do. */
class ColumnChoicesTest extends Tables {
  private static final String MOVIES =
      table(
          "embryo,track,time(min),x,y,type 10,1,0,1,1,a 10,1,5,1,1,a 10,2,0,5,5,b"
              + " 9,1,0,2,2,a 9,1,2,2,2,a 9,1,6,2,2,a");

  private static ReadOptions split(String column) {
    return new ReadOptions(null, "", "", column);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Day 2, embryo 3~Zelle;Bild;Ort, quer;Ort längs;Art~7;4;1,5;2;a | x:Ort, quer,y=ort LÄNGS, frame:2 ,track:Zelle,type:Art
          细胞,帧,横,纵,类~7,4,1.5,2,a               | track:1,frame:2,x:横,y:4,type:5
          Embryo 3 of 12~7,4,1.5,2,a                 | track:1,frame:2,x:3,y:4,type:5
          7;4;1,5;2;a                                | track:1,frame:2,x:3,y:4,type:5
          track,frame,y,x,z,type~7,4,1.5,2,9,a       | x:y,y:x,z:none
          track,t,x,x,y,type,parent~7,4,9,1.5,2,a,?  | x:4,parent:none
          """)
  void columnsAreNamedOrNumbered(String text, String choices) {
    Imported imported = load(text.replace('~', '\n') + "\n", columns(choices));
    assertEquals("7:4", lineage(imported));
    assertEquals(new Spot(4, 1.5, 2, 0, "a"), imported.tracks().list().get(0).first());
    assertEquals(List.of(), imported.warnings());
  }

  @Test
  void noTrackMeansBareCenters() {
    assertFalse(load(Dialects.ULTRACK, columns("track:none")).linked());
    assertFalse(load(Dialects.NAPARI, columns("track:none")).linked());
  }

  @Test
  void aLineageMayHoldTwoSpotsAtOnce() {
    String text = table("track,frame,x,y 1,0,5,0 1,1,4,0 1,1,6,0");
    assertRefused(() -> load(text), "two spots", "lineage:track");
    assertEquals("5>4 5>6", linksByX(load(text, columns("lineage:track"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x              | needs roles with their columns
          x:a,colour:b   | the role "colour"
          x:a,X:b        | twice
          frame:a,time:b | exclude each other
          x:c            | "c", which is no column. Choose from "a", "b"
          x:3            | from 1 to 2
          x:a,y:a        | one column two
          x:none,y:b     | the column x is missing
          sheet:2        | no workbook
          """)
  void badChoicesAreRefused(String choices, String message) {
    assertRefused(() -> load(table("a,b 1,2"), columns(choices)), "--columns", message);
  }

  @Test
  void specimensHaveTheirOwnTracksAndClocks() {
    Imported imported = load(MOVIES, split("Embryo"));
    assertEquals(List.of("9", "10"), imported.specimens().stream().map(Specimen::name).toList());
    assertEquals("1:0,1,3", lineage(imported));
    assertEquals(List.of("a", "b"), imported.specimens().get(1).tracks().types());
    assertTrue(imported.linked());
    assertSays(imported.understood(), "2 specimens with 6 spots", "2 lineages", "1 lone spot");
    assertEquals(List.of(), imported.warnings());
  }

  @Test
  void aDoubtInManySpecimensIsToldOnce() {
    String text = table("well,track,parent,x,y A,1,7,0,0 B,1,8,0,0 C,1,,0,0 ,1,,0,0");
    Imported imported = load(text, split("1"));
    assertEquals(2, imported.warnings().size());
    assertSays(imported.warnings(), "Specimen \"A\" (and 1 more): The parent is not in the table");
    assertSays(imported.warnings(), "empty in 1 row", "\"unnamed\"");
    assertRefused(() -> load(text, split("plate")), "--split names \"plate\"");
  }

  @Test
  void severalSpecimensAreNoticed() {
    assertRefused(() -> load(MOVIES), "two spots", "--split embryo");
    Imported fixed =
        load(table("Embryo_ID,Cell_ID,x,y a,1,0,0 a,2,1,1 a,3,2,2 b,1,0,0 b,2,1,1 b,3,2,2"));
    assertEquals(6, fixed.tracks().list().size());
    assertSays(fixed.warnings(), "2 specimens", "--split Embryo_ID");
    String perFrame = "file,frame,x,y\n" + "a.tif,0,1,1\nb.tif,1,1,1\n".repeat(3);
    assertEquals(List.of(), load(perFrame).warnings());
  }

  @Test
  void aColumnWithAWordLikeTypeInItsNameIsTried() {
    Imported imported =
        load(
            table("x,y,Identity.man,Identity.hc,class_score,Genotype 0,0,a,c,0.5,wt 1,1,b,d,1,ko"));
    assertEquals(List.of("c", "d"), imported.tracks().types());
    assertSays(imported.warnings(), "from \"Identity.hc\", but may also be in \"Identity.man\". ");
  }
}
