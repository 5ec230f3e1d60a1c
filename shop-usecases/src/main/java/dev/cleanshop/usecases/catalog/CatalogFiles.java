package dev.cleanshop.usecases.catalog;

import dev.cleanshop.core.catalog.Product;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.Port;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads and writes catalogue files. */
@Port
public interface CatalogFiles {

  int MAX_BYTES = 20 * 1024 * 1024;
  int MAX_ROWS = 100_000;

  /** The rows, or the bad ones by line. What was ignored or assumed comes as warnings. */
  Result<CatalogFile> read(byte[] file);

  /**
   * Reads a file for a shop that may already have its products. A format that makes up SKUs must
   * override this, so that it gives each product the same SKU as before.
   *
   * @param storedNames finds the names of those products that exist
   */
  default Result<CatalogFile> read(byte[] file, Function<List<Sku>, Map<Sku, String>> storedNames) {
    return read(file);
  }

  /** The text of a file, piece by piece. */
  Stream<String> write(Stream<Product> products);
}
