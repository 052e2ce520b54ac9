package medusa.io.table;

import static medusa.Sentences.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import medusa.io.Dialects;
import medusa.io.Trackers;
import medusa.io.reading.Imported;
import medusa.tracks.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that need more than the names of their columns. */
class ProgramTablesTest extends Trackers {
  static final String ICY =
      """

      track #|0
      ||t|x|y|z|virtual
      ||0|10|1.5|0|0
      ||1|11|1.5|0|1

      track #|1
      ||t|x|y|z|virtual
      ||1|50|1.5|0|0
      ||2|51|1.5|0|0
      """
          .replace('|', '\t');

  static final String QUPATH =
      """
      Image|Object ID|Object type|Name|Classification|Parent|ROI|Centroid X µm|Centroid Y µm|Cell: Area µm^2
      a.tif|r|Root object|Image||||||
      a.tif|u0|Annotation||Region*|Root object (Image)|Rectangle|50|50|
      a.tif|u1|Cell||Tumor|Annotation|Polygon|1|2|12.566
      a.tif|u2|Cell||Stroma|Annotation|Polygon|5|2|12.566
      a.tif|u3|Detection||Subcellular spot: Channel 2 object|Cell|Polygon|5|2.5|
      a.tif|u4|Annotation||Tumor|Root object (Image)|Polygon|9|9|
      a.tif|u5|Cell||Tumor|Annotation|Polygon|9|2|12.566
      """
          .replace('|', '\t');

  /** An OpenDocument workbook of one sheet. */
  private static byte[] workbook(String text) {
    String rows =
        text.lines()
            .map(
                line ->
                    Stream.of(line.split("\t", -1))
                        .map(
                            field ->
                                "<t:table-cell o:value-type='string'><x:p>"
                                    + field
                                    + "</x:p></t:table-cell>")
                        .collect(Collectors.joining("", "<t:table-row>", "</t:table-row>")))
            .collect(Collectors.joining());
    return zip(
        files(
            "content.xml",
            "<o:document-content xmlns:o='o' xmlns:t='t'"
                + " xmlns:x='x'><o:body><o:spreadsheet><t:table t:name='Tracks'>"
                + rows
                + "</t:table></o:spreadsheet></o:body></o:document-content>"));
  }

  @Test
  void icyListsOneTrackBelowAnother() {
    for (Imported read : List.of(load(workbook(ICY)), load(ICY), load(ICY.replace('\t', ';')))) {
      assertEquals("0:0,1 1:1,2", lineage(read));
      assertEquals(new Spot(0, 10, 1.5, 0, ""), spots(read).get(0));
      assertEquals(List.of(), read.warnings());
    }
    assertEquals("0:0,1 1:1,2 g2t0:0,1 g2t1:1,2", lineage(load(ICY + "second group" + ICY)));
    assertEquals("0:0,1 row8:1,2", lineage(load(ICY.replace("track #\t1", "mine"))));
    assertSays(
        load(ICY.replace("virtual", "other").replace("51\t1.5\t0", "51\t1.5\t3")).warnings(),
        "slice number",
        "--voxel");
  }

  @Test
  void qupathGivesItsCellsAlone() {
    Imported read = load(QUPATH);
    assertEquals("Tumor,Stroma,Tumor", types(read));
    assertEquals("µm", read.tracks().unit());
    assertEquals(2, read.tracks().radii(read.tracks().list().get(0))[0], 1e-3);
    assertSays(read.understood(), "Left out 4 rows");
    assertEquals(List.of(), read.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"µm", "ΜM", "px", "Âµm"})
  void olderQupathHasNoColumnForTheKind(String unit) {
    String text =
        """
        Image,Name,Class,Parent,ROI,Centroid X U,Centroid Y U,Num Detections,Nucleus: Area
        a,Tumor,Tumor,Image,Polygon,50,50,2,
        a,PathAnnotationObject,,Image,Polygon,70,70,0,
        a,Tumor,Tumor,Tumor,Polygon,1,2,,3
        a,Stroma,Stroma,Tumor,Polygon,5,2,,3
        a,Tumor,Tumor,Tumor,Polygon,9,2,,3
        """;
    Imported read = load(text.replace(" U,", " " + unit + ","));
    assertEquals("Tumor,Stroma,Tumor", types(read));
    assertEquals(unit.matches("µm|ΜM") ? "µm" : "", read.tracks().unit());
    assertEquals(List.of(), read.warnings());
  }

  @Test
  void annotationsAloneAreCellsWithAWarning() {
    Imported read = load(QUPATH.replaceAll(".*\t(Cell|Detection)\t\t.*\n", ""));
    assertEquals("Tumor,Region*", types(read));
    assertSays(read.warnings(), "annotations", "read as a cell");
  }

  @Test
  void morpheusMayRepeatColumnsAndCallsAreasVolumes() {
    String text =
        table(
            "time,cell.id,time,cell.id,cell.type,cell.center.x,cell.center.y,cell.center.z,cell.volume"
                + " 0,1,0,1,1,10,2,0,314.16 100,1,100,1,1,11,2,0,314.16"
                + " 200,1,200,1,1,12,2,0,314.16");
    Imported flat = load(text);
    assertEquals("1:0,1,2", lineage(flat));
    assertEquals(10, flat.tracks().radii(flat.tracks().list().get(0))[0], 1e-3);
    assertEquals(List.of(), flat.warnings());
    Imported deep = load(text.replace("12,2,0", "12,2,7"));
    assertEquals(new Spot(2, 12, 2, 7, "1"), spots(deep).get(2));
    assertEquals(Math.cbrt(75), deep.tracks().radii(deep.tracks().list().get(0))[0], 1e-3);
    assertEquals("7:0,1", lineage(load(table("mcs,cell.id,cell.xCOM,cell.yCOM 0,7,1,1 50,7,2,1"))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lymphoid", "MYELOID", "Hybrid"})
  void imarisLabelsMayEndInId(String name) {
    assertEquals(
        List.of("nerve", "skin"),
        load(Dialects.IMARIS.replace("My labels", name)).tracks().types());
  }

  @Test
  void cellAcdcHasBudsAndSizesInPixels() {
    Imported read =
        load(
            table(
                "frame_i,Cell_ID,time_seconds,x_centroid,y_centroid,relative_ID,relationship,cell_area_pxl,cell_area_um2"
                    + " 0,1,0,10,0,-1,mother,78.54,3 1,1,181,11,0,2,mother,78.54,3"
                    + " 1,2,181,19,0,1,bud,78.54,3 2,1,360,12,0,2,mother,78.54,3"
                    + " 2,2,360,20,0,1,mother,78.54,3"));
    assertEquals("1:0 2<1:1,2 1_2<1:1,2", lineage(read));
    assertEquals(5, read.tracks().radii(read.tracks().list().get(0))[0], 1e-3);
  }

  @Test
  void cellmiaNamesRowsAndColumns() {
    Imported read = load("ID of track\ttime index\tcell row\tcell col\n1\t0\t2\t70\n1\t1\t3\t71\n");
    assertEquals("70>71", linksByX(read));
  }
}
