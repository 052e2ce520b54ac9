package medusa.io.reading;

import medusa.work.Internal;

/** A table was only counted, and is within the limits. It is to be read again, and kept. */
@Internal
public final class CountedTableException extends RuntimeException {
  private static final long serialVersionUID = 1;
}
