package medusa.kinetic;

import medusa.work.Internal;

/**
 * What happened between frames.
 *
 * @param flips of the cells' Delaunay triangulation, inside the alpha complex or not
 * @param radiusEvents those that changed the alpha complex
 * @param exactRoots how often an event's time had to be found from an integer polynomial
 */
@Internal
public record EventCounts(long flips, long radiusEvents, long exactRoots) {
  static final EventCounts NONE = new EventCounts(0, 0, 0);

  EventCounts plus(EventCounts other) {
    return new EventCounts(
        flips + other.flips, radiusEvents + other.radiusEvents, exactRoots + other.exactRoots);
  }
}
