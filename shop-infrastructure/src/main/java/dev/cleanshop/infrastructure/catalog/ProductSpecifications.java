package dev.cleanshop.infrastructure.catalog;

import dev.cleanshop.core.account.MerchantId;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.infrastructure.search.SearchPredicates;
import dev.cleanshop.infrastructure.search.SearchText;
import dev.cleanshop.usecases.catalog.Products;
import dev.cleanshop.usecases.catalog.Products.Search;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import java.util.ArrayList;
import java.util.Optional;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;

/** The parts of a product search, as Spring Data specifications. */
final class ProductSpecifications {

  static final Specification<ProductEntity> ON_SALE =
      (product, query, where) -> where.isTrue(product.get("active"));

  private ProductSpecifications() {}

  static Specification<ProductEntity> soldBy(Optional<MerchantId> merchant) {
    return (product, query, where) ->
        merchant.map(id -> where.equal(product.get("merchantId"), id.value())).orElse(null);
  }

  static Specification<ProductEntity> matching(Search search) {
    return (product, query, where) -> {
      var all = new ArrayList<Predicate>();
      search
          .category()
          .ifPresent(
              name -> all.add(where.equal(product.get("categoryKey"), SearchText.key(name))));
      var typed = new SearchPredicates(String.join(" ", search.words()), where);
      all.add(typed.eachWordIn(product.get("searchText")));
      if (search.sort() == Products.Sort.RELEVANCE && !search.words().isEmpty()) {
        query.orderBy(
            where.asc(rank(typed, product, where)),
            where.asc(product.get("nameKey")),
            where.asc(product.get("skuKey")));
      }
      return where.and(all);
    };
  }

  /** The best match has the lowest number. */
  private static Expression<Integer> rank(
      SearchPredicates search, Root<ProductEntity> product, CriteriaBuilder where) {
    String phrase = search.typed();
    String skuKey = Sku.parse(phrase).map(Sku::key).orElse("");
    String nameKey = SearchText.key(phrase);

    return where
        .<Integer>selectCase()
        .when(where.equal(product.get("skuKey"), skuKey), where.literal(0))
        .when(where.equal(product.get("nameKey"), nameKey), where.literal(0))
        .when(search.anotherFormIs(product.get("nameKey")), where.literal(1))
        .when(search.eachWholeWordIn(product.get("searchName")), where.literal(2))
        .when(search.eachWordIn(product.get("searchName")), where.literal(3))
        .otherwise(where.literal(4));
  }

  static Pageable pageOf(Search search) {
    Sort order =
        switch (search.sort()) {
          case NAME -> Sort.by("nameKey", "skuKey");
          case RELEVANCE ->
              search.words().isEmpty() ? Sort.by("nameKey", "skuKey") : Sort.unsorted();
          case PRICE -> Sort.by("price", "skuKey");
          case PRICE_DESCENDING -> Sort.by("price", "skuKey").descending();
        };
    return PageRequest.of(search.page().page(), search.page().size(), order);
  }
}
