package medusa.imagej.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import medusa.spacetime.solid.CutAway;
import medusa.spacetime.solid.Slab;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViewOptionsTest {
  @Test
  void textsBecomeOptions() {
    assertEquals(ViewOptions.DEFAULT, ViewOptions.parse(null, " ", 1, false, "Auto"));
    assertEquals(
        new ViewOptions(
            Set.of(Layer.CELLS, Layer.IMAGE), new CutAway(0, 30), 4, true, new Slab(1, -2.5, 10)),
        ViewOptions.parse("Cells, image", "x 30", 4, true, "y,-2.5,1e1"));
    assertEquals(
        new ViewOptions(Set.of(), CutAway.NONE, 1, false, null),
        ViewOptions.parse("none", "none", 1, false, ""));
    assertEquals(new CutAway(1, 50), ViewOptions.parse("", "y", 1, false, "").cutOrNull());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "layers; voronoi; ; 1; ",
        "layers; none,cells; ; 1; ",
        "cutaway; ; 50; 1; ",
        "cutaway; ; z,101; 1; ",
        "cutaway; ; z,NaN; 1; ",
        "cutaway; ; z,5,5; 1; ",
        "steps; ; ; 0; ",
        "steps; ; ; 21; ",
        "slab; ; ; 1; z,3,3",
        "slab; ; ; 1; z,1,1e999",
        "slab; ; ; 1; 1,2"
      })
  void aWrongTextIsRefusedByItsName(
      String option, String layers, String cut, int steps, String slab) {
    String message =
        assertThrows(
                BadInputException.class, () -> ViewOptions.parse(layers, cut, steps, false, slab))
            .getMessage();
    assertTrue(
        message.startsWith("The option " + option + " is") && message.contains("Give"), message);
  }
}
