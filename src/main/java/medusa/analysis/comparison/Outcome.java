package medusa.analysis.comparison;

import java.util.List;
import java.util.Locale;
import medusa.analysis.sorting.Measure;
import medusa.analysis.sorting.SortingResult;
import medusa.tracks.MovieTime;
import medusa.work.Internal;

/** One number for each specimen, in which conditions are compared. */
@Internal
public record Outcome(Quantity quantity, String type) {
  /** The outcome that is chosen beforehand, so that its p-value is not adjusted for the others. */
  public static final Outcome PRIMARY = of(Quantity.SEGREGATION_ADJUSTED_END);

  /** The same after a time that all conditions reach, where their movies differ in length. */
  public static final Outcome AT_COMMON_TIME = of(Quantity.SEGREGATION_ADJUSTED_COMMON);

  /** What is compared. A quantity of all cells is the specimen's number that has its name. */
  @Internal
  public enum Quantity {
    SEGREGATION_ADJUSTED_END("Adjusted segregation index at the end", null),
    SEGREGATION_ADJUSTED_COMMON("Adjusted segregation index at a common time", null),
    SEGREGATION_END("Unadjusted segregation index at the end", null),
    SEGREGATION_CHANGE("Change of the unadjusted index", null),
    SEGREGATION_ADJUSTED_CHANGE("Change of the adjusted index", null),
    DOMAIN_SIZE_END("Domain size at the end", Measure.DOMAIN_SIZE),
    GROWTH_EXPONENT("Growth exponent of the domains", null),
    EXCHANGE_RATE("Neighbor exchanges", Measure.EXCHANGE_RATE),
    EXCHANGE_RATE_PER_TIME("Neighbor exchanges", Measure.EXCHANGE_RATE_PER_TIME),
    SPEED("Speed", null),
    MARKER_CORRELATION("Unadjusted correlation of neighbors' levels", null),
    MARKER_CORRELATION_ADJUSTED("Adjusted correlation of neighbors' levels", null),
    RADIAL_POSITION_END("Radial position at the end", Measure.RADIAL_POSITION),
    FREE_SURFACE_SHARE_END("Share of the free surface at the end", Measure.FREE_SURFACE_SHARE);

    static final List<Quantity> OF_TYPES = List.of(RADIAL_POSITION_END, FREE_SURFACE_SHARE_END);
    static final List<Quantity> RATES = List.of(EXCHANGE_RATE_PER_TIME, SPEED);
    static final List<Quantity> WITH_LENGTH = List.of(DOMAIN_SIZE_END, SPEED);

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

    /** The empty string for a pure number. */
    String unit(String length, MovieTime time) {
      if (this == SPEED) {
        return Measure.DOMAIN_SIZE.unit(length, 3) + " per " + time.singular();
      }
      return measure == null ? "" : measure.unit(length, 3, time);
    }
  }

  /** What an outcome's tests are for. */
  @Internal
  public enum Role {
    PRIMARY,
    /** Stands in for the primary outcome where the movies' ends cannot be compared. */
    CHECK,
    SECONDARY,
    /** Another outcome tells the same better, so no finding rests on this one. */
    SUPERSEDED
  }

  static Outcome of(Quantity quantity) {
    return new Outcome(quantity, SortingResult.ALL);
  }

  public boolean isPrimary() {
    return equals(PRIMARY);
  }

  Role role(MovieTime time) {
    return switch (quantity) {
      case SEGREGATION_ADJUSTED_END -> Role.PRIMARY;
      case SEGREGATION_ADJUSTED_COMMON -> Role.CHECK;
      case SEGREGATION_END, SEGREGATION_CHANGE, MARKER_CORRELATION -> Role.SUPERSEDED;
      case EXCHANGE_RATE -> time.isKnown() ? Role.SUPERSEDED : Role.SECONDARY;
      default -> Role.SECONDARY;
    };
  }

  /** The tests of all secondary outcomes are adjusted together, and any other's on their own. */
  Object family(MovieTime time) {
    return role(time) == Role.SECONDARY ? Role.SECONDARY : this;
  }

  /** As in "Radial position at the end (EPI)". A single frame has no end. */
  String label(boolean still) {
    return (still ? quantity.label.replace(" at the end", "") : quantity.label)
        + (type.equals(SortingResult.ALL) ? "" : " (" + type + ")");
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
