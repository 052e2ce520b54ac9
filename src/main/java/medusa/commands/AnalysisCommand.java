package medusa.commands;

import medusa.analysis.sorting.SortingSettings;
import medusa.analysis.tissue.ModelChoice;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.pipeline.OptionValues;
import medusa.pipeline.sorting.AnalysisOptions;
import medusa.results.export.CellFiles;
import medusa.work.Internal;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;

/** A command that analyzes how the cells of movies sort. */
@Internal
public abstract class AnalysisCommand extends MovieCommand {
  @Parameter(
      label = "Cell radius",
      description = Descriptions.CELL_MODEL,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "R"), @Attr(name = Option.LENGTH)})
  private String radius = OptionValues.AUTO;

  @Parameter(
      label = "Snapshot times (optional)",
      description =
          "Lists every simplex of the alpha complex at these times, in snapshots.csv. They are"
              + " frame numbers and may lie between frames.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "T,T,..."))
  private String snapshots = "";

  @Parameter(
      label = "Shuffles",
      description =
          "How often the types are shuffled over the lineages, to test against chance. With auto,"
              + " the number follows the movie's size, and 0 leaves the test out.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private String shuffles = OptionValues.AUTO;

  @Parameter(
      label = "Seed",
      description = "The seed of the shuffles. The same seed gives the same results.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "S"))
  private String seed = String.valueOf(SortingSettings.DEFAULT_SEED);

  @Parameter(
      label = "Thorough (slow on large movies)",
      description = "Scales nothing down, and writes every table, however large the movie is.")
  private boolean thorough;

  @Parameter(label = "Write a report", description = "Writes the report and its figures.")
  private boolean report = true;

  @Parameter(label = "Save meshes", description = Descriptions.MESHES)
  private boolean meshes;

  @Parameter(label = "Save a label image", description = Descriptions.CELL_IMAGE)
  private boolean labelstack;

  @Parameter(
      label = "Weighted by the input's radii",
      description = Descriptions.WEIGHTED_CELLS,
      choices = {OptionValues.AUTO, "true", "false"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "true|false"))
  private String weighted = OptionValues.AUTO;

  @Parameter(
      label = "One layer",
      description =
          "Whether the cells form a single layer, flat or curved, within which contacts and"
              + " engulfment are then measured. With auto, it is found out.",
      choices = {OptionValues.AUTO, "true", "false"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "true|false"))
  private String layer = OptionValues.AUTO;

  AnalysisCommand() {}

  public final ModelChoice model(String text) {
    return AnalysisOptions.parseModel(text, weighted, layer);
  }

  final AnalysisOptions analysisOptions(Frontend frontend) {
    return new AnalysisOptions(
        model(radius),
        AnalysisOptions.parseTimes(snapshots),
        AnalysisOptions.parseShuffles(shuffles),
        AnalysisOptions.parseSeed(seed),
        thorough,
        report,
        new CellFiles.Wanted(meshes, labelstack),
        threads(frontend));
  }
}
