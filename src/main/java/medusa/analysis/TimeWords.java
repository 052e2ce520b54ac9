package medusa.analysis;

import java.util.IntSummaryStatistics;
import java.util.Locale;
import java.util.stream.IntStream;
import medusa.tracks.MovieTime;
import medusa.work.Internal;
import medusa.work.Words;

/** Phrases of findings, pages and windows that are built on those of {@link MovieTime}. */
@Internal
public final class TimeWords {
  private TimeWords() {}

  /** As in "400 min (frame 40)" and "Frame 40". */
  public static String clock(MovieTime time, double frame) {
    String number = MovieTime.FRAMES.moment(frame);
    return time.isKnown() ? time.moment(frame) + " (" + number + ")" : capitalized(number);
  }

  /**
   * The clock beside an image, as in "400 min (frame 40, image t:41)" and "Frame 40 (image t:41)".
   * Frames are numbered as in the tracks, while ImageJ counts an image's time points from 1.
   *
   * @param timePoint the one on show, from 0, or a negative number for none
   */
  public static String clock(MovieTime time, double frame, int timePoint) {
    if (timePoint < 0) {
      return clock(time, frame);
    }
    String number = MovieTime.FRAMES.moment(frame);
    String inImage = "image t:" + (timePoint + 1) + ")";
    return time.isKnown()
        ? time.moment(frame) + " (" + number + ", " + inImage
        : capitalized(number) + " (" + inImage;
  }

  /** As in "at 400 min (frame 40)" and "in frame 40". */
  public static String inPicture(MovieTime time, int frame) {
    return time.isKnown() ? "at " + clock(time, frame) : time.when(frame);
  }

  /** As in "At 400 min" and "In frame 40". */
  public static String opening(MovieTime time, int frame) {
    return capitalized(time.when(frame));
  }

  /** The life of a bar, as in "from 12.5 to 70 min" and "from time 1.25 to 7.00". */
  public static String life(MovieTime time, double birth, double death) {
    return time.isKnown()
        ? time.span(birth, death)
        : String.format(Locale.ROOT, "from time %.2f to %.2f", birth, death);
  }

  /** As in "1445 min", where {@link MovieTime#lasting} would round. The time must be known. */
  public static String duration(MovieTime time, double frames) {
    return time.withOrigin(0).moment(frames);
  }

  /** As in "10 min apart" and, if frames are missing, "10 to 30 min apart". Takes two or more. */
  public static String apart(MovieTime time, int[] frames) {
    IntSummaryStatistics steps =
        IntStream.range(1, frames.length).map(i -> frames[i] - frames[i - 1]).summaryStatistics();
    String least = Words.rounded(time.duration(steps.getMin())) + " to ";
    return (steps.getMin() < steps.getMax() ? least : "") + time.lasting(steps.getMax()) + " apart";
  }

  public static String capitalized(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
