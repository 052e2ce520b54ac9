package medusa.commands.dialog;

import ij.ImagePlus;
import ij.Prefs;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import medusa.analysis.TimeWords;
import medusa.imagej.viewer.CenterOverlay;
import medusa.io.image.ImageView;
import medusa.io.reading.Imported;
import medusa.io.reading.ReadOptions;
import medusa.pipeline.Failure;
import medusa.pipeline.QuietLog;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.DetectionOptions;
import medusa.pipeline.input.DetectionOptions.Appearance;
import medusa.pipeline.input.DetectionStep;
import medusa.pipeline.input.FrameLattices;
import medusa.pipeline.input.ImageMarkers;
import medusa.pipeline.input.ImageUnits;
import medusa.pipeline.input.Input;
import medusa.spacetime.Snapshot;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.Detections;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;

/**
 * Looks into one frame of a dialog's input, step by step, and repeats only the steps whose options
 * have changed. For one thread.
 */
final class InputSurvey {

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

  /**
   * Tells the listener after each slow step. A failure becomes a hint at the option of its step.
   *
   * @param plane the current one of an open image, or 0
   */
  void run(
      Previewable command,
      SurveyQuestion question,
      int plane,
      BooleanSupplier stale,
      Consumer<Answer> listener) {
    Look look = new Look(command, question, stale, listener);
    try {
      look.quiet.checkCanceled();
      look.atOutput();
      look.atInput(plane);
    } catch (RuntimeException | OutOfMemoryError failure) {
      look.fail(failure);
    }
    look.tell();
  }

  /** One run. */
  private final class Look {
    private final Previewable command;
    private final SurveyQuestion question;
    private final Input input;
    private final RunLog quiet;
    private final Consumer<Answer> listener;
    private final Map<String, Hint> hints = new HashMap<>();
    private String step = "input";
    private String unit = "";
    private boolean ofSpots;
    private Picture picture;

    private boolean imageIsOpen;

    Look(
        Previewable command,
        SurveyQuestion question,
        BooleanSupplier stale,
        Consumer<Answer> listener) {
      this.command = command;
      this.question = question;
      this.listener = listener;
      input = question.input();
      quiet = new QuietLog(stale);
      imageIsOpen = input.window() != null;
    }

    void atOutput() {
      hints.put("output", OutputHint.of(question.output()));
    }

    void atInput(int plane) {
      if (input.file() != null && Files.isDirectory(input.file())) {
        // Each folder on the way to a typed path would be searched.
        hints.put("input", Hint.of("A folder is read only after OK."));
        return;
      }
      ReadOptions reading = command.reading();
      Optional<Imported> spots =
          input.isImage()
              ? Optional.empty()
              : recall("spots", () -> input.readUnlessImage(reading, quiet), question.reading());
      if (spots.isPresent()) {
        atSpots(spots.get(), reading);
      } else {
        atImage(plane, reading);
      }
    }

    private void atSpots(Imported imported, ReadOptions reading) {
      Tracks tracks =
          imported.specimens().isEmpty() ? imported.tracks() : imported.specimens().get(0).tracks();
      ofSpots = question.radius().isPresent();
      unit = tracks.unit();
      hints.put("input", InputHints.of(tracks, reading.voxel() != null));
      int[] frames = tracks.frames();
      if (question.radius().isPresent() && frames.length > 0) {
        int middle = frames[frames.length / 2];
        List<Spot> spots = tracks.spots().filter(spot -> spot.frame() == middle).toList();

        step = "radius";
        FrameLattices spaces =
            command
                .box()
                .settle(
                    spots.stream(), imported.boxes(), input.name(), 0, imported.hasNoZ(), quiet);
        atRadius(RadiusTrial.frameOf(tracks, middle).in(spaces.at(middle)), "frame " + middle);
      }
    }

    private void atImage(int plane, ReadOptions reading) {
      ImagePlus opened =
          input.window() != null
              ? input.window()
              : recall(
                  "image",
                  () -> input.openImage(reading, input.newLog()).image(),
                  question.reading());
      imageIsOpen = true;
      Input open = new Input(input.name(), null, opened, null);
      // An image from a file has got its axes on opening.
      ReadOptions ofSearch = ImageMarkers.ofSearch(reading);
      ReadOptions relative = input.window() != null ? ofSearch : ofSearch.withoutAxes();
      Function<DetectionOptions, DetectionStep> stepWith =
          options -> new DetectionStep(open, relative, options, Prefs.getThreads(), quiet);
      DetectionStep plain = stepWith.apply(DetectionOptions.of(Appearance.USUAL));
      ImageUnits units = ImageUnits.of(input, plain, reading, quiet);
      unit = InputHints.unit(units, reading.voxel() != null);
      hints.put("input", InputHints.of(input, plain, units, reading.voxel() != null));
      if (!question.detects()) {
        return;
      }
      step = "diameter";
      Appearance appearance = command.appearance();
      int frame = plane == 0 ? plain.movie().frames() / 2 : plain.view().frameOf(plane);
      String suggestion =
          recall(
              "guess",
              () ->
                  suggestDiameter(
                      stepWith.apply(DetectionOptions.of(appearance)), appearance, frame),
              question.reading(),
              appearance);
      Hint searching = Hint.of("Searching this frame...").suggesting(suggestion);
      hints.put(step, searching);
      DetectionStep detection = stepWith.apply(command.detection());
      Detections found =
          recall(
              "centers",
              () -> {
                tell();
                return detection.runOn(frame, detection.roles());
              },
              question.detection(),
              question.reading(),
              frame);
      String place = plane == 0 ? "frame " + frame : "this frame";
      hints.put(step, InputHints.of(found, place, plane > 0).suggesting(suggestion));
      picture = new Picture(plain.view(), frame, plain.movie().voxel(), found.centers(), null);
      if (question.radius().isPresent() && !found.centers().isEmpty()) {
        Snapshot complex = atRadius(RadiusTrial.frameOf(found.centers()), place);
        picture = new Picture(picture.view, frame, picture.voxel, picture.centers, complex);
      }
    }

    /** A diameter to start from, or the empty string if none is needed or none can be told. */
    private String suggestDiameter(DetectionStep image, Appearance appearance, int frame) {
      DiameterGuess guess = new DiameterGuess(image.movie().voxel(), appearance.dark(), quiet);
      image.rawChannels().forEach(channel -> guess.add(image.movie().frame(channel, frame)));
      OptionalDouble diameter = guess.diameter();
      return diameter.isPresent() ? InputHints.rounded(diameter.getAsDouble(), 2) : "";
    }

    private Snapshot atRadius(Tracks frame, String place) {
      step = "radius";
      RadiusTrial trial =
          new RadiusTrial(frame, command.model(question.radius().orElseThrow()), quiet);
      hints.put(step, trial.hint(place, unit, input.window() != null));
      return trial.complex();
    }

    @SuppressWarnings("unchecked") // Each step has one type of result.
    private <T> T recall(String name, Supplier<T> work, Object... causes) {
      List<?> key = List.of(input, question.state(), List.of(causes));
      if (!memory.containsKey(name) || !memory.get(name).getKey().equals(key)) {
        memory.remove(name);
        memory.put(name, Map.entry(key, work.get()));
      }
      return (T) memory.get(name).getValue();
    }

    void fail(Throwable failure) {
      // Which image is meant is plain in the dialog.
      String message =
          imageIsOpen && failure instanceof BadInputException refusal
              ? refusal.detail()
              : Failure.explain(failure, "").orElse(failure.toString());
      String sentence = TimeWords.capitalized(message);
      String suggestion = hints.getOrDefault(step, Hint.NONE).suggestion();
      hints.put(step, Hint.warning(sentence).suggesting(suggestion));
    }

    void tell() {
      listener.accept(new Answer(Map.copyOf(hints), unit, ofSpots, picture));
    }
  }
}
