package medusa.analysis.comparison;

import java.util.List;
import java.util.Locale;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingResult;
import medusa.work.Internal;

/** One number for each specimen, in which conditions are compared. */
@Internal
public record Outcome(Quantity quantity, String type) {
  /** The outcome that is chosen beforehand, so that its p-value is not adjusted for the others. */
  public static final Outcome PRIMARY = new Outcome(Quantity.SEGREGATION_END, SortingResult.ALL);

  /** What is compared. A quantity of all cells is the row of the summary that has its name. */
  @Internal
  public enum Quantity {
    SEGREGATION_END("Segregation index at the end", Measure.SEGREGATION_INDEX),
    SEGREGATION_CHANGE("Change of the segregation index", Measure.SEGREGATION_INDEX),
    DOMAIN_SIZE_END("Domain size at the end", Measure.DOMAIN_SIZE),
    GROWTH_EXPONENT("Growth exponent of the domains", null),
    EXCHANGE_RATE("Neighbor exchanges", Measure.EXCHANGE_RATE),
    RADIAL_POSITION_END("Radial position at the end", Measure.RADIAL_POSITION),
    FREE_SURFACE_SHARE_END("Share of the free surface at the end", Measure.FREE_SURFACE_SHARE);

    static final List<Quantity> OF_TYPES = List.of(RADIAL_POSITION_END, FREE_SURFACE_SHARE_END);

    private final String label;
    private final Measure measure;

    Quantity(String label, Measure measure) {
      this.label = label;
      this.measure = measure;
    }

    /** Its name in the tables. */
    public String column() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
      return label;
    }

    /** The empty string for a pure number. */
    public String unit(String length) {
      return measure == null ? "" : measure.unit(length, 3);
    }
  }

  public boolean isPrimary() {
    return equals(PRIMARY);
  }

  /** As in "Radial position at the end (EPI)". */
  public String label() {
    return quantity.label + (type.equals(SortingResult.ALL) ? "" : " (" + type + ")");
  }

  /** NaN if the specimen has none. */
  public double of(Specimen specimen) {
    if (type.equals(SortingResult.ALL)) {
      return specimen.number(quantity.column());
    }
    int end = specimen.endFrame();
    return specimen.timeline().stream()
        .filter(row -> row.frame() == end && row.cells() > 0 && row.type().equals(type))
        .mapToDouble(row -> row.value(quantity.measure))
        .findFirst()
        .orElse(Double.NaN);
  }
}
