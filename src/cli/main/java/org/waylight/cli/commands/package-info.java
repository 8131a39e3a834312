/** The subcommands of {@code waylight}. Most turn their flags into batch requests. */
@NullMarked
package org.waylight.cli.commands;

import org.jspecify.annotations.NullMarked;
