package taihi.platform.wire;

import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import taihi.common.v1.File;
import taihi.railway.problem.TaihiException;

/** Reads multipart forms, by which REST callers send several files at once. */
public final class Forms {
    private static final String REQUEST = "request";

    private Forms() {}

    /** The files of each part, by its name. */
    public static Map<String, List<File>> files(MultipartFormDataInput form) {
        Map<String, List<File>> files = new LinkedHashMap<>();
        form.getValues()
                .forEach((part, values) -> files.put(
                        part, values.stream().map(value -> file(part, value)).toList()));
        return files;
    }

    /** Each part fills the file field of its name, but for the one named "request", which has the rest as JSON. */
    public static <B extends Message.Builder> B request(MultipartFormDataInput form, B builder) {
        files(form).forEach((part, files) -> {
            FieldDescriptor field = builder.getDescriptorForType().findFieldByName(part);
            boolean isFile = field != null
                    && field.getJavaType() == FieldDescriptor.JavaType.MESSAGE
                    && field.getMessageType().equals(File.getDescriptor());
            if (files.size() == 1 && part.equals(REQUEST)) {
                Message.Builder rest = ProtoJson.merge(
                        files.get(0).getContent().toStringUtf8(),
                        builder.getDefaultInstanceForType().newBuilderForType());
                builder.mergeFrom(rest.build());
            } else if (files.size() == 1 && isFile) {
                builder.setField(field, files.get(0));
            } else {
                throw TaihiException.badArgument(
                        "the part \"" + part + "\" is repeated, or is neither a table of this request nor \"request\"");
            }
        });
        return builder;
    }

    private static File file(String part, FormValue value) {
        File.Builder file = File.newBuilder().setName(Objects.toString(value.getFileName(), part));
        if (!value.isFileItem()) {
            return file.setContent(ByteString.copyFromUtf8(value.getValue())).build();
        }
        try (InputStream in = value.getFileItem().getInputStream()) {
            return file.setContent(ByteString.readFrom(in)).build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
