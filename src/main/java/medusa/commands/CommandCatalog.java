package medusa.commands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.NearestName;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The list of all commands. */
@Internal
public final class CommandCatalog {
  private CommandCatalog() {}

  /** Every command of the command line. */
  public static List<CommandDefinition<MedusaCommand>> all() {
    return List.of(
        new CommandDefinition<>(SortingCommand.class),
        new CommandDefinition<>(ShowCommand.class),
        new CommandDefinition<>(FigureCommand.class),
        new CommandDefinition<>(AnimationCommand.class),
        new CommandDefinition<>(ColorsCommand.class),
        new CommandDefinition<>(CompareCommand.class),
        new CommandDefinition<>(DetectCommand.class),
        new CommandDefinition<>(LinkCommand.class),
        new CommandDefinition<>(ImportCommand.class),
        new CommandDefinition<>(DelaunayCommand.class),
        new CommandDefinition<>(VoronoiCommand.class),
        new CommandDefinition<>(PersistenceCommand.class),
        new CommandDefinition<>(PackingCommand.class),
        new CommandDefinition<>(RelaxCommand.class),
        new CommandDefinition<>(MeshCommand.class),
        new CommandDefinition<>(ExportCommand.class),
        new CommandDefinition<>(SimulateCommand.class));
  }

  /** Every command of ImageJ, in the order of its menu. */
  public static List<CommandDefinition<MedusaCommand>> menu() {
    return Stream.concat(
            all().stream(),
            Stream.<CommandDefinition<MedusaCommand>>of(
                new CommandDefinition<>(SampleCommand.class),
                new CommandDefinition<>(HelpCommand.class)))
        .sorted(Comparator.comparingDouble(CommandDefinition::menuWeight))
        .toList();
  }

  /** The command of this name, or a refusal that suggests the nearest one. */
  public static CommandDefinition<MedusaCommand> named(String name, String... otherNames) {
    List<String> names = new ArrayList<>();
    for (CommandDefinition<MedusaCommand> definition : all()) {
      if (definition.name().equals(name)) {
        return definition;
      }
      names.add(definition.name());
    }
    names.addAll(List.of(otherNames));
    throw new BadInputException(
        "There is no command \"" + name + "\". " + NearestName.hint(name, names, ""));
  }
}
