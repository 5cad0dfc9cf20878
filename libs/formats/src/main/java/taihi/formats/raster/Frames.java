package taihi.formats.raster;

import taihi.formats.table.Coordinates;
import taihi.railway.geo.GridFrame;
import taihi.railway.problem.ErrorCode;
import taihi.railway.problem.Origin;
import taihi.railway.problem.TaihiException;

/** Checks what a grid's header says of its size and place. */
final class Frames {
    private Frames() {}

    static GridFrame checked(
            double west, double north, double width, double height, double columns, double rows, Origin origin) {
        if (columns * rows > GridFrame.MOST_CELLS) {
            throw new TaihiException(
                    ErrorCode.TOO_LARGE, origin + ": more cells than the limit of " + GridFrame.MOST_CELLS);
        }
        if (!(width > 0 && height > 0 && columns >= 1 && rows >= 1)) {
            throw origin.error("the grid has no size, or its rows do not run from north to south");
        }
        Coordinates.checked(north - rows * height, west, origin);
        Coordinates.checked(north - height / 2, west + (columns - 0.5) * width, origin);
        return new GridFrame(west, north, width, height, (int) columns, (int) rows);
    }
}
