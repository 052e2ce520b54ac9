package medusa.analysis.packing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import medusa.analysis.packing.Packing.Settings;
import medusa.delaunay.ParticleFrame;
import medusa.work.Internal;

/** The frames of a movie, each with its {@link Packing}. */
@Internal
public record PackingSeries(List<ParticleFrame> frames, List<Packing> packings, Settings settings) {
  public void forEach(BiConsumer<ParticleFrame, Packing> action) {
    IntStream.range(0, frames.size()).forEach(i -> action.accept(frames.get(i), packings.get(i)));
  }

  public int dimension() {
    return frames.get(0).cloud().dimension();
  }

  /** In all frames together. */
  public long judged() {
    return packings.stream().mapToLong(Packing::judged).sum();
  }

  /** Over the frames, by their numbers of judged spheres. NaN if there are none. */
  public double mean(ToDoubleFunction<Packing> value) {
    return packings.stream()
            .filter(packing -> packing.judged() > 0)
            .mapToDouble(packing -> packing.judged() * value.applyAsDouble(packing))
            .sum()
        / judged();
  }

  public ParticleFrame frame(int index) {
    return frames.get(index);
  }

  /** What its particles are called, in the singular. */
  public String noun() {
    return dimension() == 2 ? "disk" : "sphere";
  }

  /**
   * The index of the frame whose grains are told and drawn: the last, unless that has lost more
   * than half of the crystal of an earlier one.
   */
  public int featured() {
    int[] crystal =
        packings.stream()
            .mapToInt(one -> one.order().grains().stream().mapToInt(Grain::size).sum())
            .toArray();
    int last = crystal.length - 1;
    int most =
        IntStream.rangeClosed(0, last)
            .reduce((a, b) -> crystal[b] >= crystal[a] ? b : a)
            .orElseThrow();
    return 2 * crystal[last] < crystal[most] ? most : last;
  }

  /** As text, to a tenth of a diameter or better, however far it is from the origin. */
  public String coordinate(double value) {
    int decimals = (int) Math.max(0, Math.ceil(1 - Math.log10(settings.diameter())));
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }
}
