package medusa.tracking.detection;

import java.util.List;

/** A method of finding the particles of a frame. */
interface ParticleFinder {
  /** Frames are asked for in their order. */
  List<MeasuredParticle> find(int frame);

  /** The mean gray value in one channel of each particle that the latest search found. */
  double[] means(List<MeasuredParticle> found, int channel, int frame);

  /** The calibrated length of 1 along each axis in a particle's place. */
  double[] lengths();

  /** Adds the method and its warnings, after the last frame. */
  void explain(DetectionNotes notes);
}
