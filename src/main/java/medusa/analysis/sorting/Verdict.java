package medusa.analysis.sorting;

import medusa.work.Internal;

/** The answer to "are the cells sorting?". The rules are in {@code docs/measures.md}. */
@Internal
public enum Verdict {
  /** Segregated beyond chance, and more so at the end than at the start. */
  SORTING("sorting"),
  /** Segregated beyond chance at the start and at the end, with no clear change. */
  SORTED_ALREADY("sorted already"),
  /** Segregated beyond chance in a single frame, or at times and with no clear change. */
  SEGREGATED("segregated"),
  /** Segregated beyond chance, and less so at the end than at the start. */
  MIXING("mixing"),
  OVERMIXED("more mixed than chance"),
  NO_EVIDENCE("no evidence"),
  /** No shuffles, fewer than two types, or no contacts between lineages. */
  NOT_TESTED("not tested");

  private final String label;

  Verdict(String label) {
    this.label = label;
  }

  /** Its name in the tables. */
  public String label() {
    return label;
  }
}
