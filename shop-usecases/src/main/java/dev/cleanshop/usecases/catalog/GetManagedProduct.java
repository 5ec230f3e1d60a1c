package dev.cleanshop.usecases.catalog;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.account.Role.SELLER;
import static dev.cleanshop.core.validation.Fields.required;

import dev.cleanshop.core.catalog.CatalogFault.ProductNotFound;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.AccessFault.NotYours;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Query;
import dev.cleanshop.usecases.pipeline.Request;
import java.util.Currency;

/** Shows one product to somebody who may change it. */
public final class GetManagedProduct implements Query<GetManagedProduct.Input, Sku, ProductView> {

  public record Input(String sku) implements Request<ProductView> {}

  private final Products products;
  private final Currency currency;

  GetManagedProduct(Products products, Currency currency) {
    this.products = products;
    this.currency = currency;
  }

  @Override
  public Access access() {
    return Access.anyOf(SELLER, ADMIN);
  }

  @Override
  public Result<Sku> validate(Input input) {
    return required("sku", input.sku(), Sku::parse);
  }

  @Override
  public Result<ProductView> handle(Sku sku, Caller caller) {
    return Result.from(products.find(sku), () -> new ProductNotFound(sku))
        .ensure(caller::manages, product -> new NotYours("product"))
        .map(product -> ProductView.of(product, currency));
  }
}
