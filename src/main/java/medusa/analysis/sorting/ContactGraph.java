package medusa.analysis.sorting;

import gnu.trove.list.array.TIntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The contacts among the cells that have a type, and the segregation index for any assignment of
 * types.
 */
final class ContactGraph {
  private final int[] edgeEnds;
  private final int[] degrees;

  /**
   * How the contacts' ends fall on the types.
   *
   * @param ends for each type, the ends of contacts that lie at its cells
   * @param mixed for each type, those of them whose other end is at another type
   */
  record Mix(long[] ends, long[] mixed, long total) {
    /** Of all types, and NaN if fewer than two have a contact. */
    double segregation() {
      long observed = 0;
      for (long count : mixed) {
        observed += count;
      }
      return ContactGraph.segregation(observed, ends, total);
    }

    /** Of one type against the rest. */
    double segregation(int type) {
      return 1 - (double) mixed[type] * total / (ends[type] * (total - ends[type]));
    }

    double sameTypeShare() {
      long same = total;
      for (long count : mixed) {
        same -= count;
      }
      return (double) same / total;
    }

    double sameTypeShare(int type) {
      return (double) (ends[type] - mixed[type]) / ends[type];
    }
  }

  private ContactGraph(int[] allEnds, int[] types, int[] lineages) {
    TIntArrayList kept = new TIntArrayList(allEnds.length);
    degrees = new int[types.length];
    for (int i = 0; i < allEnds.length; i += 2) {
      int one = allEnds[i];
      int other = allEnds[i + 1];
      boolean related = lineages != null && lineages[one] == lineages[other];
      if (types[one] >= 0 && types[other] >= 0 && !related) {
        kept.add(allEnds, i, 2);
        degrees[one]++;
        degrees[other]++;
      }
    }
    edgeEnds = kept.toArray();
  }

  /** Notes only which cells have a type, since a shuffle keeps that. */
  static ContactGraph of(int[] edgeEnds, int[] types) {
    return new ContactGraph(edgeEnds, types, null);
  }

  /** The same without the contacts within a lineage. */
  static ContactGraph betweenLineages(int[] edgeEnds, int[] types, int[] lineages) {
    return new ContactGraph(edgeEnds, types, lineages);
  }

  int contacts() {
    return edgeEnds.length / 2;
  }

  Mix mix(int[] types, int typeCount) {
    long[] mixed = new long[typeCount];
    if (typeCount == 2) {
      // Each mixed contact has an end at either type.
      Arrays.fill(mixed, mixedContacts(types));
    }
    for (int i = 0; i < edgeEnds.length && typeCount > 2; i += 2) {
      int one = types[edgeEnds[i]];
      int other = types[edgeEnds[i + 1]];
      int differs = differs(one, other);
      mixed[one] += differs;
      mixed[other] += differs;
    }
    return new Mix(ends(types, typeCount), mixed, edgeEnds.length);
  }

  /** As that of {@link #mix}, but quicker. */
  double segregation(int[] types, int typeCount) {
    return segregation(2L * mixedContacts(types), ends(types, typeCount), edgeEnds.length);
  }

  private int mixedContacts(int[] types) {
    int mixed = 0;
    for (int i = 0; i < edgeEnds.length; i += 2) {
      mixed += differs(types[edgeEnds[i]], types[edgeEnds[i + 1]]);
    }
    return mixed;
  }

  /** The same for each assignment of a batch. */
  double[] segregations(TypeBatch batch) {
    long[] mixed = batch.differences(edgeEnds);
    long[][] ends = batch.weightsByType(degrees);
    return IntStream.range(0, batch.size())
        .mapToDouble(i -> segregation(2 * mixed[i], ends[i], edgeEnds.length))
        .toArray();
  }

  /** Pearson's, of the values at the two ends of the contacts. NaN if they do not vary. */
  double correlation(int[] values) {
    long products = 0;
    for (int i = 0; i < edgeEnds.length; i += 2) {
      products += (long) values[edgeEnds[i]] * values[edgeEnds[i + 1]];
    }
    long sum = 0;
    long squares = 0;
    for (int cell = 0; cell < values.length; cell++) {
      sum += (long) degrees[cell] * values[cell];
      squares += (long) degrees[cell] * values[cell] * values[cell];
    }
    double mean = (double) sum / edgeEnds.length;
    return (2 * products - mean * sum) / (squares - mean * sum);
  }

  /** Summed as whole numbers, so that labelings which only swap names tie exactly. */
  static double segregation(long mixedEnds, long[] ends, long total) {
    long unlike = 0;
    for (long count : ends) {
      unlike += count * (total - count);
    }
    return 1 - (double) mixedEnds * total / unlike;
  }

  /**
   * 1 if two types differ, and else 0. Their XOR is then positive, so its negative has the sign bit
   * set. A branch would be slow, since shuffled types make it unpredictable.
   */
  static int differs(int one, int other) {
    return -(one ^ other) >>> 31;
  }

  private long[] ends(int[] types, int typeCount) {
    long[] ends = new long[typeCount];
    for (int cell = 0; cell < types.length; cell++) {
      if (degrees[cell] > 0) {
        ends[types[cell]] += degrees[cell];
      }
    }
    return ends;
  }
}
