package medusa.commands.dialog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import medusa.analysis.selection.TypeChoice;
import medusa.commands.CompareCommand;
import medusa.commands.SortingCommand;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.CommandDefinition.Setting;
import medusa.io.reading.RowCondition;
import medusa.pipeline.input.Input;
import medusa.tracking.detection.Center;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is clicked in a list must give a text that the command takes, with that meaning. */
class OptionListsTest {
  private static final String CELLS =
      """
      Embryo,Stage,Across,"Down, µm",fate
      e1,early,1,2,GFP+
      e1,early,5,2,GFP-
      e2,late,1,3,TE
      e2,late,4,7,GFP+
      """;

  private static final String ROLES = "x:Across,y:Down, µm";

  @TempDir Path folder;

  private Path table(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Takes options and their texts in turn. */
  private static <C extends Previewable> InputSurvey.Answer survey(
      Class<C> type, Path input, String... options) {
    List<Setting> settings = new ArrayList<>();
    for (int i = 0; i < options.length; i += 2) {
      settings.add(new Setting(options[i], options[i + 1]));
    }
    CommandDefinition<C> definition = new CommandDefinition<>(type);
    SurveyQuestion question =
        new SurveyQuestion(
            Input.ofFile(input), "", settings, List.of(), List.of(), true, Optional.empty(), "");
    List<InputSurvey.Answer> answers = new ArrayList<>();
    new InputSurvey()
        .run(
            definition.create(settings, definition.options()),
            question,
            0,
            () -> false,
            answers::add);
    return answers.get(answers.size() - 1);
  }

  /** Each click is a label, or those of a submenu and its line with a slash between them. */
  private static String click(InputSurvey.Answer answer, String option, String... clicks) {
    String text = "";
    for (String click : clicks) {
      ListEntry entry =
          ListEntry.submenu(
              "",
              new OptionLists(answer.contents(), option.equals("merge") ? text : "").of(option));
      for (String label : click.split("/")) {
        entry =
            entry.within().stream()
                .filter(each -> each.label().equals(label))
                .findAny()
                .orElseThrow();
      }
      boolean before = entry.isChosen().test(text);
      text = entry.edit().apply(text);
      assertEquals(!before, entry.isChosen().test(text), click);
    }
    return text;
  }

  @Test
  void columnsAreListedThoughTheTableCannotBeReadYet() throws IOException {
    Path cells = table("cells.csv", CELLS);
    InputSurvey.Answer refused = survey(SortingCommand.class, cells);
    assertTrue(refused.hint("input").warning());
    assertEquals(
        ROLES, click(refused, "columns", "x/Stage", "z/fate", "x/Across", "y/Down, µm", "z/fate"));

    InputSurvey.Answer read = survey(SortingCommand.class, cells, "columns", ROLES);
    assertEquals("fate", click(read, "types", "Stage", "fate"));
    assertEquals("GFP-,TE", click(read, "only", "GFP+", "GFP-", "TE", "GFP+"));
    String where = click(read, "where", "fate/TE", "Stage/late", "fate/GFP+");
    assertEquals("Stage=late;fate=TE,GFP+", where);
    assertEquals(2, RowCondition.parse(where).size());
    String merge =
        click(
            read,
            "merge",
            "Into group1/GFP+",
            "Into group1/TE",
            "Into group1/GFP-",
            "Into group1/TE");
    assertEquals("group1=GFP++GFP-", merge);
    new TypeChoice("group1", merge).check(read.contents().types());
    assertEquals(
        List.of("All types", "TE", "group1"),
        new OptionLists(read.contents(), merge).of("only").stream().map(ListEntry::label).toList());
  }

  @Test
  void conditionsComeFromATableASheetOrAFolder() throws IOException {
    InputSurvey.Answer table =
        survey(
            CompareCommand.class,
            table("cells.csv", CELLS.replace("Across,\"Down, µm\"", "x,y")),
            "split",
            "Embryo",
            "condition",
            "Stage");
    assertEquals("late,early", click(table, "order", "late", "early"));
    assertFalse(table.idle().contains("block"));

    table("movies/wild/a.csv", "x,y,kind\n1,2,A\n");
    table("movies/mutant/b.csv", "x,y,kind\n1,2,A\n");
    InputSurvey.Answer movies = survey(CompareCommand.class, folder.resolve("movies"));
    assertEquals("wild", click(movies, "control", "wild"));
    assertEquals("kind", click(movies, "types", "kind"));
    assertTrue(movies.idle().contains("condition"));

    Path sheet =
        table("sheet.csv", "movie,Drug\nmovies/wild/a.csv,sham\nmovies/mutant/b.csv,Y27\n");
    assertEquals("Drug", click(survey(CompareCommand.class, sheet), "condition", "Drug"));
    assertEquals(
        List.of("sham", "Y27"),
        survey(CompareCommand.class, sheet, "condition", "Drug").contents().conditions());
  }

  @Test
  void histogramHoldsEachCellOnTheSideOfItsType() {
    Path movie = Path.of("sample-data/flat-movie.tif");
    for (String types : List.of("1", "mean_1")) {
      InputSurvey.Answer cut = survey(SortingCommand.class, movie, "diameter", "5", "types", types);
      assertEquals("2", click(cut, "channel", "Channel 2: outer"));
      assertEquals(100, cut.levels().values().length);
      for (Center center : cut.picture().centers()) {
        assertEquals(center.spot().type(), cut.levels().typeAt(center.means().get(0)));
      }
      assertEquals(
          2, cut.picture().centers().stream().map(c -> c.spot().type()).distinct().count());
    }
  }
}
