package medusa.pipeline.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.io.reading.ReadLog;
import medusa.pipeline.OptionValues;
import medusa.tracking.detection.ChannelRoles;
import medusa.tracking.detection.TypeRule;
import medusa.tracks.Spot;
import medusa.work.BadInputException;
import medusa.work.Internal;

/**
 * Finds the channels that options name: by their names, or by numbers from 1.
 *
 * @param searchedText the option {@code channel}, or empty
 * @param typesText the option {@code types}, or empty
 * @param cutoff NaN unless it is given
 * @param names those of the image's channels
 */
@Internal
public record ChannelChoice(
    String searchedText, String typesText, double cutoff, List<String> names) {
  private static final String NONE = "none";

  /** The one that {@code --channel} names, counted from 0. */
  public static int single(String text, List<String> names) {
    return new ChannelChoice(text, "", Double.NaN, names).channel("channel", text);
  }

  /** Those of {@code --channel}, or else all, counted from 0. */
  List<Integer> searched() {
    if (searchedText.isEmpty()) {
      return IntStream.range(0, names.size()).boxed().toList();
    }
    List<Integer> channels = new ArrayList<>();
    for (String item : searchedText.split(",", -1)) {
      channels.add(channel("channel", item));
    }
    return channels.stream().distinct().sorted().toList();
  }

  /** Whether the options leave open what some of several channels show. */
  boolean needsRoles() {
    List<Integer> searched = searched();
    boolean allAreTypes =
        typing(ChannelRoles.oneTypeEach(searched)).channels().containsAll(searched);
    return searched.size() > 1 && (typesText.isEmpty() || searchedText.isEmpty() && !allAreTypes);
  }

  /** The channels that the user names are searched, whatever they seem to show. */
  ChannelRoles obeyed(ChannelRoles seen) {
    return searchedText.isEmpty() ? seen : ChannelRoles.oneTypeEach(searched());
  }

  /** What the channels seem to show, and what follows. Empty if each shows one type. */
  Optional<String> account(ChannelRoles seen) {
    if (seen.isOneTypeEach()) {
      return Optional.empty();
    }
    String nuclei = numbers(seen.nuclei());
    String shown =
        "The nuclei seem to be in channel %s.%s%s"
            .formatted(
                nuclei,
                sentence(
                    " Channel %s shows none, or something else, such as membranes.", seen.stains()),
                sentence(" Channel %s shows no further ones, as a marker would.", seen.markers()));
    if (!searchedText.isEmpty()) {
      return Optional.of(
          shown
              + " Yet each channel of --channel is taken for one cell type, so cells and types may"
              + " be false. Give --channel %s.".formatted(nuclei));
    }
    String types =
        !typesText.isEmpty()
            ? ""
            : typing(seen).channels().isEmpty()
                ? ", and the cells get no types"
                : ", and the types are from channel " + numbers(typing(seen).channels());
    return Optional.of(
        "%s So only channel %s is searched%s. To choose, give --channel%s."
            .formatted(shown, nuclei, types, typesText.isEmpty() ? " and --types" : ""));
  }

  private static String sentence(String format, List<Integer> channels) {
    return channels.stream().map(c -> format.formatted(c + 1)).collect(Collectors.joining());
  }

  /** As {@code --types} and {@code --cutoff} say, or else as the channels' roles do. */
  TypeRule typing(ChannelRoles roles) {
    List<Integer> usual = usualTypeChannels(roles);
    if (typesText.equalsIgnoreCase(NONE) || typesText.isEmpty() && usual.isEmpty()) {
      return TypeRule.NONE;
    }
    List<Integer> channels = new ArrayList<>();
    List<String> types = new ArrayList<>();
    boolean named = false;
    String[] items = (typesText.isEmpty() ? numbers(usual) : typesText).split(",", -1);
    for (String item : items) {
      int mark =
          names.contains(item.strip())
              ? -1
              : Math.max(item.lastIndexOf(':'), item.lastIndexOf('='));
      int channel = channel("types", item.substring(mark + 1));
      named = mark >= 0;
      channels.add(channel);
      types.add(named ? checkedName(item.substring(0, mark).strip()) : names.get(channel));
    }
    if (items.length == 1) {
      String type = types.get(0);
      types = named ? List.of(type, "other") : List.of(type + "+", type + "-");
    }
    List<Integer> distinct = channels.stream().distinct().toList();
    boolean threshold =
        distinct.size() == 1 && types.stream().distinct().count() == 2 && types.size() == 2;
    if (!threshold && distinct.size() < types.size()) {
      throw OptionValues.refusal(
          "types",
          "different channels, or one channel with two names, as in bright:2,dim:2",
          typesText);
    }
    return new TypeRule(distinct, types, threshold ? cutoff : Double.NaN);
  }

  /** A cutoff asks for types, so it gets a channel even where none looks like one of types. */
  private List<Integer> usualTypeChannels(ChannelRoles roles) {
    if (!roles.types().isEmpty() || Double.isNaN(cutoff)) {
      return roles.types();
    }
    return roles.markers().size() == 1 ? roles.markers() : roles.nuclei();
  }

  private String checkedName(String name) {
    if (name.isEmpty() || name.equals(Spot.ALL_TYPES)) {
      throw new BadInputException(
          "--types: a type needs a name, and \"all\" stands for all cells together. Rename it.");
    }
    return name;
  }

  /** Counted from 0. */
  int channel(String option, String item) {
    String text = item.strip();
    if (text.matches("\\d{1,9}(\\.0*)?")) {
      int number = (int) Double.parseDouble(text);
      if (number >= 1 && number <= names.size()) {
        return number - 1;
      }
    }
    int exact = names.indexOf(text);
    return exact >= 0
        ? exact
        : IntStream.range(0, names.size())
            .filter(channel -> names.get(channel).equalsIgnoreCase(text))
            .findFirst()
            .orElseThrow(() -> unknown(option, text));
  }

  private BadInputException unknown(String option, String text) {
    String remedy =
        names.size() == 1
            ? "It has one channel, whose number is 1."
            : "Give a number from 1 to %s, or one of %s."
                .formatted(names.size(), ReadLog.quote(names));
    return new BadInputException(
        "--%s: the image has no channel %s. %s".formatted(option, ReadLog.quote(text), remedy));
  }

  /** As {@code --channel} spells them. */
  static String numbers(List<Integer> channels) {
    return channels.stream().map(c -> Integer.toString(c + 1)).collect(Collectors.joining(","));
  }

  /** As {@code --types} spells it. */
  static String text(TypeRule typing) {
    List<String> items = new ArrayList<>();
    for (String name : typing.names()) {
      int channel = typing.channels().get(Math.min(items.size(), typing.channels().size() - 1));
      items.add(name + ":" + (channel + 1));
    }
    return items.isEmpty() ? NONE : String.join(",", items);
  }
}
