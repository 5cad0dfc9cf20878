package taihi.cli.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds today's code to the lists of every release. A failure is mended in the code, and never in a list. */
class PromisesTest {
    @ParameterizedTest
    @EnumSource
    void allThatWasReleasedIsStillThere(Promise promise) throws IOException, ClassNotFoundException {
        Listing today = promise.today();
        String recording = System.getProperty("taihi.record");
        if (recording != null) {
            today.write(promise.fileIn(Path.of(recording)));
        }
        assertThat(Releases.all()).isNotEmpty();
        for (Path release : Releases.all()) {
            Listing released = Listing.read(promise.fileIn(release));
            assertThat(released.names()).isNotEmpty();
            assertThat(String.join("\n", released.breaksIn(today)))
                    .as("%s of release %s", promise, release.getFileName())
                    .isEmpty();
        }
    }
}
