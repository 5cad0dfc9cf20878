package taihi.cli.internal.command;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when first wanted. A page of help need not wait for protobuf to start. */
public final class Lazy<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    public T get() {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }
}
