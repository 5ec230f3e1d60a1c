/**
 * Placing an order as a team writes it without layers. It exists only to be measured, so it does
 * nothing else.
 */
@NullMarked
package dev.cleanshop.baseline;

import org.jspecify.annotations.NullMarked;
