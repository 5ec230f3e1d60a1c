/** The language of each user, for the mail that somebody else causes. */
@NullMarked
package dev.cleanshop.usecases.language;

import org.jspecify.annotations.NullMarked;
