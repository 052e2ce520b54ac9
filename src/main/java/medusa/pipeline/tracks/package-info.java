/**
 * The jobs that write one table of centers or tracks: {@code detect}, {@code link}, {@code import}
 * and {@code simulate}. {@link medusa.pipeline.tracks.DetectRun} is the shortest run to learn from.
 */
package medusa.pipeline.tracks;
