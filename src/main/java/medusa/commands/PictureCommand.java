package medusa.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.imagej.ImageOption;
import medusa.imagej.ResultImage;
import medusa.imagej.viewer.FigureSeries;
import medusa.imagej.viewer.FigureStyle;
import medusa.imagej.viewer.FigureSubject;
import medusa.imagej.viewer.Focus;
import medusa.imagej.viewer.ImageContrast;
import medusa.imagej.viewer.ViewOptions;
import medusa.imagej.windows.InitialView;
import medusa.pipeline.OptionValues;
import medusa.pipeline.sorting.ShowRun;
import medusa.results.RunOutput;
import medusa.results.Table;
import medusa.results.saved.SavedAnalysis;
import medusa.work.BadInputException;
import medusa.work.Internal;
import medusa.work.Words;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import org.scijava.widget.FileWidget;

/** What figures and movies share: what they show, and how they look. */
@Internal
public abstract class PictureCommand extends MedusaCommand {
  private static final String NONE = "none";

  @Parameter(
      label = "Folder of results (optional)",
      description =
          "The folder in which Analyze Cell Sorting saved them. In Fiji, leave it empty"
              + " to take what the 3D Viewer shows.",
      style = FileWidget.DIRECTORY_STYLE,
      persist = false,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "FOLDER"), @Attr(name = Option.NEEDED)})
  private File input;

  @Parameter(
      label = "Height (pixels)",
      description = "With auto, the height that suits the specimen.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "PIXELS"))
  private String height = OptionValues.AUTO;

  @Parameter(
      label = "Background",
      description = "The color behind the cells. On white, a gray image is inverted.",
      choices = {"black", "white"},
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "black|white"))
  private String background = "black";

  @Parameter(
      label = "Scale bar",
      description = "Its length in the unit of the tracks, or none.",
      persist = false,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "LENGTH"))
  private String scalebar = OptionValues.AUTO;

  @Parameter(
      label = "Time stamp",
      description = "Writes the time into the upper left corner.",
      required = false)
  private boolean stamp = true;

  @Parameter(
      label = "Legend",
      description = "Names the colors beside the specimen.",
      required = false)
  private boolean legend = true;

  @Parameter(
      label = "Angles",
      description =
          "From where the specimen is seen: degrees to the right, upward and optionally"
              + " around the line of sight. With 0,0 it is seen as in the image.",
      persist = false,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "30,20"))
  private String angles = OptionValues.AUTO;

  @Parameter(
      label = "Zoom",
      description = "How many times larger the specimen is drawn.",
      persist = false,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "FACTOR"))
  private String zoom = "1";

  @Parameter(
      label = "Image contrast",
      description =
          "Where the image turns clear and fully bright, in percent of the automatic" + " range.",
      persist = false,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "20,80"))
  private String contrast = OptionValues.AUTO;

  @Parameter(
      label = "Smooth the image",
      description = "Blurs each slice a little, so that faint nuclei stand out of noise.",
      persist = false)
  private boolean smooth;

  @Parameter(
      label = "Unit of length",
      description = "For the scale bar, if the input names none.",
      required = false,
      persist = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "um"))
  private String unit = "";

  @Parameter(
      label = "Time",
      description =
          "For a folder, the time to show: a frame number, or a time with its unit, such"
              + " as 75min. With auto, the feature's or else the last.",
      persist = false,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "T"))
  private String time = OptionValues.AUTO;

  @Parameter(
      label = "Feature",
      description =
          "For a folder, lights the cells of the bar that has this number in" + " features.csv.",
      persist = false,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private String feature = NONE;

  @Parameter(
      label = "Another image",
      description =
          "For a folder, the image to draw with the cells. With None, the one that was"
              + " analyzed, if any.",
      persist = false,
      required = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "TITLE or FILE"),
        @Attr(name = Option.IMAGE_TITLE)
      })
  private String image = ImageOption.NONE;

  @Parameter(
      label = "Layers",
      description = "For a folder, what is drawn: some of centers,tracks,complex,cells,image.",
      persist = false,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "LAYERS"))
  private String layers = OptionValues.AUTO;

  @Parameter(
      label = "Color by",
      description = Descriptions.COLOR,
      persist = false,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "MEASURE"))
  private String color = OptionValues.AUTO;

  @Parameter(
      label = "Cut-away",
      description = "For a folder, an axis and the percentage of the cells to take away, or none.",
      persist = false,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "z,50"))
  private String cutaway = OptionValues.AUTO;

  @Parameter(
      label = "Medusa",
      description = "For a folder, draws the solid in space and time.",
      persist = false,
      required = false)
  private boolean medusa;

  @Parameter(
      label = "Slab",
      description =
          "For a folder, the part of a 3D movie whose medusa is drawn: an axis and two"
              + " places on it.",
      persist = false,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "z,20,30"))
  private String slab = OptionValues.AUTO;

  PictureCommand() {}

  /** Claims the file, which must have one of the endings, and saves what the job makes. */
  final void save(
      File output,
      List<String> endings,
      Frontend frontend,
      Function<FigureSubject, FigureSeries> job,
      Function<FigureSeries, Table.Saver> format) {
    String named = "a file whose name ends in " + String.join(" or ", endings);
    Path file = required("output", output, "Give " + named + ".");
    if (endings.stream().noneMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith)) {
      throw OptionValues.refusal("output", named, file.toString());
    }
    try (RunOutput files = new RunOutput()) {
      files.claimFile("output", file);
      FigureSeries series =
          job.apply(pathOrNull(input) == null ? fromViewer() : fromFolder(frontend));
      files.stage("output", file, format.apply(series), frontend);
      files.commit(frontend);
      frontend.say(
          "Saved %s of %d by %d pixels in %s."
              .formatted(
                  Words.count(series.size(), "picture"), series.width(), series.height(), file));
      series.notes().forEach(frontend::say);
    }
  }

  final FigureStyle style(int width) {
    String wanted = "two or three numbers of degrees, such as 30,20, or auto";
    double[] degrees =
        OptionValues.isGiven(angles) ? OptionValues.list("angles", angles, wanted) : null;
    if (degrees != null && (degrees.length < 2 || degrees.length > 3)) {
      throw OptionValues.refusal("angles", wanted, angles);
    }
    double factor = OptionValues.isGiven(zoom) ? OptionValues.length("zoom", zoom) : 1;
    if (factor < 0.01 || factor > 100) {
      throw OptionValues.refusal("zoom", "a number from 0.01 to 100", zoom);
    }
    return new FigureStyle(
        side("width", "" + width),
        OptionValues.isGiven(height) ? side("height", height) : 0,
        background.equals("white"),
        isNone(scalebar) ? 0 : OptionValues.length("scalebar", scalebar),
        stamp,
        legend,
        degrees,
        factor,
        ImageContrast.parse(contrast),
        smooth,
        unit.strip());
  }

  private static int side(String option, String text) {
    return (int) OptionValues.whole(option, text, FigureStyle.LEAST_SIDE, FigureStyle.MOST_SIDE);
  }

  private static boolean isNone(String text) {
    return text.strip().equalsIgnoreCase(NONE);
  }

  private FigureSubject fromViewer() {
    FigureSubject shown =
        FigureSubject.ofViewer()
            .orElseThrow(
                () ->
                    OptionValues.missing(
                        "input", "Give a folder of results, or open them in the 3D Viewer."));
    MedusaCommand defaults = definition().create();
    List<String> ofFolder =
        List.of("time", "feature", "image", "layers", "color", "cutaway", "medusa", "slab");
    for (Option option : definition().options()) {
      String text = option.text(this);
      if (ofFolder.contains(option.name())
          && !text.isBlank()
          && !text.equalsIgnoreCase(option.text(defaults))) {
        throw new BadInputException(
            "--"
                + option.name()
                + " needs a folder of results as --input. Without one, the 3D Viewer's controls"
                + " decide.");
      }
    }
    return shown;
  }

  private FigureSubject fromFolder(Frontend frontend) {
    ViewOptions view = ViewOptions.parse(layers, cutaway, 1, medusa, slab);
    OptionalLong lit =
        feature.isBlank() || isNone(feature)
            ? OptionalLong.empty()
            : OptionalLong.of(
                OptionValues.whole("feature", feature, Long.MIN_VALUE, Long.MAX_VALUE));
    ShowRun.Result result = ShowRun.run(ShowRun.Options.parse(input.toPath(), time, lit), frontend);
    SavedAnalysis analysis = result.saved().analysis();
    ResultImage on = ResultImage.find(image, result.saved(), frontend);
    Focus.State state =
        new InitialView(
                result.frame(), result.feature().orElse(null), Set.of(), false, false, color)
            .state(analysis);
    return FigureSubject.of(analysis.replay(), on.image(), on.voxel(), state, view, frontend::warn);
  }
}
