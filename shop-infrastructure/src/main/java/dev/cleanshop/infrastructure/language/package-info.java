/** Stores the language of each user. */
@NullMarked
package dev.cleanshop.infrastructure.language;

import org.jspecify.annotations.NullMarked;
