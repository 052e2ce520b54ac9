package medusa.tracks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TypeHuesTest {
  private static List<Integer> numbers(String... types) {
    TypeHues hues = new TypeHues(List.of(types));
    return Stream.concat(Stream.of(types), Stream.of("")).map(hues::number).toList();
  }

  @Test
  void typesGoInOrderAndCellsWithoutOneComeLast() {
    assertEquals(List.of(1, 0, 2), numbers("outer", "inner"));
    assertEquals(List.of(0), numbers());
    assertEquals(TypeHues.NONE, numbers("a", "b", "c", "d", "e", "f", "g").get(7));
  }

  @Test
  void typesThatAreAllNamedForColorsHaveThem() {
    TypeHues hues = new TypeHues(List.of("Blue", "red"));
    assertEquals(
        List.of(0x0072B2, 0xD55E00, 0x999999),
        Stream.of("Blue", "red", "").map(hues::rgb).toList());
  }

  @Test
  void noTwoTypesShareAColorByName() {
    assertEquals(List.of(5, 0, TypeHues.NONE), numbers("Red", "red"));
    assertEquals(List.of(5, 0, 1), numbers("red", "other"));
  }
}
