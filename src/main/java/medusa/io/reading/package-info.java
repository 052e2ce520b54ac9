/**
 * What all readers share. A reader takes {@link medusa.io.reading.ReadOptions}, opens files through
 * {@link medusa.io.reading.InputFiles}, explains itself in a {@link medusa.io.reading.ReadLog}, and
 * returns an {@link medusa.io.reading.Imported}. Start with the last of these.
 */
package medusa.io.reading;
