package dev.cleanshop.infrastructure.account;

import dev.cleanshop.core.account.Role;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.NativeQuery;
import org.springframework.data.jpa.repository.Query;

interface UserRepository extends JpaRepository<UserEntity, UUID> {

  @Query("select u from UserEntity u join fetch u.roles where u.email = :email")
  Optional<UserEntity> findByEmail(String email);

  Page<UserEntity> findAllByOrderByEmail(Pageable page);

  boolean existsByRolesContaining(Role role);

  /**
   * Locks the row with an update that changes nothing. Unlike "select for update", this still lets
   * other transactions insert rows that refer to the user. Clearing the persistence context makes
   * the next read go to the database, and so see the latest commit.
   */
  @Modifying(flushAutomatically = true, clearAutomatically = true)
  @Query("update UserEntity u set u.version = u.version where u.id = :id")
  void lock(UUID id);

  /** Without the cast, Hibernate reads a UUID from H2 as bytes. */
  @NativeQuery(
      "select cast(user_id as varchar) from user_role where role = 'ADMIN' order by user_id for update")
  List<UUID> lockAdminRoles();

  int countByIdInAndDisabledFalse(List<UUID> ids);
}
