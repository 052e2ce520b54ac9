package medusa.io.tracker;

import static medusa.io.reading.ReadLog.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import medusa.io.reading.InputNames;
import medusa.io.reading.ReadLog;
import medusa.io.text.Decimals;
import medusa.io.text.SafeXml;
import medusa.io.writing.TrackMateWriter;

/** Chooses the feature of TrackMate's spots or tracks that holds the types, and spells them. */
final class TrackMateTypes {
  /** More values than this that are not whole are measurements. */
  private static final int MOST_FRACTIONS = 20;

  private static final int MOST_FEATURES = 100_000;

  /** What every file declares, and no user would take for a type. */
  private static final Pattern BUILT_IN =
      Pattern.compile("POSITION_.|FRAME|VISIBILITY|" + TrackMateWriter.ONLY_DAUGHTER);

  record Feature(String key, String name, String shortName, boolean ofTracks, boolean whole) {
    /** Whether Medusa wrote it, for the marker of its name. */
    boolean isMarker() {
      return key.startsWith(TrackMateWriter.MARKER);
    }
  }

  private final TypeOption option;
  private final ReadLog log;
  private final List<Feature> features = new ArrayList<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Map<String, String> legend = new HashMap<>();
  private Feature chosen;
  private boolean declared = true;
  private boolean seen;
  private int fractions;

  TrackMateTypes(TypeOption option, ReadLog log) {
    this.option = option;
    this.log = log;
  }

  /** Takes in the declarations of spot or track features, at whose start the XML is. */
  void declare(SafeXml xml, boolean ofTracks) {
    for (int outer = xml.depth(); xml.nextWithin(outer); ) {
      String key = xml.attribute("feature");
      if (key == null) {
        continue;
      }
      if (features.size() + legend.size() >= MOST_FEATURES) {
        throw xml.error("more than %,d features are declared. Remove some.", MOST_FEATURES);
      }
      String name = Optional.ofNullable(xml.attribute("name")).orElse(key);
      String shortName = Optional.ofNullable(xml.attribute("shortname")).orElse(key);
      String number = key.substring(key.lastIndexOf('_') + 1);
      String start = TrackMateWriter.legend(number);
      if (key.startsWith(TrackMateWriter.TYPE + "_") && name.startsWith(start)) {
        legend.put(number, name.substring(start.length()));
      } else {
        boolean whole = "true".equals(xml.attribute("isint"));
        features.add(new Feature(key, name, shortName, ofTracks, whole));
      }
    }
  }

  /** Lists the features and settles on one, once all are declared. */
  void choose(InputNames names) {
    names.setFeatures(
        Stream.concat(
                features.stream().map(Feature::key).filter(BUILT_IN.asMatchPredicate().negate()),
                Stream.of("spot name", "track name"))
            .toList());
    if (!option.isGiven()) {
      chosen =
          first(feature -> feature.key.equals(TrackMateWriter.TYPE))
              .or(() -> first(f -> TypeOption.saysType(f.key) || TypeOption.saysType(f.name)))
              .orElse(null);
    } else if (!option.isNone()) {
      chosen = find(option).orElse(null);
      // Scripts often set a feature without declaring it.
      declared = chosen != null;
      chosen = declared ? chosen : new Feature(option.text(), option.text(), "", false, false);
    }
  }

  /** The feature that {@code --types} names. */
  Optional<Feature> given() {
    return Optional.ofNullable(chosen).filter(feature -> option.isGiven() && !areMedusas());
  }

  Stream<Feature> markers() {
    return features.stream().filter(Feature::isMarker);
  }

  boolean has(String name) {
    return find(new TypeOption(name)).isPresent();
  }

  /** The declared feature that an option names. */
  Feature named(String optionName, String text) {
    TypeOption name = new TypeOption(text);
    // The features that every file has come last, since the list may be cut.
    List<String> keys =
        features.stream()
            .map(Feature::key)
            .sorted(Comparator.comparing(key -> BUILT_IN.matcher(key).matches()))
            .toList();
    return find(name)
        .orElseThrow(() -> name.unknown(optionName, "feature of spots or tracks", keys, log));
  }

  private Optional<Feature> find(TypeOption name) {
    if (name.names("track name") || name.names("spot name") || name.names("name")) {
      return Optional.of(new Feature("name", "name", "name", name.names("track name"), false));
    }
    return first(feature -> feature.key.equals(name.text()))
        .or(() -> first(feature -> name.names(feature.key) || name.names(feature.name)))
        .or(() -> first(feature -> name.names(feature.shortName)));
  }

  private Optional<Feature> first(Predicate<Feature> test) {
    return features.stream().filter(test).findFirst();
  }

  /**
   * Whether the types are those that Medusa wrote. Then a spot without one was added in TrackMate.
   */
  boolean areMedusas() {
    return chosen != null && chosen.key.equals(TrackMateWriter.TYPE);
  }

  /** The type of the spot or track at which the XML is, or null if it has no such feature. */
  String read(SafeXml xml, boolean ofTrack) {
    boolean applies = chosen != null && (chosen.ofTracks == ofTrack || !declared);
    String value = applies ? xml.attribute(chosen.key) : null;
    return value == null ? null : spellings.computeIfAbsent(value, this::spell);
  }

  private String spell(String value) {
    double number = Decimals.parse(value);
    boolean whole = number == (long) number;
    String type = whole ? Long.toString((long) number) : value.equals("NaN") ? "" : value;
    if (chosen.key.equals("name")) {
      type = value;
    } else if (whole && areMedusas()) {
      type = legend.getOrDefault(type, number == 0 ? "" : type);
    } else if (whole && chosen.key.matches("MANUAL_(SPOT_)?COLOR")) {
      type = String.format(Locale.ROOT, "#%06X", (long) number & 0xFFFFFF);
    } else if (!whole
        && !option.isGiven()
        && Double.isFinite(number)
        && ++fractions > MOST_FRACTIONS) {
      throw log.error(
          "the feature %s holds measurements, not cell types. To cut them into types, name it with"
              + " --types. Or name a feature that numbers the types, or none.",
          quote(chosen.key));
    }
    seen |= !type.isEmpty();
    return type;
  }

  /** Tells where the types came from, once the file is read. */
  void describe() {
    if (seen) {
      log.note(
          "The types are from the %s feature %s.",
          chosen.ofTracks ? "track" : "spot", quote(chosen.name));
    } else if (!declared) {
      List<String> choices = new ArrayList<>(List.of("spot name", "track name"));
      features.stream()
          .filter(feature -> feature.whole && !BUILT_IN.matcher(feature.key).matches())
          .forEach(feature -> choices.add(feature.key));
      throw option.unknown("feature of spots or tracks", choices, log);
    } else if (option.isGiven() && !option.isNone()) {
      log.warn("The feature %s, which --types names, has no values.", quote(chosen.key));
    } else if (!option.isNone()) {
      log.note("There are no cell types. If a feature holds them, name it with --types.");
    }
  }
}
