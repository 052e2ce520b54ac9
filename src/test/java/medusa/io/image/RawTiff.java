package medusa.io.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes what Java's encoder cannot: two descriptions, and Micro-Manager's header and index. */
final class RawTiff {
  /** A plane of {@link Images#value}, which is 3 higher at each further stage position. */
  record Plane(int frame, int slice, int channel, int position) {}

  private final List<Plane> planes;
  private List<String> descriptions = List.of();
  private int perCentimeter;
  private String summary;
  private String ending = "closed";
  private String pixel = "0.5";
  private ByteBuffer out;

  RawTiff(List<Plane> planes) {
    this.planes = planes;
  }

  /** In an order such as TPZC, from the slowest axis. */
  static List<Plane> planes(String order, int frames, int slices, int channels, int positions) {
    int[] sizes = {frames, slices, channels, positions};
    List<Plane> planes = new ArrayList<>();
    for (int number = 0; number < frames * slices * channels * positions; number++) {
      int[] at = new int[4];
      for (int i = order.length() - 1, left = number; i >= 0; i--) {
        int axis = "TZCP".indexOf(order.charAt(i));
        at[axis] = left % sizes[axis];
        left /= sizes[axis];
      }
      planes.add(new Plane(at[0], at[1], at[2], at[3]));
    }
    return planes;
  }

  static Images.Values at(int position) {
    return (t, z, c, y, x) -> Images.value(t, z, c, y, x) + 3 * position;
  }

  RawTiff described(String... texts) {
    descriptions = List.of(texts);
    return this;
  }

  RawTiff resolution(int pixels) {
    perCentimeter = pixels;
    return this;
  }

  /** The ending is closed, open (the index is not counted) or unindexed. */
  RawTiff microManager(String json, String how, String pixelSize) {
    summary = json;
    ending = how;
    pixel = pixelSize;
    return this;
  }

  Path write(Path file) throws IOException {
    out = ByteBuffer.allocate(1 << 17).order(ByteOrder.LITTLE_ENDIAN);
    out.put(new byte[] {'I', 'I', 42, 0}).putInt(0);
    int index = summary == null ? 0 : header();
    int link = 4;
    for (int number = 0; number < planes.size(); number++) {
      Plane plane = planes.get(number);
      int directory = page(plane, number == 0 ? descriptions : List.of());
      out.putInt(link, directory);
      link = out.position() - 4;
      int[] entry = {plane.channel, plane.slice, plane.frame, plane.position, directory};
      for (int i = 0; index > 0 && i < entry.length; i++) {
        out.putInt(index + 20 * number + 4 * i, entry[i]);
      }
    }
    if (!ending.equals("closed")) {
      out.putInt(link, out.position()).put(new byte[200]);
    }
    Files.createDirectories(file.getParent());
    return Files.write(file, Arrays.copyOf(out.array(), out.position()));
  }

  /** Gives the place of the index's first entry. */
  private int header() {
    byte[] text = summary.getBytes(StandardCharsets.UTF_8);
    boolean indexed = !ending.equals("unindexed");
    out.putInt(indexed ? 54773648 : 0).putInt(indexed ? 40 + text.length : 0).put(new byte[16]);
    out.putInt(2355492).putInt(text.length).put(text);
    out.putInt(3453623).putInt(planes.size() + (ending.equals("closed") ? 0 : 5));
    int first = out.position();
    out.position(first + 20 * (planes.size() + 5));
    return first;
  }

  private int page(Plane plane, List<String> texts) {
    List<int[]> tags = new ArrayList<>();
    tags.add(new int[] {256, 4, 1, Images.WIDTH});
    tags.add(new int[] {257, 4, 1, Images.HEIGHT});
    tags.add(new int[] {258, 3, 1, 8});
    texts.forEach(text -> tags.add(text(270, text)));
    tags.add(new int[] {273, 4, 1, out.position()});
    for (int i = 0; i < Images.WIDTH * Images.HEIGHT; i++) {
      out.put(
          (byte)
              (int)
                  at(plane.position)
                      .at(
                          plane.frame,
                          plane.slice,
                          plane.channel,
                          i / Images.WIDTH,
                          i % Images.WIDTH));
    }
    if (perCentimeter > 0) {
      tags.add(new int[] {282, 5, 1, out.position()});
      tags.add(new int[] {283, 5, 1, out.position()});
      tags.add(new int[] {296, 3, 1, 3});
      out.putInt(perCentimeter).putInt(1);
    }
    if (summary != null) {
      String own =
          "{'FrameIndex':%d,'SliceIndex':%d,'ChannelIndex':%d,'PositionIndex':%d,'PixelSizeUm':%s,'ElapsedTime-ms':%d}"
              .formatted(
                  plane.frame,
                  plane.slice,
                  plane.channel,
                  plane.position,
                  pixel,
                  700 + 120_000 * plane.frame);
      tags.add(text(51123, own.replace('\'', '"')));
    }
    int directory = out.position();
    out.putShort((short) tags.size());
    tags.forEach(t -> out.putShort((short) t[0]).putShort((short) t[1]).putInt(t[2]).putInt(t[3]));
    out.putInt(0);
    return directory;
  }

  private int[] text(int tag, String text) {
    byte[] bytes = (text + "\0").getBytes(StandardCharsets.UTF_8);
    int[] entry = {tag, 2, bytes.length, out.position()};
    out.put(bytes);
    return entry;
  }
}
