package medusa.tracking.detection;

import java.util.List;

/** One way from a frame to its particles. */
interface ParticleFinder {
  /** Frames are asked for in their order. */
  List<MeasuredParticle> find(int frame);

  /** The calibrated length of 1 along each axis in a particle's place. */
  double[] lengths();

  /** Adds the method and its doubts, after the last frame. */
  void explain(DetectionNotes account);
}
