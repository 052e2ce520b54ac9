package medusa.analysis.packing;

import java.util.Locale;
import medusa.work.Internal;

/**
 * The characteristic pairs of the components of the 4-fold cover in a close packing of spheres of
 * diameter 1 (Osang 2021, Table 6.1).
 */
@Internal
public enum Motif {
  /** A tetrahedral hole that shares a face with another, as only in HCP. */
  FACE_TETRA("A", Math.sqrt(6) / 4, Math.sqrt(6) / 3),
  /** A tetrahedral hole that shares an edge with another. */
  EDGE_TETRA("B", Math.sqrt(6) / 4, Math.sqrt(3) / 2),
  /** An octahedral hole beside a tetrahedral one. */
  OCTA_TETRA("C", Math.sqrt(2) / 2, Math.sqrt(3) / 2);

  private final String letter;
  private final double birth;
  private final double death;

  Motif(String letter, double birth, double death) {
    this.letter = letter;
    this.birth = birth;
    this.death = death;
  }

  public String letter() {
    return letter;
  }

  /** As a table gives it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public double birth() {
    return birth;
  }

  public double death() {
    return death;
  }

  /** The maximum norm, as is usual in a diagram. */
  double distance(double otherBirth, double otherDeath) {
    return Math.max(Math.abs(otherBirth - birth), Math.abs(otherDeath - death));
  }

  /** How much a pair counts as this one: a Gaussian whose peak is 1. */
  double weight(double otherBirth, double otherDeath, double kernel) {
    double deviations = distance(otherBirth, otherDeath) / kernel;
    return Math.exp(-deviations * deviations / 2);
  }
}
