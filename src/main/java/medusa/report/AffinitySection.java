package medusa.report;

import medusa.analysis.affinity.Affinities;

final class AffinitySection {
  private AffinitySection() {}

  static void addTo(Page page, Affinities affinities, TimelineSeries timelines) {}
}
