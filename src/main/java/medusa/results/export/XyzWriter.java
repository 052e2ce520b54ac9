package medusa.results.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import medusa.delaunay.ParticleFrame;
import medusa.io.text.Decimals;
import medusa.io.text.RowFields;
import medusa.results.ResultFile;
import medusa.space.Lattice;
import medusa.work.Internal;
import medusa.work.Progress;
import medusa.work.files.FileErrors;

/** Writes particles with their boxes as extended XYZ, which Medusa reads back. */
@Internal
public final class XyzWriter {
  private XyzWriter() {}

  /** Where a frame's space does not repeat, it is open along axes. */
  public static ResultFile of(String path, List<ParticleFrame> frames) {
    return new ResultFile(
        path,
        "",
        (files, target, progress) -> {
          try (Writer out =
              Files.newBufferedWriter(files.stage(target), StandardOpenOption.WRITE)) {
            write(frames, out, progress);
          } catch (IOException e) {
            throw FileErrors.cannotWrite(target, e);
          }
        });
  }

  private static void write(List<ParticleFrame> frames, Writer out, Progress progress)
      throws IOException {
    boolean typed = frames.stream().flatMap(f -> f.types().stream()).anyMatch(t -> !t.isEmpty());
    boolean numbered =
        frames.stream().flatMap(f -> f.particles().stream()).allMatch(XyzWriter::isInteger);
    String properties =
        (typed ? "species:S:1:" : "") + "pos:R:3:id:" + (numbered ? "I" : "S") + ":1";
    for (ParticleFrame frame : frames) {
      out.write(frame.size() + "\n" + box(frame) + " Properties=" + properties);
      out.write(" frame=" + frame.frame() + "\n");
      for (int i = 0; i < frame.size(); i++) {
        progress.checkCanceled();
        out.write(typed ? word(frame.types().get(i)) + " " : "");
        out.write(numbers(frame.center(i)) + " " + word(frame.particles().get(i)) + "\n");
      }
    }
  }

  private static boolean isInteger(String name) {
    return name.length() < 10 && name.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  /** Each open axis, such as the one that a plane lacks, gets an edge that does not repeat. */
  private static String box(ParticleFrame frame) {
    Lattice lattice = frame.lattice();
    if (!lattice.isPeriodic()) {
      return "pbc=\"F F F\"";
    }
    List<String> edges = new ArrayList<>();
    List<String> repeats = new ArrayList<>();
    for (int axis = 0, edge = 0; axis < 3; axis++) {
      boolean open = !lattice.leavesPlane(axis);
      double[] across = new double[3];
      across[axis] = 1;
      edges.add(numbers(open ? across : lattice.edge(edge++)));
      repeats.add(open ? "F" : "T");
    }
    return "Lattice=\"%s\" Origin=\"%s\" pbc=\"%s\""
        .formatted(String.join(" ", edges), numbers(lattice.origin()), String.join(" ", repeats));
  }

  private static String numbers(double[] values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      Decimals.appendExact(text.append(text.isEmpty() ? "" : " "), value);
    }
    return text.toString();
  }

  /** Quoted if it would not be one word, or would begin a comment. */
  private static String word(String text) {
    boolean plain =
        text.chars().noneMatch(c -> RowFields.isBlank((char) c) || c == '"' || c == '#');
    return plain && !text.isEmpty()
        ? text
        : '"' + text.replace("\"", "\"\"").replaceAll("\\R", " ") + '"';
  }
}
