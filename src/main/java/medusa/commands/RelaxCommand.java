package medusa.commands;

import ij.measure.ResultsTable;
import medusa.work.Internal;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From centers in a periodic box to evenly spread ones. {@link RelaxRun} reads these options. */
@Internal
@Plugin(
    type = Command.class,
    name = "relax",
    description =
        "Spreads each frame's centers evenly over a periodic box by Lloyd's algorithm, and tells"
            + " the energy of each step.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input diameter box steps output"),
      @Attr(name = Option.HELP, value = "relax")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Relax Particles...", weight = 14.6)
    })
public final class RelaxCommand extends PointSetCommand {
  @Parameter(
      label = "Steps",
      description =
          "How often each center moves to the centroid of its Voronoi cell. With 0, the energy is"
              + " only measured.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private String steps = String.valueOf(RelaxRun.STEPS);

  @Parameter(type = ItemIO.OUTPUT, description = "The energy and the moves of each step.")
  private ResultsTable energy;

  @Parameter(type = ItemIO.OUTPUT, description = "The centers after the last step.")
  private ResultsTable relaxed;

  @Override
  public void execute(Frontend frontend) {
    new RelaxRun(input(), Given.of(this), folder(), isFromDialog(), frontend).run();
  }
}
