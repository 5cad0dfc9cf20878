package taihi.cli;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import taihi.cli.promises.Listing;

/** Lists the commands and their flags, with the choices and the defaults that picocli knows. */
public final class CommandListing {
    private CommandListing() {}

    public static Listing list() {
        Listing listing = new Listing();
        describe("taihi", Commands.all(), listing);
        return listing;
    }

    private static void describe(String command, CommandLine line, Listing listing) {
        listing.add(command);
        for (OptionSpec option : line.getCommandSpec().options()) {
            List.of(option.names()).forEach(name -> describe(command, name, option, listing));
        }
        for (PositionalParamSpec positional : line.getCommandSpec().positionalParameters()) {
            describe(command, "argument " + (positional.index().min() + 1), positional, listing);
        }
        line.getSubcommands().forEach((name, inner) -> describe(command + " " + name, inner, listing));
    }

    private static void describe(String command, String name, ArgSpec flag, Listing listing) {
        listing.add(command, name + (flag.arity().max() == 0 ? " stands alone" : " takes a value"));
        if (flag.isMultiValue()) {
            listing.add(command, name + " may be repeated");
        }
        if (!flag.splitRegex().isEmpty()) {
            listing.add(command, name + " is split at " + flag.splitRegex());
        }
        if (flag.completionCandidates() != null) {
            flag.completionCandidates()
                    .forEach(choice -> listing.add(command, name + " may be " + choice.toLowerCase(Locale.ROOT)));
        }
        Object fallback = flag.defaultValue() == null ? flag.initialValue() : flag.defaultValue();
        if (fallback != null && !isNothing(fallback)) {
            listing.add(command, name + " defaults to " + fallback.toString().toLowerCase(Locale.ROOT));
        }
        // Within a group, a flag is required only once another of the group is given.
        if (flag.required() && flag.group() == null) {
            listing.demand(command, name);
        }
    }

    private static boolean isNothing(Object value) {
        return value.equals(false)
                || (value instanceof Collection<?> list && list.isEmpty())
                || (value instanceof Map<?, ?> map && map.isEmpty());
    }
}
