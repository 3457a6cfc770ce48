#include "system/output_folder.hpp"

#include <filesystem>
#include <list>
#include <set>
#include <vector>

#include <unistd.h>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "exercise/file_list.hpp"
#include "system/files.hpp"
#include "system/temporaries.hpp"

namespace cpmtrace {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kScratchPrefix = ".cpmtrace-unfinished-";

// Links are never followed, so a link is neither a folder nor absent.
bool is_there(const fs::path& path) { return fs::exists(fs::symlink_status(path)); }
bool is_folder(const fs::path& path) { return fs::is_directory(fs::symlink_status(path)); }

// All that is not a folder with content, at or below `root`/`path`.
void list_leaves(const fs::path& root, const std::string& path, std::vector<std::string>& leaves) {
  if (!is_there(root / path)) return;
  if (!is_folder(root / path) || fs::is_empty(root / path)) return leaves.push_back(path);
  for (const auto& entry : fs::directory_iterator(root / path)) {
    list_leaves(root, (path / entry.path().filename()).string(), leaves);
  }
}

void remove_if_hollow(const fs::path& folder) {
  if (!is_folder(folder)) return;
  for (const auto& entry : fs::directory_iterator(folder)) remove_if_hollow(entry.path());
  if (fs::is_empty(folder)) fs::remove(folder);
}

}  // namespace

class OutputFolder::Staging {
 public:
  Staging(const std::string& path, std::string_view purpose, Existing existing)
      : name_(printable(path)), list_name_(file_list_name(purpose)) {
    if (path.empty() || path == "-") throw InputError("-o must name a folder, such as -o week3");
    reporting_failure([&] {
      target_ = fs::absolute(path);
      while (!target_.has_filename() && target_.has_relative_path())
        target_ = target_.parent_path();
      is_new_ = !is_there(target_);
      if (!is_new_) inspect(existing);
      const fs::path home = is_new_ ? target_.parent_path() : target_;
      fs::create_directories(home);
      for (int attempt = 0; scratch_.empty(); ++attempt) {
        const fs::path scratch = home / fmt::format("{}{}-{}", kScratchPrefix, getpid(), attempt);
        const SignalsHeld held;
        if (fs::create_directory(scratch)) listed_.emplace_back((scratch_ = scratch).string());
      }
    });
  }

  Staging(const Staging&) = delete;
  Staging& operator=(const Staging&) = delete;

  // What was set aside stays, if a failure left any of it.
  ~Staging() {
    std::error_code ignored;
    fs::remove_all(scratch_ / "new", ignored);
    fs::remove(scratch_, ignored);
  }

  void add(const std::string& path, std::string_view content) {
    const fs::path file = scratch_ / "new" / path;
    fs::path above = scratch_;
    for (const fs::path& step : "new" / fs::path(path)) {
      if (access((above /= step).c_str(), F_OK) != 0) listed_.emplace_back(above.string());
    }
    reporting_failure([&] { fs::create_directories(file.parent_path()); });
    try {
      write_file(file.string(), content);
    } catch (const InputError& error) {
      throw InputError(name_, 0, error.message());
    }
    written_[path] = digest_of(content);
  }

  void commit() {
    add(list_name_, file_list_text(written_));
    const SignalsHeld held;
    reporting_failure([&] { is_new_ ? fs::rename(scratch_ / "new", target_) : replace(); });
  }

 private:
  template <typename Action>
  void reporting_failure(const Action& action) const {
    try {
      action();
    } catch (const fs::filesystem_error& error) {
      const bool has_remains = !scratch_.empty() && access((scratch_ / "old").c_str(), F_OK) == 0;
      throw InputError(
          name_, 0,
          fmt::format("cannot be written: {}{}", why_not_written(error.code().value()),
                      has_remains ? "; earlier files are in " + printable(scratch_.string()) : ""));
    }
  }

  void inspect(Existing existing) {
    if (!fs::is_directory(target_))
      throw InputError(name_, 0, "this is not a folder; name a new one");
    for (const auto& entry : fs::directory_iterator(target_)) {
      if (existing == Existing::refuse &&
          !entry.path().filename().string().starts_with(kScratchPrefix)) {
        throw InputError(name_, 0,
                         "this folder is not empty; name a new one, or add --force to replace the "
                         "exercise in it");
      }
    }
    read_list();
    for (const auto& [path, digest] : owned_) {
      if (existing == Existing::replace_unless_edited && fs::is_regular_file(target_ / path) &&
          digest_of(read_file((target_ / path).string())) != digest) {
        throw InputError(name_, 0,
                         fmt::format("{} has been edited since it was written; rename it, choose "
                                     "another folder with -o, or add --force to replace it",
                                     printable(path)));
      }
    }
  }

  void read_list() {
    if (!fs::is_regular_file(target_ / list_name_)) return;
    const std::string list = read_file((target_ / list_name_).string());
    std::string_view rest = list;
    if (take_line(rest) != kFileListFormat) return;
    owned_[list_name_] = digest_of(list);
    while (!rest.empty()) {
      std::string_view path = take_line(rest);
      const std::string_view digest = take_until(path, " ");
      if (!path.empty() && path[0] != '.' && path[0] != '/' &&
          path.find("/../") == std::string_view::npos) {
        owned_.emplace(path, digest);
      }
    }
  }

  // Whether a file of ours would land on `path`, or need it as a folder, or the other way round.
  bool is_in_the_way(const std::string& path) const {
    const fs::path staged = scratch_ / "new" / path;
    if (is_there(staged)) return !is_folder(staged) || !is_folder(target_ / path);
    for (fs::path above = fs::path(path).parent_path(); !above.empty();
         above = above.parent_path()) {
      if (written_.count(above.string()) != 0) return true;
    }
    return false;
  }

  // Each top entry changes places in one rename. Files that are not ours then move back.
  void replace() {
    std::set<std::string> tops;
    for (const FileList* files : {&owned_, &written_}) {
      for (const auto& [path, digest] : *files) tops.insert(path.substr(0, path.find('/')));
    }
    std::vector<std::string> leaves;
    for (const std::string& top : tops) list_leaves(target_, top, leaves);
    for (const std::string& leaf : leaves) {
      if (owned_.count(leaf) != 0 || !is_in_the_way(leaf)) continue;
      throw InputError(
          name_, 0,
          fmt::format("{} is in the way, and is not on the list of what cpmtrace wrote "
                      "here; move it, or name another folder",
                      printable(leaf)));
    }
    const fs::path old = scratch_ / "old";
    fs::create_directory(old);
    for (const std::string& top : tops) {
      if (is_there(target_ / top)) fs::rename(target_ / top, old / top);
    }
    for (const std::string& top : tops) {
      if (is_there(scratch_ / "new" / top)) fs::rename(scratch_ / "new" / top, target_ / top);
    }
    for (const std::string& leaf : leaves) {
      if (owned_.count(leaf) != 0) {
        fs::remove(old / leaf);
      } else if (!is_there(target_ / leaf)) {
        fs::create_directories((target_ / leaf).parent_path());
        fs::rename(old / leaf, target_ / leaf);
      }
    }
    remove_if_hollow(old);
  }

  std::string name_;
  std::string list_name_;
  fs::path target_;
  fs::path scratch_;
  std::list<Temporary> listed_;
  bool is_new_ = true;
  FileList owned_;
  FileList written_;
};

OutputFolder::OutputFolder(const std::string& path, std::string_view purpose, Existing existing)
    : staging_(std::make_unique<Staging>(path, purpose, existing)) {}

OutputFolder::~OutputFolder() = default;

void OutputFolder::add(const std::string& path, std::string_view content) {
  staging_->add(path, content);
}

void OutputFolder::commit() { staging_->commit(); }

}  // namespace cpmtrace
