package taihi.railway.testing;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A long test, of a kind that a shorter one covers in every build. */
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "taihi.full", matches = "true", disabledReason = "mvn verify -Pfull runs it")
public @interface FullRunOnly {}
