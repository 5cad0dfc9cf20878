/**
 * Measures the typhoon search, and invents demand for it.
 * The way in is {@code MoveSpeed} and {@code InventedDemand}.
 * The product may not use it.
 */
package taihi.bench.typhoon;
