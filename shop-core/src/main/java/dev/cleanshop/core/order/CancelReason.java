package dev.cleanshop.core.order;

/** Why an order was cancelled. */
public enum CancelReason {
  /** The buyer cancelled it. */
  BY_BUYER,
  /** The shop's staff cancelled it. */
  BY_SHOP,
  /** It was not confirmed in time. */
  EXPIRED
}
