package medusa.multicover;

import medusa.work.Internal;

/** What was asked for would not fit. The command knows the option and the remedy. */
@Internal
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final double needed;
  private final double available;
  private final int highestOrder;
  private final boolean memoryHelps;

  public TooLargeException(double needed, double available, int highestOrder, boolean memoryHelps) {
    super("About %.0f bytes are needed, of %.0f.".formatted(needed, available));
    this.needed = needed;
    this.available = available;
    this.highestOrder = highestOrder;
    this.memoryHelps = memoryHelps;
  }

  /** An estimate, in bytes. */
  public double needed() {
    return needed;
  }

  /** The bytes that Java may use. */
  public double available() {
    return available;
  }

  /** The highest order that should fit, which may be 0. */
  public int highestOrder() {
    return highestOrder;
  }

  /** False if the cells would be too many to number, in any memory. */
  public boolean memoryHelps() {
    return memoryHelps;
  }
}
