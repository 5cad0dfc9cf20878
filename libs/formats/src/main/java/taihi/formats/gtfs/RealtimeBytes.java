package taihi.formats.gtfs;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * Parses binary GTFS-Realtime. The parser in the published bindings was generated before protobuf mended a denial of
 * service (GHSA-h4h5-3hr4-j3g2), so the bytes go through the runtime's own, and only the result into the bindings.
 * A required field may be missing.
 */
public final class RealtimeBytes {
    private RealtimeBytes() {}

    static FeedMessage feed(InputStream in) throws IOException {
        return (FeedMessage) copy(
                DynamicMessage.newBuilder(FeedMessage.getDescriptor())
                        .mergeFrom(in)
                        .buildPartial(),
                FeedMessage.newBuilder());
    }

    public static FeedEntity entity(ByteString bytes) throws InvalidProtocolBufferException {
        return (FeedEntity) copy(
                DynamicMessage.newBuilder(FeedEntity.getDescriptor())
                        .mergeFrom(bytes)
                        .buildPartial(),
                FeedEntity.newBuilder());
    }

    private static Message copy(Message from, Message.Builder to) {
        from.getAllFields().forEach((field, value) -> {
            if (field.isRepeated()) {
                ((List<?>) value).forEach(each -> to.addRepeatedField(field, copy(each, field, to)));
            } else {
                to.setField(field, copy(value, field, to));
            }
        });
        return to.setUnknownFields(from.getUnknownFields()).buildPartial();
    }

    private static Object copy(Object value, FieldDescriptor field, Message.Builder parent) {
        return value instanceof Message message ? copy(message, parent.newBuilderForField(field)) : value;
    }
}
