package medusa.commands;

import ij.measure.ResultsTable;
import medusa.commands.options.Option;
import medusa.commands.options.Reworded;
import medusa.imagej.EnergyPlot;
import medusa.imagej.Frontend;
import medusa.imagej.ShellView;
import medusa.pipeline.OptionValues;
import medusa.pipeline.pointset.PointSpace;
import medusa.pipeline.pointset.RelaxRun;
import medusa.pipeline.pointset.ShellRelaxRun;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** From centers in a periodic box or within walls to evenly spread ones. */
@Plugin(
    type = Command.class,
    name = "relax",
    description =
        "Spreads each frame's centers evenly over a periodic box or within walls by Lloyd's"
            + " algorithm, and tells the energy and the dihedral angles of each step.",
    headless = true,
    attrs = {
      @Attr(name = Option.FIRST, value = "source input diameter box walls steps output"),
      @Attr(name = Option.HELP, value = "relax")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Relax Particles...", weight = 14.6)
    })
@Reworded(
    option = "box",
    description =
        "The periodic box, which is needed without walls: its lengths, or its edges' vectors"
            + " one after another, or a file of boxes. With auto, the input's own is used.")
@Reworded(
    option = "periodic",
    description =
        "The axes along which space repeats, which must be all that have no walls. Name them"
            + " where the input states others.")
public final class RelaxCommand extends WalledCommand {
  @Parameter(
      label = "Steps",
      description =
          "How often each center moves to the centroid of its Voronoi cell. With 0, the energy is"
              + " only measured.",
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "N"))
  private String steps = String.valueOf(RelaxRun.STEPS);

  @Parameter(
      label = "Space",
      description = Descriptions.SPACE,
      choices = {"ordinary", "sphere", "axes"},
      persist = false,
      attrs = {
        @Attr(name = Option.PLACEHOLDER, value = "SPACE"),
        @Attr(name = Option.HIDDEN_CHOICE, value = Option.ANY)
      })
  private String space = "ordinary";

  @Parameter(type = ItemIO.OUTPUT, description = "The energy and the moves of each step.")
  private ResultsTable energy;

  @Parameter(type = ItemIO.OUTPUT, description = "The centers after the last step.")
  private ResultsTable relaxed;

  @Override
  PointSpace space() {
    return PointSpace.parse(space, "relax");
  }

  @Override
  void execute(Frontend frontend) {
    int moves =
        OptionValues.isGiven(steps)
            ? (int) OptionValues.whole("steps", steps, 0, RelaxRun.MOST_STEPS)
            : RelaxRun.STEPS;
    RelaxRun.Options options = new RelaxRun.Options(commonOptions(frontend), moves);
    if (space().isRound()) {
      runAndShow(
          new ShellRelaxRun(options, frontend),
          frontend,
          found -> {
            present(found.relaxed(), frontend);
            if (isFromDialog()) {
              ShellView.showAxes(found.shells(), frontend);
            }
          });
    } else {
      runAndShow(new RelaxRun(options, frontend), frontend, found -> present(found, frontend));
    }
  }

  private void present(RelaxRun.Found found, Frontend frontend) {
    energy = frontend.forScript(found.energy());
    relaxed = frontend.forScript(found.relaxed());
    if (isFromDialog()) {
      EnergyPlot.of(found.meanEnergy()).show();
    }
  }
}
