/** The rules of text search, which products, customers and orders share. */
@NullMarked
package dev.cleanshop.infrastructure.search;

import org.jspecify.annotations.NullMarked;
