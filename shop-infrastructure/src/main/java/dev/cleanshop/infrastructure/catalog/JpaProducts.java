package dev.cleanshop.infrastructure.catalog;

import static dev.cleanshop.core.result.Result.failure;
import static dev.cleanshop.infrastructure.catalog.ProductSpecifications.ON_SALE;
import static dev.cleanshop.infrastructure.catalog.ProductSpecifications.matching;
import static dev.cleanshop.infrastructure.catalog.ProductSpecifications.pageOf;
import static dev.cleanshop.infrastructure.catalog.ProductSpecifications.soldBy;
import static java.util.Comparator.comparing;
import static java.util.function.Function.identity;

import dev.cleanshop.core.account.MerchantId;
import dev.cleanshop.core.catalog.CatalogFault.SkuTaken;
import dev.cleanshop.core.catalog.Product;
import dev.cleanshop.core.catalog.Sku;
import dev.cleanshop.core.page.Page;
import dev.cleanshop.core.result.Result;
import dev.cleanshop.core.result.Unit;
import dev.cleanshop.core.role.Adapter;
import dev.cleanshop.infrastructure.search.SearchText;
import dev.cleanshop.usecases.catalog.Products;
import dev.cleanshop.usecases.catalog.Products.Category;
import dev.cleanshop.usecases.catalog.Products.Search;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.namedparam.SimplePropertySqlParameterSource;
import org.springframework.jdbc.core.namedparam.SqlParameterSource;

/**
 * Reads products with Spring Data JPA. It writes them with batches of SQL, because an import writes
 * up to 100,000 rows and must learn which SKUs were taken. Rows are always written in SKU order,
 * here and in {@code JdbcStock}, so that two transactions cannot deadlock.
 */
@Adapter
class JpaProducts implements Products {

  /** Keeps statements and the persistence context small, however large an import is. */
  private static final int CHUNK = 500;

  private static final String INSERT =
      """
      insert into product (sku_key, sku, name, description, category, price, regular_price, image_url,
                           stock, active, merchant_id, name_key, category_key, search_name, search_text, version)
      values (:skuKey, :sku, :name, :description, :category, :price, :regularPrice, :imageUrl,
              :stock, :active, :merchantId, :nameKey, :categoryKey, :searchName, :searchText, 0)
      on conflict do nothing
      """;

  private static final String UPDATE =
      """
      update product
      set name = :name, description = :description, category = :category, price = :price,
          regular_price = :regularPrice, image_url = :imageUrl, stock = :stock, active = :active,
          name_key = :nameKey, category_key = :categoryKey, search_name = :searchName,
          search_text = :searchText, version = version + 1
      where sku_key = :skuKey
      """;

  private final ProductRepository repository;
  private final CatalogCounts counts;
  private final ProductStatistics statistics;
  private final EntityManager entities;
  private final NamedParameterJdbcTemplate jdbc;

  JpaProducts(
      ProductRepository repository,
      CatalogCounts counts,
      ProductStatistics statistics,
      EntityManager entities,
      NamedParameterJdbcTemplate jdbc) {
    this.repository = repository;
    this.counts = counts;
    this.statistics = statistics;
    this.entities = entities;
    this.jdbc = jdbc;
  }

  @Override
  public Optional<Product> find(Sku sku) {
    return repository.findById(sku.key()).map(ProductEntity::toProduct);
  }

  /** Detaches each entity, or a large import would keep all of them in memory until it commits. */
  @Override
  public List<Product> findAll(List<Sku> skus) {
    var found = new ArrayList<Product>();
    for (List<Sku> chunk : chunks(skus, identity())) {
      for (ProductEntity row : repository.findAllById(chunk.stream().map(Sku::key).toList())) {
        found.add(row.toProduct());
        entities.detach(row);
      }
    }
    return found;
  }

  @Override
  public Page<Product> search(Search search) {
    return search.words().isEmpty() ? browse(search) : search(search, ON_SALE);
  }

  /** Without words, the total is already known, so only the rows of the page are read. */
  private Page<Product> browse(Search search) {
    CatalogCounts.Counts known = counts.current();
    long total =
        search
            .category()
            .map(SearchText::key)
            .map(key -> known.categories().getOrDefault(key, new Category(key, 0)).products())
            .orElse(known.total());
    List<ProductEntity> rows =
        repository
            .findBy(ON_SALE.and(matching(search)), query -> query.slice(pageOf(search)))
            .getContent();
    return Page.of(rows, search.page(), total).map(ProductEntity::toProduct);
  }

  @Override
  public Page<Product> searchAll(Search search, Optional<MerchantId> merchant) {
    return search(search, soldBy(merchant));
  }

  private Page<Product> search(Search search, Specification<ProductEntity> among) {
    var rows = repository.findAll(among.and(matching(search)), pageOf(search));
    return Page.of(rows.getContent(), search.page(), rows.getTotalElements())
        .map(ProductEntity::toProduct);
  }

  @Override
  public List<String> largestCategories(int limit) {
    return categories().stream().limit(limit).map(Category::name).toList();
  }

  @Override
  public List<Category> categories() {
    return List.copyOf(counts.current().categories().values());
  }

  @Override
  public Stream<Product> all(Optional<MerchantId> merchant) {
    return Stream.iterate(
            chunkAfter("", merchant),
            rows -> !rows.isEmpty(),
            rows -> chunkAfter(rows.get(rows.size() - 1).skuKey(), merchant))
        .flatMap(List::stream)
        .map(ProductEntity::toProduct);
  }

  @Override
  public boolean isEmpty() {
    return !repository.existsBy();
  }

  /**
   * Locks by touching each row, since "order by … for update" would follow the database's
   * collation. A row that is made after its touch is not locked, and so not returned.
   */
  @Override
  public List<Product> lock(List<Sku> skus) {
    var locked = new ArrayList<Sku>();
    for (List<Sku> chunk : chunks(skus, identity())) {
      int[] touched =
          jdbc.getJdbcOperations()
              .batchUpdate(
                  "update product set version = version where sku_key = ?",
                  chunk.stream().map(sku -> new Object[] {sku.key()}).toList());
      IntStream.range(0, touched.length)
          .filter(i -> touched[i] != 0)
          .mapToObj(chunk::get)
          .forEach(locked::add);
    }
    return findAll(locked);
  }

  @Override
  public Result<Unit> add(List<Product> products) {
    counts.productsChange();
    var taken = new ArrayList<SkuTaken>();
    for (List<Product> chunk : chunks(products, Product::sku)) {
      int[] inserted = jdbc.batchUpdate(INSERT, rowsOf(chunk));
      IntStream.range(0, inserted.length)
          .filter(i -> inserted[i] == 0)
          .forEach(i -> taken.add(new SkuTaken(chunk.get(i).sku())));
    }
    if (!taken.isEmpty()) return failure(taken);
    statistics.productsAdded(products.size());
    return Result.done();
  }

  @Override
  public void save(List<Product> products) {
    if (products.isEmpty()) return;
    counts.productsChange();
    for (List<Product> chunk : chunks(products, Product::sku)) {
      jdbc.batchUpdate(UPDATE, rowsOf(chunk));
    }
  }

  private List<ProductEntity> chunkAfter(String skuKey, Optional<MerchantId> merchant) {
    return merchant.isEmpty()
        ? repository.findBySkuKeyGreaterThanOrderBySkuKey(skuKey, Limit.of(CHUNK))
        : repository.findByMerchantIdAndSkuKeyGreaterThanOrderBySkuKey(
            merchant.get().value(), skuKey, Limit.of(CHUNK));
  }

  private static SqlParameterSource[] rowsOf(List<Product> products) {
    return products.stream()
        .map(ProductEntity::new)
        .map(SimplePropertySqlParameterSource::new)
        .toArray(SqlParameterSource[]::new);
  }

  private static <T> List<List<T>> chunks(List<T> items, Function<T, Sku> sku) {
    List<T> sorted = items.stream().sorted(comparing(sku)).toList();
    return IntStream.iterate(0, from -> from < sorted.size(), from -> from + CHUNK)
        .mapToObj(from -> sorted.subList(from, Math.min(from + CHUNK, sorted.size())))
        .toList();
  }
}
