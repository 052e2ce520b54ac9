package medusa;

/** Inputs whose results can be worked out by hand. */
public final class SmallTables {
  /** At radius 1, b touches a at time 2/3, and c touches nobody. */
  public static final String MOVIE =
      """
      track,frame,x,y,z,type
      a,0,0,0,0,red
      a,1,0,0,0,red
      b,0,4,0,0,red
      b,1,1,0,0,red
      c,0,0,9,1,blue
      c,1,0,9,1,blue
      """;

  /** Three cells, of which the last is missed in frame 1 and the second steps 3 far. */
  public static final String CENTERS =
      """
      frame,x,y
      0,0,0
      0,40,0
      0,0,40
      1,0,0.5
      1,43,0
      2,0,0
      2,43,0.5
      2,0.5,40
      """;

  private SmallTables() {}
}
