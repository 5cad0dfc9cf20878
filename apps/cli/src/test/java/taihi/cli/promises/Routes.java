package taihi.cli.promises;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/** Lists the REST routes with their parameters, media types and roles. The console's are for its own page only. */
final class Routes {
    private Routes() {}

    static Listing of(Collection<Class<?>> classes) {
        Listing listing = new Listing();
        for (Class<?> resource : classes) {
            if (resource.isAnnotationPresent(Path.class) && !path(resource).startsWith("//console")) {
                Stream.of(resource.getMethods()).forEach(method -> describe(resource, method, listing));
            }
        }
        return listing;
    }

    private static void describe(Class<?> resource, Method method, Listing listing) {
        Optional<HttpMethod> verb = Stream.of(method.getAnnotations())
                .map(annotation -> annotation.annotationType().getAnnotation(HttpMethod.class))
                .filter(Objects::nonNull)
                .findFirst();
        if (verb.isEmpty()) {
            return;
        }
        String route = verb.get().value() + " "
                + (path(resource) + path(method)).replaceAll("\\{[^/]*}", "{}").replaceAll("/+", "/");
        listing.add(route);
        nearest(method, Consumes.class).stream()
                .flatMap(types -> Stream.of(types.value()))
                .forEach(type -> listing.add(route, "takes " + type));
        nearest(method, RolesAllowed.class).stream()
                .flatMap(roles -> Stream.of(roles.value()))
                .forEach(role -> listing.add(route, "is open to " + role));
        for (Parameter parameter : method.getParameters()) {
            input(parameter, parameter.getName()).ifPresent(fact -> listing.add(route, fact));
            if (parameter.isAnnotationPresent(BeanParam.class)) {
                Stream.of(parameter.getType().getDeclaredFields())
                        .flatMap(field -> input(field, field.getName()).stream())
                        .forEach(fact -> listing.add(route, fact));
            }
        }
    }

    private static Optional<String> input(AnnotatedElement element, String ownName) {
        return on(element, QueryParam.class)
                .map(QueryParam::value)
                .or(() -> on(element, RestQuery.class).map(RestQuery::value))
                .map(name -> "has the parameter " + (name.isEmpty() ? ownName : name))
                .or(() -> on(element, RestForm.class)
                        .map(part -> "has the part " + (part.value().isEmpty() ? ownName : part.value())));
    }

    private static String path(AnnotatedElement element) {
        return on(element, Path.class).map(path -> "/" + path.value()).orElse("");
    }

    private static <A extends Annotation> Optional<A> nearest(Method method, Class<A> type) {
        return on(method, type).or(() -> on(method.getDeclaringClass(), type));
    }

    private static <A extends Annotation> Optional<A> on(AnnotatedElement element, Class<A> type) {
        return Optional.ofNullable(element.getAnnotation(type));
    }
}
