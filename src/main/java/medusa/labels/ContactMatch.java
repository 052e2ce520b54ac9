package medusa.labels;

import gnu.trove.set.TLongSet;
import gnu.trove.set.hash.TLongHashSet;
import java.util.Arrays;
import medusa.work.Internal;

/**
 * How well a model's contacts match those of the labels, in pairs of cells.
 *
 * @param shared the pairs that touch in both
 */
@Internal
public record ContactMatch(long shared, long ofModel, long ofLabels) {
  public static final ContactMatch NONE = new ContactMatch(0, 0, 0);

  /** Each array has the two cells of one contact after another. */
  public static ContactMatch of(int[] modelEnds, int[] labelEnds) {
    TLongSet model = pairs(modelEnds);
    TLongSet labels = pairs(labelEnds);
    return new ContactMatch(
        Arrays.stream(model.toArray()).filter(labels::contains).count(),
        model.size(),
        labels.size());
  }

  private static TLongSet pairs(int[] ends) {
    TLongSet pairs = new TLongHashSet(ends.length / 2);
    for (int end = 0; end < ends.length; end += 2) {
      pairs.add(Pairs.of(Math.min(ends[end], ends[end + 1]), Math.max(ends[end], ends[end + 1])));
    }
    return pairs;
  }

  public ContactMatch plus(ContactMatch other) {
    return new ContactMatch(
        shared + other.shared, ofModel + other.ofModel, ofLabels + other.ofLabels);
  }

  /** The share of the model's contacts that are true. NaN if it has none. */
  public double precision() {
    return (double) shared / ofModel;
  }

  /** The share of the true contacts that the model has. NaN if there are none. */
  public double recall() {
    return (double) shared / ofLabels;
  }

  /** The harmonic mean of precision and recall, or 0 without contacts. */
  public double f1() {
    return shared == 0 ? 0 : 2.0 * shared / (ofModel + ofLabels);
  }
}
