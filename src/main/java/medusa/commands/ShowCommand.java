package medusa.commands;

import java.io.File;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.imagej.ImageOption;
import medusa.imagej.ResultImage;
import medusa.imagej.SavedResultsView;
import medusa.imagej.SortingView;
import medusa.imagej.viewer.ViewOptions;
import medusa.imagej.windows.InitialView;
import medusa.imagej.windows.OverlayPart;
import medusa.pipeline.OptionValues;
import medusa.pipeline.sorting.ShowRun;
import medusa.results.RunOutput;
import medusa.results.saved.SavedResults;
import medusa.tracks.Tracks;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Reopens the saved results of {@code sorting}, and makes a figure of them again. */
@Plugin(
    type = Command.class,
    name = "show",
    description = "Shows the saved results of a movie again, without computing them anew.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "input image viewer"),
      @Attr(name = Option.HELP, value = "views#show")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Show Sorting Results...", weight = 2)
    })
public final class ShowCommand extends MedusaCommand {
  private static final String NONE = "none";

  @Parameter(
      label = "Folder of results",
      description = "The folder in which Analyze Cell Sorting saved them.",
      style = FileWidget.DIRECTORY_STYLE,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "FOLDER"), @Attr(name = Option.NEEDED)})
  private File input;

  @Parameter(
      label = "Another image (optional)",
      description = "The image to draw the cells on. With None, the one that was analyzed, if any.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "TITLE or FILE"),
        @Attr(name = Option.IMAGE_TITLE)
      })
  private String image = ImageOption.NONE;

  @Parameter(
      label = "Show in the 3D Viewer",
      description = "Also opens the 3D Viewer, which a button does later too.",
      attrs = @Attr(name = Option.IMAGEJ_ONLY))
  private boolean viewer = true;

  @Parameter(
      label = "Time",
      description =
          "The time to show: a frame number, which may lie between two, or a time with its unit,"
              + " such as 75min. With auto, the feature's or else the last.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "T"))
  private String time = OptionValues.AUTO;

  @Parameter(
      label = "Feature",
      description = "Lights the cells of the bar that has this number in features.csv.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private String feature = NONE;

  @Parameter(
      label = "Overlay",
      description =
          "What is drawn on the image, and made into ROIs: some of centers,outlines,contacts, or"
              + " none.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "PARTS"))
  private String overlay = OverlayPart.USUAL;

  @Parameter(
      label = "Color by",
      description = Descriptions.COLOR,
      persist = false,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "MEASURE"))
  private String color = OptionValues.AUTO;

  @Parameter(
      label = "Plots",
      description = "Opens the plots of the timeline and the barcode.",
      persist = false,
      attrs = @Attr(name = Option.IMAGEJ_ONLY))
  private boolean plots = true;

  @Parameter(
      label = "Layers",
      description = "What the viewer shows: some of centers,tracks,complex,cells,image, or none.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "LAYERS"),
        @Attr(name = Option.IMAGEJ_ONLY)
      })
  private String layers = OptionValues.AUTO;

  @Parameter(
      label = "Cut-away",
      description = "An axis and the percentage of the cells that the viewer takes away, or none.",
      required = false,
      persist = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "z,50"), @Attr(name = Option.IMAGEJ_ONLY)})
  private String cutaway = OptionValues.AUTO;

  @Parameter(
      label = "Steps",
      description = "How many steps the viewer plays from one frame to the next.",
      persist = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "N"), @Attr(name = Option.IMAGEJ_ONLY)})
  private int steps = 1;

  @Parameter(
      label = "Medusa",
      description = "Shows the solid in space and time in the viewer.",
      persist = false,
      attrs = @Attr(name = Option.IMAGEJ_ONLY))
  private boolean medusa;

  @Parameter(
      label = "Slab",
      description = "The part of a 3D movie whose medusa is shown: an axis and two places on it.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "z,20,30"),
        @Attr(name = Option.IMAGEJ_ONLY)
      })
  private String slab = OptionValues.AUTO;

  @Parameter(
      label = "Save the viewer's picture as",
      description = "A PNG file for what the 3D Viewer shows.",
      style = FileWidget.SAVE_STYLE,
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "FILE.png"),
        @Attr(name = Option.IMAGEJ_ONLY)
      })
  private File picture;

  @Parameter(
      label = "ROIs",
      description = "Makes ROIs of the overlay's parts, in the frame on show or in all frames.",
      choices = {NONE, "frame", "all"},
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "none|frame|all"))
  private String rois = NONE;

  @Parameter(
      label = "Save the ROIs as",
      description =
          "A file for the ROIs, instead of the ROI Manager. By itself, it takes those of one"
              + " frame.",
      style = FileWidget.SAVE_STYLE,
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "FILE.zip"))
  private File roiset;

  @Parameter(type = ItemIO.OUTPUT, description = "The tracks.")
  private Tracks tracks;

  @Parameter(type = ItemIO.OUTPUT, description = "What was found, as sentences.")
  private List<String> findings;

  @Parameter(type = ItemIO.OUTPUT, description = "The report, if one was saved.")
  private File page;

  @Override
  void execute(Frontend frontend) {
    ShowRun.Options options =
        ShowRun.Options.parse(
            required("input", input, "Give the folder in which the results were saved."),
            time,
            featureNumber());
    Set<OverlayPart> parts = OverlayPart.parse(overlay);
    ViewOptions inViewer = ViewOptions.parse(layers, cutaway, steps, medusa, slab);
    try (RunOutput output = new RunOutput()) {
      SavedResultsView view =
          new SavedResultsView(
              chosen(SavedResultsView.RoiFrames.class, rois),
              pathOrNull(roiset),
              pathOrNull(picture),
              output,
              frontend);
      view.claim(viewer);
      ShowRun.Result result = ShowRun.run(options, frontend);
      SavedResults saved = result.saved();
      tracks = saved.tracks();
      findings = saved.analysis().sentences();
      page = saved.report() == null ? null : saved.report().toFile();

      ResultImage on = ResultImage.find(image, saved, frontend);
      InitialView opening =
          new InitialView(
              result.frame(), result.feature().orElse(null), parts, plots, false, color);
      view.run(saved, on, opening, viewer ? inViewer : null, !isFromDialog());
      if (!isFromDialog()) {
        SortingView.activate(on.image());
      }
    }
  }

  private OptionalLong featureNumber() {
    return feature.isBlank() || feature.strip().equalsIgnoreCase(NONE)
        ? OptionalLong.empty()
        : OptionalLong.of(OptionValues.whole("feature", feature, Long.MIN_VALUE, Long.MAX_VALUE));
  }
}
