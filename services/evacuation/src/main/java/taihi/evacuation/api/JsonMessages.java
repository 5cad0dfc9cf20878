package taihi.evacuation.api;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import org.jspecify.annotations.Nullable;
import taihi.formats.file.InputFile;

/** Reads messages from proto3 JSON. */
public final class JsonMessages {
    private static final int MOST_CHARACTERS = 200;

    private JsonMessages() {}

    /** An unknown field is an error, since it is most likely a misspelt one. */
    public static <B extends Message.Builder> B parse(InputFile file, B message) {
        try {
            JsonFormat.parser().merge(file.text(), message);
            return message;
        } catch (InvalidProtocolBufferException e) {
            String cause = String.valueOf(e.getMessage()).replaceAll("[\\w.]+Exception: |\\R[\\s\\S]*", "");
            throw file.origin()
                    .error("this is not a " + message.getDescriptorForType().getName() + " as JSON: "
                            + cause.substring(0, Math.min(cause.length(), MOST_CHARACTERS)));
        }
    }

    static InputFile body(byte @Nullable [] bytes) {
        return InputFile.of("the body", bytes == null ? new byte[0] : bytes);
    }
}
