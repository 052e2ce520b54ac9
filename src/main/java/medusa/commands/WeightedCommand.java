package medusa.commands;

import medusa.work.Internal;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;

/** A command that can give each particle its own radius. {@link Particles} reads the option. */
@Internal
public abstract class WeightedCommand extends PointSetCommand {
  @Parameter(
      label = "Weighted by radii",
      description =
          "Gives each particle its own radius. With auto, if the input has radii that differ and"
              + " are not a detector's estimates.",
      choices = {Numbers.AUTO, "true", "false"},
      attrs = @Attr(name = Option.PLACEHOLDER, value = "true|false"))
  private String weighted = Numbers.AUTO;

  WeightedCommand() {}
}
