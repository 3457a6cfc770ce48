#include "system/large_pages.hpp"

#if defined(__linux__) && defined(__GLIBC__)
#include <algorithm>
#include <climits>
#include <cstdlib>

#include <malloc.h>
#include <sys/mman.h>
#include <sys/stat.h>

void cpmtrace::prefer_large_pages_for(const std::string& path) {
  constexpr off_t kMebibyte = 1 << 20;
  constexpr off_t kHeapForEachByte = 40;
  struct stat file {};
  if (stat(path.c_str(), &file) != 0 || file.st_size < kMebibyte) return;
  // Serve everything from one heap that never shrinks, then mark its untouched top.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, INT_MAX);
  const off_t size = std::min(file.st_size, 32 * kMebibyte) * kHeapForEachByte;
  void* block = nullptr;
  if (posix_memalign(&block, 2 * kMebibyte, size) != 0) return;
  madvise(block, size, MADV_HUGEPAGE);
  std::free(block);
}
#else
void cpmtrace::prefer_large_pages_for(const std::string& /*path*/) {}
#endif
