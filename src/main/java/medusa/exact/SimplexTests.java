package medusa.exact;

import medusa.work.Internal;

/** What an insertion asks about a positively oriented triangle or tetrahedron. Never wrong. */
@Internal
public interface SimplexTests {
  /** Whether the point lies strictly beyond the facet opposite the vertex at the index. */
  boolean isBeyond(int[] simplex, int index, int point);

  /** Whether the point lies inside the circumsphere. The array has room for one more number. */
  boolean isInSphere(int[] simplex, int point);
}
