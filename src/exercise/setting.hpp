// Setting an exercise, as the command and the lab both do it.
#pragma once

#include "exercise/generator.hpp"
#include "exercise/key.hpp"
#include "exercise/manifest.hpp"

namespace cpmtrace {

inline constexpr int kUsualSpread = 30;

// These read the text of options, and throw InputError.
std::uint64_t whole_option(std::string_view option, std::string_view text, std::uint64_t least,
                           std::uint64_t most);
// "4" or "3-5".
CountRange iterations_in(std::string_view text);
// Each of `lists` has names of features, with commas between them.
void add_wishes(std::vector<Wish>& wishes, const std::vector<std::string>& lists, bool wanted);

std::string feature_list();

// The method and the wishes, as on the command line.
std::vector<std::string> method_and_wishes(const ExerciseRequest& request);

using Notify = std::function<void(const std::string&)>;

// These fill in the manifest's students. The first gives the list to keep, if marks can go back by
// it.
std::string enrol(Manifest& manifest, const Cells& list, const Notify& notify);
void enrol_numbered(Manifest& manifest, std::string_view count);

// A variant for each student, to which `finish` may give a title or the like. It fills in the
// manifest's run and title.
std::vector<Variant> deal(Generator& generator, Manifest& manifest,
                          const std::function<void(Problem&)>& finish, const Notify& notify,
                          const std::function<void(std::size_t students)>& on_progress);

// It differs between any two exercises whose problems or methods do.
std::string fingerprint_of(const Manifest& manifest, const std::vector<Variant>& variants);

// Moodle pours questions into an existing category of the same name, so this has the fingerprint.
std::string moodle_category(const Manifest& manifest, const std::vector<Variant>& variants,
                            std::uint64_t seed);

}  // namespace cpmtrace
