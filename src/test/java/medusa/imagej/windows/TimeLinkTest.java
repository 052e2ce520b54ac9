package medusa.imagej.windows;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import medusa.imagej.viewer.Focus;
import medusa.imagej.viewer.Focus.Light;
import medusa.kinetic.Radius;
import medusa.spacetime.ComplexReplay;
import medusa.tracks.Spot;
import medusa.tracks.Track;
import medusa.tracks.Tracks;
import org.junit.jupiter.api.Test;

class TimeLinkTest {
  private Focus focus;
  private TimeLink link;

  /** Three cells above each other, in slices 1, 1 + rise and 1 + 2 rise. */
  private void link(ImagePlus image, int rise, int... frames) {
    List<Track> tracks =
        IntStream.range(0, 3)
            .mapToObj(
                c ->
                    new Track(
                        "" + c,
                        "",
                        Arrays.stream(frames)
                            .mapToObj(f -> new Spot(f, c, c * c, c * rise, ""))
                            .toList()))
            .toList();
    ComplexReplay replay = new ComplexReplay(Tracks.of(tracks), Radius.fixed(1));
    focus = new Focus(frames[0]);
    link = new TimeLink(image, new ImageSlices(image, null, replay), replay, focus);
  }

  /** The second look is the echo, which ImageJ sends whenever it draws. */
  private void look() {
    link.catchUp(false);
    link.catchUp(false);
  }

  @Test
  void sliderAndFocusFollowEachOtherWithoutRounding() {
    ImagePlus image = IJ.createHyperStack("", 9, 9, 2, 9, 5, 8);
    image.setPosition(2, 3, 1);
    link(image, 4, 1, 2, 3, 4, 5);
    focus.moveTo(3.7);
    look();
    assertEquals(List.of(2, 3, 4), List.of(image.getC(), image.getZ(), image.getT()));
    image.setZ(6);
    look();
    assertEquals(3.7, focus.state().time());
    image.setT(2);
    look();
    assertEquals(2, focus.state().time());

    focus.show(5, new Light("", Set.of("2"), Set.of()));
    link.catchUp(true);
    assertEquals(List.of(2, 9, 5), List.of(image.getC(), image.getZ(), image.getT()));
  }

  @Test
  void gapBetweenFramesKeepsItsTimePoints() {
    ImagePlus image = IJ.createImage("plain stack", 9, 9, 6, 8);
    link(image, 0, 0, 1, 5);
    image.setSlice(4);
    look();
    assertEquals(3, focus.state().time());
    assertEquals(4, image.getCurrentSlice());
    focus.moveTo(2.2);
    look();
    assertEquals(3, image.getCurrentSlice());
  }

  @Test
  void framesInMinutesGoWithTheTimePointsInOrder() {
    ImagePlus image = IJ.createHyperStack("", 9, 9, 1, 9, 3, 8);
    link(image, 4, 0, 10, 20);
    focus.moveTo(11);
    look();
    assertEquals(2, image.getT());
    image.setT(3);
    look();
    assertEquals(20, focus.state().time());
  }

  @Test
  void timePointBeyondTheTracksMovesNothing() {
    ImagePlus image = IJ.createHyperStack("", 9, 9, 1, 9, 6, 8);
    link(image, 4, 0, 1, 2);
    image.setT(6);
    look();
    assertEquals(0, focus.state().time());
    assertEquals(6, image.getT());
  }
}
