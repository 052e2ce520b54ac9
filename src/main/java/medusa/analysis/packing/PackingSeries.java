package medusa.analysis.packing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import medusa.analysis.Finding;
import medusa.analysis.FindingKind;
import medusa.analysis.packing.Packing.Settings;
import medusa.delaunay.ParticleFrame;
import medusa.work.Internal;
import medusa.work.Words;

/** The frames of a movie, each with its {@link Packing}, and the findings of all together. */
@Internal
public record PackingSeries(List<ParticleFrame> frames, List<Packing> packings, Settings settings) {
  /** Fewer spheres than this give shares that one more layer would change much. */
  private static final int FEW = 100;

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

  private double shareOf(Structure structure) {
    return mean(packing -> (double) packing.scores().count(structure) / packing.judged());
  }

  private long size() {
    return frames.stream().mapToLong(ParticleFrame::size).sum();
  }

  /** In the order in which they are told. */
  public List<Finding> findings() {
    if (judged() == 0) {
      return List.of(judgedParticles().asAnswer());
    }
    if (dimension() == 2) {
      return List.of(fraction().asAnswer(), judgedParticles());
    }
    return isNoisy()
        ? List.of(localStructures().asAnswer(), shares(), fraction(), judgedParticles())
        : List.of(shares().asAnswer(), localStructures(), fraction(), judgedParticles());
  }

  private Finding judgedParticles() {
    long all = size();
    String sentence =
        String.format(
            Locale.ROOT,
            "Judged %,d of %s in %s%s.",
            judged(),
            Words.count(all, dimension() == 2 ? "disk" : "sphere"),
            Words.count(frames.size(), "frame"),
            judged() < all ? ", leaving out those near the surface" : "");
    return Finding.of(FindingKind.JUDGED_PARTICLES, sentence)
        .with("judged", judged())
        .with("particles", all)
        .with("frames", frames.size());
  }

  private Finding fraction() {
    double fraction = mean(Packing::fraction);
    String sentence = String.format(Locale.ROOT, "The packing fraction is %.3f.", fraction);
    return Finding.of(FindingKind.PACKING_FRACTION, sentence).with("fraction", fraction);
  }

  private Finding shares() {
    return crystals(
        FindingKind.CRYSTAL_SHARES,
        "The shares are %s FCC and %s HCP.",
        mean(packing -> packing.frequencies().fcc()),
        mean(packing -> packing.frequencies().hcp()));
  }

  private Finding localStructures() {
    return crystals(
        FindingKind.LOCAL_STRUCTURES,
        "By their local scores, which allow for noise, %s of the spheres are FCC and %s HCP.",
        shareOf(Structure.FCC),
        shareOf(Structure.HCP));
  }

  private static Finding crystals(FindingKind kind, String format, double fcc, double hcp) {
    return Finding.of(kind, format.formatted(percent(fcc), percent(hcp)))
        .with("fcc_percent", 100 * fcc)
        .with("hcp_percent", 100 * hcp);
  }

  /** Whether the kernel misses most of the crystal that the local scores find. */
  private boolean isNoisy() {
    double strict = mean(packing -> packing.frequencies().fcc() + packing.frequencies().hcp());
    double lenient = shareOf(Structure.FCC) + shareOf(Structure.HCP);
    return lenient > 0.05 && strict < lenient / 2;
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (dimension() == 2) {
      doubts.add("FCC and HCP are ways to stack layers, so disks in a plane have neither.");
    }
    long empty = packings.stream().filter(packing -> packing.judged() == 0).count();
    if (empty > 0) {
      doubts.add(
          "In %s, all particles are near the surface, so there are no shares. A sample needs at least seven layers each way. If it is porous, give a larger --probe."
              .formatted(Words.count(empty, "frame")));
    } else if (judged() < Math.min((long) FEW * frames.size(), size())) {
      doubts.add("Fewer than 100 particles of a frame are judged, so the shares are rough.");
    }
    if (isNoisy()) {
      doubts.add(
          "The crystal is noisier than the kernel is wide, so the shares count little of it. Go by"
              + " the local scores, or give a larger --kernel.");
    }
    return doubts;
  }

  /** The sentences of the findings. */
  public List<String> sentences() {
    return Finding.sentences(findings());
  }
}
