package medusa.work;

/** A file or option that cannot be used. The message names the place, the cause and the remedy. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int leadLength;

  @Internal
  public BadInputException(String message) {
    this(message, 0);
  }

  @Internal
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
    leadLength = 0;
  }

  private BadInputException(String message, int leadLength) {
    super(message);
    this.leadLength = leadLength;
  }

  /** The lead says which file or option is meant, and the detail follows it. */
  @Internal
  public static BadInputException of(String lead, String detail) {
    return new BadInputException(lead + detail, lead.length());
  }

  /** The message without its lead, for a place where it is plain what is meant. */
  @Internal
  public String detail() {
    return getMessage().substring(leadLength);
  }
}
