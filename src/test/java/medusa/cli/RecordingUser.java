package medusa.cli;

import ij.IJ;
import ij.plugin.frame.Recorder;
import java.awt.Window;
import java.nio.file.Path;
import java.util.List;

/** Goes through the dialog of every command, and prints what ImageJ's recorder has written. */
final class RecordingUser {
  private static Recorder recorder;

  private RecordingUser() {}

  /** Takes the folder to work in, which holds a sheet of movies. */
  public static void main(String[] arguments) {
    Desk.session(
        () -> {
          ImageJWindow.open(List.of());
          record(Path.of(arguments[0]));
        });
  }

  static void record(Path folder) {
    recorder = new Recorder();
    Path movie = folder.resolve("movie.tif");
    Path centers = folder.resolve("centers.csv");
    Path tracks = folder.resolve("tracks.csv");
    Path results = folder.resolve("results");
    run(
        "Simulate Cell Sorting...",
        List.of("cells", 12, "frames", 3, "flat", true, "stack", movie),
        folder.resolve("truth.csv"));
    IJ.openImage(movie.toString()).show();
    Recorder.recordString("open(getArgument() + \"/movie.tif\");\n");
    run("Detect Cell Centers...", List.of("diameter", 5), centers);
    run("Link Cell Centers...", List.of("input", centers, "gap", 1), tracks);
    run("Import Cell Tracks...", List.of("input", tracks), folder.resolve("imported.csv"));
    run(
        "Measure Voronoi Cells...",
        List.of("source", "File", "input", tracks),
        folder.resolve("v"));
    run(
        "Triangulate Particles...",
        List.of("source", "File", "input", tracks),
        folder.resolve("d"));
    run(
        "Multi-Cover Persistence...",
        List.of("source", "File", "input", tracks, "order", 2),
        folder.resolve("p"));
    run(
        "Analyze Sphere Packing...",
        List.of("source", "File", "input", tracks, "viewer", false),
        folder.resolve("k"));
    run(
        "Relax Particles...",
        List.of("source", "File", "input", tracks, "box", "60,60", "steps", 2),
        folder.resolve("r"));
    run(
        "Mesh Solid...",
        List.of("source", "File", "input", folder.resolve("ball.tif"), "viewer", false),
        folder.resolve("m"));
    run("Analyze Cell Sorting...", List.of("radius", 7, "diameter", 5, "viewer", false), results);
    run("Export Medusa...", List.of("input", results), folder.resolve("export"));
    run(
        "Compare Conditions...",
        List.of("input", folder.resolve("sheet.csv")),
        folder.resolve("c"));
    run(
        "Show Sorting Results...",
        List.of("input", results, "viewer", false, "roiset", folder.resolve("rois.zip")),
        null);
    System.out.println(recorder.getText());
  }

  private static void run(String label, List<?> entries, Path output) {
    Desk.choose(label);
    Window dialog = Desk.dialog();
    Desk.enter(dialog, entries.toArray());
    if (output != null) {
      Desk.enter(dialog, "output", output);
    }
    Desk.click(dialog, "OK");
    Desk.await(
        () -> recorder.getText().contains(label) ? "" : Desk.showing().toString(), String::isEmpty);
    // Until its thread ends, ImageJ would record the next command's name in this one's place.
    Desk.await(() -> isRunning(label), running -> !running);
  }

  private static boolean isRunning(String label) {
    return Thread.getAllStackTraces().keySet().stream()
        .map(Thread::getName)
        .anyMatch(label::equals);
  }
}
