package medusa.io.tracker;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import medusa.io.lineage.RowTest;
import medusa.io.lineage.SpotColumns;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.io.reading.RowCondition;
import medusa.io.text.Decimals;
import medusa.io.text.SafeXml;

/** Reads those features of TrackMate's spots and tracks that {@code --where} names. */
final class TrackMateFeatures {
  private record Tested(TrackMateTypes.Feature feature, RowTest test) {}

  private final List<Tested> tested = new ArrayList<>();
  private final SpotColumns values;

  /** All features are declared by now. */
  TrackMateFeatures(TrackMateTypes declared, SpotColumns values, ReadOptions options) {
    this.values = values;
    for (RowCondition condition : options.where()) {
      tested.add(new Tested(declared.named("--where", condition.column()), new RowTest(condition)));
    }
  }

  /** The XML is at the spot of this index. */
  void readSpot(SafeXml xml, int spot) {
    if (!passes(xml, false)) {
      values.exclude(spot);
    }
  }

  /** Whether the spot or track at which the XML is meets the conditions on its kind. */
  boolean passes(SafeXml xml, boolean ofTrack) {
    return passes(ofTrack, xml::attribute);
  }

  /** Whether a spot that is in no track meets the conditions on tracks. */
  boolean passesWithoutTrack() {
    return passes(true, key -> null);
  }

  private boolean passes(boolean ofTrack, UnaryOperator<String> valueOf) {
    boolean passes = true;
    for (Tested each : tested) {
      if (each.feature.ofTracks() == ofTrack) {
        String field = Objects.toString(valueOf.apply(each.feature.key()), "").strip();
        passes &= each.test.passes(field, Decimals.parse(field));
      }
    }
    return passes;
  }

  void report(ReadLog log) {
    tested.forEach(each -> each.test.report(log));
  }
}
