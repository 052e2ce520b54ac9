package medusa.analysis.selection;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import medusa.work.BadInputException;
import medusa.work.Internal;

/** The input's own numbers of a first and a last frame, which both belong to it. */
@Internal
public record FrameRange(int first, int last) {
  public static final FrameRange ALL = new FrameRange(Integer.MIN_VALUE, Integer.MAX_VALUE);

  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,9})?\\s*(?:-|–|:|,|\\.\\.|to)\\s*(\\d{1,9})?");

  /** From "10-40", "10-", "-40" or "10". */
  public static FrameRange parse(String text) {
    if (text.matches("\\d{1,9}")) {
      return new FrameRange(Integer.parseInt(text), Integer.parseInt(text));
    }
    Matcher ends = RANGE.matcher(text);
    FrameRange range =
        ends.matches()
            ? new FrameRange(
                ends.group(1) == null ? ALL.first : Integer.parseInt(ends.group(1)),
                ends.group(2) == null ? ALL.last : Integer.parseInt(ends.group(2)))
            : ALL;
    if (range.isAll() || range.first > range.last) {
      throw new BadInputException(
          "--frames must be the first and the last frame, such as 10-40 or 10-, not \"%s\"."
              .formatted(text));
    }
    return range;
  }

  boolean holds(int frame) {
    return first <= frame && frame <= last;
  }

  /** As {@link #parse} takes it, or the empty string for all frames. */
  public String text() {
    return isAll() ? "" : (first == ALL.first ? "" : first) + "-" + (last == ALL.last ? "" : last);
  }

  public boolean isAll() {
    return first == ALL.first && last == ALL.last;
  }
}
