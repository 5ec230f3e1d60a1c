package dev.cleanshop.baseline;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.List;

record OrderRequest(
    @NotNull @Size(min = 1, max = 100) List<@NotNull @Valid Item> items,
    @NotNull @Valid Address shippingAddress,
    @NotNull @Pattern(regexp = "STANDARD|EXPRESS") String shippingOption,
    @NotNull @Pattern(regexp = "CARD|INVOICE") String paymentMethod) {

  record Item(@NotBlank String sku, @Min(1) @Max(10_000) int quantity) {}

  record Address(
      @NotBlank @Size(max = 200) String street,
      @NotBlank @Size(max = 200) String city,
      @NotBlank @Size(max = 100) String country) {}
}
