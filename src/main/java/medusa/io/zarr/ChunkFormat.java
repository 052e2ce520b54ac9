package medusa.io.zarr;

import java.io.IOException;
import java.util.Optional;
import java.util.zip.DataFormatException;

/** How a block of an array is stored: as one chunk, or as a shard of chunks. */
interface ChunkFormat {
  /** A stored block whose chunks are unpacked when they are asked for. */
  interface OpenBlock {
    /** The chunk that begins at this element of the block. Empty if it holds the fill value. */
    Optional<ChunkValues> chunk(int[] corner) throws IOException, DataFormatException;
  }

  /** Along the array's axes, however they are transposed. */
  int[] shape();

  /** That of the chunks, which are unpacked in one piece. */
  PlainFormat innermost();

  OpenBlock open(StoredBytes bytes) throws IOException, DataFormatException;
}
