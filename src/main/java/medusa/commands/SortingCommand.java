package medusa.commands;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import medusa.commands.dialog.Previewable;
import medusa.commands.options.Option;
import medusa.imagej.DrawnRegion;
import medusa.imagej.Frontend;
import medusa.imagej.ImageOption;
import medusa.imagej.SortingView;
import medusa.pipeline.input.Input;
import medusa.pipeline.sorting.RegionOption;
import medusa.pipeline.sorting.SortingRun;
import medusa.tracks.Tracks;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/**
 * The main job: from a stack, centers or tracks to the measures and barcodes of each cell type,
 * their tables, the report and the 3D Viewer.
 */
@Plugin(
    type = Command.class,
    name = "sorting",
    description =
        "Tells whether the cell types of a movie sort, how fast, who engulfs whom, and when their"
            + " clusters, tunnels and cavities appear and vanish.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input image diameter radius output viewer"),
      @Attr(name = Option.HELP, value = "commands#sorting")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Analyze Cell Sorting...", weight = 1)
    })
public final class SortingCommand extends AnalysisCommand implements Previewable {
  @Parameter(
      label = "Save in folder (optional)",
      description =
          "The folder for the report and the tables. Those of an earlier run are replaced.",
      style = FileWidget.DIRECTORY_STYLE,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "FOLDER"), @Attr(name = Option.NEEDED)})
  private File output;

  @Parameter(
      label = "Show in the 3D Viewer",
      description = "Opens the cells in the 3D Viewer, beside their image.",
      attrs = @Attr(name = Option.IMAGEJ_ONLY))
  private boolean viewer = true;

  @Parameter(
      label = "Image to show the cells on",
      description =
          "The movie that goes with the tracks, to show the cells on. With None, the stack that"
              + " they are detected in, if any.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "TITLE or FILE"),
        @Attr(name = Option.IMAGEJ_ONLY),
        @Attr(name = Option.IMAGE_TITLE)
      })
  private String image = ImageOption.NONE;

  @Parameter(
      label = "Corrections (optional)",
      description =
          "A table of corrections to apply to the tracks, such as the corrections.csv that Check"
              + " and Correct saves.",
      style = FileWidget.OPEN_STYLE,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.GROUP, value = Option.LINKING),
        @Attr(name = Option.PLACEHOLDER, value = "FILE")
      })
  private File corrections;

  @Parameter(type = ItemIO.OUTPUT, description = "The tracks.")
  private Tracks tracks;

  @Parameter(type = ItemIO.OUTPUT, description = "The options and the main results.")
  private ResultsTable summary;

  @Parameter(type = ItemIO.OUTPUT, description = "The measures of each frame and type.")
  private ResultsTable timeline;

  @Parameter(type = ItemIO.OUTPUT, description = "The bars.")
  private ResultsTable barcode;

  @Parameter(type = ItemIO.OUTPUT, description = "What was found, as sentences.")
  private List<String> findings;

  @Parameter(type = ItemIO.OUTPUT, description = "The report, if one was saved.")
  private File page;

  @Override
  void execute(Frontend frontend) {
    boolean viewing = viewer && frontend.isImageJ();
    Input input = input();
    ImagePlus shownOn = viewing || isFromDialog() ? ImageOption.find("image", image) : null;
    RegionOption within =
        frontend.isImageJ()
            ? DrawnRegion.of(region(), input.window(), shownOn, frontend)
            : RegionOption.parse(region());
    SortingRun.Options options =
        new SortingRun.Options(
            input,
            movieOptions(reading(), detection(), frontend),
            analysisOptions(within, frontend),
            outputOrNull(output, frontend, "Give the folder for the tables."),
            shownOn,
            pathOrNull(corrections));
    SortingRun.Result result = SortingRun.run(options, frontend);
    summary = frontend.forScript(result.summary());
    timeline = frontend.forScript(result.timeline());
    if (frontend.isImageJ()) {
      result
          .movie()
          .ifPresent(
              movie -> {
                tracks = movie.tracks();
                barcode = frontend.forScript(movie.barcode());
                findings = movie.analysis().sentences();
                page = movie.report().map(Path::toFile).orElse(null);
              });
      SortingView.show(options, result, viewing, isFromDialog(), frontend);
    }
  }
}
