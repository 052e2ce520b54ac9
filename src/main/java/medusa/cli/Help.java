package medusa.cli;

import medusa.commands.CommandCatalog;
import medusa.commands.options.CommandDefinition;
import medusa.commands.options.Option;

/** The help texts, derived from the commands' annotations. */
final class Help {
  static final String MACRO_USAGE = "medusa macro FILE.ijm [ARGUMENT]";

  private static final int WIDTH = 80;
  private static final String IMAGEJ = "Opens ImageJ with the Plugins > Medusa menu.";
  private static final String MACRO =
      "Runs a macro in ImageJ's own interpreter, with or without a display.";

  private Help() {}

  static String overview() {
    StringBuilder text = new StringBuilder("Usage: medusa COMMAND [OPTIONS]\n\n");
    text.append("Follows the clusters, tunnels and cavities of moving cells through time.\n\n");
    text.append("Commands:\n");
    for (CommandDefinition<?> definition : CommandCatalog.all()) {
      text.append(entry(definition.name(), 14, definition.description()));
    }
    text.append(entry(CommandLine.IMAGEJ, 14, IMAGEJ)).append(entry(CommandLine.MACRO, 14, MACRO));
    return text + "\nmedusa COMMAND --help lists its options. medusa --version prints the version.";
  }

  static String of(String command) {
    return switch (command) {
      case CommandLine.IMAGEJ -> "Usage: medusa imagej [FILE...]\n\n" + IMAGEJ;
      case CommandLine.MACRO -> "Usage: " + MACRO_USAGE + "\n\n" + MACRO;
      default -> of(CommandCatalog.named(command, CommandLine.IMAGEJ, CommandLine.MACRO));
    };
  }

  private static String of(CommandDefinition<?> definition) {
    StringBuilder text = new StringBuilder("Usage: " + usage(definition) + "\n\n");
    text.append(wrap(definition.description(), 0)).append("\n\nOptions:\n");
    Object defaults = definition.create();
    for (Option option : definition.options()) {
      if (!option.isImageJOnly()) {
        String value = option.text(defaults);
        String suffix = value.isEmpty() ? "" : " Default: " + value + ".";
        text.append(entry(synopsis(option), 26, option.description() + suffix));
      }
    }
    return text + "\nIn ImageJ: Plugins > Medusa > " + definition.menuLabel();
  }

  static String usage(CommandDefinition<?> definition) {
    StringBuilder text = new StringBuilder("medusa " + definition.name());
    for (Option option : definition.options()) {
      if (option.isNeededOnCommandLine()) {
        text.append(' ').append(synopsis(option));
      }
    }
    return text + " [OPTIONS]";
  }

  private static String synopsis(Option option) {
    return "--" + option.name() + " " + option.placeholder();
  }

  private static String entry(String term, int indent, String description) {
    // A long term gets a line of its own.
    String head = term.length() > indent - 3 ? term + "\n" + " ".repeat(indent - 1) : term;
    return String.format("  %-" + (indent - 3) + "s %s\n", head, wrap(description, indent));
  }

  private static String wrap(String text, int indent) {
    String line = "(.{1," + (WIDTH - indent) + "})( +|$)";
    return text.replaceAll(line, "$1\n" + " ".repeat(indent)).strip();
  }
}
