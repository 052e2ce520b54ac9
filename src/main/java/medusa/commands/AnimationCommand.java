package medusa.commands;

import java.io.File;
import java.util.List;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.imagej.viewer.FigureSeries;
import medusa.imagej.viewer.FigureStyle;
import medusa.imagej.viewer.FigureSubject;
import medusa.imagej.viewer.MovieFile;
import medusa.imagej.viewer.Viewer3D;
import medusa.pipeline.OptionValues;
import medusa.work.Internal;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Draws a movie for a talk or a paper. */
@Internal
@Plugin(
    type = Command.class,
    name = "movie",
    description = "Saves a movie of the cells in 3D, through time or around the specimen.",
    headless = true,
    attrs = {
      @Attr(
          name = Option.FIRST,
          value = "output motion width steps pictures rate background input"),
      @Attr(name = Option.HELP, value = "figures#a-movie")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = Viewer3D.SAVE_MOVIE, weight = 2.4)
    })
public final class AnimationCommand extends PictureCommand {
  private static final int MOST_STEPS = 100;
  private static final int MOST_RATE = 120;

  @Parameter(
      label = "Save as",
      description = "An AVI file to play, or a TIFF stack that loses nothing.",
      style = FileWidget.SAVE_STYLE,
      persist = false,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "FILE.avi"), @Attr(name = Option.NEEDED)})
  private File output;

  @Parameter(
      label = "Motion",
      description =
          "Through time, once around the specimen, or both at once. With auto, through"
              + " time if there are several frames.",
      choices = {OptionValues.AUTO, "time", "around", "both"},
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "time|around|both"))
  private String motion = OptionValues.AUTO;

  @Parameter(
      label = "Width (pixels)",
      description = "The width of each picture.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "PIXELS"))
  private int width = 1280;

  @Parameter(
      label = "Pictures per frame",
      description = "Through time, how many steps lead from one frame to the next.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private int steps = 1;

  @Parameter(
      label = "Pictures per turn",
      description = "Around the specimen, how many pictures the turn takes.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private int pictures = 90;

  @Parameter(
      label = "Pictures per second",
      description = "How fast the movie plays.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private int rate = 10;

  @Override
  void execute(Frontend frontend) {
    FigureStyle style = style(width);
    OptionValues.whole("steps", "" + steps, 1, MOST_STEPS);
    OptionValues.whole("pictures", "" + pictures, 2, FigureSeries.MOST_PICTURES);
    OptionValues.whole("rate", "" + rate, 1, MOST_RATE);
    save(
        output,
        List.of(".avi", ".tif"),
        frontend,
        subject -> series(subject, style, frontend),
        series -> MovieFile.of(series, rate));
  }

  private FigureSeries series(FigureSubject subject, FigureStyle style, Frontend frontend) {
    int threads = frontend.defaultThreads();
    if (motion.equals("around") || OptionValues.isAuto(motion) && subject.hasOneFrame()) {
      return FigureSeries.around(subject, style, pictures, threads, frontend);
    }
    if (subject.hasOneFrame()) {
      throw OptionValues.refusal("motion", "around, since there is only one frame", motion);
    }
    return FigureSeries.throughTime(
        subject, style, steps, motion.equals("both"), threads, frontend);
  }
}
