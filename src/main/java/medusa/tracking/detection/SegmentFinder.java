package medusa.tracking.detection;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import medusa.tracking.detection.Segmentation.Form;
import medusa.work.BadInputException;
import medusa.work.Progress;

/** Takes the particles of a label image or a mask as they are. */
final class SegmentFinder implements ParticleFinder {
  private final FrameSource movie;
  private final SearchSettings search;
  private final Progress progress;
  private final Set<Form> forms = EnumSet.noneOf(Form.class);
  private final Map<Integer, LabelCells> byChannel = new TreeMap<>();

  /** The first frame in which each label holds several cells, in the order of those frames. */
  private final Map<Integer, Integer> shared = new LinkedHashMap<>();

  /** The latest frame's particles, channel by channel. */
  private final List<Drawn> latest = new ArrayList<>();

  private record Drawn(int channel, ConnectedComponents pieces, int[] roots, RegionRuns runs) {}

  SegmentFinder(FrameSource movie, SearchSettings search, Progress progress) {
    this.movie = movie;
    this.search = search;
    this.progress = progress;
  }

  @Override
  public List<MeasuredParticle> find(int frame) {
    List<MeasuredParticle> particles = new ArrayList<>();
    latest.clear();
    for (int channel : search.channels()) {
      LabelCells cells =
          byChannel.computeIfAbsent(channel, any -> new LabelCells(movie.voxel(), movie.box()));
      RegionRuns runs = new RegionRuns();
      ConnectedComponents pieces =
          new ConnectedComponents(
              movie.frame(channel, frame),
              movie.offset(),
              movie.channels() > 1 ? runs::addRow : unneeded -> {},
              progress);
      Segmentation segmentation = new Segmentation(pieces, search.dark(), cells);
      if (segmentation.form() == Form.RAW) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "Channel %d of frame %d is no segmentation, in which the background is 0 and each"
                    + " particle has a whole number up to %,d. For a raw image, give --diameter"
                    + " instead of --labels%s.",
                channel + 1,
                frame,
                Center.LARGEST_LABEL,
                movie.channels() > 1 ? ", or name the labels' channel with --channel" : ""));
      }
      forms.add(segmentation.form());
      int[] roots = segmentation.roots();
      latest.add(new Drawn(channel, pieces, roots, runs));
      List<MeasuredParticle> found = IntStream.of(roots).mapToObj(segmentation::particle).toList();
      for (int i = 1; i < found.size() && segmentation.form() == Form.LABELS; i++) {
        if (found.get(i).segment() == found.get(i - 1).segment()) {
          shared.putIfAbsent(found.get(i).segment(), frame);
        }
      }
      particles.addAll(found);
    }
    return particles;
  }

  @Override
  public double[] means(List<MeasuredParticle> found, int channel, int frame) {
    return latest.stream().flatMapToDouble(drawn -> means(drawn, channel, frame)).toArray();
  }

  private DoubleStream means(Drawn drawn, int channel, int frame) {
    if (channel == drawn.channel) {
      return IntStream.of(drawn.roots).mapToDouble(drawn.pieces::value);
    }
    var image = movie.frame(channel, frame);
    return DoubleStream.of(drawn.runs.means(drawn.pieces.regions, drawn.roots, image, progress))
        .map(mean -> mean + movie.offset());
  }

  @Override
  public double[] lengths() {
    return movie.voxel();
  }

  @Override
  public void explain(DetectionNotes notes) {
    notes.set("method", "labels");
    forms.remove(Form.BLANK);
    if (forms.isEmpty()) {
      notes.warn("The segmentation is empty: all voxels of a frame have the same value.");
    } else if (forms.equals(Set.of(Form.MASK))) {
      notes.note(
          "This is a mask: each connected piece is a particle. To part those that touch, give"
              + " --diameter without --labels.");
    } else if (forms.contains(Form.REUSED_LABELS)) {
      notes.warn(
          "The labels are used again and again, so each connected piece was taken as a particle."
              + " If each slice was segmented on its own, segment the stack in 3D.");
    } else {
      notes.note("This is a label image: each label is a particle.");
    }
    byChannel.values().forEach(cells -> cells.warnings().forEach(text -> notes.warn("%s", text)));
    if (!shared.isEmpty()) {
      int first = shared.keySet().iterator().next();
      notes.warn("%s", LabelCells.ofSisters(shared.size(), first, shared.get(first)));
    }
    if (byChannel.values().stream().anyMatch(LabelCells::areTorn)) {
      notes.warn(
          "Many labels lie in several pieces, and each was taken as one particle at the center of"
              + " them all. Check that every particle has a label of its own.");
    }
    if (search.dark() && forms.stream().anyMatch(form -> form != Form.MASK)) {
      notes.warn("In a label image the background is 0, so --dark has no effect.");
    }
  }
}
