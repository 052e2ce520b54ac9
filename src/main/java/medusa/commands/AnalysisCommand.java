package medusa.commands;

import medusa.analysis.sorting.SortingSettings;
import medusa.analysis.tissue.ModelChoice;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.pipeline.OptionValues;
import medusa.pipeline.sorting.AnalysisOptions;
import medusa.pipeline.sorting.RegionOption;
import medusa.pipeline.sorting.SelectionOptions;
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

  @Parameter(
      label = "Grains, not cells",
      description =
          "Whether the tracks are particles, whose strain, contacts and pores are then measured."
              + " With auto, it is found out for a series without cell types.",
      choices = {OptionValues.AUTO, "true", "false"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "true|false"))
  private String grains = OptionValues.AUTO;

  @Parameter(
      label = "Only these types (optional)",
      description = "Analyzes these types. The others take up room, like cells without a type.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.SELECTION),
        @Attr(name = Option.PLACEHOLDER, value = "TYPE,TYPE")
      })
  private String only = "";

  @Parameter(
      label = "Merge types (optional)",
      description =
          "Takes several types for one, as in ICM=EPI+PRE. Semicolons part several groups.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.SELECTION),
        @Attr(name = Option.PLACEHOLDER, value = "NAME=TYPE+TYPE")
      })
  private String merge = "";

  @Parameter(
      label = "Frames (optional)",
      description =
          "The first and the last frame to analyze, by the input's own numbers. Those of an image"
              + " count from 0.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.SELECTION),
        @Attr(name = Option.PLACEHOLDER, value = "FIRST-LAST")
      })
  private String frames = "";

  @Parameter(
      label = "Region",
      description =
          "Analyzes only the cells in a box, given by two corners, or in the file of a mask. In"
              + " ImageJ, selection is the area drawn on the image. With auto, that counts if the"
              + " image is the input, and with none it never does.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.SELECTION),
        @Attr(name = Option.PLACEHOLDER, value = "X0,Y0,Z0,X1,Y1,Z1")
      })
  private String region = OptionValues.AUTO;

  AnalysisCommand() {}

  public final ModelChoice model(String text) {
    return AnalysisOptions.parseModel(text, weighted, layer);
  }

  final String region() {
    return region;
  }

  final AnalysisOptions analysisOptions(Frontend frontend) {
    return analysisOptions(RegionOption.parse(region), frontend);
  }

  final AnalysisOptions analysisOptions(RegionOption within, Frontend frontend) {
    return new AnalysisOptions(
        model(radius),
        AnalysisOptions.parseChoice(grains),
        SelectionOptions.parse(only, merge, frames, within),
        AnalysisOptions.parseTimes(snapshots),
        AnalysisOptions.parseShuffles(shuffles),
        AnalysisOptions.parseSeed(seed),
        thorough,
        report,
        new CellFiles.Wanted(meshes, labelstack),
        threads(frontend));
  }
}
