package medusa.analysis.sorting;

import java.util.Arrays;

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
      return ContactGraph.segregation(mixedEnds(), ends, total);
    }

    long mixedEnds() {
      long observed = 0;
      for (long count : mixed) {
        observed += count;
      }
      return observed;
    }

    /** Of one type against the rest. */
    double segregation(int type) {
      return 1 - (double) mixed[type] * total / (ends[type] * (total - ends[type]));
    }

    double sameTypeShare() {
      return (double) (total - mixedEnds()) / total;
    }

    double sameTypeShare(int type) {
      return (double) (ends[type] - mixed[type]) / ends[type];
    }
  }

  private ContactGraph(int[] allEnds, int[] types, int[] lineages) {
    int[] kept = new int[allEnds.length];
    int count = 0;
    degrees = new int[types.length];
    for (int i = 0; i < allEnds.length; i += 2) {
      int one = allEnds[i];
      int other = allEnds[i + 1];
      boolean related = lineages != null && lineages[one] == lineages[other];
      if (types[one] >= 0 && types[other] >= 0 && !related) {
        kept[count++] = one;
        kept[count++] = other;
        degrees[one]++;
        degrees[other]++;
      }
    }
    edgeEnds = count == allEnds.length ? allEnds : Arrays.copyOf(kept, count);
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

  /** For each assignment. */
  Mix[] mixes(TypeBatch batch) {
    long[][] ends = batch.weightsByType(degrees);
    long[][] mixed = mixedEnds(batch);
    Mix[] mixes = new Mix[batch.size()];
    for (int i = 0; i < mixes.length; i++) {
      mixes[i] = new Mix(ends[i], mixed[i], edgeEnds.length);
    }
    return mixes;
  }

  private long[][] mixedEnds(TypeBatch batch) {
    if (batch.typeCount() == 2) {
      // Each mixed contact has an end at either type.
      long[] contacts = batch.differences(edgeEnds);
      long[][] mixed = new long[batch.size()][];
      Arrays.setAll(mixed, i -> new long[] {contacts[i], contacts[i]});
      return mixed;
    }
    double[] sums = new double[batch.slotCount()];
    for (int i = 0; i < edgeEnds.length; i += 2) {
      batch.addIfMixed(sums, edgeEnds[i], edgeEnds[i + 1], 1);
    }
    return batch.wholeByType(sums);
  }

  /** That of all types. */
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
    double[] indices = new double[batch.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = segregation(2 * mixed[i], ends[i], edgeEnds.length);
    }
    return indices;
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
  private static int differs(int one, int other) {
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
