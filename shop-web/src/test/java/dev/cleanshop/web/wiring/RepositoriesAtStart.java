package dev.cleanshop.web.wiring;

import java.util.Map;
import java.util.TreeMap;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.data.repository.Repository;

/** Starts before the job workers and the web server, and notes which repositories exist by then. */
class RepositoriesAtStart implements SmartLifecycle {

  final Map<String, Boolean> created = new TreeMap<>();
  private final ConfigurableListableBeanFactory beans;

  RepositoriesAtStart(ConfigurableListableBeanFactory beans) {
    this.beans = beans;
  }

  @Override
  public void start() {
    for (String name : beans.getBeanNamesForType(Repository.class, true, false)) {
      created.put(name, beans.containsSingleton(name));
    }
  }

  @Override
  public void stop() {}

  @Override
  public boolean isRunning() {
    return !created.isEmpty();
  }

  @Override
  public int getPhase() {
    return Integer.MIN_VALUE;
  }
}
