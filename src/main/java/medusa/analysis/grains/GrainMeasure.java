package medusa.analysis.grains;

import medusa.work.Internal;

/** What is measured of each particle in each frame. A step is the one that leads to the frame. */
@Internal
public enum GrainMeasure {
  COORDINATION("coordination", "coordination", "Coordination"),
  GAINED("contacts_gained", "gained", "Contacts gained in the step"),
  LOST("contacts_lost", "lost", "Contacts lost in the step"),
  STEP_SHEAR("step_shear_strain", "stepshear", "Shear strain in the step"),
  STEP_VOLUME("step_volumetric_strain", "stepvolume", "Volumetric strain in the step"),
  STEP_D2MIN("step_d2min", "stepd2min", "D²min in the step"),
  SHEAR("shear_strain", "shear", "Shear strain since the start"),
  VOLUME("volumetric_strain", "volume", "Volumetric strain since the start"),
  D2MIN("d2min", "d2min", "D²min since the start");

  private final String column;
  private final String word;
  private final String label;

  GrainMeasure(String column, String word, String label) {
    this.column = column;
    this.word = word;
    this.label = label;
  }

  public String column() {
    return column;
  }

  /** As an option names it. */
  public String word() {
    return word;
  }

  /** With its unit, given that of length, which may be empty. */
  public String label(String unit) {
    boolean square = this == D2MIN || this == STEP_D2MIN;
    return square && !unit.isEmpty() ? label + " (" + unit + "²)" : label;
  }

  boolean isSigned() {
    return this == VOLUME || this == STEP_VOLUME;
  }

  boolean isCount() {
    return this == COORDINATION || this == GAINED || this == LOST;
  }
}
