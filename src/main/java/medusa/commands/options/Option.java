package medusa.commands.options;

import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import medusa.imagej.ImageOption;
import medusa.pipeline.OptionValues;
import medusa.work.Internal;
import org.scijava.ItemVisibility;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;

/** A {@link Parameter} of a command, read without the cost of a SciJava context. */
@Internal
public final class Option {
  /** The attribute that stands for the value in the help, such as FILE. */
  public static final String PLACEHOLDER = "placeholder";

  /** The attribute of an option that only makes sense where ImageJ runs. */
  public static final String IMAGEJ_ONLY = "imagej-only";

  /** The attribute of an option that the command line cannot do without. */
  public static final String NEEDED = "needed";

  /** The attribute with a further choice that an option takes, and that dialogs do not offer. */
  public static final String HIDDEN_CHOICE = "hidden-choice";

  /** As a {@link #HIDDEN_CHOICE}, lets every text through to the command, which checks it. */
  public static final String ANY = "*";

  /** The attribute of a command that lists, between spaces, the options that its dialog lacks. */
  public static final String NO_DIALOG = "no-dialog";

  /** As {@link #NO_DIALOG}, for those that its dialog shows first. Without it, these are all. */
  public static final String FIRST = "first";

  /**
   * The attribute that lists, between spaces, the options that this one belongs with. In a dialog
   * it stands below the first of them that is there.
   */
  public static final String AFTER = "after";

  /** The attribute of a command that names its page of the manual. */
  public static final String HELP = "help";

  /** The attribute of an option in calibrated units, which dialogs name. */
  public static final String LENGTH = "length";

  /** The attribute of an option for which dialogs offer the titles of the open images. */
  public static final String IMAGE_TITLE = "image-title";

  /** The attribute that names an option's tab in a dialog: one of the three below. */
  public static final String GROUP = "group";

  public static final String INPUT = "Input";
  public static final String DETECTION = "Detection";
  public static final String LINKING = "Linking";
  public static final String SELECTION = "Cells to analyze";

  /** The last tab, for the options that name none. */
  public static final String OTHER = "Other";

  private final Field field;
  private final Parameter parameter;
  private final Attr[] ofCommand;

  /** Those of this option, with the command's own before those of its superclasses. */
  private final List<Reworded> rewordings;

  Option(Field field, Attr[] ofCommand, List<Reworded> rewordings) {
    this.field = field;
    this.ofCommand = ofCommand;
    this.rewordings =
        rewordings.stream().filter(each -> each.option().equals(field.getName())).toList();
    parameter = field.getAnnotation(Parameter.class);
    field.setAccessible(true);
  }

  public String name() {
    return field.getName();
  }

  public String label() {
    return reworded(Reworded::label).orElse(parameter.label());
  }

  public String description() {
    return reworded(Reworded::description).orElse(parameter.description());
  }

  private Optional<String> reworded(Function<Reworded, String> part) {
    return rewordings.stream().map(part).filter(text -> !text.isEmpty()).findFirst();
  }

  public String group() {
    return attribute(GROUP).orElse(OTHER);
  }

  public String placeholder() {
    return reworded(Reworded::placeholder).or(() -> attribute(PLACEHOLDER)).orElse("true|false");
  }

  public boolean isImageJOnly() {
    return attribute(IMAGEJ_ONLY).isPresent();
  }

  public boolean isNeededOnCommandLine() {
    return attribute(NEEDED).isPresent();
  }

  public boolean isInDialog() {
    return !List.of(attribute(ofCommand, NO_DIALOG).orElse("").split(" ")).contains(name());
  }

  /** Whether a dialog opens with the value that it had the last time. */
  public boolean isRemembered() {
    return parameter.persist();
  }

  public boolean isRecorded() {
    return parameter.visibility() != ItemVisibility.INVISIBLE;
  }

  public boolean isSwitch() {
    return field.getType() == boolean.class;
  }

  public boolean isPath() {
    return field.getType() == File.class;
  }

  /** For a path, one of the styles of {@link org.scijava.widget.FileWidget}. */
  public String style() {
    return parameter.style();
  }

  /** What a dialog offers to choose from, or nothing if the value is typed. */
  public List<String> choices() {
    return isImageTitle() ? ImageOption.choices() : List.of(fixedChoices());
  }

  private String[] fixedChoices() {
    return rewordings.stream()
        .map(Reworded::choices)
        .filter(own -> own.length > 0)
        .findFirst()
        .orElse(parameter.choices());
  }

  /** The names of {@link #AFTER}. */
  public List<String> follows() {
    return attribute(AFTER).map(names -> List.of(names.split(" "))).orElse(List.of());
  }

  public boolean isLength() {
    return attribute(LENGTH).isPresent();
  }

  public boolean isImageTitle() {
    return attribute(IMAGE_TITLE).isPresent();
  }

  /** The command's value, as {@link #set} reads it. */
  public String text(Object command) {
    try {
      Object value = field.get(command);
      return value == null ? "" : value.toString();
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Gives the command the value that the text spells, or refuses the text. */
  public void set(Object command, String text) {
    try {
      field.set(command, parse(text));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private Object parse(String text) {
    Class<?> type = field.getType();
    if (type == boolean.class) {
      return parseSwitch(text);
    }
    if (type == int.class) {
      return (int) OptionValues.whole(name(), text, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
    if (type == long.class) {
      return OptionValues.whole(name(), text, Long.MIN_VALUE, Long.MAX_VALUE);
    }
    if (type == File.class) {
      return parsePath(text);
    }
    return parameter.choices().length == 0 ? text : parseChoice(text);
  }

  private boolean parseSwitch(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw OptionValues.refusal(name(), "true or false", text);
    };
  }

  private File parsePath(String text) {
    // Neither ImageJ nor, after an equals sign, the shell expands the tilde.
    String path =
        text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text;
    try {
      return path.isBlank() ? null : Path.of(path).toFile();
    } catch (InvalidPathException e) {
      throw OptionValues.refusal(name(), "a path that this system allows", text);
    }
  }

  private String parseChoice(String text) {
    for (String choice : fixedChoices()) {
      if (choice.equalsIgnoreCase(text.strip())) {
        return choice;
      }
    }
    String wanted = "one of \"" + String.join("\", \"", fixedChoices()) + "\"";
    return attribute(HIDDEN_CHOICE)
        .map(hidden -> hidden.equals(ANY) ? text.strip() : hidden)
        .filter(text.strip()::equalsIgnoreCase)
        .orElseThrow(() -> OptionValues.refusal(name(), wanted, text));
  }

  private Optional<String> attribute(String name) {
    return attribute(parameter.attrs(), name);
  }

  static Optional<String> attribute(Attr[] attributes, String name) {
    for (Attr attribute : attributes) {
      if (attribute.name().equals(name)) {
        return Optional.of(attribute.value());
      }
    }
    return Optional.empty();
  }
}
