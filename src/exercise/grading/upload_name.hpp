// The names that learning platforms give to files in a bulk download.
#pragma once

#include <string>
#include <string_view>

namespace cpmtrace {

struct UploadName {
  std::string id;    // The uploader's, if the platform gives one. It may be an internal number.
  std::string name;  // The uploader's, likewise.
  std::string own;   // What is left, which the student or the lecturer chose.
  bool id_is_internal = false;
  std::string time;  // In a form that sorts, where the name itself would not.
  bool is_moodles = false;
};

// For one component of a path. Knows Moodle, Canvas, Blackboard and Brightspace.
UploadName read_upload_name(std::string_view component);

// The `time` of the first component that has one.
std::string upload_time(std::string_view path);

// Whether a platform or an operating system added the file, and not a student.
bool is_clutter(std::string_view path);

}  // namespace cpmtrace
