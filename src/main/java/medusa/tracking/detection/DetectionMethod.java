package medusa.tracking.detection;

import medusa.work.Internal;

/** How particles are told from the background and from each other. */
@Internal
public enum DetectionMethod {
  /** Blobs, grains or rings, whichever suits the image. */
  AUTO,
  /** Peaks of brightness at the particles' scale: nuclei and colloids, however faint. */
  BLOBS,
  /**
   * A threshold, and a watershed of the distance to the background: grains and beads that touch.
   */
  GRAINS,
  /** The image is a finished segmentation: a label image or a mask. */
  LABELS,
  /** Bright rims around a dimmer inside: nuclei that are stained at their envelope. */
  RINGS
}
