package medusa.commands.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ij.Macro;
import java.util.List;
import java.util.Random;
import medusa.commands.options.CommandDefinition.Setting;
import medusa.work.BadInputException;
import org.junit.jupiter.api.Test;

class MacroOptionsTest {
  @Test
  void agreesWithImageJOnWellFormedOptions() {
    String text = "input=[/a b/c [2].csv]  types='cell type' voxel= radius=7.5 output=C:\\x=y ";
    List<Setting> settings = MacroOptions.parse(text);
    assertEquals(5, settings.size());
    for (Setting setting : settings) {
      assertEquals(Macro.getValue(text, setting.name(), "absent"), setting.value());
    }
  }

  @Test
  void findsNoKeyInsideOfAPath() {
    assertEquals(
        List.of(new Setting("input", "/runs/a radius=3.csv"), new Setting("flat", null)),
        MacroOptions.parse("Input=[/runs/a radius=3.csv] flat"));
  }

  @Test
  void takesBracketsInAPathThatDoNotPair() {
    for (String path : List.of("/a [b/c.csv", "/a] b/c.csv", "/a [1] b/c", "/well 1]", "[a] b")) {
      assertEquals(
          List.of(new Setting("input", path), new Setting("output", "o p")),
          MacroOptions.parse("input=[" + path + "] output=[o p]"));
    }
    assertThrows(BadInputException.class, () -> MacroOptions.parse("input=[/a b output=[c]"));
  }

  @Test
  void readsBackWhatItQuotes() {
    Random random = new Random(1);
    String letters = "a= \u2003\n[]'&\\\"µ";
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder value = new StringBuilder();
      random
          .ints(random.nextInt(9), 0, letters.length())
          .forEach(i -> value.append(letters.charAt(i)));
      List<Setting> settings =
          List.of(new Setting("input", value.toString()), new Setting("source", "Active image"));
      String text = "input=" + MacroOptions.quote(value.toString()) + " source=[Active image]";
      assertEquals(settings, MacroOptions.parse(text), text);
    }
  }

  @Test
  void takesTwoApostrophesForOneAndStillReadsThemInBrackets() {
    List<Setting> settings =
        List.of(new Setting("input", "/it's [1] n=2"), new Setting("only", ""));
    assertEquals(settings, MacroOptions.parse("input='/it''s [1] n=2' only=''"));
    assertEquals(settings, MacroOptions.parse("input=[/it's [1] n=2] only=[]"));
    assertThrows(BadInputException.class, () -> MacroOptions.parse("input='/it''s"));
  }

  @Test
  void refusesAnOpenBracketAndAnUnsetVariable() {
    assertThrows(BadInputException.class, () -> MacroOptions.parse("input=[/a b radius=3"));
    assertThrows(BadInputException.class, () -> MacroOptions.parse("radius=&unset"));
  }
}
