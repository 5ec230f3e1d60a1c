package dev.cleanshop.infrastructure;

import dev.cleanshop.core.role.Adapter;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.ComponentScan.Filter;
import org.springframework.context.annotation.Configuration;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.data.repository.Repository;
import org.springframework.data.repository.config.BootstrapMode;

/** Import this configuration, and every port has its adapter. */
@Configuration(proxyBeanMethods = false)
@ComponentScan(includeFilters = @Filter(Adapter.class))
@ConfigurationPropertiesScan
@EntityScan
// The pipeline opens the transactions, so the repositories need none of their own.
// They are created last, so that Hibernate can start in the background.
@EnableJpaRepositories(enableDefaultTransactions = false, bootstrapMode = BootstrapMode.DEFERRED)
public class Adapters {

  /**
   * In the mode DEFERRED, jobs and requests could start before the repositories exist. Two threads
   * that then create them at the same time can deadlock. This bean creates the repositories first.
   */
  @Bean
  static SmartInitializingSingleton repositoriesBeforeAnyWork(ListableBeanFactory beans) {
    return () -> beans.getBeansOfType(Repository.class);
  }
}
