package medusa.hyperbolic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An element of the group of the Bolza surface, as an exact matrix that acts on the hyperboloid's
 * x, y and t. The generators a, b, c and d move the center toward 0°, 45°, 90° and 135°, and A, B,
 * C and D are their inverses. In a word, the last letter acts first.
 */
final class OctagonTranslation {
  static final String LETTERS = "abcdABCD";

  static final OctagonTranslation IDENTITY =
      new OctagonTranslation(
          IntStream.range(0, 9)
              .mapToObj(at -> OctagonNumber.of(at % 4 == 0 ? 1 : 0, 0, 0, 0))
              .toArray(OctagonNumber[]::new));

  /** In the order of the letters. */
  static final List<OctagonTranslation> GENERATORS =
      IntStream.range(0, 8).mapToObj(OctagonTranslation::generator).toList();

  private final OctagonNumber[] entries;
  private final RoundedNumber[] rounded;

  private OctagonTranslation(OctagonNumber[] entries) {
    this.entries = entries;
    rounded = Arrays.stream(entries).map(entry -> entry.rounded(0)).toArray(RoundedNumber[]::new);
  }

  /** Its length l has cosh l = 5 + 4√2 and sinh l = (2 + 2√2)s. */
  private static OctagonTranslation generator(int eighths) {
    OctagonNumber x = doubleCosine(eighths);
    OctagonNumber y = doubleCosine(eighths + 6);
    OctagonNumber one = OctagonNumber.of(1, 0, 0, 0);
    OctagonNumber stretch = OctagonNumber.of(1, 1, 0, 0);
    OctagonNumber halfSinh = OctagonNumber.of(0, 0, 1, 1);
    OctagonNumber xy = stretch.times(x).times(y);
    return new OctagonTranslation(
        new OctagonNumber[] {
          one.plus(stretch.times(x).times(x)),
          xy,
          halfSinh.times(x),
          xy,
          one.plus(stretch.times(y).times(y)),
          halfSinh.times(y),
          halfSinh.times(x),
          halfSinh.times(y),
          OctagonNumber.of(5, 4, 0, 0)
        });
  }

  private static OctagonNumber doubleCosine(int eighths) {
    long sign = Math.round(Math.cos(eighths * Math.PI / 4));
    return eighths % 2 == 0 ? OctagonNumber.of(2 * sign, 0, 0, 0) : OctagonNumber.of(0, sign, 0, 0);
  }

  static OctagonTranslation of(String word) {
    return word.chars()
        .mapToObj(letter -> GENERATORS.get(LETTERS.indexOf(letter)))
        .reduce(IDENTITY, OctagonTranslation::times);
  }

  /** The other acts first. */
  OctagonTranslation times(OctagonTranslation other) {
    if (this == IDENTITY || other == IDENTITY) {
      return this == IDENTITY ? other : this;
    }
    OctagonNumber[] product = new OctagonNumber[9];
    Arrays.setAll(product, at -> row(at / 3, other.column(at % 3)));
    return Arrays.equals(product, IDENTITY.entries) ? IDENTITY : new OctagonTranslation(product);
  }

  OctagonTranslation inverse() {
    if (this == IDENTITY) {
      return this;
    }
    OctagonNumber[] inverse = new OctagonNumber[9];
    for (int at = 0; at < 9; at++) {
      OctagonNumber mirrored = entries[at % 3 * 3 + at / 3];
      inverse[at] = (at / 3 == 2) == (at % 3 == 2) ? mirrored : mirrored.negated();
    }
    return new OctagonTranslation(inverse);
  }

  private OctagonNumber[] column(int column) {
    return new OctagonNumber[] {entries[column], entries[3 + column], entries[6 + column]};
  }

  /** One coordinate of a vector's image. */
  OctagonNumber row(int row, OctagonNumber[] vector) {
    return entries[3 * row]
        .times(vector[0])
        .plus(entries[3 * row + 1].times(vector[1]))
        .plus(entries[3 * row + 2].times(vector[2]));
  }

  RoundedNumber row(int row, RoundedNumber[] vector) {
    return rounded[3 * row]
        .times(vector[0])
        .plus(rounded[3 * row + 1].times(vector[1]))
        .plus(rounded[3 * row + 2].times(vector[2]));
  }

  /** The first of its shortest words, which for the identity is empty. */
  String word() {
    return DiskPoint.of(0, 0).moved(this).reduced().word();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof OctagonTranslation that && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }
}
