package medusa.analysis.events;

import java.util.function.Consumer;
import medusa.work.Internal;

/** The contacts of a movie, or of a fair sample of its pairs of tracks if there are too many. */
@Internal
public final class ContactTimes {
  private final ContactFinder contacts;
  private final int stride;

  /** Lists about {@code most} contacts at most. */
  ContactTimes(ContactFinder contacts, int most) {
    this.contacts = contacts;
    stride = 1 + Math.max(0, total() - 1) / most;
  }

  /** The number of contacts in the movie, listed or not. */
  public int total() {
    return contacts.spans().size();
  }

  /** One pair of tracks in so many is listed, with all of its contacts. */
  int stride() {
    return stride;
  }

  /** In the order of the track, the other track and the start. */
  public void forEach(Consumer<Contact> action) {
    TimedPairs spans = contacts.spans();
    for (int i = 0; i < spans.size(); i++) {
      if (isListed(spans.first(i), spans.second(i))) {
        action.accept(contacts.get(i));
      }
    }
  }

  /** As {@link #forEach}, but also those that are not listed. */
  public void forAll(Consumer<Contact> action) {
    for (int i = 0; i < total(); i++) {
      action.accept(contacts.get(i));
    }
  }

  /**
   * By a hash, since the numbers of tracks may follow their places or types. The two odd constants
   * are those of SplitMix64, and spread each bit of the pair over the upper half.
   */
  private boolean isListed(int track, int other) {
    long hash = ((long) track << 32 | other) * 0x9E3779B97F4A7C15L;
    return stride == 1 || ((hash ^ hash >>> 32) * 0xBF58476D1CE4E5B9L >>> 32) % stride == 0;
  }
}
