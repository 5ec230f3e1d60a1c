package dev.cleanshop.infrastructure.catalog.csv;

import java.util.Locale;

/** What a column can mean. */
enum Column {
  // These describe a product of this shop.
  SKU,
  NAME,
  DESCRIPTION,
  CATEGORY,
  PRICE,
  REGULAR_PRICE,
  IMAGE,
  STOCK,
  ACTIVE,
  DISCONTINUED,

  // Other shops have these too. A layout translates them into the columns above.
  KEY,
  PARENT,
  TYPE,
  STATUS,
  SHORT_DESCRIPTION,
  OTHER_CATEGORY,
  VARIANT_IMAGE,
  VARIANTS,
  OPTIONS,
  SALE_PRICE,
  SALE_FROM,
  SALE_TO,
  IN_STOCK,
  COUNTS_STOCK,
  USES_DEFAULT_COUNTING,
  SELLS_WITHOUT_STOCK,
  STORE_VIEW,
  ATTRIBUTE_SET;

  /** Its name in faults, whatever the file calls it. */
  String field() {
    return switch (this) {
      case REGULAR_PRICE -> "regularPrice";
      case IMAGE -> "imageUrl";
      default -> name().toLowerCase(Locale.ROOT);
    };
  }

  /** Its name in a sentence for a merchant. */
  String inWords() {
    return switch (this) {
      case SKU -> "SKU, which is the product's code";
      case NAME -> "product's name";
      case KEY -> "handle";
      default -> name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }
}
