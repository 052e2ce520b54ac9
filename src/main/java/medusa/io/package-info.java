/**
 * Reads tracks from files, and writes them. Start with {@link medusa.io.TrackFiles}, which tells a
 * file's format from its content and calls the reader in {@code table}, {@code tracker}, {@code
 * particles}, {@code simulator} or {@code image}. The other subpackages serve those readers, except
 * {@code writing}.
 */
package medusa.io;
