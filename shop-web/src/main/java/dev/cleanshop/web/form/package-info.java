/** Gives a form that is sent twice the answer of the first time. */
@NullMarked
package dev.cleanshop.web.form;

import org.jspecify.annotations.NullMarked;
