/**
 * Reads the own formats of TrackMate, MaMuT, Mastodon, MTrackJ, Icy, OrganoidTracker, StarryNite,
 * AceTree and the two tracking challenges. Start with {@link medusa.io.tracker.TrackerFiles}. Each
 * reader fills a {@code LineageBuilder}.
 */
package medusa.io.tracker;
