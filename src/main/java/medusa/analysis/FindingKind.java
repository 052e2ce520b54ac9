package medusa.analysis;

import medusa.work.Internal;

/** What a {@link Finding} is about. A new kind needs a constant here, and nothing in the report. */
@Internal
public enum FindingKind {
  // Of one movie.
  OVERVIEW(Topic.INPUT),
  CELL_MODEL(Topic.INPUT),
  LABEL_MATCH(Topic.INPUT),
  LAYER(Topic.INPUT),
  RIGID_MOTION(Topic.INPUT),
  CHANGING_BOX(Topic.INPUT),
  SELECTION(Topic.INPUT),
  MARKER_CUT(Topic.INPUT),
  NO_CELLS,
  VERDICT,
  MAIN_CAUSE,
  EFFECT_SIZE,
  HALFWAY,
  RADIUS_DECIDES,
  CAUSES(Topic.CAUSES),
  FATES(Topic.CAUSES),
  WRONG_LINKS,
  MARKER_CORRELATION,
  AFFINITIES,
  AFFINITY_ORDER,
  AFFINITY_ASSUMPTIONS,
  SPEEDS,
  KIND_OF_MOTION,
  DIRECTED_MOTION,
  CONTACT_TIMES,
  SENSITIVITY,
  ENGULFMENT,
  INNER_TYPE,
  NO_ENGULFMENT,
  ENGULFMENT_UNTESTED,
  DOMAIN_GROWTH,
  NEIGHBOR_EXCHANGES,
  PERCOLATION,
  NO_PERCOLATION,
  LUMEN,
  SHELL,
  OTHER_RADII,
  UNEQUAL_SIZES,
  RELATIVES,
  LATE_LINEAGES,
  CLUSTERS_AND_HOLES(Topic.CENSUS),
  WINDING_HOLES(Topic.CENSUS),
  MORE_TYPES(Topic.CENSUS),
  MIXED_CONTACTS(Topic.CENSUS),

  // Of particles in motion.
  GRAINS_OR_CELLS(Topic.INPUT),
  SAMPLE_STRAIN,
  SHEAR_BAND,
  NO_SHEAR_BAND,
  LOCAL_STRAIN,
  NON_AFFINE,
  COORDINATION,
  CONTACT_TURNOVER,
  CONTACT_GAP(Topic.INPUT),
  PORES,
  PORE_SIZE(Topic.INPUT),

  // Of a comparison.
  NOT_COMPARED,
  TREND,
  BLOCKS,
  PRIMARY_TALLY,
  DIFFERENCE,
  TOO_FEW_SPECIMENS,
  NO_DIFFERENCE_SHOWN,
  MORE_PAIRS,
  UNTESTED_CONDITIONS,
  NO_PROOF_OF_LIKENESS,
  SECONDARY_DIFFERENCE,
  SECONDARY_TALLY,
  VERDICT_TALLY,

  // Of a packing.
  JUDGED_PARTICLES(Topic.INPUT),
  PACKING_FRACTION,
  CRYSTAL_SHARES,
  LOCAL_STRUCTURES,
  GRAINS,
  BOND_ORDER;

  /** Where a page tells a finding that is not the answer. */
  @Internal
  public enum Topic {
    /** Below the answer. */
    RESULT,
    /** The accounts of causes and fates, which go with their figure. */
    CAUSES,

    /** What was analyzed, which follows the results. */
    INPUT,
    /** Counts of clusters and holes, which go with the barcodes. */
    CENSUS
  }

  private final Topic topic;

  FindingKind() {
    this(Topic.RESULT);
  }

  FindingKind(Topic topic) {
    this.topic = topic;
  }

  public Topic topic() {
    return topic;
  }
}
