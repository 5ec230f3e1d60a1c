/** Stores the forms that were sent in the last seconds. */
@NullMarked
package dev.cleanshop.infrastructure.form;

import org.jspecify.annotations.NullMarked;
