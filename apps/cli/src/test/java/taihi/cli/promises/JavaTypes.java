package taihi.cli.promises;

import static java.util.stream.Collectors.joining;

import io.smallrye.config.ConfigMapping;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Lists public and protected types with their supertypes and members, whether those are declared or inherited. */
final class JavaTypes {
    private JavaTypes() {}

    static Listing of(Collection<Class<?>> classes) {
        Listing listing = new Listing();
        classes.stream().filter(type -> isVisible(type) && !isInternal(type)).forEach(type -> describe(type, listing));
        return listing;
    }

    private static void describe(Class<?> type, Listing listing) {
        String name = type.getName();
        listing.add(name, "is " + kind(type));
        if (Modifier.isPublic(type.getModifiers()) && type.isMemberClass()) {
            listing.add(name, "is public");
        }
        if (type.getTypeParameters().length > 0) {
            listing.add(name, "has type parameters " + names(type.getTypeParameters()));
        }
        if (canBeExtended(type)) {
            listing.add(name, "can be extended");
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            String made = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
            member(listing, type, constructor, made + parameters(constructor));
        }
        for (Class<?> owner : lineage(type).distinct().toList()) {
            Stream.concat(Stream.ofNullable(owner.getGenericSuperclass()), Stream.of(owner.getGenericInterfaces()))
                    .filter(parent -> isVisible(raw(parent)) && !isInternal(raw(parent)))
                    .filter(parent -> owner.getName().startsWith("taihi.") && !parent.equals(Object.class))
                    .forEach(parent -> listing.add(name, "extends " + name(parent)));
            if (owner.getName().startsWith("taihi.")) {
                members(listing, type, owner);
            }
        }
        // Only the framework implements a mapping, and each new setting is a new method of one.
        if (canBeExtended(type) && !type.isAnnotationPresent(ConfigMapping.class)) {
            leftAbstract(type).forEach(method -> listing.demand(name, method.getName() + parameters(method)));
        }
    }

    private static void members(Listing listing, Class<?> type, Class<?> owner) {
        for (Field field : owner.getDeclaredFields()) {
            String signature = name(field.getGenericType()) + " " + field.getName();
            member(listing, type, field, signature);
            if (!Modifier.isFinal(field.getModifiers())) {
                member(listing, type, field, signature + " can be set");
            }
        }
        for (Method method : owner.getDeclaredMethods()) {
            boolean isStatic = Modifier.isStatic(method.getModifiers());
            if (isOfEveryObject(method) || (isStatic && owner.isInterface() && !owner.equals(type))) {
                continue;
            }
            String signature = name(method.getGenericReturnType()) + " " + method.getName() + parameters(method);
            member(listing, type, method, signature);
            if (canBeExtended(type) && !isStatic && !Modifier.isFinal(method.getModifiers())) {
                member(listing, type, method, signature + " can be overridden");
            }
        }
    }

    /** A subclass may use what anyone may, so a protected member can become public. */
    private static void member(Listing listing, Class<?> type, Member member, String signature) {
        int modifiers = member.getModifiers();
        if (member.isSynthetic() || !isPublicOrProtected(modifiers)) {
            return;
        }
        String text = (Modifier.isStatic(modifiers) ? "static " : "") + signature;
        if (canBeExtended(type)) {
            listing.add(type.getName(), "to a subclass, " + text.replaceFirst("^new\\(", "super("));
        }
        if (Modifier.isPublic(modifiers) && !text.startsWith("super(") && !text.endsWith("overridden")) {
            listing.add(type.getName(), text);
        }
    }

    private static Stream<Method> leftAbstract(Class<?> type) {
        Stream<Method> hidden = lineage(type)
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
                .filter(method -> !Modifier.isPublic(method.getModifiers()))
                .filter(method -> lineage(type)
                        .takeWhile(owner -> !owner.equals(method.getDeclaringClass()))
                        .noneMatch(owner -> declares(owner, method)));
        return Stream.concat(Stream.of(type.getMethods()), hidden)
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfEveryObject(method));
    }

    private static boolean isOfEveryObject(Method method) {
        return Modifier.isPublic(method.getModifiers()) && declares(Object.class, method);
    }

    private static boolean declares(Class<?> owner, Method method) {
        return Stream.of(owner.getDeclaredMethods())
                .anyMatch(each -> each.getName().equals(method.getName())
                        && Arrays.equals(each.getParameterTypes(), method.getParameterTypes()));
    }

    private static Stream<Class<?>> lineage(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.<Class<?>>of(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .filter(Objects::nonNull)
                        .flatMap(JavaTypes::lineage));
    }

    private static boolean isVisible(Class<?> type) {
        return isPublicOrProtected(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isInternal(Class<?> type) {
        return List.of(type.getPackageName().split("\\.", -1)).contains("internal");
    }

    private static boolean isPublicOrProtected(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean canBeExtended(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors())
                                .anyMatch(constructor -> isPublicOrProtected(constructor.getModifiers())));
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "an annotation" : "an interface";
        }
        return "a class";
    }

    /** With the checked exceptions: a caller no longer compiles if one comes, or if one that it catches goes. */
    private static String parameters(Executable executable) {
        String checked = Stream.of(executable.getExceptionTypes())
                .filter(each -> !RuntimeException.class.isAssignableFrom(each) && !Error.class.isAssignableFrom(each))
                .map(JavaTypes::name)
                .sorted()
                .collect(joining(", "));
        return "(" + names(executable.getGenericParameterTypes()) + (executable.isVarArgs() ? "..." : "") + ")"
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(JavaTypes::name).collect(joining(", "));
    }

    /** A type variable goes by its bound, since its name is no part of the promise. */
    private static String name(Type type) {
        if (type instanceof ParameterizedType generic) {
            return name(generic.getRawType()) + "<" + names(generic.getActualTypeArguments()) + ">";
        } else if (type instanceof GenericArrayType array) {
            return name(array.getGenericComponentType()) + "[]";
        } else if (type instanceof TypeVariable<?> variable) {
            return "any " + name(raw(variable));
        } else if (type instanceof WildcardType wildcard) {
            return wildcard.getLowerBounds().length > 0
                    ? "? super " + names(wildcard.getLowerBounds())
                    : "? extends " + names(wildcard.getUpperBounds());
        }
        return type.getTypeName().replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
    }

    private static Class<?> raw(Type type) {
        if (type instanceof TypeVariable<?> variable) {
            return raw(variable.getBounds()[0]);
        }
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }
}
