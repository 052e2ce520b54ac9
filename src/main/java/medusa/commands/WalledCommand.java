package medusa.commands;

import medusa.commands.options.Option;
import medusa.pipeline.input.WallsOption;
import medusa.pipeline.pointset.Container;
import medusa.work.Internal;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;

/** A command on point sets whose cells may end at walls. */
@Internal
public abstract class WalledCommand extends PointSetCommand {
  @Parameter(
      label = "Walls (optional)",
      description =
          "Where the cells end: " + WallsOption.FORMS + ". Write none for a face that is missing.",
      required = false,
      persist = false,
      attrs = {
        @Attr(name = Option.AFTER, value = "periodic box"),
        @Attr(name = Option.PLACEHOLDER, value = "WALLS")
      })
  private String walls = "";

  @Parameter(
      label = "Centers outside the walls",
      description =
          "Whether they are an error, keep the part of their cells that lies inside, or are left"
              + " out.",
      choices = {"refuse", "keep", "drop"},
      persist = false,
      attrs = {
        @Attr(name = Option.AFTER, value = "walls"),
        @Attr(name = Option.PLACEHOLDER, value = "refuse|keep|drop")
      })
  private String outside = "refuse";

  WalledCommand() {}

  @Override
  final WallsOption walls() {
    return new WallsOption(walls);
  }

  @Override
  final Container container() {
    return new Container(walls(), chosen(Container.Outside.class, outside));
  }
}
