package taihi.evacuation.api;

import com.google.protobuf.Message;
import org.jspecify.annotations.Nullable;
import taihi.formats.file.InputFile;
import taihi.platform.wire.ProtoJson;

/** The body of a REST call, which may be absent, gzipped or in any encoding. */
final class Body {
    private Body() {}

    static InputFile file(byte @Nullable [] bytes) {
        return InputFile.of("the body", bytes == null ? new byte[0] : bytes);
    }

    static <B extends Message.Builder> B json(byte @Nullable [] bytes, B message) {
        return ProtoJson.merge(file(bytes).text(), message);
    }
}
