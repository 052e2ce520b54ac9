package medusa.commands;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import medusa.commands.dialog.Previewable;
import medusa.commands.options.Option;
import medusa.commands.options.Reworded;
import medusa.imagej.Frontend;
import medusa.imagej.InputSource;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.OptionValues;
import medusa.pipeline.sorting.CompareRun;
import medusa.pipeline.sorting.JobOption;
import medusa.pipeline.sorting.MovieOptions;
import medusa.pipeline.study.OrderOption;
import medusa.work.BadInputException;
import medusa.work.Internal;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Analyzes many movies, or takes their saved results, and compares their conditions. */
@Plugin(
    type = Command.class,
    name = "compare",
    description =
        "Analyzes many movies and compares their conditions, with the specimen as the unit.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "input split control diameter radius output"),
      @Attr(name = Option.HELP, value = "compare"),
      @Attr(name = Option.NO_DIALOG, value = "source snapshots axes meshes labelstack job series")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Compare Conditions...", weight = 4)
    })
@Reworded(option = "source", description = "Only File is taken, since the movies are files.")
@Reworded(
    option = "input",
    label = "Folder or sheet of movies",
    description =
        "A folder with a subfolder for each condition, or a sheet with the columns movie and"
            + " condition, or with split a table of all specimens. A folder that sorting wrote may"
            + " stand for its movie.")
@Reworded(
    option = "series",
    description =
        "Not taken, since each series is a movie. A sheet's column series chooses among them.")
@Reworded(
    option = "seed",
    description =
        "The seed of the shuffles, and of the tests between conditions. The same seed gives the"
            + " same results.")
@Reworded(
    option = "report",
    description =
        "Writes each movie's report and its figures. That of the comparison is always written.")
public final class CompareCommand extends AnalysisCommand implements Previewable {
  /** The options that change no movie's results. */
  private static final Set<String> INERT =
      Set.of("input", "output", "threads", "control", "condition", "order", "block", "job");

  @Parameter(
      label = "Condition column (optional)",
      description =
          "The sheet's column of conditions, where its name does not say so. With a specimen"
              + " column, the one that gives each specimen's condition.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.AFTER, value = "split"),
        @Attr(name = Option.PLACEHOLDER, value = "COLUMN")
      })
  private String condition = "";

  @Parameter(
      label = "Control condition (optional)",
      description =
          "Tests each other condition against this one. Without it, every pair is tested.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "NAME"))
  private String control = "";

  @Parameter(
      label = "Order of conditions",
      description =
          "Tests for a trend over these conditions, from first to last. With auto, numbers, stages"
              + " and doses are put in order, and with none no trend is tested.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.AFTER, value = "control"),
        @Attr(name = Option.PLACEHOLDER, value = "NAME,NAME,...")
      })
  private String order = OptionValues.AUTO;

  @Parameter(
      label = "Block column (optional)",
      description =
          "The column of litters, days or pairs, whose specimens resemble each other. It is the"
              + " sheet's or, with a specimen column, the table's own.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.AFTER, value = "condition"),
        @Attr(name = Option.PLACEHOLDER, value = "COLUMN")
      })
  private String block = "";

  @Parameter(
      label = "Job",
      description =
          "For a cluster, does only a part: plan lists the movies' jobs with their memory, a number"
              + " analyzes that job's movie, and merge compares what the jobs have saved.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "all|plan|N|merge"))
  private String job = "all";

  @Parameter(
      label = "Save in folder",
      description =
          "The folder for the comparison and for each movie's results. Movies whose results are"
              + " there and still hold are not analyzed again.",
      style = FileWidget.DIRECTORY_STYLE,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "FOLDER"), @Attr(name = Option.NEEDED)})
  private File output;

  @Parameter(type = ItemIO.OUTPUT, description = "What was found, as sentences.")
  private List<String> findings;

  @Parameter(type = ItemIO.OUTPUT, description = "The report, if one was saved.")
  private File page;

  @Internal
  @Override
  public Optional<String> conditionColumn() {
    return Optional.of(condition.strip());
  }

  @Internal
  @Override
  public String withoutOutput() {
    return "";
  }

  @Override
  void execute(Frontend frontend) {
    if (!source().equals(InputSource.FILE)) {
      throw OptionValues.refusal("source", InputSource.FILE, source());
    }
    if (!reading().series().isEmpty()) {
      throw new BadInputException(
          "compare takes each series as a movie. To choose some, list them in a sheet with a column"
              + " \"series\".");
    }
    CompareRun.Options options =
        new CompareRun.Options(
            input().file(),
            required("output", output, "Give the folder for the results."),
            condition.strip(),
            control.strip(),
            OrderOption.parse(order),
            block.strip(),
            JobOption.parse(job),
            withSheetRow(Map.of(), frontend),
            row -> withSheetRow(row, frontend),
            stated());
    CompareRun.Result result = CompareRun.run(options, frontend);
    result.gaps().ifPresent(frontend::warnOfGaps);
    findings = result.findings();
    page = result.report() == null ? null : result.report().toFile();
    frontend.show(result.tables());
    if (isFromDialog() && page != null) {
      frontend.offer(result.report());
    }
  }

  /** A sheet's fields are options as a user types them, so they go into a copy of this command. */
  private MovieOptions withSheetRow(Map<String, String> row, Frontend frontend) {
    CompareCommand copy = new CompareCommand();
    SortedMap<String, String> chosen = new TreeMap<>(row);
    for (Option option : definition().options()) {
      String text = row.getOrDefault(option.name(), option.text(this).strip());
      if (!text.equalsIgnoreCase(option.text(copy))) {
        chosen.put(option.name(), text);
        option.set(copy, text);
      }
    }
    chosen.keySet().removeAll(INERT);
    // Without specimens, the columns of conditions and blocks are the sheet's.
    ReadOptions reading = copy.reading();
    return new MovieOptions(
        copy.movieOptions(
            reading.split().isEmpty() ? reading : reading.withCondition(condition).withBlock(block),
            copy.detection(),
            frontend),
        copy.analysisOptions(frontend),
        chosen);
  }

  /** Every option, at its default unless it was given. */
  private Map<String, String> stated() {
    Map<String, String> texts = new LinkedHashMap<>();
    CompareCommand defaults = new CompareCommand();
    for (Option option : definition().options()) {
      String text = option.text(this).strip();
      texts.put(
          option.name(),
          text.equalsIgnoreCase(option.text(defaults)) ? option.text(defaults) : text);
    }
    texts.keySet().removeAll(List.of("source", "output", "job"));
    return texts;
  }
}
