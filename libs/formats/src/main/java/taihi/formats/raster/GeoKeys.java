package taihi.formats.raster;

import java.util.HashMap;
import java.util.Map;
import mil.nga.tiff.FieldTagType;
import taihi.railway.geo.GridFrame;
import taihi.railway.problem.Origin;

/** Where a GeoTIFF's cells lie. The numbers of the keys are those of the OGC GeoTIFF standard. */
final class GeoKeys {
    private static final int MODEL_TYPE = 1024;
    private static final int RASTER_TYPE = 1025;
    private static final int GEOGRAPHIC_CRS = 2048;
    private static final int PROJECTED_CRS = 3072;
    private static final int PROJECTED = 1;
    private static final int PIXEL_IS_POINT = 2;
    private static final int USER_DEFINED = 32_767;
    private static final int TOKYO_DATUM = 4301;

    private GeoKeys() {}

    static GridFrame frame(TiffTags tags, Origin origin) {
        Map<Integer, Integer> keys = keys(tags);
        requireDegrees(keys, origin);
        double[] scale = tags.numbers(FieldTagType.ModelPixelScale);
        double[] tie = tags.numbers(FieldTagType.ModelTiepoint);
        double[] matrix = tags.numbers(FieldTagType.ModelTransformation);
        if (matrix.length == 16) {
            if (matrix[1] != 0 || matrix[4] != 0) {
                throw origin.error("the grid is rotated; warp it so that north is up");
            }
            scale = new double[] {matrix[0], -matrix[5]};
            tie = new double[] {0, 0, 0, matrix[3], matrix[7]};
        }
        if (scale.length < 2 || tie.length < 5) {
            throw origin.error("this TIFF does not say where on the earth it lies; save it as a GeoTIFF");
        }
        double inset = keys.getOrDefault(RASTER_TYPE, 0) == PIXEL_IS_POINT ? 0.5 : 0;
        return Frames.checked(
                tie[3] - (tie[0] + inset) * scale[0],
                tie[4] + (tie[1] + inset) * scale[1],
                scale[0],
                scale[1],
                tags.integer(FieldTagType.ImageWidth, 0),
                tags.integer(FieldTagType.ImageLength, 0),
                origin);
    }

    /** After a header of four numbers, each key has four: its id, the tag that holds it or 0, a count, and its value. */
    private static Map<Integer, Integer> keys(TiffTags tags) {
        double[] directory = tags.numbers(FieldTagType.GeoKeyDirectory);
        Map<Integer, Integer> keys = new HashMap<>();
        for (int i = 4; i + 3 < directory.length; i += 4) {
            if (directory[i + 1] == 0) {
                keys.put((int) directory[i], (int) directory[i + 3]);
            }
        }
        return keys;
    }

    private static void requireDegrees(Map<Integer, Integer> keys, Origin origin) {
        if (keys.getOrDefault(MODEL_TYPE, 0) == PROJECTED || keys.containsKey(PROJECTED_CRS)) {
            int code = keys.getOrDefault(PROJECTED_CRS, USER_DEFINED);
            throw origin.error("the grid is projected" + (code == USER_DEFINED ? "" : " (EPSG:" + code + ")")
                    + "; convert it to WGS 84 degrees, as gdalwarp -t_srs EPSG:4326 -r max does");
        }
        if (keys.getOrDefault(GEOGRAPHIC_CRS, 0) == TOKYO_DATUM) {
            throw origin.error("the grid is on the old Tokyo datum, some 450 m off; convert it to WGS 84");
        }
    }
}
