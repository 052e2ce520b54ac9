package medusa.io.workbook;

import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Walks through the records of an Excel 97-2003 stream ([MS-XLS] 2.1.4). Reading on past a record's
 * end enters the one that continues it. Damage shows as an {@link IndexOutOfBoundsException}.
 */
final class XlsRecords {
  private static final int CONTINUE = 0x3c;

  private final ByteBuffer stream;
  private int position;
  private int end;

  XlsRecords(ByteBuffer stream, int start) {
    this.stream = stream;
    end = start;
  }

  /** Moves to the next record, and returns its type. */
  int next() {
    int type = stream.getChar(end);
    position = end + 4;
    end = position + stream.getChar(end + 2);
    Objects.checkFromToIndex(position, end, stream.limit());
    return type;
  }

  /** The bytes that are left of this record. */
  int remaining() {
    return end - position;
  }

  /** Whether any bytes are left, counting the records that continue this one. */
  boolean hasMore() {
    return position < end || stream.getChar(end) == CONTINUE;
  }

  /** An unsigned little-endian number of so many bytes. */
  long read(int bytes) {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      while (position == end) {
        continueRecord();
      }
      value |= (stream.get(position++) & 0xffL) << 8 * i;
    }
    return value;
  }

  private void continueRecord() {
    if (next() != CONTINUE) {
      throw new IndexOutOfBoundsException("a record ends early");
    }
  }

  /** A string whose length takes so many bytes ([MS-XLS] 2.5.293). */
  String string(int lengthBytes) {
    long length = read(lengthBytes);
    long flags = read(1);
    // Bit 3 announces runs of formatting and bit 2 phonetic data. Both follow the characters and
    // are skipped. Bit 0 says that a character takes two bytes.
    long extras = (flags & 8) == 0 ? 0 : 4 * read(2);
    extras += (flags & 4) == 0 ? 0 : read(4);
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      if (position == end) {
        // Each part of a string says anew whether its characters take one byte or two.
        flags = read(1);
      }
      text.append((char) read((flags & 1) == 0 ? 1 : 2));
    }
    for (; extras > 0; extras--) {
      read(1);
    }
    return text.toString();
  }
}
