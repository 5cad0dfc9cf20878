package taihi.formats.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import taihi.railway.problem.Origin;

/** The files of a folder or of a zip, found by name in any letter case. A zip may keep them in an inner folder. */
public final class FileSet {
    private final Path path;

    public FileSet(Path path) {
        if (!Files.exists(path)) {
            throw InputFile.notFound(path);
        }
        this.path = path;
    }

    public InputFile require(String name) {
        return find(name).orElseThrow(() -> origin().error(name + " is missing"));
    }

    public Origin origin() {
        return Origin.of(path.toString());
    }

    public Optional<InputFile> find(String name) {
        return Files.isDirectory(path) ? locate(path, name).map(InputFile::read) : inZip(name);
    }

    /** The table of this name in a folder, with either ending. */
    public static Optional<Path> table(Path folder, String name) {
        return locate(folder, name + ".csv").or(() -> locate(folder, name + ".tsv"));
    }

    /** The entry of a folder that has this name, in any letter case. */
    public static Optional<Path> locate(Path folder, String name) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> String.valueOf(entry.getFileName()).equalsIgnoreCase(name))
                    .sorted()
                    .findFirst();
        } catch (IOException e) {
            throw Origin.of(folder.toString()).error("the folder cannot be read");
        }
    }

    private Optional<InputFile> inZip(String name) {
        // Latin-1 accepts any entry name, so that a Shift_JIS folder name does no harm.
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            Optional<? extends ZipEntry> found = zip.stream()
                    .filter(entry -> ("/" + entry.getName().replace('\\', '/'))
                            .toLowerCase(Locale.ROOT)
                            .endsWith("/" + name))
                    .filter(entry -> !entry.getName().startsWith("__MACOSX"))
                    .min(Comparator.comparingInt(entry -> entry.getName().length()));
            if (found.isEmpty()) {
                return Optional.empty();
            }
            if (found.get().getSize() > InputFile.MOST_BYTES) {
                throw InputFile.tooLarge(name);
            }
            byte[] bytes = InputFile.readAll(name, zip.getInputStream(found.get()));
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != found.get().getCrc()) {
                throw new ZipException("the checksum of " + name + " is wrong");
            }
            return Optional.of(InputFile.of(name, bytes));
        } catch (IOException e) {
            throw origin().error("this is not a zip file, or it is damaged or cut off (" + e.getMessage() + ")");
        }
    }
}
