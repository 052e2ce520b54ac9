package medusa.commands.options;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import medusa.work.BadInputException;
import medusa.work.Internal;
import org.scijava.ItemIO;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * What a command's annotations say of it. Menus, macros and the command line all start here.
 *
 * @param <C> the command's class
 * @param type the same
 */
@Internal
public record CommandDefinition<C>(Class<? extends C> type) {
  /**
   * An option as a user gave it.
   *
   * @param value null if the name stood alone, which turns a switch on
   */
  public record Setting(String name, String value) {}

  public String name() {
    return type.getAnnotation(Plugin.class).name();
  }

  public String description() {
    return type.getAnnotation(Plugin.class).description();
  }

  /** The entry under Plugins > Medusa, which is also the name that macros run. */
  public String menuLabel() {
    return menuEntry().label();
  }

  public double menuWeight() {
    return menuEntry().weight();
  }

  private Menu menuEntry() {
    Menu[] path = type.getAnnotation(Plugin.class).menu();
    return path[path.length - 1];
  }

  /** The page of the manual that the dialog's Help button opens. */
  public String helpPage() {
    return attribute(Option.HELP).orElse("commands");
  }

  private Optional<String> attribute(String name) {
    return Option.attribute(type.getAnnotation(Plugin.class).attrs(), name);
  }

  /** The options, with the inherited ones first. */
  public List<Option> options() {
    Attr[] attributes = type.getAnnotation(Plugin.class).attrs();
    List<Reworded> rewordings = rewordings();
    return inputs().stream().map(field -> new Option(field, attributes, rewordings)).toList();
  }

  /** The command's own first. */
  public List<Reworded> rewordings() {
    List<Reworded> all = new ArrayList<>();
    for (Class<?> owner = type; owner != Object.class; owner = owner.getSuperclass()) {
      all.addAll(List.of(owner.getDeclaredAnnotationsByType(Reworded.class)));
    }
    return all;
  }

  /** Those that the dialog shows before it is asked for more, in its order. */
  public List<Option> firstOptions() {
    List<Option> offered = options().stream().filter(Option::isInDialog).toList();
    return attribute(Option.FIRST)
        .map(
            names ->
                Stream.of(names.split(" "))
                    .flatMap(name -> offered.stream().filter(option -> option.name().equals(name)))
                    .toList())
        .orElse(offered);
  }

  private List<Field> inputs() {
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = type; owner != Object.class; owner = owner.getSuperclass()) {
      int position = 0;
      for (Field field : owner.getDeclaredFields()) {
        Parameter parameter = field.getAnnotation(Parameter.class);
        if (parameter != null && parameter.type() == ItemIO.INPUT) {
          fields.add(position++, field);
        }
      }
    }
    return fields;
  }

  /** A command with every option at its default. */
  public C create() {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A command with these settings, each of which must name a different one of those offered. */
  public C create(List<Setting> settings, List<Option> offered) {
    C command = create();
    List<String> names = offered.stream().map(Option::name).toList();
    Set<String> seen = new HashSet<>();
    for (Setting setting : settings) {
      String name = setting.name();
      if (!names.contains(name)) {
        throw new BadInputException(
            "There is no option --" + name + ". " + NearestName.hint(name, names, "--"));
      }
      if (!seen.add(name)) {
        throw new BadInputException("--" + name + " is given twice. Give it once.");
      }
      Option option = offered.get(names.indexOf(name));
      if (setting.value() == null && !option.isSwitch()) {
        throw new BadInputException(
            "--" + name + " needs a value (" + option.placeholder() + "). " + option.description());
      }
      option.set(command, setting.value() == null ? "true" : setting.value());
    }
    return command;
  }
}
