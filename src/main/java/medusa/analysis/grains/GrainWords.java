package medusa.analysis.grains;

import java.math.BigDecimal;
import java.math.MathContext;
import medusa.space.Vector3;
import medusa.tracks.MovieTime;
import medusa.work.Words;

/** Numbers as the findings on particles give them. */
record GrainWords(GrainMotion motion) {
  MovieTime time() {
    return motion.scans().tracks().time();
  }

  String length(double length) {
    return (Words.rounded(length) + " " + motion.scans().tracks().unit()).strip();
  }

  /** As in "21 µm (2.1 diameters)". */
  String withDiameters(double length) {
    return "%s (%s diameters)".formatted(length(length), twoDigits(length / motion.diameter()));
  }

  static String twoDigits(double value) {
    return Words.exact(BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue());
  }

  /** Without its sign. */
  static String percent(double share) {
    return twoDigits(100 * Math.abs(share)) + " %";
  }

  String direction(Vector3 vector) {
    return DirectionWords.of(vector, motion.flatAxis());
  }

  /** "volume" or "area". */
  String room() {
    return motion.dimension() == 3 ? "volume" : "area";
  }

  /** As in "between frame 2 and frame 3", for the step that leads to the frame of this index. */
  String step(int frame) {
    return time().span(motion.states().get(frame - 1).frame(), motion.states().get(frame).frame());
  }
}
