package overhaul.internal;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a member of an exported type that is public only for Overhaul's own packages, and may change. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
