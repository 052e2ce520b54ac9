package medusa.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import medusa.commands.options.Option;
import medusa.imagej.Frontend;
import medusa.imagej.viewer.ColorList;
import medusa.pipeline.OptionValues;
import medusa.tracks.ColorVision;
import medusa.tracks.SavedColors;
import medusa.tracks.TypeHues;
import medusa.work.Internal;
import org.scijava.command.Command;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Sets the colors that types have wherever they are drawn. */
@Internal
@Plugin(
    type = Command.class,
    name = "colors",
    description = "Sets and lists the colors of cell types, for all movies and reports.",
    headless = true,
    attrs = {
      @Attr(name = Option.NO_DIALOG, value = "types forget"),
      @Attr(name = Option.HELP, value = "figures#the-types-colors")
    },
    menu = {
      @Menu(label = "Plugins"),
      @Menu(label = "Medusa"),
      @Menu(label = "Set Type Colors...", weight = 2.6)
    })
public final class ColorsCommand extends MedusaCommand {
  /** A name may hold commas and equals signs, and a color holds neither. */
  private static final Pattern SETTING = Pattern.compile("\\G(.+?)=([^,=]*)(,|$)");

  @Parameter(
      label = "Colors",
      description =
          "Types with their colors, such as EPI=red,PRE=#3060FF. With auto, Medusa"
              + " chooses again.",
      persist = false,
      required = false,
      attrs = @Attr(name = Option.PLACEHOLDER, value = "TYPE=COLOR,..."))
  private String types = "";

  @Parameter(
      label = "Forget",
      description = "First forgets the colors of all types.",
      persist = false,
      required = false)
  private boolean forget;

  @Override
  void execute(Frontend frontend) {
    Map<String, Integer> colors = isFromDialog() ? ColorList.ask() : parse();
    if (isFromDialog()) {
      // For the recorder.
      types =
          colors.entrySet().stream()
              .map(
                  each ->
                      each.getKey()
                          + "="
                          + (each.getValue() == null
                              ? OptionValues.AUTO
                              : TypeHues.hex(each.getValue())))
              .collect(Collectors.joining(","));
    }
    if (forget) {
      SavedColors.clear();
    }
    if (!colors.isEmpty()) {
      SavedColors.choose(colors);
    }
    tell(colors.isEmpty() ? SavedColors.read().types() : List.copyOf(colors.keySet()), frontend);
  }

  private Map<String, Integer> parse() {
    Map<String, Integer> colors = new LinkedHashMap<>();
    String text = types.strip();
    int end = 0;
    for (Matcher setting = SETTING.matcher(text); setting.find(); end = setting.end()) {
      OptionalInt rgb = TypeHues.parse(setting.group(2));
      if (setting.group(1).isBlank() || rgb.isEmpty() && !OptionValues.isAuto(setting.group(2))) {
        break;
      }
      colors.put(setting.group(1).strip(), rgb.isPresent() ? rgb.getAsInt() : null);
    }
    if (end < text.length()) {
      String names = String.join(", ", TypeHues.NAMES);
      throw OptionValues.refusal(
          "types",
          "types with colors as in EPI=red,PRE=#3060FF (names are " + names + ", gray and auto)",
          text.substring(end));
    }
    return colors;
  }

  private static void tell(List<String> types, Frontend frontend) {
    Map<String, Integer> chosen = SavedColors.read().chosen();
    if (types.isEmpty()) {
      frontend.say("No type has a color yet. Each gets one when it is first drawn.");
    }
    for (String type : types) {
      Integer rgb = chosen.get(type);
      if (rgb == null) {
        frontend.say(
            TypeHues.automatic(type)
                .map(given -> "Type " + type + " is " + TypeHues.hex(given) + ", as Medusa chose.")
                .orElse("Type " + type + " gets a color when it is first drawn."));
        continue;
      }
      frontend.say("Type " + type + " is " + TypeHues.hex(rgb) + ", as you set it.");
      chosen.forEach(
          (other, its) -> {
            boolean told = types.contains(other) && other.compareTo(type) >= 0;
            if (!told && !ColorVision.areDistinct(rgb, its)) {
              frontend.warn(
                  "Types "
                      + other
                      + " and "
                      + type
                      + " look alike, at least to color-blind readers.");
            }
          });
    }
  }
}
