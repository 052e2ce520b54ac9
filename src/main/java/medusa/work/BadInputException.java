package medusa.work;

/** A file or option that cannot be used. The message names the place, the cause and the remedy. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  @Internal
  public BadInputException(String message) {
    super(message);
  }

  @Internal
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
