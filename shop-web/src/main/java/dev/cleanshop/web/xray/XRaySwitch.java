package dev.cleanshop.web.xray;

import org.slf4j.LoggerFactory;
import org.springframework.boot.cloud.CloudPlatform;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.stereotype.Controller;

/**
 * Turns X-ray on if it is asked for, and if the shop is only for the person at this machine. A
 * diagram shows what the shop hides from strangers, such as whether an address has an account.
 */
class XRaySwitch implements Condition {
  static final String LOOPBACK = "(?i:localhost|127(\\.\\d{1,3}){3}|\\[::1])";
  private static final String OWN_MACHINE = "|https?://" + LOOPBACK + "(:\\d+)?(/.*)?";

  @Override
  public boolean matches(ConditionContext context, AnnotatedTypeMetadata bean) {
    Environment settings = context.getEnvironment();
    if (!Binder.get(settings).bind("shop.x-ray", Boolean.class).orElse(false)) return false;
    boolean isLocal = settings.getProperty("shop.base-url", "").matches(OWN_MACHINE);
    if (isLocal && !hidesProxyHeaders(settings)) return true;
    // Spring asks once for each class, and one line in the log is enough.
    if (bean.isAnnotated(Controller.class.getName())) {
      String why = isLocal ? "the shop expects a proxy" : "SHOP_BASE_URL is not a loopback address";
      LoggerFactory.getLogger(XRaySwitch.class).warn("X-ray stays off, because {}.", why);
    }
    return false;
  }

  /**
   * A server that handles a proxy's headers also removes them. X-ray then cannot see that a request
   * came through a proxy.
   */
  private static boolean hidesProxyHeaders(Environment settings) {
    String usual = CloudPlatform.getActive(settings) == null ? "none" : "native";
    return !settings.getProperty("server.forward-headers-strategy", usual).matches("(?i)|none");
  }
}
