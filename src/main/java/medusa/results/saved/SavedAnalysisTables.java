package medusa.results.saved;

import java.util.List;
import medusa.results.Table;
import medusa.results.Table.Rows;
import medusa.results.tables.FeatureTables;
import medusa.results.tables.SortingTables;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/** Tables as {@code sorting} saves them, from a result that may be fresh or reopened. */
@Internal
public final class SavedAnalysisTables {
  private SavedAnalysisTables() {}

  public static List<Table> of(SavedAnalysis analysis) {
    return List.of(features(analysis), barcode(analysis), timeline(analysis));
  }

  /** A row for each feature, in their order. */
  public static Table features(SavedAnalysis analysis) {
    MovieTime time = analysis.replay().tracks().time();
    return new Table(
        FeatureTables.FEATURES,
        FeatureTables.columns(time),
        rows -> analysis.features().forEach(named -> add(named, time, rows)));
  }

  /** A row for each bar, in the order of the barcodes. */
  public static Table barcode(SavedAnalysis analysis) {
    return SortingTables.barcodes(SortingTables.BARCODE, analysis.barcodes());
  }

  public static Table timeline(SavedAnalysis analysis) {
    return SortingTables.timeline(analysis.timeline());
  }

  private static void add(NamedFeature named, MovieTime time, Rows rows) {
    SortingTables.add(named.type(), named.bar(), rows.count(named.number()));
    rows.text(String.join(" ", named.birthTracks()));
    rows.text(String.join(" ", named.deathTracks()));
    boolean sought = !Double.isNaN(named.frame());
    rows.number(named.frame());
    rows.number(sought ? named.members().size() : Double.NaN);
    rows.number(sought ? named.inner().size() : Double.NaN);
    FeatureTables.endRow(named.bar(), time, rows.measured(named.emptyShare()));
  }
}
