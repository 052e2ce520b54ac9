package medusa.imagej.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.List;
import medusa.results.Table;
import org.junit.jupiter.api.Test;

class TableWindowTest {
  private static Table table(int length) {
    return new Table(
        "barcode",
        List.of("type", "birth"),
        rows -> {
          for (int i = 0; i < length; i++) {
            rows.text("007").time(i + 0.25).endRow();
          }
        });
  }

  @Test
  void textStaysTextAndNumbersStayNumbers() {
    ResultsTable shown = new TableWindow(table(2)).table();
    assertEquals(List.of("type", "birth"), List.of(shown.getHeadings()));
    assertEquals("007", shown.getStringValue("type", 1));
    assertEquals(1.25, shown.getValue("birth", 1));
  }

  @Test
  void onlyAHugeTableIsCutAndSaysSo() {
    List<String> notes = new ArrayList<>();
    TableWindow.show(table(TableWindow.MAX_ROWS), 0, notes::add);
    assertEquals(List.of(), notes);
    TableWindow.show(table(60_000), 0, notes::add);
    assertTrue(notes.get(0).contains("first 50,000 of 60,000 rows"), notes::toString);
    assertEquals(TableWindow.MAX_ROWS, new TableWindow(table(60_000)).table().size());
  }
}
