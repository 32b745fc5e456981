// What a user might write for the covering radii of many small binary codes, on one core.
// It reads count, k and n, then the generator matrices as bytes, and prints its best time and the radii.
#include <algorithm>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <vector>

static int radius(const uint8_t* entries, int k, int n) {
  uint64_t rows[64], pivots = 0;
  int rank = 0;
  for (int i = 0; i < k; i++) {
    rows[i] = 0;
    for (int j = 0; j < n; j++) rows[i] |= uint64_t{entries[i * n + j]} << j;
  }
  for (int j = 0; j < n && rank < k; j++) {
    int found = rank;
    while (found < k && !(rows[found] >> j & 1)) found++;
    if (found == k) continue;
    std::swap(rows[rank], rows[found]);
    const uint64_t row = rows[rank];
    for (int i = 0; i < k; i++) rows[i] ^= row & -(rows[i] >> j & 1);
    rows[rank++] = row;
    pivots |= uint64_t{1} << j;
  }
  static std::vector<uint8_t> weights, next;
  const unsigned size = 1u << (n - rank);
  weights.resize(size);
  next.resize(size);
  for (unsigned s = 0; s < size; s++) weights[s] = __builtin_popcount(s);
  for (int i = 0; i < rank; i++) {
    unsigned column = 0;
    for (int j = 0; j < n; j++) {
      if (!(pivots >> j & 1)) column = 2 * column + (rows[i] >> j & 1);
    }
    const uint8_t* __restrict old = weights.data();
    uint8_t* __restrict lower = next.data();
    for (unsigned s = 0; s < size; s++) lower[s] = std::min<uint8_t>(old[s], old[s ^ column] + 1);
    weights.swap(next);
  }
  return *std::max_element(weights.begin(), weights.end());
}

int main() {
  int count, k, n;
  if (scanf("%d %d %d", &count, &k, &n) != 3 || getchar() != '\n') return 1;
  std::vector<uint8_t> entries(size_t(count) * k * n), radii(count);
  if (fread(entries.data(), 1, entries.size(), stdin) != entries.size()) return 1;
  double best = 1e9;
  for (int run = 0; run < 2; run++) {
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < count; i++) radii[i] = radius(&entries[size_t(i) * k * n], k, n);
    best = std::min(best, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  printf("%f", best);
  for (int r : radii) printf(" %d", r);
}
