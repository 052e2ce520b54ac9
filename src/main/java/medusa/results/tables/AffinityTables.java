package medusa.results.tables;

import java.util.List;
import medusa.analysis.affinity.Affinities;
import medusa.analysis.affinity.Affinity;
import medusa.analysis.affinity.Estimate;
import medusa.results.Table;
import medusa.work.Internal;

/** The table of how strongly each type is drawn to each. */
@Internal
public final class AffinityTables {
  private static final List<String> COLUMNS =
      List.of("type", "other", "affinity", "low", "high", "adjusted_p_value", "unit");

  private AffinityTables() {}

  public static List<Table> of(Affinities affinities) {
    return List.of(
        new Table(
            "affinities",
            COLUMNS,
            rows -> {
              for (Affinity affinity : affinities.list()) {
                Estimate estimate = affinity.estimate();
                rows.text(affinity.type()).text(affinity.other());
                rows.measured(estimate.value()).measured(estimate.low()).measured(estimate.high());
                rows.measured(affinity.adjustedP()).text(Affinity.UNIT).endRow();
              }
            }));
  }
}
