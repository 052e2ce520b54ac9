package medusa.results.saved;

import java.util.List;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.results.tables.FeatureTables;
import medusa.results.tables.SortingTables;
import medusa.work.Internal;

/** Tables as {@code sorting} saves them, from a result that may be fresh or reopened. */
@Internal
public final class SavedAnalysisTables {
  private SavedAnalysisTables() {}

  public static List<Table> of(SavedAnalysis recap) {
    return List.of(features(recap), barcode(recap), timeline(recap));
  }

  /** A row for each landmark, in their order. */
  public static Table features(SavedAnalysis recap) {
    return new Table(
        FeatureTables.FEATURES,
        FeatureTables.COLUMNS,
        rows -> recap.landmarks().forEach(landmark -> add(landmark, rows)));
  }

  /** A row for each bar, in the order of the barcodes. */
  public static Table barcode(SavedAnalysis recap) {
    return SortingTables.barcodes(SortingTables.BARCODE, recap.barcodes());
  }

  public static Table timeline(SavedAnalysis recap) {
    return SortingTables.timeline(recap.timeline());
  }

  private static void add(NamedFeature landmark, Rows rows) {
    SortingTables.add(landmark.type(), landmark.bar(), rows.count(landmark.number()));
    rows.text(String.join(" ", landmark.birthTracks()));
    rows.text(String.join(" ", landmark.deathTracks()));
    boolean sought = !Double.isNaN(landmark.frame());
    rows.number(landmark.frame());
    rows.number(sought ? landmark.members().size() : Double.NaN);
    rows.number(sought ? landmark.inner().size() : Double.NaN);
    rows.measured(landmark.emptyShare()).endRow();
  }
}
