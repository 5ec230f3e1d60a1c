package dev.cleanshop.web.rig;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;

/** For tests that run on H2 in every build. The others run on H2 only with {@code -Plong}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Tag("always-on-h2")
public @interface AlwaysOnH2 {}
