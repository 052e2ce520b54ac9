package medusa.results.tables;

import java.util.List;
import medusa.analysis.motion.CellMotion;
import medusa.results.Table;
import medusa.work.Internal;

@Internal
public final class MotionTables {
  private MotionTables() {}

  public static List<Table> of(CellMotion motion) {
    return List.of();
  }
}
