package medusa.io.tracker;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import medusa.io.lineage.LevelColumn;
import medusa.io.lineage.RowTest;
import medusa.io.lineage.SpotColumns;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.io.text.Decimals;
import medusa.io.text.SafeXml;

/**
 * Reads the features of TrackMate's spots and tracks that {@code --where} and {@code --marker}
 * name, and that of {@code --types} in case it holds levels.
 */
final class TrackMateFeatures {
  private record Tested(TrackMateTypes.Feature feature, RowTest test) {}

  private record Measured(TrackMateTypes.Feature feature, LevelColumn levels) {}

  private final List<Tested> tested = new ArrayList<>();
  private final List<Measured> measured = new ArrayList<>();
  private final List<LevelColumn> named = new ArrayList<>();
  private final List<LevelColumn> saved = new ArrayList<>();

  /** Null unless the user names the feature of types. */
  private final LevelColumn ofTypes;

  private final MarkerChoice choice;
  private final SpotColumns values;

  /** All features are declared by now. */
  TrackMateFeatures(TrackMateTypes declared, SpotColumns values, ReadOptions options) {
    this.values = values;
    choice = options.markers();
    for (RowCondition condition : options.where()) {
      tested.add(new Tested(declared.named("--where", condition.column()), new RowTest(condition)));
    }
    for (String name : choice.names(declared::has)) {
      String mean = "mean_" + name;
      named.add(
          measure(
              declared.named("--marker", declared.has(name) || !declared.has(mean) ? name : mean)));
    }
    if (choice.carriesSaved()) {
      declared.markers().forEach(feature -> saved.add(measure(feature)));
    }
    ofTypes = declared.given().map(this::measure).orElse(null);
  }

  private LevelColumn measure(TrackMateTypes.Feature feature) {
    LevelColumn levels = new LevelColumn(feature.isMarker() ? feature.name() : feature.key());
    measured.add(new Measured(feature, levels));
    return levels;
  }

  /** The XML is at the spot of this index. */
  void readSpot(SafeXml xml, int spot) {
    if (!tested.isEmpty() || !measured.isEmpty()) {
      read(false, xml::attribute).accept(spot);
    }
  }

  /** What gives the features of the track at which the XML is to one of its spots. */
  IntConsumer readTrack(SafeXml xml) {
    return read(true, xml::attribute);
  }

  /** The same for a spot that is in no track. */
  IntConsumer withoutTrack() {
    return read(true, key -> null);
  }

  private IntConsumer read(boolean ofTrack, UnaryOperator<String> valueOf) {
    Function<TrackMateTypes.Feature, String> text =
        feature -> Objects.toString(valueOf.apply(feature.key()), "").strip();
    IntConsumer action = spot -> {};
    for (Tested each : tested) {
      String field = text.apply(each.feature);
      if (each.feature.ofTracks() == ofTrack && !each.test.passes(field, Decimals.parse(field))) {
        action = values::exclude;
      }
    }
    for (Measured each : measured) {
      if (each.feature.ofTracks() == ofTrack) {
        String field = text.apply(each.feature);
        action = action.andThen(spot -> each.levels.set(spot, Decimals.parse(field), () -> field));
      }
    }
    return action;
  }

  /**
   * Settles on the markers, and tells of conditions that cannot be meant, once so many spots are
   * read.
   */
  void report(int spots, ReadLog log) {
    values.setMarkers(named, saved, ofTypes, spots, choice, log);
    tested.forEach(each -> each.test.report(log));
  }
}
