package medusa.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import medusa.persistence.Bar;
import medusa.persistence.Barcode;

/** Compares barcodes whose times may differ a little. */
final class Bars {
  private Bars() {}

  static void assertSame(List<Bar> expected, Barcode actual, double tolerance) {
    List<Bar> unmatched = new ArrayList<>(actual.stream().toList());
    assertEquals(expected.size(), unmatched.size(), unmatched::toString);
    for (Bar bar : expected) {
      Bar nearest =
          unmatched.stream().min(Comparator.comparing(b -> distance(bar, b))).orElseThrow();
      assertTrue(distance(bar, nearest) <= tolerance, "expected " + bar + " but found " + nearest);
      unmatched.remove(nearest);
    }
  }

  private static double distance(Bar a, Bar b) {
    return a.dimension() != b.dimension() || a.ends() != b.ends()
        ? Double.POSITIVE_INFINITY
        : Math.max(Math.abs(a.birth() - b.birth()), Math.abs(a.death() - b.death()));
  }
}
