#include "system/exercise_folder.hpp"

#include <cstdlib>
#include <filesystem>

#include <unistd.h>

#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "cpmtrace/problem_file.hpp"
#include "read/cells/encoding.hpp"
#include "system/files.hpp"
#include "system/table_file.hpp"
#include "system/yaml.hpp"

namespace cpmtrace {

Manifest read_manifest(const std::string& folder) {
  const std::string path = fmt::format("{}/{}", folder, kManifestPath);
  if (access(path.c_str(), F_OK) != 0) {
    throw InputError(display_name(folder), 0,
                     fmt::format("there is no {} here; name first the folder that 'cpmtrace "
                                 "exercise' wrote, and then the submissions",
                                 kManifestPath));
  }
  return manifest_from_tree(parse_yaml(read_file(path), display_name(path)), display_name(path));
}

Decisions read_decisions(const std::string& folder) {
  const std::string path = fmt::format("{}/{}", folder, kDecisionsPath);
  if (access(path.c_str(), F_OK) != 0) return {};
  const std::string name = display_name(path);
  return decisions_from_tree(parse_yaml(decode_text(read_file(path), name).text, name), name);
}

void write_decisions(const std::string& folder, const Decisions& decisions) {
  write_file(fmt::format("{}/{}", folder, kDecisionsPath), decisions_yaml(decisions));
}

Project read_stored_problem(const std::string& folder, const Student& student) {
  return Project(read_problem(fmt::format("{}/{}", folder, stored_problem_path(student))));
}

std::optional<Cells> read_stored_class_list(const std::string& folder) {
  const std::string path = fmt::format("{}/{}", folder, kClassListPath);
  if (access(path.c_str(), F_OK) != 0) return std::nullopt;
  return read_cells(path);
}

std::string read_lab() {
  const char* named = std::getenv("CPMTRACE_LAB");
  if (named != nullptr && *named != '\0') return read_file(named);
  std::error_code unknown;
  const auto beside = std::filesystem::read_symlink("/proc/self/exe", unknown).parent_path();
  for (const auto& folder :
       {beside, beside / "../share/cpmtrace", std::filesystem::path("/usr/local/share/cpmtrace")}) {
    const std::string path = (folder / "cpmtrace-lab.html").string();
    if (access(path.c_str(), F_OK) == 0) return read_file(path);
  }
  throw InputError(
      "--lab needs the lab's page, cpmtrace-lab.html, and there is none beside this program or "
      "installed with it; build it with 'make lab', install the .deb, or name a copy in "
      "CPMTRACE_LAB");
}

}  // namespace cpmtrace
