package medusa.io.image;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import medusa.tracks.Spot;

/** The names of an image's channels, which become those of cell types. */
final class ChannelNames {
  /** Bio-Formats labels each plane with its position, as in "c:1/2 z:1/20". */
  private static final Pattern POSITION = Pattern.compile("[czt]:\\d.*");

  private ChannelNames() {}

  /** From the slice labels, or else channel1, channel2 and so on. */
  static List<String> of(ImagePlus image) {
    int count = image.getNChannels();
    List<String> labels = new ArrayList<>();
    for (int plane = 1; plane <= Math.min(2 * count, image.getStackSize()); plane++) {
      String label = image.getStack().getSliceLabel(plane);
      labels.add(label == null ? "" : label);
    }
    List<String> names = inLabels(labels, count);
    return names.isEmpty()
        ? IntStream.rangeClosed(1, count).mapToObj(number -> "channel" + number).toList()
        : names;
  }

  /**
   * The channels' names, if the slice labels repeat from plane to plane as such names do. Else an
   * empty list.
   */
  static List<String> inLabels(List<String> labels, int channels) {
    List<String> lines = labels.stream().map(ChannelNames::firstLine).toList();
    for (int i = channels; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty() && !lines.get(i).equals(lines.get(i % channels))) {
        return List.of();
      }
    }
    List<String> names = lines.stream().limit(channels).toList();
    boolean usable =
        names.stream().distinct().count() == channels
            && names.stream().noneMatch(name -> name.isEmpty() || POSITION.matcher(name).matches());
    return usable ? names : List.of();
  }

  private static String firstLine(String label) {
    String line = label.lines().findFirst().orElse("").strip();
    return line.equals(Spot.ALL_TYPES) ? line + "_type" : line;
  }
}
