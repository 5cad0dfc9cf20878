package taihi.cli.promises;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import io.smallrye.config.common.utils.StringUtil;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lists the settings that something reads, with their defaults, and the channels with their topics. */
final class Settings {
    private static final Pattern EXPANDED = Pattern.compile("\\$\\{(taihi\\.[^:}]+)(?::([^}]*))?}");
    private static final Pattern LOOKED_UP = Pattern.compile("get\\w*Value\\(\\s*\"(taihi\\.[^\"]+)\"");
    private static final Pattern CHANNEL =
            Pattern.compile("mp\\.messaging\\.(incoming|outgoing)\\.(\\w+)\\.((?:.*\\.)?topic|group\\.id)");

    private Settings() {}

    static Listing of(Collection<Class<?>> classes) throws IOException {
        Listing listing = new Listing();
        for (Class<?> type : classes) {
            injectionPoints(type)
                    .map(point -> point.getAnnotation(ConfigProperty.class))
                    .filter(Objects::nonNull)
                    .filter(setting -> setting.name().startsWith("taihi."))
                    .forEach(setting -> add(listing, setting.name(), setting.defaultValue()));
            if (type.isAnnotationPresent(ConfigMapping.class)) {
                addMapping(listing, type.getAnnotation(ConfigMapping.class).prefix(), type);
            }
        }
        for (Object value :
                properties().stream().flatMap(all -> all.values().stream()).toList()) {
            EXPANDED.matcher(value.toString()).results().forEach(found -> add(listing, found.group(1), found.group(2)));
        }
        for (Modules.Entry source : Modules.files("src/main/java", ".java")) {
            LOOKED_UP.matcher(Files.readString(source.file())).results().forEach(found -> listing.add(found.group(1)));
        }
        return listing;
    }

    static Listing channels() throws IOException {
        Listing listing = new Listing();
        for (Properties file : properties()) {
            for (String name : file.stringPropertyNames()) {
                Matcher channel = CHANNEL.matcher(name);
                if (channel.matches()) {
                    listing.add(
                            channel.group(1) + " " + channel.group(2), channel.group(3) + " " + file.getProperty(name));
                }
            }
        }
        return listing;
    }

    private static void addMapping(Listing listing, String prefix, Class<?> mapping) {
        for (Method method : mapping.getMethods()) {
            WithName renamed = method.getAnnotation(WithName.class);
            WithDefault fallback = method.getAnnotation(WithDefault.class);
            if (Modifier.isAbstract(method.getModifiers())) {
                String name = renamed == null ? StringUtil.skewer(method.getName()) : renamed.value();
                add(listing, prefix + "." + name, fallback == null ? null : fallback.value());
            }
        }
    }

    private static void add(Listing listing, String name, String fallback) {
        listing.add(name);
        if (fallback != null && !fallback.isEmpty() && !fallback.equals(ConfigProperty.UNCONFIGURED_VALUE)) {
            listing.add(name, "defaults to " + fallback);
        }
    }

    private static Stream<AnnotatedElement> injectionPoints(Class<?> type) {
        return Stream.concat(
                Stream.of(type.getDeclaredFields()),
                Stream.concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                        .flatMap(executable -> Stream.of(executable.getParameters())));
    }

    private static List<Properties> properties() throws IOException {
        List<Properties> all = new ArrayList<>();
        for (Modules.Entry entry : Modules.files("src/main/resources", ".properties")) {
            try (Reader text = Files.newBufferedReader(entry.file())) {
                Properties file = new Properties();
                file.load(text);
                all.add(file);
            }
        }
        return all;
    }
}
