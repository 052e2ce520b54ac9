package medusa.commands.dialog;

import ij.ImagePlus;
import ij.Prefs;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import medusa.analysis.TimeWords;
import medusa.imagej.viewer.CenterOverlay;
import medusa.io.image.ImageView;
import medusa.io.reading.Imported;
import medusa.io.reading.InputNames;
import medusa.io.reading.ReadOptions;
import medusa.io.zarr.ZarrStore;
import medusa.pipeline.Failure;
import medusa.pipeline.OptionMentions;
import medusa.pipeline.QuietLog;
import medusa.pipeline.RunLog;
import medusa.pipeline.input.DetectionOptions;
import medusa.pipeline.input.DetectionOptions.Appearance;
import medusa.pipeline.input.DetectionStep;
import medusa.pipeline.input.FrameLattices;
import medusa.pipeline.input.ImageMarkers;
import medusa.pipeline.input.ImageUnits;
import medusa.pipeline.input.Input;
import medusa.pipeline.study.NaturalOrder;
import medusa.spacetime.Snapshot;
import medusa.tracking.detection.Center;
import medusa.tracking.detection.ChannelRoles;
import medusa.tracking.detection.Detections;
import medusa.tracking.detection.TypeRule;
import medusa.tracks.Spot;
import medusa.tracks.Tracks;
import medusa.work.BadInputException;

/**
 * Looks into one frame of a dialog's input, step by step, and repeats only the steps whose options
 * have changed. For one thread.
 */
final class InputSurvey {
  /** The options that a dialog hides where they mean nothing for its input. */
  static final Set<String> OCCASIONAL = Set.of("channel", "cutoff", "condition", "block");

  /** The last result of each step, with what it depended on. */
  private final Map<String, Map.Entry<List<?>, Object>> memory = new HashMap<>();

  /**
   * What is known so far.
   *
   * @param picture null until there is something to draw
   * @param levels null unless the types are cut from levels
   * @param idle those of {@link #OCCASIONAL} that mean nothing for this input
   * @param isFinal whether no further answer follows
   */
  record Answer(
      Map<String, Hint> hints,
      String unit,
      boolean isOfSpots,
      Picture picture,
      InputContents contents,
      CutLevels levels,
      Set<String> idle,
      boolean isFinal) {
    Hint hint(String option) {
      return hints.getOrDefault(option, Hint.NONE);
    }

    /** Whether this plane of the image lies in the frame that was surveyed. */
    boolean holdsFor(int plane) {
      return picture == null || plane == 0 || picture.view.frameOf(plane) == picture.frame;
    }

    void draw(CenterOverlay overlay, int plane, Set<CenterOverlay.Part> parts) {
      if (picture != null) {
        overlay.show(
            new CenterOverlay.Frame(
                picture.centers,
                picture.complex,
                picture.voxel,
                PreviewBar.colorsOf(contents.types())),
            picture.view.sliceOf(plane),
            parts);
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
    look.tell(true);
  }

  /** One run. */
  private final class Look {
    private final Previewable command;
    private final SurveyQuestion question;
    private final RunLog quiet;
    private final Consumer<Answer> listener;
    private final Map<String, Hint> hints = new HashMap<>();
    private final Set<String> idle = new HashSet<>(OCCASIONAL);

    /** Of a study, the movie that stands for all. */
    private Input input;

    /** Null unless the command compares movies. */
    private StudySurvey study;

    private boolean splits;
    private String step = "input";
    private String unit = "";
    private boolean ofSpots;
    private Picture picture;
    private boolean imageIsOpen;
    private InputNames names = new InputNames();
    private List<String> channels = List.of();
    private List<String> types = List.of();
    private CutLevels levels;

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
      String output = question.output();
      hints.put(
          "output", output.isEmpty() ? Hint.of(command.withoutOutput()) : OutputHint.of(output));
    }

    void atInput(int plane) {
      ReadOptions reading = command.reading();
      if (command.conditionColumn().isPresent()) {
        splits = !reading.split().isEmpty();
        String condition = command.conditionColumn().get();
        study = StudySurvey.of(input.file(), question.output(), condition, splits);
        hints.put("input", study.hint());
        if (splits
            || !study.sheetColumns().isEmpty()
            || study.example().equals(Optional.of(input.file()))) {
          idle.removeAll(List.of("condition", "block"));
        }
        if (!splits && study.example().equals(Optional.of(input.file()))) {
          hints.put("split", Hint.warning("Choose the column that tells the specimens apart."));
        }
        if (study.example().isEmpty()) {
          idle.removeAll(List.of("channel", "cutoff"));
          return;
        }
        input = Input.ofFile(study.example().get());
      } else if (input.file() != null
          && Files.isDirectory(input.file())
          && !ZarrStore.isAt(input.file())) {
        // Each folder on the way to a typed path would be searched.
        hints.put("input", Hint.of("A folder is read only after OK."));
        idle.clear();
        return;
      }
      names = recall("names", InputNames::new, question.reading());
      Optional<Imported> spots =
          input.isImage()
              ? Optional.empty()
              : recall(
                  "spots",
                  () -> input.readUnlessImage(reading.listingIn(names), quiet),
                  question.reading());
      if (spots.isPresent()) {
        atSpots(spots.get(), reading);
      } else {
        atImage(plane, reading);
      }
    }

    private boolean isExample() {
      return !input.equals(question.input());
    }

    private void describe(Hint hint) {
      String text =
          isExample()
              ? "%s\n%s has %s"
                  .formatted(study.hint().text(), input.file().getFileName(), hint.text())
              : hint.text();
      hints.put("input", new Hint(text, hint.warning(), ""));
    }

    private void atSpots(Imported imported, ReadOptions reading) {
      List<Tracks> specimens =
          imported.specimens().isEmpty()
              ? List.of(imported.tracks())
              : imported.specimens().stream().map(Imported.Specimen::tracks).toList();
      Tracks tracks = specimens.get(0);
      // Other movies of a study may be stacks.
      ofSpots = !isExample();
      unit = tracks.unit();
      types =
          specimens.stream().flatMap(each -> each.types().stream()).distinct().sorted().toList();
      describe(InputHints.of(specimens, types, reading.voxel() != null));
      cutBy(CutLevels.of(specimens), Hint.NONE);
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
        String place =
            "frame "
                + middle
                + (specimens.size() > 1 || isExample() ? " of the first specimen" : "");
        atRadius(RadiusTrial.frameOf(tracks, middle).in(spaces.at(middle)), place);
      }
    }

    private void cutBy(CutLevels found, Hint hint) {
      levels = found;
      if (found != null) {
        idle.remove("cutoff");
        hints.put("cutoff", hint);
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
      channels = plain.movie().channelNames();
      if (channels.size() > 1) {
        idle.remove("channel");
      }
      ImageUnits units = ImageUnits.of(input, plain, reading, quiet);
      unit = InputHints.unit(units, reading.voxel() != null);
      describe(InputHints.of(input, plain, units, reading.voxel() != null, isExample()));
      if (!question.detects()) {
        idle.remove("cutoff");
        return;
      }
      step = "diameter";
      Appearance appearance = command.appearance();
      int frame = plane == 0 ? plain.movie().frames() / 2 : plain.view().frameOf(plane);
      String suggestion =
          recall(
              "guess",
              () -> {
                DetectionStep image = stepWith.apply(DetectionOptions.of(appearance));
                return suggestDiameter(image, image.rawChannels(), frame);
              },
              question.readingButCutoff(),
              appearance);
      hints.put(step, Hint.of("Searching this frame...").suggesting(suggestion));
      atParticles(stepWith.apply(command.detection()), reading, frame, plane > 0);
    }

    private void atParticles(
        DetectionStep detection, ReadOptions reading, int frame, boolean drawn) {
      ChannelRoles roles =
          slowly("roles", detection::roles, question.detection(), question.readingButCutoff());
      if (!roles.stains().isEmpty()) {
        // The first guess took in the other stains too.
        String better =
            recall(
                "nuclei",
                () -> suggestDiameter(detection, roles.nuclei(), frame),
                question.readingButCutoff(),
                command.appearance(),
                roles);
        hints.put(step, hints.get(step).suggesting(better));
      }
      TypeRule rule = detection.typing(roles);
      detection
          .accountOf(roles)
          .ifPresent(
              text ->
                  hints.put(
                      "channel", new Hint(text, !command.appearance().channels().isEmpty(), "")));
      Detections found =
          slowly(
              "centers",
              () -> detection.runOn(frame, roles),
              question.detection(),
              question.reading(),
              frame);
      List<Center> centers = found.centers();
      types = rule.names();
      boolean follows =
          detection.movie().frames() > 1
              && reading.markers().cutoffs().isEmpty()
              && Double.isNaN(rule.cutoff());
      Hint ofCutoff =
          follows
              ? Hint.of("This is the cutoff for one frame. The run takes one from all frames.")
              : Hint.NONE;
      cutBy(CutLevels.of(found, rule), ofCutoff);
      if (ImageMarkers.isMean(reading.typeColumn()) && !centers.isEmpty()) {
        Tracks typed =
            ImageMarkers.typed(reading, detection, RadiusTrial.frameOf(centers), centers);
        cutBy(CutLevels.of(List.of(typed)), ofCutoff);
        types = typed.cut().orElseThrow().types();
        centers =
            typed.list().stream()
                .map(
                    track ->
                        found
                            .centers()
                            .get(Integer.parseInt(track.name()))
                            .as(track.spots().get(0)))
                .toList();
      } else if (rule.channels().size() > 1) {
        hints.put("types", Hint.of("A cell has the type of the channel in which it is brightest."));
      }
      String place =
          drawn ? "this frame" : "frame " + frame + (isExample() ? " of the first specimen" : "");
      hints.put(
          step,
          InputHints.of(centers, found.warnings(), place, drawn)
              .suggesting(hints.get(step).suggestion()));
      picture = new Picture(detection.view(), frame, detection.movie().voxel(), centers, null);
      if (question.radius().isPresent() && !centers.isEmpty()) {
        Snapshot complex = atRadius(RadiusTrial.frameOf(centers), place);
        picture = new Picture(picture.view, frame, picture.voxel, centers, complex);
      }
    }

    /** A diameter to start from, or the empty string if none is needed or none can be told. */
    private String suggestDiameter(DetectionStep image, List<Integer> raw, int frame) {
      DiameterGuess guess =
          new DiameterGuess(image.movie().voxel(), command.appearance().dark(), quiet);
      raw.forEach(channel -> guess.add(image.movie().frame(channel, frame)));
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

    /** As {@link #recall}, but tells what is known before it sets to work. */
    private <T> T slowly(String name, Supplier<T> work, Object... causes) {
      return recall(
          name,
          () -> {
            tell(false);
            return work.get();
          },
          causes);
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
      String option =
          OptionMentions.in(message)
              .limit(1)
              .filter(name -> message.startsWith("--"))
              .filter(List.of("channel", "types", "cutoff")::contains)
              .findFirst()
              .orElse(step);
      hints.computeIfPresent(
          step,
          (name, hint) -> step.equals("diameter") ? Hint.NONE.suggesting(hint.suggestion()) : hint);
      String suggestion = hints.getOrDefault(option, Hint.NONE).suggestion();
      hints.put(option, Hint.warning(sentence).suggesting(suggestion));
    }

    void tell(boolean isFinal) {
      listener.accept(
          new Answer(
              Map.copyOf(hints),
              unit,
              ofSpots,
              picture,
              contents(),
              levels,
              Set.copyOf(idle),
              isFinal));
    }

    private List<String> values(String column) {
      return names.values(column).stream().sorted(NaturalOrder.INSTANCE).toList();
    }

    private InputContents contents() {
      Map<String, List<String>> columns = new LinkedHashMap<>();
      names.columns().forEach(column -> columns.put(column, values(column)));
      List<String> design = List.of();
      List<String> conditions = List.of();
      if (study != null) {
        // With specimens, the columns of conditions and blocks are the movies' own.
        String column = command.conditionColumn().orElseThrow();
        design = splits || study.sheetColumns().isEmpty() ? names.columns() : study.sheetColumns();
        conditions = splits && !column.isEmpty() ? values(column) : study.conditions();
      }
      return new InputContents(channels, columns, names.takeRoles(), types, design, conditions);
    }
  }
}
