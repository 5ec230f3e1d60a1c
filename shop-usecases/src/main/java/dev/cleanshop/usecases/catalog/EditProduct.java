package dev.cleanshop.usecases.catalog;

import static dev.cleanshop.core.result.Result.success;
import static dev.cleanshop.core.result.Results.combine;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.pipeline.Access;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.usecases.pipeline.UseCase;
import java.util.List;
import java.util.Optional;

/** Updates a product and adjusts its stock in one transaction, so both are saved or neither. */
public final class EditProduct
    implements UseCase<EditProduct.Input, EditProduct.Command, ProductView> {

  /** If {@code stock} has no delta, the stock stays as it is. */
  public record Input(UpdateProduct.Input product, AdjustStock.Body stock)
      implements Request<ProductView> {}

  record Command(UpdateProduct.Command product, Optional<AdjustStock.Command> stock) {}

  private final UpdateProduct update;
  private final AdjustStock adjust;

  EditProduct(ProductChanges changes) {
    this.update = new UpdateProduct(changes);
    this.adjust = new AdjustStock(changes);
  }

  @Override
  public Access access() {
    return update.access();
  }

  @Override
  public Result<Command> validate(Input input) {
    var adjustment = new AdjustStock.Input(input.product().sku(), input.stock(), List.of());
    Result<Optional<AdjustStock.Command>> stock =
        input.stock().delta() == null
            ? success(Optional.empty())
            : adjust.validate(adjustment).map(Optional::of);
    return combine(update.validate(input.product()), stock, Command::new);
  }

  @Override
  public Result<ProductView> handle(Command command, Caller caller) {
    return update
        .handle(command.product(), caller)
        .flatMap(
            updated ->
                command
                    .stock()
                    .map(stock -> adjust.handle(stock, caller))
                    .orElse(success(updated)));
  }
}
