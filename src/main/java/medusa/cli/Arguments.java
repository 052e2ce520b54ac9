package medusa.cli;

import java.util.ArrayList;
import java.util.List;
import medusa.commands.MedusaCommand;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.CommandDefinition.Setting;
import medusa.commands.options.Option;
import medusa.work.BadInputException;

/** Reads {@code --name value} and {@code --name=value}. */
final class Arguments {
  private Arguments() {}

  static MedusaCommand parse(CommandDefinition<MedusaCommand> definition, List<String> arguments) {
    List<Setting> settings = settings(definition, arguments);
    List<Option> offered = new ArrayList<>();
    for (Option option : definition.options()) {
      if (!option.isImageJOnly()) {
        offered.add(option);
      } else if (settings.stream().anyMatch(setting -> setting.name().equals(option.name()))) {
        throw new BadInputException(
            "--%s works only in ImageJ. Leave it out, or start ./medusa imagej or ./medusa macro."
                .formatted(option.name()));
      }
    }
    return definition.create(settings, offered);
  }

  private static List<Setting> settings(
      CommandDefinition<MedusaCommand> definition, List<String> arguments) {
    List<Setting> settings = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      String argument = arguments.get(i);
      if (!argument.startsWith("--")) {
        throw new BadInputException(
            ("\"%s\" is no option. Write --name value, with quotes around a value that holds a"
                    + " space: %s")
                .formatted(argument, Help.usage(definition)));
      }
      int equals = argument.indexOf('=');
      if (equals >= 0) {
        settings.add(new Setting(argument.substring(2, equals), argument.substring(equals + 1)));
      } else {
        boolean valued = i + 1 < arguments.size() && !arguments.get(i + 1).startsWith("--");
        settings.add(new Setting(argument.substring(2), valued ? arguments.get(++i) : null));
      }
    }
    return settings;
  }
}
