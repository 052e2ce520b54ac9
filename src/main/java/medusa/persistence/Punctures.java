package medusa.persistence;

import gnu.trove.list.array.TIntArrayList;
import java.util.BitSet;

/**
 * Keeps a reduction quick within solid regions in open space, by holding back some top simplices.
 *
 * <p>The top simplex that leaves next has the highest rank, so its column grows into the surface of
 * a region that reaches the nearest void. Each flip would have to find such a surface anew. A
 * simplex that is held back is a void nearby, and when it flips away, one of its successors takes
 * its place. By Alexander duality, that adds one bar with open ends, and changes no other. It is
 * let in before anything but a flip concerns it.
 */
final class Punctures {
  static final int NONE = -1;

  /** One is held back for so many living top simplices. More would cost more than they save. */
  private static final int SPACING = 80;

  private final Lifetimes lifetimes;
  // By the numbers of the current window.
  private boolean[] held = new boolean[0];
  private int heldCount;
  private final BitSet beginnings = new BitSet();

  Punctures(Lifetimes lifetimes) {
    this.lifetimes = lifetimes;
  }

  void open(LivingSimplexWindow simplices) {
    boolean[] before = held;
    held = new boolean[simplices.count()];
    for (int simplex = 0; simplex < simplices.renumbered.length; simplex++) {
      held[simplices.renumbered[simplex]] = before[simplex];
    }
  }

  /**
   * Looks at a moment before anything enters. Returns the simplex that is held back in it, or
   * {@link #NONE}. The simplex on all vertices of the flip stays out with that.
   *
   * @param joins the simplices of one more dimension than space
   * @param late is empty, and gets those that were held back and must enter now
   */
  int prepare(
      int moment,
      LivingSimplexWindow simplices,
      int notLeft,
      LivingSimplexWindow joins,
      TIntArrayList late) {
    int joined = joins.entering(moment);
    for (int i = 0; i < joined; i++) {
      int first = joins.faceCount * joins.born[joins.entered() + i];
      for (int at = first; at < first + joins.faceCount; at++) {
        release(joins.faces[at], late);
      }
    }
    if (joined != 1 || !lifetimes.isFlip(moment)) {
      for (int simplex = notLeft - 1;
          simplex >= 0 && simplices.deaths[simplex] == moment;
          simplex--) {
        release(simplex, late);
      }
      return NONE;
    }
    if (!late.isEmpty()) {
      late.removeAt(late.size() - 1);
    } else if ((long) SPACING * (heldCount + 1) < simplices.living(notLeft)) {
      beginnings.set(moment);
    } else {
      return NONE;
    }
    int successor = simplices.lastToLeave(simplices.entering(moment));
    held[successor] = true;
    heldCount++;
    return successor;
  }

  private void release(int simplex, TIntArrayList late) {
    if (held[simplex]) {
      held[simplex] = false;
      heldCount--;
      late.add(simplex);
    }
  }

  /** Whether a void that began in this moment is only a simplex that was held back. */
  boolean began(int moment) {
    return beginnings.get(moment);
  }
}
