package dev.cleanshop.labs.checks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleanshop.core.account.PasswordLink;
import dev.cleanshop.core.account.Tally;
import dev.cleanshop.core.account.User;
import dev.cleanshop.usecases.job.Job;
import java.util.List;
import java.util.Set;

/** All that is stored. An empty tally counts as no tally. */
record Stored(User ada, User bob, Set<PasswordLink> links, Set<Tally> tallies, List<Job> jobs) {

  /** Compares part by part, so that the message names the part that has changed. */
  void assertSameAs(Stored before, String when) {
    assertThat(ada).as("The user Ada, %s", when).isEqualTo(before.ada);
    assertThat(bob).as("The user Bob, %s", when).isEqualTo(before.bob);
    assertThat(links).as("The stored links, %s", when).isEqualTo(before.links);
    assertThat(tallies).as("The tallies that still count, %s", when).isEqualTo(before.tallies);
    assertThat(jobs).as("The stored jobs, %s", when).isEqualTo(before.jobs);
  }
}
