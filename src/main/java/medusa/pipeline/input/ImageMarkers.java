package medusa.pipeline.input;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.io.lineage.MarkerTypes;
import medusa.io.reading.MarkerChoice;
import medusa.io.reading.ReadLog;
import medusa.io.reading.ReadOptions;
import medusa.tracking.detection.Center;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** Gives an image's particles their means in the channels that the user names as markers. */
@Internal
public final class ImageMarkers {
  private static final Pattern MEAN = Pattern.compile("(?i)\\s*mean_(\\d+)\\s*");

  private final MarkerChoice choice;
  private final List<Integer> channels = new ArrayList<>();

  /** Whether the first of the channels is cut into types. */
  private final boolean cuts;

  /** Refuses a channel that the image lacks, before a long search. */
  ImageMarkers(ReadOptions reading, List<String> channelNames) {
    choice = reading.markers();
    cuts = isMean(reading.typeColumn());
    ChannelChoice known = new ChannelChoice("", "", Double.NaN, channelNames);
    if (cuts) {
      channels.add(known.channel("types", withoutMean(reading.typeColumn())));
    } else if (choice.cutoffs().size() > 1) {
      throw new BadInputException(
          "With several values of --cutoff, --types must name a channel's mean, as in --types"
              + " mean_2.");
    }
    choice
        .names(channelNames::contains)
        .forEach(name -> channels.add(known.channel("marker", withoutMean(name))));
  }

  /**
   * Whether this text of {@code --types} names a column of means, which the detector does not cut.
   */
  public static boolean isMean(String types) {
    return MEAN.matcher(types).matches();
  }

  /** The options as the detector is to take them. */
  public static ReadOptions ofSearch(ReadOptions reading) {
    return isMean(reading.typeColumn()) ? reading.withTypes("none") : reading;
  }

  /** The tracks of these centers' spots, with the types that a column of means gives. */
  public static Tracks typed(
      ReadOptions reading, DetectionStep step, Tracks tracks, List<Center> centers) {
    return new ImageMarkers(reading, step.movie().channelNames())
        .attachTo(tracks, centers, step.segmentedChannels(), new ReadLog("The image", "frame"));
  }

  private static String withoutMean(String name) {
    Matcher mean = MEAN.matcher(name);
    return mean.matches() ? mean.group(1) : name;
  }

  /** The tracks are made of the centers' spots. The segmented channels hold labels or a mask. */
  Tracks attachTo(Tracks tracks, List<Center> centers, List<Integer> segmented, ReadLog log) {
    if (channels.isEmpty()) {
      return tracks;
    }
    Map<Spot, Center> bySpot = new IdentityHashMap<>();
    centers.forEach(center -> bySpot.put(center.spot(), center));
    Tracks marked = tracks;
    for (int channel : channels) {
      if (segmented.contains(channel)) {
        throw log.error(
            "channel %d holds the segmentation, and no marker. Name a channel of gray values.",
            channel + 1);
      }
      marked =
          marked.withMarker(
              Center.nameOfMean(channel), spot -> bySpot.get(spot).means().get(channel));
    }
    return cuts
        ? MarkerTypes.cut(List.of(marked), Center.nameOfMean(channels.get(0)), choice, log).get(0)
        : marked;
  }
}
