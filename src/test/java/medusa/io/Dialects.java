package medusa.io;

/**
 * One made-up lineage in the tables of several programs. Its spots are named by their x: 10 goes to
 * 11, which divides into 8 and 14, which go to 7 and 15. Spot 50 goes to 51.
 */
public final class Dialects {
  public static final String LINKS = "10>11 11>14 11>8 14>15 50>51 8>7";

  public static final String TRACKMATE =
      """
      LABEL,ID,TRACK_ID,QUALITY,POSITION_X,POSITION_Y,POSITION_Z,POSITION_T,FRAME,RADIUS
      Label,Spot ID,Track ID,Quality,X,Y,Z,T,Frame,Radius
      Label,Spot ID,Track ID,Quality,X,Y,Z,T,Frame,R
      ,,,(quality),(micron),(micron),(micron),(sec),,(micron)
      ID10,10,0,1.0,10.0,1.5,0.0,0.0,0,2.5
      ID11,11,0,1.0,11.0,1.5,0.0,2.5,1,2.5
      ID14,14,0,1.0,14.0,1.5,0.0,5.0,2,2.5
      ID8,8,0,1.0,8.0,1.5,0.0,5.0,2,2.5
      ID7,7,0,1.0,7.0,1.5,0.0,7.5,3,2.5
      ID15,15,0,1.0,15.0,1.5,0.0,7.5,3,2.5
      ID50,50,1,1.0,50.0,1.5,0.0,0.0,0,2.5
      ID51,51,1,1.0,51.0,1.5,0.0,2.5,1,2.5
      ID90,90,,1.0,90.0,1.5,0.0,2.5,1,2.5
      """;

  /** The daughters cross, which their distances would not tell. One edge runs backward. */
  public static final String EDGES =
      """
      LABEL,TRACK_ID,SPOT_SOURCE_ID,SPOT_TARGET_ID,LINK_COST
      Label,Track ID,Source spot ID,Target spot ID,Edge cost
      Label,Track ID,Source ID,Target ID,Cost
      ,,,,(cost)
      ID10 → ID11,0,10,11,1.0
      ID11 → ID8,0,11,8,1.0
      ID14 → ID11,0,14,11,1.0
      ID8 → ID15,0,8,15,1.0
      ID14 → ID7,0,14,7,1.0
      ID50 → ID51,1,50,51,1.0
      """;

  public static final String CROSSED = "10>11 11>14 11>8 14>7 50>51 8>15";

  public static final String MASTODON =
      """
      "Label","ID","Spot frame","Spot position","Spot position","Spot position","Spot track ID","Fate","Fate"
      "","","","X","Y","Z","","skin","nerve"
      "","","","(µm)","(µm)","(µm)","","",""
      "a","10","0","10.0","1.5","0.0","0","1","0"
      "a","11","1","11.0","1.5","0.0","0","1","0"
      "b","14","2","14.0","1.5","0.0","0","1","0"
      "c","8","2","8.0","1.5","0.0","0","1","0"
      "c","7","3","7.0","1.5","0.0","0","1","0"
      "b","15","3","15.0","1.5","0.0","0","1","0"
      "d","50","0","50.0","1.5","0.0","1","0","1"
      "d","51","1","51.0","1.5","0.0","1","0","1"
      """;

  public static final String MASTODON_LINKS =
      """
      "Label","ID","Link displacement","Link target IDs","Link target IDs"
      "","","","Source spot id","Target spot id"
      "","","(µm)","",""
      "a → a","0","1.0","10","11"
      "a → c","1","1.0","11","8"
      "a → b","2","1.0","11","14"
      "c → b","3","1.0","8","15"
      "b → c","4","1.0","14","7"
      "d → d","5","1.0","50","51"
      """;

  public static final String IMARIS =
      """

      Position
       ====================
      Position X,Position Y,Position Z,Unit,Category,Collection,Time,My labels,TrackID,ID,
      10,1.5,0,um,Spot,Position,1,skin;hit,1000000000,0,
      11,1.5,0,um,Spot,Position,2,Mito;skin;hit,1000000000,1,
      14,1.5,0,um,Spot,Position,3,skin;d1;hit,1000000000,2,
      8,1.5,0,um,Spot,Position,3,d2;skin;hit,1000000000,3,
      7,1.5,0,um,Spot,Position,4,d2;skin;hit,1000000000,4,
      15,1.5,0,um,Spot,Position,4,skin;d1;hit,1000000000,5,
      50,1.5,0,um,Spot,Position,1,nerve;hit,1000000001,6,
      51,1.5,0,um,Spot,Position,2,Apoptosis;nerve;hit,1000000001,7,
      """;

  public static final String NAPARI =
      """
      1.00,0.00,1.50,10.00
      1.00,1.00,1.50,11.00
      2.00,0.00,1.50,50.00
      2.00,1.00,1.50,51.00
      3.00,2.00,1.50,8.00
      3.00,3.00,1.50,7.00
      4.00,2.00,1.50,14.00
      4.00,3.00,1.50,15.00
      """;

  public static final String GRAPH = "{3: [1], 4: [1]}";

  public static final String BTRACK =
      """
      ID t x y z parent root state generation dummy
      1.0 0.0 10.0 1.5 0.0 1.0 1.0 5.0 0.0 0.0
      1.0 1.0 11.0 1.5 0.0 1.0 1.0 5.0 0.0 0.0
      2.0 0.0 50.0 1.5 0.0 2.0 2.0 5.0 0.0 0.0
      2.0 1.0 51.0 1.5 0.0 2.0 2.0 5.0 0.0 0.0
      3.0 2.0 8.0 1.5 0.0 1.0 1.0 5.0 1.0 0.0
      3.0 3.0 7.0 1.5 0.0 1.0 1.0 5.0 1.0 0.0
      4.0 2.0 14.0 1.5 0.0 1.0 1.0 5.0 1.0 0.0
      4.0 3.0 15.0 1.5 0.0 1.0 1.0 5.0 1.0 0.0
      """;

  public static final String ULTRACK =
      """
      track_id,t,y,x,id,parent_track_id,parent_id
      1,0,1.5,10,1000001,-1,-1
      1,1,1.5,11,2000001,-1,1000001
      2,2,1.5,8,3000001,1,2000001
      2,3,1.5,7,4000001,1,3000001
      3,2,1.5,14,3000002,1,2000001
      3,3,1.5,15,4000002,1,3000002
      4,0,1.5,50,1000002,-1,-1
      4,1,1.5,51,2000002,-1,1000002
      """;

  public static final String ILASTIK =
      """
      frame,labelimageId,trackId,lineageId,parentTrackId,mergerLabelId,Object_Center_0,Object_Center_1
      0,1,2,2,0,0,10,1.5
      0,2,3,3,0,0,50,1.5
      0,3,-1,1,0,0,90,1.5
      1,1,2,2,0,0,11,1.5
      1,2,3,3,0,0,51,1.5
      2,1,4,2,2,0,8,1.5
      2,2,5,2,2,0,14,1.5
      2,3,-1,1,0,0,70,1.5
      3,1,4,2,0,0,7,1.5
      3,2,5,2,0,0,15,1.5
      """;

  public static final String CELLPROFILER =
      """
      ImageNumber,ObjectNumber,Location_Center_X,Location_Center_Y,TrackObjects_Label_50,TrackObjects_ParentImageNumber_50,TrackObjects_ParentObjectNumber_50
      1,1,10,1.5,1,0,0
      1,2,50,1.5,2,0,0
      2,1,51,1.5,2,1,2
      2,2,11,1.5,1,1,1
      3,1,8,1.5,1,2,2
      3,2,14,1.5,1,2,2
      4,1,15,1.5,1,3,2
      4,2,7,1.5,1,3,1
      """;

  private Dialects() {}
}
