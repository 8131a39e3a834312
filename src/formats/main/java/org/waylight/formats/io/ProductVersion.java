package org.waylight.formats.io;

import java.util.Optional;

/** The version of Waylight that is running. */
public final class ProductVersion {
    private ProductVersion() {}

    /** It comes from the jar, or in a package from the module. It is empty for classes that lie in neither. */
    public static Optional<String> get() {
        return Optional.ofNullable(ProductVersion.class.getPackage().getImplementationVersion())
                .or(() -> Optional.ofNullable(ProductVersion.class.getModule().getDescriptor())
                        .flatMap(module -> module.rawVersion()));
    }
}
