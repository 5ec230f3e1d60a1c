package dev.cleanshop.infrastructure.account;

import static dev.cleanshop.core.account.Role.ADMIN;
import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.core.result.Result.success;

import dev.cleanshop.core.account.AccountFault.EmailTaken;
import dev.cleanshop.core.account.Email;
import dev.cleanshop.core.account.User;
import dev.cleanshop.core.account.UserId;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.page.PageRequest;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.usecases.account.Users;
import java.util.List;
import java.util.Optional;
import org.hibernate.exception.ConstraintViolationException;
import org.hibernate.exception.ConstraintViolationException.ConstraintKind;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.data.domain.Pageable;

/** Stores users with Spring Data JPA. */
@Adapter
class JpaUsers implements Users {

  private final UserRepository repository;

  JpaUsers(UserRepository repository) {
    this.repository = repository;
  }

  @Override
  public Optional<User> find(UserId id) {
    return repository.findById(id.value()).map(UserEntity::toUser);
  }

  @Override
  public Optional<User> findByEmail(Email email) {
    return repository.findByEmail(email.value()).map(UserEntity::toUser);
  }

  @Override
  public Page<User> list(Optional<Email> email, PageRequest page) {
    if (email.isPresent()) {
      List<User> found = findByEmail(email.get()).stream().toList();
      return Page.of(page.page() == 0 ? found : List.of(), page, found.size());
    }
    var rows = repository.findAllByOrderByEmail(Pageable.ofSize(page.size()).withPage(page.page()));
    return Page.of(rows.getContent(), page, rows.getTotalElements()).map(UserEntity::toUser);
  }

  @Override
  public boolean hasAdmin() {
    return repository.existsByRolesContaining(ADMIN);
  }

  @Override
  public Optional<User> lock(UserId id) {
    repository.lock(id.value());
    return find(id);
  }

  /** The count is a second statement, so that it sees what was committed during the wait. */
  @Override
  public int lockAdmins() {
    return repository.countByIdInAndDisabledFalse(repository.lockAdminRoles());
  }

  /** A check before the insert would let two concurrent requests pass. The unique index decides. */
  @Override
  public Result<User> add(User user) {
    try {
      return success(repository.saveAndFlush(new UserEntity(user)).toUser());
    } catch (DataIntegrityViolationException refused) {
      boolean duplicate =
          refused.getCause() instanceof ConstraintViolationException violation
              && violation.getKind() == ConstraintKind.UNIQUE;
      if (duplicate) return failure(new EmailTaken());
      throw refused;
    }
  }

  /** Flushes at once, because the plain SQL of other adapters may follow in this transaction. */
  @Override
  public void save(User user) {
    repository.findById(user.id().value()).orElseThrow().update(user);
    repository.flush();
  }

  @Override
  public Result<User> saveWithNewEmail(User user) {
    try {
      save(user);
      return success(user);
    } catch (DataIntegrityViolationException duplicate) {
      return failure(new EmailTaken());
    }
  }
}
