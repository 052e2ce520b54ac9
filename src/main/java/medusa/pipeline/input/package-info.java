/**
 * The way from any input to tracks: reading, detecting, linking and the periodic box. Start with
 * {@link medusa.pipeline.input.MovieInput}, which takes the steps that an {@link
 * medusa.pipeline.input.Input} needs.
 */
package medusa.pipeline.input;
