package medusa.analysis.causes;

import gnu.trove.map.TLongIntMap;
import gnu.trove.map.hash.TLongIntHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Tells for each contact that one frame has and the next has not, or the other way around, which
 * event explains it. What none explains is movement.
 */
final class ContactTurnover {
  /** Takes a contact that is gained, with a positive weight, or lost. Its ends are types. */
  @FunctionalInterface
  interface Ledger {
    void book(Cause cause, int type, int otherType, double weight);
  }

  private final FrameContacts before;
  private final FrameContacts after;

  /** For each later cell, the earlier one that it is or was born of, or -1. */
  private final int[] origins;

  /** For each cell, what ends it or begins it. Those that only move on have MOVEMENT. */
  private final Cause[] ending;

  private final Cause[] beginning;

  /** For each later cell, the type that it had before. */
  private final int[] formerTypes;

  private final boolean eventful;

  ContactTurnover(FrameContacts before, FrameContacts after, CellFates fates) {
    this.before = before;
    this.after = after;
    ending = new Cause[before.cells().length];
    Arrays.setAll(ending, i -> fates.after(before.cells()[i], before.frame()).cause());
    origins = new int[after.cells().length];
    Arrays.setAll(
        origins,
        i -> {
          int same = Arrays.binarySearch(before.cells(), after.cells()[i]);
          return same >= 0
              ? same
              : Math.max(
                  -1, Arrays.binarySearch(before.cells(), fates.predecessor(after.cells()[i])));
        });
    beginning = new Cause[origins.length];
    Arrays.setAll(beginning, i -> origins[i] < 0 ? Cause.ARRIVAL : ending[origins[i]]);
    formerTypes = new int[origins.length];
    Arrays.setAll(formerTypes, i -> origins[i] < 0 ? after.types()[i] : before.types()[origins[i]]);
    eventful = !Arrays.equals(before.cells(), after.cells());
  }

  /**
   * Books all but movement. Contacts change first, among the former types, and then the types do.
   *
   * @param withRelatives whether contacts within a lineage count
   */
  void bookInto(Ledger ledger, boolean withRelatives) {
    if (!eventful) {
      return;
    }
    // By earlier cell, the events beside it: those that make room, and those that take some.
    Map<Integer, Map<Integer, Cause>> vacated = new HashMap<>();
    Map<Integer, Map<Integer, Cause>> filled = new HashMap<>();
    forEachEnd(
        before,
        (cell, other) -> {
          if (ending[other] != Cause.MOVEMENT) {
            vacated.computeIfAbsent(cell, any -> new TreeMap<>()).put(other, ending[other]);
            if (counts(before, cell, other, withRelatives)) {
              ledger.book(
                  ending[other],
                  before.types()[cell],
                  before.types()[other],
                  ending[cell] == Cause.MOVEMENT ? -1 : -0.5);
            }
          }
        });
    forEachEnd(
        after,
        (cell, other) -> {
          if (beginning[other] != Cause.MOVEMENT) {
            // Sisters take up room together.
            int event = origins[other] < 0 ? -1 - other : origins[other];
            filled
                .computeIfAbsent(origins[cell], any -> new TreeMap<>())
                .put(event, beginning[other]);
            if (counts(after, cell, other, withRelatives)) {
              ledger.book(
                  beginning[other],
                  formerTypes[cell],
                  formerTypes[other],
                  beginning[cell] == Cause.MOVEMENT ? 1 : 0.5);
            }
          }
          if (formerTypes[other] != after.types()[other]
              && counts(after, cell, other, withRelatives)) {
            double share = formerTypes[cell] == after.types()[cell] ? 1 : 0.5;
            ledger.book(Cause.TYPE_CHANGE, formerTypes[cell], formerTypes[other], -share);
            ledger.book(Cause.TYPE_CHANGE, after.types()[cell], after.types()[other], share);
          }
        });
    bookBystanders(ledger, withRelatives, vacated, filled);
  }

  /**
   * Two cells that meet where a third has gone, or part where a third has come, do so because of
   * it.
   */
  private void bookBystanders(
      Ledger ledger,
      boolean withRelatives,
      Map<Integer, Map<Integer, Cause>> vacated,
      Map<Integer, Map<Integer, Cause>> filled) {
    boolean[] beside = new boolean[ending.length];
    Stream.concat(vacated.keySet().stream(), filled.keySet().stream())
        .filter(cell -> cell >= 0 && ending[cell] == Cause.MOVEMENT)
        .forEach(cell -> beside[cell] = true);
    TLongIntMap gains = new TLongIntHashMap();
    forEachEnd(before, (cell, other) -> addGain(gains, beside, cell, other, -1));
    forEachEnd(after, (cell, other) -> addGain(gains, beside, origins[cell], origins[other], 1));
    gains.forEachEntry(
        (pair, gain) -> {
          int cell = (int) (pair >> Integer.SIZE);
          int other = (int) pair;
          if (gain != 0 && counts(before, cell, other, withRelatives)) {
            Map<Integer, Map<Integer, Cause>> events = gain > 0 ? vacated : filled;
            events.getOrDefault(cell, Map.of()).entrySet().stream()
                .filter(event -> events.getOrDefault(other, Map.of()).containsKey(event.getKey()))
                .findFirst()
                .ifPresent(
                    event ->
                        ledger.book(
                            event.getValue(), before.types()[cell], before.types()[other], gain));
          }
          return true;
        });
  }

  private static void addGain(TLongIntMap gains, boolean[] beside, int cell, int other, int gain) {
    if (cell >= 0 && cell < other && beside[cell] && beside[other]) {
      gains.adjustOrPutValue((long) cell << Integer.SIZE | other, gain, gain);
    }
  }

  static boolean counts(FrameContacts frame, int cell, int other, boolean withRelatives) {
    return withRelatives || frame.lineages()[cell] != frame.lineages()[other];
  }

  /** A contact as one of its two cells sees it. */
  @FunctionalInterface
  private interface EndVisitor {
    void visit(int cell, int other);
  }

  private static void forEachEnd(FrameContacts frame, EndVisitor visitor) {
    int[] ends = frame.edgeEnds();
    for (int end = 0; end < ends.length; end++) {
      visitor.visit(ends[end], ends[end ^ 1]);
    }
  }
}
