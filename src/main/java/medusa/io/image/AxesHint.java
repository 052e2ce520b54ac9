package medusa.io.image;

import ij.ImagePlus;
import medusa.io.reading.ReadLog;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.Internal;
import medusa.work.Words;

/** Says which {@code --axes} makes a movie of an image that seems to have one frame. */
@Internal
public final class AxesHint {
  private AxesHint() {}

  /** A sentence, or the empty string if the image's axes leave no doubt. */
  static String of(ImagePlus image) {
    boolean deep = image.getNSlices() > 1;
    if (image.getNFrames() > 1 || !deep) {
      return "";
    }
    return mayLackChannels(image)
        ? "If the slices are time points and the channels are slices, give --axes TZ. If they are"
            + " time points with channels, give --axes TC."
        : "If the slices are time points, give --axes T.";
  }

  /**
   * A clause for an image that is refused as labels because it has channels, or the empty string.
   */
  static String ofLabels(ImagePlus image) {
    if (!mayLackChannels(image) || image.getNFrames() > 1 && image.getNSlices() > 1) {
      return "";
    }
    return image.getStackSize() > image.getNChannels()
        ? "if its two axes are time and z, give --axes TZ"
        : "if they are time points or slices, give --axes T or --axes Z";
  }

  /** Channels that have names are channels indeed. */
  private static boolean mayLackChannels(ImagePlus image) {
    return image.getNChannels() > 1 && ChannelNames.of(image).get(0).equals("channel1");
  }

  /**
   * The image as the movie of these tracks. A plain stack's slices become frames if the tracks are
   * flat and have several. Warns where the image does not fit the tracks.
   */
  public static ImagePlus fitted(ImagePlus image, Tracks tracks, ReadLog log) {
    int[] frames = tracks.frames();
    ImagePlus movie = image;
    boolean flat = tracks.spots().mapToDouble(Spot::z).distinct().limit(2).count() < 2;
    if (frames.length > 1 && flat && image.getNFrames() == 1 && image.getNSlices() > 1) {
      movie = ImageView.of(image, "T", log).image();
      log.warn(
          "The %d slices of --image are taken as frames, since the tracks are flat. Fiji opens them"
              + " as slices, so swap them under Image > Properties and save the image, before"
              + " TrackMate loads it.",
          image.getNSlices());
    }
    if (frames.length > 0 && frames[frames.length - 1] >= movie.getNFrames()) {
      log.warn(
          "The tracks reach frame %d, counted from 0, but --image has %s. Check that it is their"
              + " movie, and its axes under Image > Properties.",
          frames[frames.length - 1], Words.count(movie.getNFrames(), "frame"));
    }
    return movie;
  }
}
