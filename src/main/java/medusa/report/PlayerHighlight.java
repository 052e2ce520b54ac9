package medusa.report;

/**
 * What a click on a bar, a node or a row shows in the player.
 *
 * @param cells those to light, as numbers of the medusa's trajectories; may be empty
 * @param inner more cells to light, which the others enclose
 * @param hollow whether the player cuts them open
 * @param text a sentence on what is lit
 */
record PlayerHighlight(double time, int[] cells, int[] inner, boolean hollow, String text) {
  PlayerHighlight(double time, int[] cells, int[] inner, String text) {
    this(time, cells, inner, inner.length > 0, text);
  }

  PlayerHighlight cutOpen() {
    return new PlayerHighlight(time, cells, inner, true, text);
  }
}
