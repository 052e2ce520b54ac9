package medusa.commands;

import java.util.List;
import medusa.imagej.Frontend;
import org.scijava.command.Command;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Stands for a fault in Medusa. It is in no index, so a test adds it to its context. */
@Plugin(
    type = Command.class,
    name = "faulty",
    headless = true,
    menu = {@Menu(label = "Plugins"), @Menu(label = "Fail")})
public final class FaultyCommand extends MedusaCommand {
  public static final List<String> FAULTS = List.of("state", "stack", "link", "assertion");

  @Parameter(label = "Fault", description = "What is thrown.")
  private String fault = "state";

  public FaultyCommand() {}

  FaultyCommand(String fault) {
    this.fault = fault;
  }

  @Override
  void execute(Frontend frontend) {
    switch (fault) {
      case "stack" -> throw new StackOverflowError("fault of stack");
      case "link" -> throw new NoClassDefFoundError("fault of link");
      case "assertion" -> throw new AssertionError("fault of assertion");
      default -> throw new IllegalStateException("fault of " + fault);
    }
  }
}
