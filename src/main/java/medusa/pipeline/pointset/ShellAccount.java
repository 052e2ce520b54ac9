package medusa.pipeline.pointset;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import medusa.pipeline.RunLog;
import medusa.sphere.shell.Shell;
import medusa.sphere.shell.ShellFit;
import medusa.work.Words;

/** What the user is told of the surfaces that were fitted, and of how the centers cover them. */
record ShellAccount(List<Shell> shells, RunLog user) {
  /**
   * The scatter of a layer as a share of its own extent, which for a cap is less than the radius.
   */
  private static final double MOST_THICKNESS = 0.2;

  /** A center that lies off the surface by this share of the radius is not in the layer. */
  private static final double FAR_OFF = 0.3;

  /** From here on, the stretch changes many neighbors. */
  private static final double ELONGATED = 1.5;

  /** A gap that random points leave more rarely than this is worth a warning. */
  private static final double UNUSUAL = 0.05;

  /** One that they leave more rarely than this is taken for the end of the layer. */
  private static final double NO_CHANCE = 1e-4;

  /** Whether the centers cover only a part of the surface. */
  static boolean isPartial(Shell shell) {
    return !shell.areAxes() && shell.gapChance() < NO_CHANCE;
  }

  static boolean hasWideGap(Shell shell) {
    return shell.gapChance() < UNUSUAL || !shell.areAxes() && shell.gap() >= Math.PI / 2;
  }

  /** The start of a sentence on the widest gap. */
  static String gap(Shell shell) {
    return "the %s leave a round gap of %s of %s"
        .formatted(
            shell.areAxes() ? "axes" : "centers",
            shell.gapShare() > 0.99 ? "over 99 %" : percent(shell.gapShare()),
            shell.areAxes() ? "all directions" : "the sphere");
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, share < 0.095 ? "%.1f %%" : "%.0f %%", 100 * share);
  }

  void tellFit() {
    Shell last = shells.get(shells.size() - 1);
    user.say(
        (shells.size() == 1
                ? ""
                : "Each frame has its own surface, and this is that of frame %s. "
                    .formatted(last.frame().frame()))
            + surface(last));
    if (shells.stream().anyMatch(shell -> !shell.surface().isSphere())) {
      user.say(
          "Neighbors and borders are found on the sphere of the same area, of which the ellipsoid"
              + " is a stretched copy, and radii are arcs on that sphere. Cells are measured on the"
              + " ellipsoid.");
    }
    warn(
        shell -> shell.fit().kind() == ShellFit.Kind.ABOUT_ORIGIN,
        shell ->
            "the centers are too few or too flat to determine a sphere. The origin is taken as"
                + " its middle, since all are equally far from it.");
    warn(
        shell -> shell.fit().flat(),
        shell ->
            "a plane fits the centers about as well, so the surface's radius is a guess. For a flat"
                + " layer, leave --space out.");
    warn(
        ShellAccount::isNoShell,
        shell ->
            "the centers lie on no shell: they scatter about the fitted %s by %s of %s, where a single layer stays under %s. Neighbors and areas on that surface mean little. Keep only the outer layer with --where, or leave --space out."
                .formatted(
                    shell.surface().isSphere() ? "sphere" : "ellipsoid",
                    percent(scatters(shell) ? shell.scatter() : shell.thickness() / shell.extent()),
                    scatters(shell) ? "its radius" : "their own extent",
                    percent(scatters(shell) ? ShellFit.MOST_SCATTER : MOST_THICKNESS)));
    warn(
        shell -> !isNoShell(shell) && isThick(shell),
        shell ->
            "the centers lie farther off the surface than their neighbors along it are apart, so"
                + " the shell may have several layers. All are taken as one.");
    warn(shell -> !isNoShell(shell) && farOff(shell).findAny().isPresent(), ShellAccount::strays);
    warn(
        shell -> !isNoShell(shell) && shell.surface().elongation() > ELONGATED,
        shell ->
            "the ellipsoid's longest axis is %s times its shortest, so cells come out drawn along the longer axes, and some neighbors are not the nearest along the surface. If the specimen is rounder than that, give the true --voxel."
                .formatted(Words.rounded(shell.surface().elongation())));
  }

  private static String surface(Shell shell) {
    double[] half = shell.surface().semiaxes();
    String center =
        Arrays.stream(shell.surface().center().toArray())
            .mapToObj(value -> Words.exact(roundedLike(value, half[0])))
            .collect(Collectors.joining(", "));
    String form =
        shell.surface().isSphere()
            ? "a sphere of radius " + Words.rounded(half[0])
            : "an ellipsoid with the semiaxes %s, %s and %s"
                .formatted(Words.rounded(half[0]), Words.rounded(half[1]), Words.rounded(half[2]));
    return "Fitted %s about (%s). The centers scatter about it by %s of its radius.%s"
        .formatted(
            form,
            center,
            percent(shell.scatter()),
            shell.fit().kind() == ShellFit.Kind.SPHERE_FOR_WANT
                ? " They do not determine an ellipsoid."
                : "");
  }

  /** To the third digit of a size. */
  private static double roundedLike(double value, double size) {
    return BigDecimal.valueOf(value)
        .setScale(2 - (int) Math.floor(Math.log10(size)), RoundingMode.HALF_EVEN)
        .doubleValue();
  }

  private static boolean scatters(Shell shell) {
    return shell.scatter() > ShellFit.MOST_SCATTER;
  }

  private static boolean isNoShell(Shell shell) {
    return scatters(shell) || shell.thickness() > MOST_THICKNESS * shell.extent();
  }

  private static boolean isThick(Shell shell) {
    return shell.scatter() > 1e-4 && shell.thickness() > shell.radius() * shell.spacing();
  }

  private static IntStream farOff(Shell shell) {
    return IntStream.range(0, shell.size())
        .filter(point -> Math.abs(shell.relativeHeight(point)) > FAR_OFF);
  }

  private static String strays(Shell shell) {
    return "%s off the surface by more than %s of its radius, such as particle %s. Each is moved onto it like the others. If they are not of the layer, leave them out with --where."
        .formatted(
            Words.count(farOff(shell).count(), "center lies", "centers lie"),
            percent(FAR_OFF),
            shell.frame().particles().get(farOff(shell).findFirst().orElseThrow()));
  }

  void warnOfDuplicates(String consequence) {
    warn(
        shell -> shell.triangulation().duplicates() > 0,
        shell ->
            "%s the same direction as an earlier one, first of all particle %s. %s"
                .formatted(
                    Words.count(
                        shell.triangulation().duplicates(), "particle has", "particles have"),
                    shell
                        .frame()
                        .particles()
                        .get(
                            IntStream.range(0, shell.size())
                                .filter(point -> shell.triangulation().original(point) != point)
                                .findFirst()
                                .orElseThrow()),
                    consequence));
  }

  /** Warns once, with the words for the first frame concerned, which begin in lower case. */
  void warn(Predicate<Shell> concerned, Function<Shell, String> words) {
    List<Shell> some = shells.stream().filter(concerned).toList();
    if (some.isEmpty()) {
      return;
    }
    String text = words.apply(some.get(0));
    user.warn(
        shells.size() == 1
            ? Character.toUpperCase(text.charAt(0)) + text.substring(1)
            : "In frame %s, %s This concerns %s of %s."
                .formatted(
                    some.get(0).frame().frame(),
                    text,
                    some.size(),
                    Words.count(shells.size(), "frame")));
  }
}
