package taihi.formats.hazard;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import taihi.railway.geo.PolygonArea;

/** The squares of Japan's standard grid, JIS X 0410. */
final class MeshCode {
    /** 80 km, 10 km, then one of: 5 km; 2 km; 1 km with up to three halvings. */
    private static final Pattern CODE =
            Pattern.compile("(\\d{4})(?:([0-7]{2})(?:([1-4])|([02468]{2})5|(\\d{2})([1-4]{0,3}))?)?");

    private double south;
    private double west;
    private double height = 2.0 / 3;
    private double width = 1;

    private MeshCode(String first) {
        south = Integer.parseInt(first.substring(0, 2)) / 1.5;
        west = Integer.parseInt(first.substring(2)) + 100;
    }

    /** Empty where the text is no mesh code of Japan. */
    static Optional<PolygonArea.Shape> square(String code) {
        Matcher parts = CODE.matcher(code.replace("-", ""));
        if (!parts.matches()) {
            return Optional.empty();
        }
        MeshCode mesh = new MeshCode(parts.group(1));
        if (mesh.south < 20 || mesh.south > 46 || mesh.west < 122 || mesh.west > 154) {
            return Optional.empty();
        }
        if (parts.group(2) != null) {
            mesh.divide(8, digit(parts.group(2), 0), digit(parts.group(2), 1));
        }
        if (parts.group(4) != null) {
            mesh.divide(5, digit(parts.group(4), 0) / 2, digit(parts.group(4), 1) / 2);
        }
        if (parts.group(5) != null) {
            mesh.divide(10, digit(parts.group(5), 0), digit(parts.group(5), 1));
        }
        String quarters = Objects.toString(parts.group(3), Objects.toString(parts.group(6), ""));
        for (int i = 0; i < quarters.length(); i++) {
            int quarter = digit(quarters, i) - 1;
            mesh.divide(2, quarter / 2, quarter % 2);
        }
        return Optional.of(
                PolygonArea.Shape.rectangle(mesh.south, mesh.west, mesh.south + mesh.height, mesh.west + mesh.width));
    }

    private void divide(int parts, int up, int right) {
        height /= parts;
        width /= parts;
        south += up * height;
        west += right * width;
    }

    private static int digit(String digits, int index) {
        return digits.charAt(index) - '0';
    }
}
