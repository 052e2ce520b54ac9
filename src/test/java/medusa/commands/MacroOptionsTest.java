package medusa.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ij.Macro;
import java.util.List;
import medusa.commands.Definition.Setting;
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
  void refusesAnOpenBracketAndAnUnsetVariable() {
    assertThrows(BadInputException.class, () -> MacroOptions.parse("input=[/a b radius=3"));
    assertThrows(BadInputException.class, () -> MacroOptions.parse("radius=&unset"));
  }
}
