package taihi.evacuation.engine.map;

import taihi.railway.geo.LatLon;

/** Where a point joins the streets: a fraction of the way along a piece, {@code metres} from the point. */
public record Landing(int piece, double fraction, LatLon point, double metres) {}
