package medusa.imagej.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Canvas;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FontMetrics;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlotKeyTest {
  private static PlotKey key(List<String> types, Dimension size) {
    return new PlotKey(PlotKey.entries(types, type -> Color.RED), size);
  }

  private static List<String> names(PlotKey key) {
    List<String> names = new ArrayList<>();
    for (PlotKey.Piece piece : key.pieces()) {
      names.add((piece.color() == null ? names.remove(names.size() - 1) : "") + piece.text());
    }
    return names;
  }

  @Test
  void namesAreWholeAndNeitherOverlapNorLeaveTheFrame() {
    Random random = new Random(1);
    FontMetrics metrics = new Canvas().getFontMetrics(PlotParts.FONT);
    for (int trial = 0; trial < 100; trial++) {
      List<String> types = new ArrayList<>();
      for (int type = random.nextInt(6); type >= 0; type--) {
        types.add((random.nextBoolean() ? "Wm" : "endoderm ").repeat(random.nextInt(20)) + type);
      }
      Dimension size = new Dimension(300 + random.nextInt(400), 1200);
      PlotKey key = key(types, size);
      assertEquals(types, names(key));
      int line = 0;
      int end = 0;
      for (PlotKey.Piece piece : key.pieces()) {
        assertTrue(piece.line() > line || piece.x() >= end, piece::toString);
        line = piece.line();
        end = piece.x() + metrics.stringWidth("■ " + piece.text());
        assertTrue(end <= PlotParts.frame(size).width, piece::toString);
      }
    }
  }

  @Test
  void smallPlotCountsTheNamesThatItHasNoRoomFor() {
    List<String> types = IntStream.range(0, 21).mapToObj(i -> "Lateral tail muscle " + i).toList();
    assertEquals(types, names(key(types, new Dimension(500, 400))));
    Dimension small = new Dimension(400, 220);
    PlotKey key = key(types, small);
    int named = key.pieces().size() - 1;
    assertEquals(types.get(named - 1), key.pieces().get(named - 1).text());
    assertTrue(key.pieces().get(named).text().startsWith("and " + (21 - named) + " more"));
    assertTrue(key.height() < 0.6 * PlotParts.frame(small).height);
  }

  @Test
  void listsTellApartNamesThatDifferAtTheEnd() {
    String stem = "Posterior lateral neural plate, ";
    assertNotEquals(DisplayNames.type(stem + "left"), DisplayNames.type(stem + "right"));
  }
}
