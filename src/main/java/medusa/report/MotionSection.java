package medusa.report;

import medusa.analysis.motion.CellMotion;

final class MotionSection {
  private MotionSection() {}

  static void addTo(Page page, CellMotion motion, TimelineSeries timelines) {}
}
