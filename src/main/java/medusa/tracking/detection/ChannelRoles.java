package medusa.tracking.detection;

import java.util.List;
import medusa.work.Internal;
import medusa.work.Progress;

/**
 * What the channels of a raw image show. All count from 0.
 *
 * @param nuclei those to search: one with all nuclei, or one for each type
 * @param markers those whose nuclei are among the former
 * @param stains those that show something else, such as membranes
 * @param types those from which the types can safely be taken, as {@link TypeRule} would
 */
@Internal
public record ChannelRoles(
    List<Integer> nuclei, List<Integer> markers, List<Integer> stains, List<Integer> types) {
  /** Judges the searched channels by the first, the middle and the last frame. */
  public static ChannelRoles of(
      FrameSource movie, SearchSettings search, int threads, Progress progress) {
    return new ChannelJudge(movie, search, threads, progress).roles();
  }

  /** Each channel is taken to show the nuclei of one type. */
  public static ChannelRoles oneTypeEach(List<Integer> channels) {
    return new ChannelRoles(
        channels, List.of(), List.of(), channels.size() > 1 ? channels : List.of());
  }

  public boolean isOneTypeEach() {
    return markers.isEmpty() && stains.isEmpty();
  }
}
