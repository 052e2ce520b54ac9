package medusa.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import medusa.imagej.viewer.ViewOptions;
import medusa.imagej.windows.InitialView;
import medusa.imagej.windows.OverlayPart;
import medusa.results.saved.NamedFeature;
import medusa.results.saved.SavedAnalysis;
import medusa.results.saved.SavedResults;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Reopens the saved results of {@code sorting}, and makes a figure of them again. */
@Internal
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
          "The time to show, as a frame number or between two. With auto, the feature's or else the"
              + " last.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "T"))
  private String time = Numbers.AUTO;

  @Parameter(
      label = "Feature",
      description = "Lights the cells of the bar that has this number in features.csv.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private String feature = ShowRun.NONE;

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
  private String layers = Numbers.AUTO;

  @Parameter(
      label = "Cut-away",
      description = "An axis and the percentage of the cells that the viewer takes away, or none.",
      required = false,
      persist = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "z,50"), @Attr(name = Option.IMAGEJ_ONLY)})
  private String cutaway = Numbers.AUTO;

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
  private String slab = Numbers.AUTO;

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
      choices = {ShowRun.NONE, ShowRun.FRAME, ShowRun.ALL},
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "none|frame|all"))
  private String rois = ShowRun.NONE;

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
  public void execute(Frontend frontend) {
    Path folder = pathOrNull(input);
    if (folder == null) {
      throw missing("input", "Give the folder in which the results were saved.");
    }
    Set<OverlayPart> parts = OverlayPart.parse(overlay);
    ViewOptions options = ViewOptions.parse(layers, cutaway, steps, medusa, slab);
    ShowRun run = new ShowRun(rois, pathOrNull(roiset), pathOrNull(picture), frontend);
    run.check(viewer);
    SavedResults saved = SavedResults.open(folder, frontend);
    InitialView opening =
        new InitialView(time(saved.analysis()), feature(saved.analysis()), parts, plots, false);
    saved.warnings().forEach(frontend::warn);
    tracks = saved.analysis().replay().tracks();
    findings = saved.analysis().sentences();
    page = saved.report() == null ? null : saved.report().toFile();
    ShowImage on = ShowImage.find(image, saved, frontend);
    run.run(saved, on, opening, viewer ? options : null, !isFromDialog());
    if (!isFromDialog()) {
      SortingView.activate(on.image());
    }
  }

  private double time(SavedAnalysis recap) {
    if (Numbers.isAuto(time) || time.isBlank()) {
      return Double.NaN;
    }
    int[] frames = recap.replay().frames();
    int last = frames[frames.length - 1];
    return Numbers.finite(time).stream()
        .filter(value -> value >= frames[0] && value <= last)
        .findAny()
        .orElseThrow(
            () -> Option.refusal("time", "a number from " + frames[0] + " to " + last, time));
  }

  private NamedFeature feature(SavedAnalysis recap) {
    if (feature == null || feature.isBlank() || feature.strip().equalsIgnoreCase(ShowRun.NONE)) {
      return null;
    }
    long number = Numbers.whole("feature", feature, Long.MIN_VALUE, Long.MAX_VALUE);
    List<NamedFeature> all = recap.features();
    String wanted = "one of the " + all.size() + " numbers in features.csv";
    return all.stream()
        .filter(landmark -> landmark.number() == number)
        .findAny()
        .orElseThrow(() -> Option.refusal("feature", wanted, feature));
  }
}
