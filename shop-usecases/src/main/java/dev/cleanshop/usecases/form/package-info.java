/** Makes a form that is sent twice do its work only once. */
@NullMarked
package dev.cleanshop.usecases.form;

import org.jspecify.annotations.NullMarked;
