package org.openhab.binding.prodisplay.internal.backup;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.prodisplay.internal.problem.DisplayException;
import org.openhab.binding.prodisplay.internal.problem.InvalidValueException;
import org.openhab.binding.prodisplay.internal.problem.Printable;

/**
 * The backups and scenes that the binding keeps: a folder for each display, with a text file for each name. It works
 * on the disk, so it is not for the scheduler's thread.
 */
@NonNullByDefault
public final class Store {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._-]*");
    /** Spelt out for the file system, the longest name still fits the 255 bytes of a file name. */
    private static final int MAX_NAME = 40;

    /** The two are kept apart, so that one name can serve both. */
    public enum Kind {
        BACKUP,
        SCENE;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What one text is kept under, for each display. Letter case makes no difference. */
    public record Key(Kind kind, String name) {
        /** @throws InvalidValueException saying what is allowed */
        public Key {
            String plain = Normalizer.normalize(name.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
            if (plain.length() > MAX_NAME || !NAME.matcher(plain).matches()) {
                throw new InvalidValueException("The name", name,
                        "up to %d letters and digits, with spaces, dots, - or _ between them".formatted(MAX_NAME));
            }
            name = plain;
        }

        @Override
        public String toString() {
            return "%s \"%s\"".formatted(kind.word(), name);
        }
    }

    private final Path root;
    private final Executor background;

    /** @param background for the writes that no caller waits for */
    public Store(Path root, Executor background) {
        this.root = root;
        this.background = background;
    }

    /**
     * Replaces the earlier text in one step, so that a crash leaves either that or the whole new one.
     *
     * @throws DisplayException if it cannot be written
     */
    public synchronized void save(String displayId, Key key, String text) {
        Path file = file(displayId, key);
        Path draft = file.resolveSibling("unfinished.tmp");
        try {
            Files.createDirectories(folder(displayId));
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(text.getBytes(StandardCharsets.UTF_8));
                out.getFD().sync();
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure(key, "saved", e);
        }
    }

    /**
     * Saves in the background, unless something else has been saved since the earlier text. May be called on any
     * thread.
     */
    CompletableFuture<?> amend(String displayId, Key key, String earlier, String text) {
        return CompletableFuture.runAsync(() -> {
            synchronized (this) {
                if (find(displayId, key).filter(earlier::equals).isPresent()) {
                    save(displayId, key, text);
                }
            }
        }, background);
    }

    /** @throws DisplayException if it is there and cannot be read */
    public Optional<String> find(String displayId, Key key) {
        try (InputStream in = Files.newInputStream(file(displayId, key))) {
            // One byte too many, so that the reader of the text refuses what is too large.
            return Optional.of(TextInput.text(in.readNBytes(BackupFile.MAX_BYTES + 1)));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw failure(key, "read", e);
        }
    }

    /** @throws DisplayException if there is none */
    public String get(String displayId, Key key) {
        return find(displayId, key).orElseThrow(() -> new DisplayException("no " + key + " is kept"));
    }

    synchronized void delete(String displayId, Key key) {
        try {
            Files.deleteIfExists(file(displayId, key));
        } catch (IOException e) {
            throw failure(key, "replaced", e);
        }
    }

    /** The kind in front also keeps a name such as {@code con} from meaning a device on Windows. */
    private Path file(String displayId, Key key) {
        return folder(displayId).resolve(key.kind().word() + "-" + spelt(key.name()) + ".txt");
    }

    private Path folder(String displayId) {
        return root.resolve(Stream.of(displayId.split(":")).map(Store::spelt).collect(Collectors.joining("+")));
    }

    /** With only the characters that every file system takes in every locale, and none that leads out of a folder. */
    private static String spelt(String text) {
        return Pattern.compile("[^\\w-]").matcher(text)
                .replaceAll(other -> other.group().chars().mapToObj("%%%04X"::formatted).collect(Collectors.joining()));
    }

    private static DisplayException failure(Key key, String verb, IOException e) {
        return new DisplayException("the %s cannot be %s: %s".formatted(key, verb, Printable.excerpt(e.toString())));
    }
}
