package medusa.results.tables;

import java.util.List;
import medusa.analysis.affinity.Affinities;
import medusa.results.Table;
import medusa.work.Internal;

@Internal
public final class AffinityTables {
  private AffinityTables() {}

  public static List<Table> of(Affinities affinities) {
    return List.of();
  }
}
