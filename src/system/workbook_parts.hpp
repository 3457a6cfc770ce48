// The XML parts inside an .xlsx file.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include <pugixml.hpp>

struct zip;

namespace cpmtrace {

// Writers differ in the prefixes that they give to namespaces, so these ignore them.
std::string_view local_name(const char* name);
pugi::xml_node child_named(pugi::xml_node parent, std::string_view name);
std::string_view attribute_named(pugi::xml_node node, std::string_view name);

class WorkbookParts {
 public:
  // Keeps views of both arguments.
  WorkbookParts(std::string_view bytes, const std::string& source);

  bool has(const std::string& part) const;

  // Visits the elements called `name` in order. The part is unpacked and parsed a batch at a time,
  // since the tree of a long sheet would take gigabytes.
  void for_each(const std::string& part, std::string_view name,
                const std::function<void(pugi::xml_node)>& visit);

  [[noreturn]] void refuse_damaged(std::string_view detail) const;

 private:
  void check_size(std::uint64_t more) const;

  const std::string& source_;
  std::unique_ptr<zip, void (*)(zip*)> archive_;
  std::uint64_t unpacked_ = 0;
};

}  // namespace cpmtrace
