package medusa.commands;

import ij.ImagePlus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import medusa.imagej.viewer.CenterOverlay;
import medusa.io.image.ImageView;
import medusa.io.reading.Imported;
import medusa.results.Summary;
import medusa.space.Lattice;
import medusa.spacetime.Snapshot;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.Detections;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;

/**
 * Looks into one frame of a dialog's input, step by step, and repeats only the steps whose options
 * have changed. For one thread.
 */
final class Survey {
  private final boolean detects;
  private final boolean hasRadius;

  /** The last result of each step, with what it depended on. */
  private final Map<String, Map.Entry<List<?>, Object>> memory = new HashMap<>();

  /**
   * What is known so far.
   *
   * @param picture null until there is something to draw
   */
  record Answer(Map<String, Hint> hints, String unit, boolean isOfSpots, Picture picture) {
    Hint hint(String option) {
      return hints.getOrDefault(option, Hint.NONE);
    }

    /** Whether this plane of the image lies in the frame that was surveyed. */
    boolean holdsFor(int plane) {
      return picture == null || plane == 0 || picture.view.frameOf(plane) == picture.frame;
    }

    void draw(CenterOverlay overlay, int plane) {
      if (picture != null) {
        overlay.show(picture.centers, picture.complex, picture.voxel, picture.view.sliceOf(plane));
      }
    }
  }

  /** The complex may be null. */
  record Picture(
      ImageView view, int frame, double[] voxel, List<Center> centers, Snapshot complex) {}

  Survey(boolean detects, boolean hasRadius) {
    this.detects = detects;
    this.hasRadius = hasRadius;
  }

  /**
   * Tells the listener after each slow step. A failure becomes a hint at the option of its step.
   *
   * @param state changes whenever the image does
   * @param plane the current one of an open image, or 0
   */
  void run(
      Input input,
      Given given,
      String state,
      int plane,
      BooleanSupplier stale,
      Consumer<Answer> listener) {
    Look look = new Look(input, given, state, stale, listener);
    try {
      look.quiet.checkCanceled();
      look.atOutput();
      look.atInput(plane);
    } catch (RuntimeException | OutOfMemoryError failure) {
      String message = Failure.explain(failure, "").orElse(failure.toString());
      look.fail(message.replaceFirst("^The image \".*?\": ", ""));
    }
    look.tell();
  }

  /** One run. */
  private final class Look {
    private final Input input;
    private final Given given;
    private final String state;
    private final Frontend quiet;
    private final Consumer<Answer> listener;
    private final Map<String, Hint> hints = new HashMap<>();
    private String step = "input";
    private String unit = "";
    private boolean ofSpots;
    private Picture picture;

    Look(Input input, Given given, String state, BooleanSupplier stale, Consumer<Answer> listener) {
      this.input = input;
      this.given = given;
      this.state = state;
      this.quiet = new QuietFrontend(stale);
      this.listener = listener;
    }

    void atOutput() {
      Path output = Path.of(given.text("output"));
      if (!given.has("output")) {
        hints.put("output", Hint.of("Without it, the results are shown but not saved."));
      } else if (Files.isRegularFile(output) || Files.exists(output.resolve(Summary.FILE))) {
        hints.put("output", Hint.warning("What was saved there earlier will be replaced."));
      }
    }

    void atInput(int plane) {
      if (input.file() != null && Files.isDirectory(input.file())) {
        // Each folder on the way to a typed path would be searched.
        hints.put("input", Hint.of("A folder is read only after OK."));
        return;
      }
      Optional<Imported> spots =
          input.isImage()
              ? Optional.empty()
              : recall(
                  "spots", () -> input.readUnlessImage(given, quiet), given.only(Input.OPTIONS));
      if (spots.isPresent()) {
        atSpots(spots.get());
      } else {
        atImage(plane);
      }
    }

    private void atSpots(Imported imported) {
      Tracks tracks =
          imported.specimens().isEmpty() ? imported.tracks() : imported.specimens().get(0).tracks();
      ofSpots = hasRadius;
      unit = tracks.unit();
      hints.put("input", InputHints.of(tracks, given));
      int[] frames = tracks.frames();
      if (hasRadius && frames.length > 0) {
        int middle = frames[frames.length / 2];
        List<Spot> spots = tracks.spots().filter(spot -> spot.frame() == middle).toList();

        step = "radius";
        Spaces spaces =
            new BoxOption(given)
                .settle(
                    spots.stream(), imported.boxes(), input.name(), 0, imported.hasNoZ(), quiet);
        atRadius(spots, spaces.at(middle), "frame " + middle);
      }
    }

    private void atImage(int plane) {
      Given opening = given.only("voxel", "axes");
      ImagePlus opened =
          input.window() != null
              ? input.window()
              : recall("image", () -> input.openImage(opening, input.newLog()).image(), opening);
      Input open = new Input(input.name(), null, opened);
      Given relative = input.window() != null ? given : given.without("axes");
      Detection plain = new Detection(open, relative.only("voxel", "axes"), quiet);
      unit = InputHints.unit(plain.movie(), given);
      hints.put("input", InputHints.of(input, plain, given));
      // The switch is on by default.
      if (!detects || given.has("preview")) {
        return;
      }
      step = "diameter";
      Given looking = relative.only("voxel", "axes", "channel", "dark", "labels");
      int frame = plane == 0 ? plain.movie().frames() / 2 : plain.view().frameOf(plane);
      String suggestion =
          recall(
              "guess", () -> new Detection(open, looking, quiet).suggestDiameter(frame), looking);
      Hint searching = Hint.of("Searching this frame...").suggesting(suggestion);
      hints.put(step, searching);
      Detection detection = new Detection(open, relative, quiet);
      Given searched = given.only(Detection.OPTIONS);
      Detections found =
          recall(
              "centers",
              () -> {
                tell();
                return detection.runOn(frame);
              },
              searched,
              given.only(Input.OPTIONS),
              frame);
      String place = plane == 0 ? "frame " + frame : "this frame";
      hints.put(step, InputHints.of(found, place, plane > 0).suggesting(suggestion));
      picture = new Picture(plain.view(), frame, plain.movie().voxel(), found.centers(), null);
      if (hasRadius && !found.centers().isEmpty()) {
        Snapshot complex =
            atRadius(found.centers().stream().map(Center::spot).toList(), Lattice.NONE, place);
        picture = new Picture(picture.view, frame, picture.voxel, picture.centers, complex);
      }
    }

    private Snapshot atRadius(List<Spot> spots, Lattice lattice, String place) {
      step = "radius";
      RadiusTrial trial = new RadiusTrial(spots, lattice, given);
      hints.put(step, trial.hint(place, unit, input.window() != null));
      return trial.complex();
    }

    @SuppressWarnings("unchecked") // Each step has one type of result.
    private <T> T recall(String name, Supplier<T> work, Object... causes) {
      List<?> key = List.of(input, state, List.of(causes));
      if (!memory.containsKey(name) || !memory.get(name).getKey().equals(key)) {
        memory.remove(name);
        memory.put(name, Map.entry(key, work.get()));
      }
      return (T) memory.get(name).getValue();
    }

    void fail(String message) {
      String sentence = Character.toUpperCase(message.charAt(0)) + message.substring(1);
      String suggestion = hints.getOrDefault(step, Hint.NONE).suggestion();
      hints.put(step, Hint.warning(sentence).suggesting(suggestion));
    }

    void tell() {
      listener.accept(new Answer(Map.copyOf(hints), unit, ofSpots, picture));
    }
  }
}
