package dev.cleanshop.web.storefront;

import dev.cleanshop.core.account.AccountFault.EmailUnverified;
import dev.cleanshop.usecases.account.WhoAmI;
import dev.cleanshop.usecases.cart.CheckMayOrder;
import dev.cleanshop.usecases.cart.CheckOutCart;
import dev.cleanshop.usecases.catalog.SearchManagedProducts;
import dev.cleanshop.usecases.job.ListFailingJobs;
import dev.cleanshop.usecases.order.ShipOrder;
import dev.cleanshop.usecases.payment.GetPaymentOptions;
import dev.cleanshop.usecases.pipeline.Request;
import dev.cleanshop.web.http.UseCases;
import dev.cleanshop.web.page.Viewer;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * Tells the layout which links to show. It asks the use cases, so no page needs to know the roles.
 */
@Component
class LayoutInterceptor implements HandlerInterceptor, WebMvcConfigurer {

  private final UseCases useCases;
  private final Supplier<GetPaymentOptions.View> payment;

  LayoutInterceptor(UseCases useCases) {
    this.useCases = useCases;
    this.payment =
        SingletonSupplier.of(
            () -> useCases.sendAsTheShop(new GetPaymentOptions.Input()).orElseThrow());
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    registry.addInterceptor(this);
  }

  @Override
  public void postHandle(
      HttpServletRequest request,
      HttpServletResponse response,
      Object handler,
      @Nullable ModelAndView page) {
    if (page == null || !page.isReference()) return;
    var viewer =
        new Viewer(
            may(WhoAmI.Input.class),
            may(CheckOutCart.Input.class),
            may(SearchManagedProducts.Input.class),
            may(ShipOrder.Input.class),
            may(ListFailingJobs.Input.class));
    boolean mustConfirm =
        viewer.buys() && useCases.send(new CheckMayOrder.Input()).hasFault(EmailUnverified.class);
    page.addObject("viewer", viewer)
        .addObject("mustConfirm", mustConfirm)
        .addObject("sandbox", !payment.get().onProviderPage());
  }

  private boolean may(Class<? extends Request<?>> request) {
    return !useCases.mayAsk(request).isFailure();
  }
}
