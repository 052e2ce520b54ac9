package medusa.commands;

import java.io.File;
import java.util.List;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.imagej.viewer.FigureSeries;
import medusa.imagej.viewer.FigureStyle;
import medusa.imagej.viewer.Viewer3D;
import medusa.results.export.PngFile;
import medusa.work.Internal;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.scijava.widget.FileWidget;

/** Draws a picture for a paper. */
@Internal
@Plugin(
    type = Command.class,
    name = "figure",
    description = "Saves a picture of the cells in 3D at any size, with a scale bar.",
    headless = true,
    attrs = {
      @Attr(
          name = Option.FIRST,
          value = "output width height background scalebar stamp legend input"),
      @Attr(name = Option.HELP, value = "figures#a-figure")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = Viewer3D.SAVE_FIGURE, weight = 2.2)
    })
public final class FigureCommand extends PictureCommand {
  @Parameter(
      label = "Save as",
      description = "The PNG file for the picture.",
      style = FileWidget.SAVE_STYLE,
      persist = false,
      required = false,
      attrs = {@Attr(name = Option.PLACEHOLDER, value = "FILE.png"), @Attr(name = Option.NEEDED)})
  private File output;

  @Parameter(
      label = "Width (pixels)",
      description = "At 300 dots per inch, 3000 pixels fill 25 cm.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "PIXELS"))
  private int width = 3000;

  @Override
  void execute(Frontend frontend) {
    FigureStyle style = style(width);
    save(
        output,
        List.of(".png"),
        frontend,
        subject -> FigureSeries.still(subject, style, frontend.defaultThreads(), frontend),
        series -> PngFile.of(series.picture(0, frontend)));
  }
}
