package medusa.io.tracker;

import static java.io.ObjectStreamConstants.STREAM_MAGIC;
import static java.io.ObjectStreamConstants.STREAM_VERSION;
import static java.io.ObjectStreamConstants.TC_ARRAY;
import static java.io.ObjectStreamConstants.TC_BLOCKDATA;
import static java.io.ObjectStreamConstants.TC_BLOCKDATALONG;
import static java.io.ObjectStreamConstants.TC_CLASSDESC;
import static java.io.ObjectStreamConstants.TC_ENDBLOCKDATA;
import static java.io.ObjectStreamConstants.TC_NULL;
import static java.io.ObjectStreamConstants.TC_STRING;

import java.io.BufferedInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StreamCorruptedException;

/**
 * Reads the plain data in what an ObjectOutputStream wrote (Java Object Serialization
 * Specification, chapter 6). It loads no class and makes no object that the stream describes.
 * Anything unexpected is a {@link StreamCorruptedException}.
 */
final class SerializedData {
  private final DataInputStream raw;
  private final DataInputStream data = new DataInputStream(new Blocks());
  private int leftInBlock;

  /** The caller closes the stream. */
  SerializedData(InputStream in) throws IOException {
    raw = new DataInputStream(new BufferedInputStream(in, 1 << 16));
    expect(raw.readShort() == STREAM_MAGIC && raw.readShort() == STREAM_VERSION, "its first bytes");
  }

  /** What was written as primitives, between any objects. */
  DataInput data() {
    return data;
  }

  /** A number of things that follow, of which there may be at most so many. */
  int count(String things, long most) throws IOException {
    int count = data.readInt();
    expect(count >= 0 && count <= most, "the number of " + things);
    return count;
  }

  /**
   * Reads up to the elements of an array of a class such as "[I", which the stream has not used
   * before, and returns their number. They are then read from {@link #elements}.
   */
  int beginArray(String className) throws IOException {
    expect(leftInBlock == 0 && raw.readByte() == TC_ARRAY, "the start of an array");
    expect(raw.readByte() == TC_CLASSDESC && raw.readUTF().equals(className), "an array's class");
    raw.skipNBytes(Long.BYTES + 1); // The version and the flags.
    boolean plain =
        raw.readShort() == 0 && raw.readByte() == TC_ENDBLOCKDATA && raw.readByte() == TC_NULL;
    int length = raw.readInt();
    expect(plain && length >= 0, "an array's length");
    return length;
  }

  DataInput elements() {
    return raw;
  }

  /** An element of an array of strings. */
  String string() throws IOException {
    expect(raw.readByte() == TC_STRING, "a name");
    return raw.readUTF();
  }

  /** Reads what is left, so that an archive can verify its checksum. */
  void skipRest() throws IOException {
    raw.transferTo(OutputStream.nullOutputStream());
  }

  static void expect(boolean holds, String what) throws StreamCorruptedException {
    if (!holds) {
      throw new StreamCorruptedException(what);
    }
  }

  private final class Blocks extends InputStream {
    @Override
    public int read() throws IOException {
      enterBlock();
      leftInBlock--;
      return raw.readUnsignedByte();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      enterBlock();
      int read = Math.min(length, leftInBlock);
      raw.readFully(bytes, offset, read);
      leftInBlock -= read;
      return read;
    }

    private void enterBlock() throws IOException {
      if (leftInBlock == 0) {
        byte tag = raw.readByte();
        expect(tag == TC_BLOCKDATA || tag == TC_BLOCKDATALONG, "the start of a block");
        leftInBlock = tag == TC_BLOCKDATA ? raw.readUnsignedByte() : raw.readInt();
        expect(leftInBlock > 0, "the length of a block");
      }
    }
  }
}
