package dev.cleanshop.labs.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cleanshop.core.result.Result;
import dev.cleanshop.usecases.InMemoryShop;
import dev.cleanshop.usecases.catalog.AdjustStock;
import dev.cleanshop.usecases.catalog.ProductView;
import dev.cleanshop.usecases.pipeline.Behaviour;
import dev.cleanshop.usecases.pipeline.Call;
import dev.cleanshop.usecases.pipeline.Caller;
import dev.cleanshop.usecases.pipeline.Context;
import dev.cleanshop.usecases.pipeline.Pipeline;
import dev.cleanshop.usecases.pipeline.UseCase;
import dev.cleanshop.web.cli.StockCommand;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Runs the learner's command on the shop's real pipeline, and keeps what it sent and printed. */
final class Shell implements Behaviour {

  record Run(int exitCode, List<String> out, List<String> err) {}

  /** The context of each request that entered the pipeline. */
  final List<Context> requests = new ArrayList<>();

  private final StockCommand command;

  Shell(InMemoryShop shop, UseCase<AdjustStock.Input, ?, ProductView> useCase) {
    var behaviours = new ArrayList<Behaviour>(List.of(this));
    behaviours.addAll(Pipeline.standardBehaviours(shop.telemetry, shop));
    this.command = new StockCommand(new Pipeline(behaviours, List.of(useCase), Set.of()));
  }

  Run stock(Caller caller, String... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int exitCode =
        command.run(
            List.of(arguments),
            caller,
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new Run(
        exitCode, out.toString(UTF_8).lines().toList(), err.toString(UTF_8).lines().toList());
  }

  @Override
  public <R> Result<R> around(Call<?, ?, R> call, Supplier<Result<R>> rest) {
    requests.add(call.context());
    return rest.get();
  }
}
