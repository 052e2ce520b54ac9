package medusa.exact;

import medusa.work.Internal;

/** A polynomial in time, so that the {@link Forms} are written once for every precision. */
@Internal
public interface Polynomial<P> {
  P plus(P other);

  P minus(P other);

  P times(P other);
}
